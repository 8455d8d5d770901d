/** A table with a start and an end in each row: numbers, times of day or dates. */
import { type Axis, type IntervalProblem, LIMITS, requireWithinLimit } from "@cf/core";
import { floats, integers } from "../bytes/column.js";
import { type CellReader, type Notation, readCells } from "../tables/cells.js";
import { decimalsOf } from "../tables/numbers.js";
import type { Sheet } from "../tables/sheet.js";
import { DAY } from "../tables/times.js";
import { METERS, SECONDS } from "../tables/units.js";
import { listRows, quote } from "../wording.js";
import { Numbering } from "./numbering.js";
import { describeStep, givenAxis, justBelow, positionBelow } from "./steps.js";

interface Columns {
  readonly start: number;
  readonly end: number;
  readonly group?: number;
}

/** The values as written; NaN for a row without any. */
interface Ends {
  readonly start: Float64Array;
  readonly end: Float64Array;
  readonly group?: Int32Array;
  readonly groupNames?: readonly string[];
  readonly notation: Notation;
}

/** With `listedPoints` the ends stay as they are, in days for dates and in seconds for times. */
export function readIntervalTable(sheet: Sheet, listedPoints: boolean): IntervalProblem & { unit?: string } {
  const columns = findColumns(sheet);
  const { notation, ...ends } = readCells(sheet, (cells) => readEnds(sheet, columns, cells));
  const { start, end } = ends;
  const { halfOpen = false, step } = sheet.options;
  const unit = sheet.headings[columns.start].unit ?? sheet.headings[columns.end].unit;
  requireOrder(sheet, columns, { ...ends, notation });

  let axis: Axis = { notation, step: 1, decimals: 0 };
  if (!listedPoints)
    axis = step === undefined ? finestAxis(axis, start, end) : givenAxis(step, notation, unit);
  const scale = notation === "date" ? DAY : 1;
  const blank: number[] = [];
  for (let e = 0; e < start.length; e++) {
    if (Number.isNaN(start[e])) {
      blank.push(e + 1);
      [start[e], end[e]] = [1, 0];
    } else if (listedPoints) {
      start[e] /= scale;
      end[e] = halfOpen ? justBelow(end[e] / scale) : end[e] / scale;
    } else {
      start[e] = positionBelow(start[e], axis, true) + 1;
      end[e] = positionBelow(end[e], axis, halfOpen);
      if (Number.isNaN(start[e] + end[e])) tooFine(sheet, e, axis);
    }
  }

  const closure = halfOpen ? "half-open" : "closed";
  const grouped = columns.group === undefined ? "" : `, on a line for each ${sheet.label(columns.group)}`;
  const notes = [
    `Intervals run from ${sheet.label(columns.start)} to ${sheet.label(columns.end)}, ${closure}${grouped}.`,
  ];
  if (!listedPoints)
    notes.push(`Positions are multiples of ${describeStep(axis)}${step ? "" : "; --step changes that"}.`);
  if (blank.length > 0) notes.push(`No start and no end in ${listRows(blank)}.`);
  const date = sheet.headings.findIndex(({ key }) => /^(date|day|datum)$/.test(key));
  if (notation === "clock" && columns.group === undefined && date >= 0) {
    notes.push(`All times count as one day; --group ${sheet.label(date)} would keep the days apart.`);
  }
  return { kind: "intervals", ...ends, axis, unit, notes: [...notes, ...sheet.notes] };
}

function findColumns(sheet: Sheet): Columns {
  let [start, end] = [sheet.column("start"), sheet.column("end")];
  const values = sheet.hasHeader ? [] : sheet.valueColumns();
  if (start === undefined && end === undefined && values.length === 2) [start, end] = values;
  if (start === undefined || end === undefined) {
    const fix =
      "name them with --start-column and --end-column, or with --lat-column and the like, or give another --format";
    return sheet.missing("a start and an end, or the places of stations", fix);
  }
  requireSameUnit(sheet, sheet.headings[start].unit, sheet.headings[end].unit);
  return { start, end, group: sheet.column("group") };
}

export function requireSameUnit(sheet: Sheet, ...units: (string | undefined)[]): void {
  const [first, second] = units.map((unit = "") => METERS.get(unit) ?? SECONDS.get(unit));
  if (first && second && first !== second) {
    sheet.fail(sheet.line, `found positions in ${units[0]} and in ${units[1]}, expected one unit`);
  }
}

function readEnds(sheet: Sheet, columns: Columns, cells: CellReader): Ends {
  const [starts, ends, group] = [floats(), floats(), integers()];
  const groups = new Numbering<string>();
  for (const row of sheet.rows()) {
    if (starts.length === LIMITS.edges)
      requireWithinLimit("edges", starts.length + 1, { file: sheet.grid.file, line: row.line });
    const start = cells.position(row, columns.start);
    const end = cells.position(row, columns.end);
    if (Number.isNaN(start) !== Number.isNaN(end)) {
      cells.expected(row, Number.isNaN(start) ? columns.start : columns.end, "both a start and an end");
    }
    starts.push(start);
    ends.push(end);
    if (columns.group !== undefined) group.push(groups.add(row.cells[columns.group].trim()));
  }
  const grouping = columns.group === undefined ? {} : { group: group.finish(), groupNames: groups.names };
  return { start: starts.finish(), end: ends.finish(), ...grouping, notation: cells.notation ?? "number" };
}

/** Checked after reading, since the order can depend on how numbers and dates are settled. */
function requireOrder(sheet: Sheet, columns: Columns, { start, end, notation }: Ends): void {
  const reversed = start.findIndex((value, e) => value > end[e]);
  if (reversed < 0) return;
  const { cells, line } = sheet.rowAt(reversed);
  const [from, to] = [columns.start, columns.end].map((column) => quote(cells[column].trim()));
  const fix = notation === "clock" ? "; past midnight, write 25:30 for 01:30" : "";
  sheet.fail(line, `found the start ${from} after the end ${to}, expected start <= end${fix}`);
}

function finestAxis(axis: Axis, start: Float64Array, end: Float64Array): Axis {
  const finest = (most: number, value: number): number =>
    Number.isNaN(value) ? most : Math.max(most, Math.min(22, decimalsOf(value)));
  return { ...axis, decimals: end.reduce(finest, start.reduce(finest, 0)) };
}

function tooFine(sheet: Sheet, row: number, axis: Axis): never {
  const cause = `in steps of ${describeStep(axis)} this row lies past the limit of 2^53 - 1 positions; give a coarser --step`;
  return sheet.fail(sheet.rowAt(row).line, cause, "limit");
}
