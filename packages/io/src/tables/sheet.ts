/** A table with its header found: which column plays which role, and its data rows. */

import {
  type ErrorDetails,
  flag,
  give,
  InputError,
  type InputErrorCode,
  type Place,
  type ProblemOptions,
  phrase,
  type SourceTable,
  type Words,
} from "@cf/core";
import { RemarkSet } from "../base/remark-set.js";
import { extension } from "../base/source.js";
import { count, quote, quoteAll } from "../base/wording.js";
import { cutWarning, lacksLineEnd, MAY_BE_CUT } from "../bytes/cut-row.js";
import { delimiterName } from "./delimited.js";
import { columnLetters, type Grid, isBlank, MOST_COLUMNS, type Row } from "./grid.js";
import { addsUp, findOpening, isComment, isLabeledTotal, isValue, namedColumn, unitsIn } from "./layout.js";
import { CHAINAGE, tidy } from "./numbers.js";
import { COLUMN_OPTION, type Heading, type Role, readHeading, usualColumns } from "./roles.js";
import { METERS, SECONDS } from "./units.js";

const SAMPLE_ROWS = 100;

export interface SheetOptions extends ProblemOptions {
  /** The file holds the points or the clients, so a column given by its number is likely one of the other file. */
  readonly beside?: boolean;
  /** The roles whose option may name a column that only the problem's other file has. */
  readonly shared?: readonly Role[];
  /** Every row under the header is data, even one that looks like units or totals. */
  readonly allData?: boolean;
}

/** Whether a row, taken as the header, has the columns that a reader needs. */
export type HeaderTest = (has: (...roles: Role[]) => boolean, cells: readonly string[]) => boolean;

export class Sheet {
  readonly grid: Grid;
  readonly options: SheetOptions;
  /** As written; `column_1`, `column_2`… where the table has no header. */
  readonly header: readonly string[];
  readonly headings: readonly Heading[];
  readonly hasHeader: boolean;
  /** The header passed the reader's test. */
  readonly recognized: boolean;
  /** The first data rows. */
  readonly sample: readonly Row[];
  readonly remarks: RemarkSet = new RemarkSet();
  /** The line of the header, or of the first row without one. */
  readonly line: number;
  private readonly dataLine: number;
  /** The line of a last row that is cut short, once the rows have been read. */
  private cutLine?: number;

  constructor(grid: Grid, options: SheetOptions, test: HeaderTest) {
    this.grid = grid;
    this.options = options;
    const rows: Row[] = [];
    let dropped = 0;
    for (const row of grid.rows) {
      // Of a long run of comments, only the last can be the header.
      if (rows.length === SAMPLE_ROWS / 2 && !grid.headed && rows.every(({ cells }) => cells[0][0] === "#")) {
        rows.shift();
        dropped++;
      }
      grid.pace.step();
      if (row.cells.length > MOST_COLUMNS)
        this.fail(row.line, `found a row past the limit of ${count(MOST_COLUMNS, "column")}`, "limit");
      if (rows.push(row) === SAMPLE_ROWS) break;
    }
    const passes = (cells: readonly string[]): boolean => {
      const headings = cells.map(readHeading);
      const has = (role: Role): boolean =>
        this.namedColumn(cells, role) >= 0 || usualColumns(headings, role).length > 0;
      return test((...roles) => roles.every(has), cells);
    };
    const opening =
      grid.headed && rows[0]
        ? { row: rows[0], isHeader: true, fits: passes(rows[0].cells) }
        : findOpening(rows, passes);
    const { row: first, isHeader, fits } = opening;
    [this.recognized, this.hasHeader, this.line] = [fits, isHeader, first?.line ?? 1];
    const above = first ? rows.indexOf(first) : 0;
    const below = rows[above + 1];
    const units = first && isHeader && below && !this.isAllData ? unitsIn(below, first) : undefined;
    this.dataLine = units ? below.line + 1 : this.line + Number(isHeader);
    this.sample = rows.filter(({ line }) => line >= this.dataLine);
    // A sheet leaves out blank cells at the end of a row, and no delimiter can have shifted its columns.
    const widthRows = grid.sheet === undefined && isHeader ? [] : this.sample;
    const width = Math.max(first?.cells.length ?? 0, ...widthRows.map(({ cells }) => cells.length));
    this.header = Array.from({ length: width }, (_, at) =>
      isHeader ? (first?.cells[at] ?? "") : `column_${at + 1}`,
    );
    this.headings = this.header
      .map(readHeading)
      .map(({ key, unit }, at) => ({ key, unit: unit ?? units?.[at] }));
    if (grid.sheet !== undefined)
      this.remarks.add(`Read the ${grid.headed ? "list" : "sheet"} ${quote(grid.sheet)} of ${grid.file}.`);
    if (above > 0)
      this.remarks.add(`Skipped ${count(above + dropped, "line")} above the table in ${grid.file}.`);
    if (units) this.remarks.add(`Line ${below.line} of ${grid.file} gives units, not data.`);
  }

  /** The data rows, each at least as wide as the header. Blank rows, `#` comments and closing totals are none. */
  *rows(): Generator<Row> {
    let last: Row | undefined;
    for (const row of this.body()) {
      if (last) yield last;
      last = row;
    }
    if (last && !this.isAllData && isLabeledTotal(last)) {
      const isTotal = addsUp(last, this.body());
      const verdict = isTotal
        ? "holds totals, not data"
        : "is labeled as a total, but does not add up; it is read as data";
      this.remarks.add(`Line ${last.line} of ${this.grid.file} ${verdict}.`);
      if (isTotal) return;
    }
    if (last) yield last;
  }

  /** Visits `rows`, with pauses. */
  forEachRow(visit: (row: Row) => void): Promise<void> {
    return this.grid.pace.forEach(this.rows(), visit);
  }

  /** A data row by its place from 0, for a message. It reads the table again. */
  rowAt(index: number): Row {
    let at = 0;
    for (const row of this.rows()) if (at++ === index) return row;
    throw new RangeError(`no data row ${index}`);
  }

  /** The column that an option names, by its header or its number from 1, or else the one with a usual name. */
  column(role: Role): number | undefined {
    const option = COLUMN_OPTION[role];
    const typed = this.typedName(role);
    if (option && typed !== undefined) {
      const byNumber = /^[1-9]\d*$/.test(typed) && Number(typed) <= this.header.length;
      const isHere =
        this.namedColumn(this.header, role) >= 0 || (byNumber && !(this.options.beside && this.recognized));
      if (isHere || !this.options.shared?.includes(role)) return this.named(option);
    }
    const groups = usualColumns(this.headings, role);
    const withValues = groups.map((columns) => columns.filter((column) => this.holdsValues(column)));
    const isText = role === "name" || role === "group" || role === "id";
    const columns = (isText ? undefined : withValues.find((group) => group.length > 0)) ?? groups[0] ?? [];
    if (columns.length > 1 && role !== "name") {
      const names = quoteAll(columns.map((column) => this.header[column]));
      const fix = option ? phrase`name one with ${flag(option)}` : "keep one";
      this.fail(
        this.line,
        phrase`found the columns ${names}, expected one for the ${role}; ${fix}`,
        "ambiguous",
      );
    }
    return columns[0];
  }

  /** The column that an option names, which must be here. Nothing if the option is not given. */
  named(option: keyof ProblemOptions): number | undefined {
    const typed = this.options[option] as string | undefined;
    if (typed === undefined) return undefined;
    const named = namedColumn(this.header, typed);
    if (named >= 0) return named;
    if (/^[1-9]\d*$/.test(typed) && Number(typed) <= this.header.length) return Number(typed) - 1;
    return this.missing(
      phrase`${quote(typed)} for ${flag(option)}`,
      "give one of them, or its number from 1",
    );
  }

  /** Whether a role has a column, or an option that should name one. */
  has(...roles: Role[]): boolean {
    return roles.every(
      (role) => this.typedName(role) !== undefined || usualColumns(this.headings, role).length > 0,
    );
  }

  /** Whether an option names a column, by other than a number, that is not here. */
  lacksNamed(role: Role): boolean {
    return !/^\d*$/.test(this.typedName(role) ?? "") && this.namedColumn(this.header, role) < 0;
  }

  /** The columns whose first rows hold numbers, times or dates. */
  valueColumns(): number[] {
    return this.header.flatMap((_, column) => (this.holdsValues(column) ? [column] : []));
  }

  /** The unit of a column: that of its header, or meters for chainages such as 12+350. */
  unitOf(column: number | undefined): string | undefined {
    if (column === undefined) return undefined;
    const isMetric = ({ cells }: Row): boolean => CHAINAGE.exec(tidy(cells[column] ?? ""))?.[2].length === 3;
    return this.headings[column]?.unit ?? (this.sample.some(isMetric) ? "m" : undefined);
  }

  /** A column as messages name it. */
  label(column: number): string {
    return this.hasHeader && !isBlank(this.header[column])
      ? quote(this.header[column].trim())
      : `column ${column + 1}`;
  }

  /** The cell of a column that names a group. */
  groupCell(row: Row, column: number): string {
    this.requireComputed(row, column);
    return row.cells[column].trim();
  }

  requireComputed({ cells, line, uncomputed }: Row, column: number): void {
    if (!uncomputed?.includes(column)) return;
    const fix = "open the workbook in a spreadsheet, recalculate it and save it";
    const cell = columnLetters(column) + line;
    this.fail(
      line,
      `found ${quote(cells[column])} in cell ${cell}, a formula that was never computed; ${fix}`,
    );
  }

  /** The user's own `rows`, with what it takes to write them back as they were. */
  sourceTable(rows: readonly Row[]): SourceTable {
    const { delimiter = ",", file } = this.grid;
    // Who asks for .csv after a .tsv or .txt file means commas.
    const isOwn =
      delimiter !== "," && (/\S/.test(delimiter) || (delimiter === "\t" && extension(file) === "csv"));
    return {
      header: this.header,
      rows: rows.map(({ cells }) => cells),
      ...(isOwn && { delimiter }),
      ...(rows.some(({ formats }) => formats) && { formats: rows.map(({ formats }) => formats) }),
    };
  }

  requireSameUnit(...units: (string | undefined)[]): void {
    const [first, second] = units.map((unit = "") => METERS.get(unit) ?? SECONDS.get(unit));
    if (first && second && first !== second)
      this.fail(this.line, `found positions in ${units[0]} and in ${units[1]}, expected one unit`);
  }

  missing(what: Words, fix: Words): never {
    const found = this.hasHeader
      ? `the columns ${quoteAll(this.header)}`
      : `${count(this.header.length, "column")} and no header`;
    return this.fail(this.line, phrase`found ${found}, expected ${what}; ${fix}`);
  }

  fail(line: number, cause: Words, code: InputErrorCode = "invalid", detail?: ErrorDetails["detail"]): never {
    const why = line === this.cutLine ? `; the row ${MAY_BE_CUT}` : "";
    throw new InputError(code, phrase`${cause}${why}`, { ...this.place(line), detail });
  }

  place(line: number): Place {
    return this.grid.placeOf?.(line) ?? { file: this.grid.file, line };
  }

  private get isAllData(): boolean {
    return Boolean(this.options.allData || this.grid.headed);
  }

  private *body(): Generator<Row> {
    const width = this.header.length;
    const { rows, delimiter, text } = this.grid;
    // A header may end in a delimiter that the rows lack.
    const named = this.header.findLastIndex((cell) => !isBlank(cell)) + 1;
    let shortLine: number | undefined;
    let wanted = named;
    for (const row of rows) {
      const { cells, line } = row;
      this.grid.pace.step();
      shortLine = undefined;
      if (line < this.dataLine || (!this.grid.headed && isComment(row))) continue;
      if (cells.length < wanted) shortLine = line;
      wanted = cells.length < width ? named : width;
      if (cells.length > width && delimiter && !cells.slice(width).every(isBlank)) {
        const fix = phrase`put quotes around cells that hold ${delimiterName(delimiter)}, or ${give("delimiter")}`;
        this.fail(
          line,
          phrase`found ${cells.length} cells, expected ${width} as on line ${this.line}; ${fix}`,
        );
      }
      while (cells.length < width) cells.push("");
      yield row;
    }
    if (shortLine === undefined || !text || !lacksLineEnd(text, delimiter)) return;
    this.cutLine = shortLine;
    this.remarks.add(cutWarning(text));
  }

  private holdsValues(column: number): boolean {
    return this.sample.some(({ cells }) => isValue(cells[column] ?? ""));
  }

  private typedName(role: Role): string | undefined {
    const option = COLUMN_OPTION[role];
    return option && (this.options[option] as string | undefined);
  }

  private namedColumn(header: readonly string[], role: Role): number {
    const typed = this.typedName(role);
    return typed === undefined ? -1 : namedColumn(header, typed);
  }
}
