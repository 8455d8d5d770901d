/** A table with a start and an end in each row: numbers, times of day or dates. */

import {
  type Axis,
  flag,
  give,
  type IntervalProblem,
  type Labels,
  LIMITS,
  phrase,
  type Remark,
  requireWithinLimit,
  type Words,
} from "@cf/core";
import { listRows, quote } from "../base/wording.js";
import { floats, integers } from "../bytes/column.js";
import { Numbering } from "../bytes/numbering.js";
import { labelsOf, NamePacker } from "../input/names.js";
import { type CellReader, type Notation, readCells } from "../tables/cells.js";
import type { Row } from "../tables/grid.js";
import { rowNameColumn } from "../tables/name-column.js";
import type { Heading } from "../tables/roles.js";
import { ucscEnds } from "../tables/roles.js";
import type { Sheet } from "../tables/sheet.js";
import { DAY } from "../tables/times.js";
import { readWeights } from "../terms/term-columns.js";
import { describeStep, finestAxis, givenAxis, justBelow, positionBelow } from "./steps.js";

interface Columns {
  readonly start: number;
  readonly end: number;
  readonly group?: number;
  /** The times of day of the start and the end, where they stand apart from their dates. */
  readonly times?: readonly [number, number];
  /** Release 0.1 did not find the group column. */
  readonly revised?: boolean;
}

/** A header of UCSC that release 0.1 took for a closed start. */
const SPELLED_OUT = /^chrom start$/i;

/** The values as written; NaN for a row without any. */
interface Ends {
  readonly start: Float64Array;
  readonly end: Float64Array;
  readonly group?: Int32Array;
  readonly groupNames?: readonly string[];
  readonly notation: Notation;
  readonly labels?: Labels;
}

/** With `listedPoints` the ends stay as they are, in days for dates and in seconds for times. */
export async function readIntervalTable(
  sheet: Sheet,
  listedPoints: boolean,
): Promise<IntervalProblem & { unit?: string }> {
  const columns = findColumns(sheet);
  const ends = await readCells(sheet, (cells) => readEnds(sheet, columns, cells));
  const overnight = requireOrder(sheet, columns, ends);
  const isUcsc = ends.notation === "number" && isUcscStart(sheet, columns) && !sheet.options.halfOpen;
  const { notation, ...intervals } = ends;
  const unit = sheet.unitOf(columns.start) ?? sheet.unitOf(columns.end);
  const { step } = sheet.options;
  const remarks = describeColumns(sheet, columns, notation, isUcsc);
  if (overnight.length > 0)
    remarks.push(`The end is before the start in ${listRows(overnight)}, and so on the next day.`);
  if (isUcsc) for (let e = 0; e < ends.start.length; e++) ends.start[e]++;
  let axis: Axis = { notation, step: 1, decimals: 0 };
  if (isUcsc && ends.group && step === undefined) axis = { ...axis, notation: "base" };
  else if (!listedPoints) {
    const chosen =
      step === undefined
        ? await finestAxis(notation, [ends.start, ends.end], sheet.grid.pace)
        : { axis: givenAxis(step, notation, unit), exact: true };
    axis = chosen.axis;
    remarks.push(
      phrase`Positions are multiples of ${describeStep(axis)}${step ? "" : phrase`; ${flag("step")} changes that`}.`,
    );
    if (!chosen.exact)
      remarks.push(
        "Some ends have more digits than a position can have; their intervals are rounded inward.",
      );
  }
  const blank = await toPositions(sheet, ends, listedPoints ? undefined : axis);
  if (blank.length > 0) remarks.push(`No start and no end in ${listRows(blank)}.`);
  // Only a single chromosome was read rightly without its group.
  const isRevised = columns.revised && ends.groupNames?.length === 1;
  if (isRevised && sheet.options.edition === "1")
    [intervals.group, intervals.groupNames] = [undefined, undefined];
  const isSpelledOut = isUcsc && SPELLED_OUT.test(sheet.header[columns.start].trim());
  const options =
    (isRevised || isSpelledOut) && sheet.options.edition !== "1" ? ({ edition: "2" } as const) : undefined;
  const terms = await readWeights({ sheet, rows: () => sheet.rows() });
  return {
    kind: "intervals",
    ...intervals,
    ...(terms && { terms }),
    axis,
    unit,
    options,
    remarks: [...remarks, ...sheet.remarks],
  };
}

/** Makes the intervals closed, and multiples of the step if there is an axis. Gives the rows without ends. */
async function toPositions(
  sheet: Sheet,
  { start, end, notation }: Ends,
  axis: Axis | undefined,
): Promise<number[]> {
  const { halfOpen = false } = sheet.options;
  const scale = notation === "date" ? DAY : 1;
  const blank: number[] = [];
  await sheet.grid.pace.times(start.length, (e) => {
    if (Number.isNaN(start[e])) {
      blank.push(e + 1);
      [start[e], end[e]] = [1, 0];
    } else if (axis) {
      start[e] = positionBelow(start[e], axis, true) + 1;
      end[e] = positionBelow(end[e], axis, halfOpen);
      if (Number.isNaN(start[e] + end[e])) tooFine(sheet, e, axis);
    } else {
      start[e] /= scale;
      end[e] = halfOpen ? justBelow(end[e] / scale) : end[e] / scale;
    }
  });
  return blank;
}

function describeColumns(
  sheet: Sheet,
  { start, end, group, times }: Columns,
  notation: Notation,
  isUcsc: boolean,
): Remark[] {
  const closure = isUcsc
    ? "half-open and from 0 as UCSC writes them"
    : sheet.options.halfOpen
      ? "half-open"
      : "closed";
  const grouped = group === undefined ? "" : `, on a line for each ${sheet.label(group)}`;
  const remarks: Remark[] = [
    `Intervals run from ${sheet.label(start)} to ${sheet.label(end)}, ${closure}${grouped}.`,
  ];
  if (times) remarks.push(`Their times come from ${sheet.label(times[0])} and ${sheet.label(times[1])}.`);
  const divider = sheet.headings.findIndex(
    ({ key }) => /^(group|line)$/.test(key) || (notation === "clock" && /^(date|day|datum)$/.test(key)),
  );
  if (group === undefined && divider >= 0)
    remarks.push(
      phrase`All intervals lie on one line; ${flag("group")} ${sheet.label(divider)} would separate them.`,
    );
  return remarks;
}

function findColumns(sheet: Sheet): Columns {
  if (sheet.header.length === 0) return { start: 0, end: 1 };
  const apart = ["startdate", "enddate", "starttime", "endtime"].map((wanted) =>
    sheet.headings.findIndex(({ key }) => key === wanted),
  );
  if (!apart.includes(-1) && (sheet.options.startColumn ?? sheet.options.endColumn) === undefined) {
    return { start: apart[0], end: apart[1], times: [apart[2], apart[3]], group: sheet.column("group") };
  }
  let [start, end] = (sheet.has("start") ? undefined : ucscEnds(sheet.header)) ?? [
    sheet.column("start"),
    sheet.column("end"),
  ];
  const values = sheet.hasHeader ? [] : sheet.valueColumns();
  if (start === undefined && end === undefined && values.length === 2) [start, end] = values;
  if (start === undefined || end === undefined) {
    const fix = phrase`name them with ${flag("startColumn")} and ${flag("endColumn")}, or with ${flag("latColumn")} and the like, or give another ${flag("format")}`;
    const isEmpty = sheet.sample.length === 0 ? "; the table also has no rows" : "";
    return sheet.missing(
      "a start and an end, or the places of stations",
      phrase`${fix}${surveyAdvice(sheet)}${isEmpty}`,
    );
  }
  sheet.requireSameUnit(sheet.headings[start].unit, sheet.headings[end].unit);
  const group = sheet.column("group");
  return group === undefined
    ? { start, end, group: chromosomeColumn(sheet), revised: true }
    : { start, end, group };
}

/** The starts of UCSC's tables count from 0, and their ends from 1. Without chromosomes, `tx_start` is a transmission's. */
function isUcscStart(sheet: Sheet, { start, group }: Columns): boolean {
  const name = sheet.header[start]?.trim() ?? "";
  return (
    /^chrom_?start$/i.test(name) ||
    (SPELLED_OUT.test(name) && sheet.options.edition !== "1") ||
    (group !== undefined && /(^|\.)(chrom|tx|cds|thick|geno|t)Start$/.test(name))
  );
}

/** Chromosomes under a less usual header, or under any header if their names say what they are. */
function chromosomeColumn(sheet: Sheet): number | undefined {
  const isNamed = ({ key }: Heading): boolean =>
    /^(chrom(osome)?(scaffold)?(name|id)|chrname|seqid|scaffold|genoname|tname)$/.test(key);
  const holdsThem = (_: Heading, column: number): boolean =>
    sheet.sample.length > 0 &&
    sheet.sample.every(({ cells }) => /^chr(\d|[xym]|[iv]+$|un)/i.test(cells[column]?.trim() ?? ""));
  return [isNamed, holdsThem].map((test) => sheet.headings.findIndex(test)).find((column) => column >= 0);
}

async function readEnds(sheet: Sheet, columns: Columns, cells: CellReader): Promise<Ends> {
  const [starts, ends, group] = [floats(), floats(), integers()];
  const groups = new Numbering<string>();
  const name = rowNameColumn(sheet, [columns.start, columns.end, columns.group]);
  const names = new NamePacker();
  await sheet.forEachRow((row) => {
    if (starts.length === LIMITS.edges)
      requireWithinLimit("edges", starts.length + 1, { file: sheet.grid.file, line: row.line });
    joinTimes(row, columns);
    const start = cells.position(row, columns.start);
    const end = cells.position(row, columns.end);
    if (Number.isNaN(start) !== Number.isNaN(end)) {
      cells.expected(row, Number.isNaN(start) ? columns.start : columns.end, "both a start and an end");
    }
    starts.push(start);
    ends.push(end);
    if (name !== undefined) names.add(row.cells[name]);
    if (columns.group !== undefined) group.push(groups.add(sheet.groupCell(row, columns.group)));
  });
  const grouping = columns.group === undefined ? {} : { group: group.finish(), groupNames: groups.names };
  return {
    start: starts.finish(),
    end: ends.finish(),
    ...grouping,
    ...labelsOf(names.finish()),
    notation: cells.notation ?? "number",
  };
}

function joinTimes(row: Row, { start, end, times }: Columns): Row {
  if (times) {
    row.cells[start] += ` ${row.cells[times[0]]}`;
    row.cells[end] += ` ${row.cells[times[1]]}`;
  }
  return row;
}

/**
 * Moves the end of a night to the next day, and gives those rows. Checked after reading, since the order can
 * depend on how numbers and dates are settled.
 */
function requireOrder(sheet: Sheet, columns: Columns, { start, end, notation }: Ends): number[] {
  const overnight: number[] = [];
  let reversed = -1;
  for (let e = 0; e < start.length && reversed < 0; e++) {
    if (!(start[e] > end[e])) continue;
    if (notation === "clock" && end[e] >= 0 && start[e] <= DAY) {
      end[e] = Number((end[e] + DAY).toFixed(6));
      overnight.push(e + 1);
    } else reversed = e;
  }
  if (reversed < 0) return overnight;
  const { cells, line } = joinTimes(sheet.rowAt(reversed), columns);
  const [from, to] = [columns.start, columns.end].map((column) => quote(cells[column].trim()));
  const fix = notation === "clock" ? "; past midnight, write 25:30 for 01:30" : surveyAdvice(sheet);
  return sheet.fail(line, phrase`found the start ${from} after the end ${to}, expected start <= end${fix}`);
}

/** Without a header, nothing tells signal levels from other negative numbers. */
function surveyAdvice({ hasHeader, sample }: Sheet): Words {
  const hasLevels = sample.some(({ cells }) => cells.some((cell) => /^\s*[-−]1?\d\d(?!\d)/.test(cell)));
  return !hasHeader && hasLevels
    ? phrase`; if the numbers are signal levels, ${give("format", "survey")}`
    : "";
}

function tooFine(sheet: Sheet, row: number, axis: Axis): never {
  const cause = phrase`in steps of ${describeStep(axis)} this row lies past the limit of 2^53 - 1 positions; give a coarser ${flag("step")}`;
  return sheet.fail(sheet.rowAt(row).line, cause, "limit");
}
