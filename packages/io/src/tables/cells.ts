/**
 * Reads the numbers and dates of one table. `1.234` and `01/02/2024` have two readings; an option settles which
 * holds, or else the table's other values do. The table is read with the likely choice, and again if that was wrong.
 */

import { type Axis, flag, give, phrase, type Words } from "@cf/core";
import { RemarkSet } from "../base/remark-set.js";
import { quote } from "../base/wording.js";
import { Convention } from "./convention.js";
import type { Row } from "./grid.js";
import { CHAINAGE, type Mark, readDegrees, readNumber, tidy } from "./numbers.js";
import type { Sheet } from "./sheet.js";
import { type DateOrder, readMoment } from "./times.js";
import { convert, METERS, splitUnit } from "./units.js";

export type Notation = Exclude<Axis["notation"], "base">;

export const MISSING: RegExp = /^(|-+|—|na|n\/a|#n\/a|nan|null|none|\\n|\?)$/i;
const EXACT_DIGITS = 15;
const NOTATION_NAMES: Readonly<Record<Notation, string>> = {
  number: "a number",
  clock: "a time of day",
  date: "a date",
  datetime: "a date",
};

/** Whether tidy text stands for no value. */
export function isMissing(text: string): boolean {
  return MISSING.test(text);
}

/** Runs `read` over a table, twice if a convention turns out other than assumed. Adds notes to the sheet. */
export async function readCells<T>(sheet: Sheet, read: (cells: CellReader) => Promise<T>): Promise<T> {
  let cells = new CellReader(sheet, sheet.options.decimal, sheet.options.dateOrder);
  let value = await read(cells);
  const { decimal, dateOrder, again } = cells.settle();
  if (again) {
    cells = new CellReader(sheet, decimal, dateOrder);
    value = await read(cells);
  }
  for (const note of cells.remarks) sheet.remarks.add(note);
  return value;
}

export class CellReader {
  /** What the positions read so far are. Dates and times are in seconds. */
  notation?: Notation;
  readonly remarks: RemarkSet = new RemarkSet();
  private readonly sheet: Sheet;
  private readonly mark: Convention<Mark>;
  private readonly order: Convention<DateOrder>;
  private zoned?: boolean;
  /** Seen together, as in 950 and 1.200, these two suggest that the point groups thousands. */
  private sawWhole = false;
  private sawPadded = false;
  private sawOpenComma = false;
  private chainageDigits?: number;

  constructor(sheet: Sheet, decimal?: Mark, dateOrder?: DateOrder) {
    this.sheet = sheet;
    this.mark = new Convention([".", ","], decimal);
    this.order = new Convention(["dmy", "mdy"], dateOrder);
  }

  /** NaN for a cell without a value, here and below. With `meters`, the column's unit, a cell may name its own. */
  number(row: Row, column: number, meters?: number): number {
    const plain = this.plainNumber(row.cells[column]);
    if (!Number.isNaN(plain)) return plain;
    const text = tidy(row.cells[column]);
    if (MISSING.test(text)) return NaN;
    if (meters === undefined && CHAINAGE.test(text)) return this.chainage(row, column, text);
    const [digits, unit = ""] = meters === undefined ? [text] : splitUnit(text);
    const factor = unit && meters ? (METERS.get(unit) ?? NaN) / meters : 1;
    const value = convert(this.spelledNumber(digits, row.line), factor);
    return Number.isFinite(value) ? value : this.expected(row, column, this.aNumber());
  }

  /** `cell` is for degrees that are only a part of their cell, or stand in several. */
  degrees(row: Row, column: number, sides: "NS" | "EW", cell: string = row.cells[column]): number {
    const plain = this.plainNumber(cell);
    if (!Number.isNaN(plain)) return plain;
    const text = tidy(cell);
    if (MISSING.test(text)) return NaN;
    const value = readDegrees(text, sides);
    if (/\d,\d/.test(text)) this.mark.shown.add(",");
    return Number.isFinite(value)
      ? value
      : this.expected(row, column, `degrees such as 52.52 or 52°31'12"${sides[0]}`);
  }

  /** A number, a time or a date; all of one table are of one kind. */
  position(row: Row, column: number): number {
    const cell = row.cells[column];
    const isCompactDate = cell.length === 8 && /date|datum/.test(this.sheet.headings[column].key);
    let value = isCompactDate ? NaN : this.plainNumber(cell);
    if (Number.isNaN(value)) {
      const text = isCompactDate ? cell.replace(/^(\d{4})(\d\d)(\d\d)$/, "$1-$2-$3") : tidy(cell);
      if (MISSING.test(text)) return NaN;
      if (CHAINAGE.test(text)) value = this.chainage(row, column, text);
      else value = cell.includes(":") ? NaN : this.spelledNumber(text, row.line);
      if (Number.isNaN(value)) return this.moment(row, column, text);
    }
    if (Math.abs(value) > Number.MAX_SAFE_INTEGER)
      this.expected(row, column, "a number within the limit of 2^53 - 1");
    if (this.notation !== "number") this.requireNotation(row, column, "number");
    return value;
  }

  expected(row: Row, column: number, what: Words): never {
    this.sheet.requireComputed(row, column);
    const cell = row.cells[column].trim();
    return this.sheet.fail(
      row.line,
      phrase`found ${cell ? quote(cell) : "nothing"} in ${this.sheet.label(column)}, expected ${what}`,
    );
  }

  /** The conventions that hold, and whether the table must be read again with them. */
  settle(): { decimal?: Mark; dateOrder?: DateOrder; again: boolean } {
    const { mark, order, sheet } = this;
    const suspect =
      this.sawOpenComma ||
      mark.shown.size > 0 ||
      sheet.grid.delimiter === ";" ||
      (this.sawWhole && this.sawPadded);
    if (mark.open && !mark.settled && suspect) {
      const { text, line } = mark.open;
      const { ".": point, ",": comma } = readNumber(text);
      sheet.fail(
        line,
        phrase`found ${quote(text)}, which is ${point} with ${flag("decimal", ".")} and ${comma} with ${flag("decimal", ",")}`,
        "ambiguous",
      );
    }
    if (mark.open && !mark.settled)
      this.remarks.add(
        phrase`The point in ${mark.open.text} is read as a decimal point; see ${flag("decimal")}.`,
      );
    if (order.open && !order.settled) {
      const fix = phrase`${give("dateOrder", "dmy")} if the day comes first, or mdy if the month does`;
      sheet.fail(
        order.open.line,
        phrase`found ${quote(order.open.text)}, which can be two dates; ${fix}`,
        "ambiguous",
      );
    }
    const again = Boolean((mark.open && mark.settled === ",") || (order.open && order.settled === "mdy"));
    return {
      decimal: mark.open ? mark.settled : mark.given,
      dateOrder: order.open ? order.settled : order.given,
      again,
    };
  }

  /** The quick way, for the spellings that programs write; NaN for any other. */
  private plainNumber(cell: string): number {
    const first = Number(cell[0] === "-");
    let [units, scale, point] = [0, 1, -1];
    for (let at = first; at < cell.length; at++) {
      const digit = cell.charCodeAt(at) - 0x30;
      if (digit >>> 0 < 10) {
        units = 10 * units + digit;
        if (point >= 0) scale *= 10;
      } else if (point < 0 && cell[at] === ".") point = at;
      else return NaN;
    }
    const whole = (point < 0 ? cell.length : point) - first;
    if (whole < 1 || whole > EXACT_DIGITS) return NaN;
    if (point < 0) {
      this.sawWhole = true;
      return first ? 0 - units : units;
    }
    const mayGroupThousands = scale === 1000 && whole < 4 && (whole > 1 || units >= 1000);
    if (scale === 1 || mayGroupThousands || this.mark.given === ",") return NaN;
    this.mark.shown.add(".");
    // The quotient of two exact numbers is rounded as `Number` rounds.
    return cell.length > EXACT_DIGITS ? Number(cell) : (first ? -units : units) / scale;
  }

  private spelledNumber(text: string, line: number): number {
    const readings = readNumber(text);
    if (this.sheet.grid.typed && String(readings["."]) === text) return readings["."];
    if (readings["."] === readings[","]) this.sawWhole = true;
    else if (!Number.isNaN(readings["."] + readings[","])) {
      this.sawOpenComma ||= text.includes(",");
      this.sawPadded ||= text.endsWith("0");
    }
    return this.mark.pick(readings, text, line);
  }

  /** In the unit of the header, if that has one. */
  private chainage(row: Row, column: number, text: string): number {
    const [, whole, rest, fraction = "0"] = CHAINAGE.exec(text) ?? [];
    const { unit } = this.sheet.headings[column];
    const isFirst = this.chainageDigits === undefined;
    this.chainageDigits ??= rest.length;
    if (rest.length !== this.chainageDigits || (unit === "km" && rest.length !== 3))
      this.expected(
        row,
        column,
        `a chainage with ${unit === "km" ? 3 : this.chainageDigits} digits after the plus`,
      );
    const value = Number(`${whole}${rest}.${fraction}`) + 0;
    const shown = unit === "km" ? convert(value, 0.001) : value;
    if (isFirst) this.remarks.add(`Chainages are read as one number: ${text} is ${shown}.`);
    return shown;
  }

  private moment(row: Row, column: number, text: string): number {
    const moment = readMoment(text);
    if (!moment) {
      const any = `${this.aNumber()}, a time such as 08:30 or a date such as 2024-05-01`;
      return this.expected(
        row,
        column,
        this.notation === "number" ? this.aNumber() : this.notation ? NOTATION_NAMES[this.notation] : any,
      );
    }
    const { dateOrder } = this.sheet.options;
    if (!dateOrder && /^\d\d-\d\d-\d\d\b/.test(text)) {
      this.expected(row, column, phrase`a year of four digits; if the year comes last, ${give("dateOrder")}`);
    }
    // With points, the day comes first everywhere.
    const isDotted = !dateOrder && /^\d\d?\./.test(text) && !Number.isNaN(moment.seconds.dmy);
    const seconds = isDotted ? moment.seconds.dmy : this.order.pick(moment.seconds, text, row.line);
    if (Number.isNaN(seconds))
      this.expected(
        row,
        column,
        phrase`a date in the order ${this.order.given}, as on other rows or by ${flag("dateOrder")}`,
      );
    if (this.order.shown.size > 1)
      this.expected(row, column, "the day and the month in the order of the rows above");
    this.requireNotation(row, column, moment.notation);
    if (moment.notation === "datetime") {
      this.zoned ??= moment.zoned;
      if (this.zoned !== moment.zoned) this.expected(row, column, "a time zone on every time or on none");
      if (moment.zoned) this.remarks.add("Times are converted to UTC.");
    }
    if (moment.shortYear) this.remarks.add("Two-digit years come last, and are read as 1969 to 2068.");
    return seconds;
  }

  private requireNotation(row: Row, column: number, notation: Notation): void {
    const known = this.notation ?? notation;
    if (NOTATION_NAMES[known] !== NOTATION_NAMES[notation]) {
      this.expected(row, column, `${NOTATION_NAMES[known]}, like the values before it`);
    }
    if (known !== notation) this.remarks.add("A date without a time stands for its midnight.");
    this.notation = known === notation ? known : "datetime";
  }

  private aNumber(): string {
    return this.mark.given
      ? `a number with a decimal ${this.mark.given === "." ? "point" : "comma"}`
      : "a number";
  }
}
