/** A table with its header found: which column plays which role, and its data rows. */
import { InputError, type InputErrorCode, type ProblemOptions } from "@cf/core";
import type { OpenFile } from "../bytes/open.js";
import { count, flag, quote, quoteAll } from "../wording.js";
import { delimiterName } from "./delimited.js";
import { readNumber, tidy } from "./numbers.js";
import { COLUMN_OPTION, type Heading, type Role, readHeading, usualColumns } from "./roles.js";
import { type Grid, isBlank, openGrids, type Row } from "./table.js";
import { readMoment } from "./times.js";

const SAMPLE_ROWS = 100;

export interface SheetOptions extends ProblemOptions {
  /** Column options are shared with the problem's own file, so here a column that they name may be absent. */
  readonly beside?: boolean;
}

/** Whether a row, taken as the header, has the columns that a reader needs. */
export type HeaderTest = (has: (...roles: Role[]) => boolean, cells: readonly string[]) => boolean;

/** A number, a time or a date. */
export function isValue(cell: string): boolean {
  const text = tidy(cell);
  return Object.values(readNumber(text)).some(Number.isFinite) || readMoment(text) !== undefined;
}

/** Opens the table, or the one sheet of a workbook, that has a fitting header. */
export async function openSheet(file: OpenFile, options: SheetOptions, test: HeaderTest): Promise<Sheet> {
  const grids = await openGrids(file, options);
  const all = grids.map((grid) => new Sheet(grid, options, test));
  const filled = all.filter((sheet) => sheet.header.length > 0);
  const fitting = filled.filter((sheet) => sheet.recognized);
  const candidates = fitting.length > 0 ? fitting : filled;
  if (candidates.length > 1) {
    const names = quoteAll(candidates.map(({ grid }) => grid.sheet ?? ""));
    const fix = options.beside ? "keep one in this file" : "choose one with --sheet";
    throw new InputError("ambiguous", `found the sheets ${names}; ${fix}`, { file: file.name });
  }
  return candidates[0] ?? all[0] ?? new Sheet({ file: file.name, rows: [] }, options, test);
}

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
  readonly notes: string[] = [];
  /** The line of the header, or of the first row without one. */
  readonly line: number;

  constructor(grid: Grid, options: SheetOptions, test: HeaderTest) {
    this.grid = grid;
    this.options = options;
    const rows: Row[] = [];
    for (const row of grid.rows) if (rows.push(row) === SAMPLE_ROWS) break;
    const filled = ({ cells }: Row): number => cells.filter((cell) => !isBlank(cell)).length;
    const isWide = rows.some((row) => filled(row) > 1);
    const candidates = rows.filter((row) => !isWide || filled(row) > 1 || row.cells.some(isValue));
    const passing = candidates.filter(({ cells }) => {
      const headings = cells.map(readHeading);
      const has = (role: Role): boolean =>
        this.namedColumn(cells, role) >= 0 || usualColumns(headings, role).length > 0;
      return test((...roles) => roles.every(has), cells);
    });
    const header = passing.find(({ cells }) => !cells.some(isValue)) ?? passing[0];
    const first = header ?? candidates.find(({ cells }) => cells[0][0] !== "#") ?? rows[0];
    this.recognized = header !== undefined;
    this.hasHeader = this.recognized || (first !== undefined && !first.cells.some(isValue));
    this.line = first?.line ?? 1;
    this.sample = rows.filter(({ line }) => line >= this.line + Number(this.hasHeader));
    // A sheet leaves out blank cells at the end of a row, and no delimiter can have shifted its columns.
    const widthRows = grid.sheet === undefined && this.hasHeader ? [] : this.sample;
    const width = Math.max(first?.cells.length ?? 0, ...widthRows.map(({ cells }) => cells.length));
    this.header = Array.from({ length: width }, (_, at) =>
      this.hasHeader ? (first.cells[at] ?? "") : `column_${at + 1}`,
    );
    this.headings = this.header.map(readHeading);
    if (grid.sheet !== undefined) this.notes.push(`Read the sheet ${quote(grid.sheet)} of ${grid.file}.`);
    const above = rows.indexOf(first);
    if (above > 0) this.notes.push(`Skipped ${count(above, "line")} above the table in ${grid.file}.`);
  }

  /** The data rows, each at least as wide as the header. Blank rows and `#` comments are none. */
  *rows(): Generator<Row> {
    const width = this.header.length;
    const firstLine = this.line + Number(this.hasHeader);
    for (const row of this.grid.rows) {
      const { cells, line } = row;
      if (line < firstLine || (cells[0][0] === "#" && cells.slice(1).every(isBlank))) continue;
      const { delimiter } = this.grid;
      if (cells.length > width && delimiter && !cells.slice(width).every(isBlank)) {
        const fix = `put quotes around cells that hold ${delimiterName(delimiter)}, or give --delimiter`;
        this.fail(line, `found ${cells.length} cells, expected ${width} as on line ${this.line}; ${fix}`);
      }
      while (cells.length < width) cells.push("");
      yield row;
    }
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
      const named = this.namedColumn(this.header, role);
      if (named >= 0) return named;
      const byNumber = /^[1-9]\d*$/.test(typed) && Number(typed) <= this.header.length;
      if (byNumber && !(this.options.beside && this.recognized)) return Number(typed) - 1;
      if (!this.options.beside)
        this.missing(`${quote(typed)} for ${flag(option)}`, "give one of them, or its number from 1");
    }
    const groups = usualColumns(this.headings, role);
    const withValues = groups.map((columns) => columns.filter((column) => this.holdsValues(column)));
    const isText = role === "name" || role === "group" || role === "id";
    const columns = (isText ? undefined : withValues.find((group) => group.length > 0)) ?? groups[0] ?? [];
    if (columns.length > 1 && role !== "name") {
      const names = quoteAll(columns.map((column) => this.header[column]));
      const fix = option ? `name one with ${flag(option)}` : "keep one";
      this.fail(this.line, `found the columns ${names}, expected one for the ${role}; ${fix}`, "ambiguous");
    }
    return columns[0];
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

  /** A column as messages name it. */
  label(column: number): string {
    return this.hasHeader && !isBlank(this.header[column])
      ? quote(this.header[column].trim())
      : `column ${column + 1}`;
  }

  missing(what: string, fix: string): never {
    const found = this.hasHeader
      ? `the columns ${quoteAll(this.header)}`
      : `${count(this.header.length, "column")} and no header`;
    return this.fail(this.line, `found ${found}, expected ${what}; ${fix}`);
  }

  fail(line: number, cause: string, code: InputErrorCode = "invalid"): never {
    throw new InputError(code, cause, this.grid.placeOf?.(line) ?? { file: this.grid.file, line });
  }

  private holdsValues(column: number): boolean {
    return this.sample.some(({ cells }) => isValue(cells[column] ?? ""));
  }

  private typedName(role: Role): string | undefined {
    const option = COLUMN_OPTION[role];
    return option && (this.options[option] as string | undefined);
  }

  /** The exact spelling wins over another letter case, and that over a name without its unit. */
  private namedColumn(header: readonly string[], role: Role): number {
    const typed = this.typedName(role);
    if (typed === undefined) return -1;
    const forms = [
      (text: string) => text.trim(),
      (text: string) => text.trim().toLowerCase(),
      (text: string) => readHeading(text).key,
    ];
    for (const form of forms) {
      const wanted = form(typed);
      const column = header.findIndex((cell) => form(cell) === wanted && !isValue(cell));
      if (column >= 0 && wanted !== "") return column;
    }
    // A header may be a number, such as a year, but a small number means a place.
    return Number(typed) > header.length ? header.findIndex((cell) => cell.trim() === typed) : -1;
  }
}
