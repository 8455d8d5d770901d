/** The file of `--points`: a table with a position in each row, or a BED file of single bases. */

import {
  flag,
  InputError,
  type IntervalProblem,
  type Labels,
  type ListedPoints,
  phrase,
  requireWithinLimit,
} from "@cf/core";
import { listRows } from "../base/wording.js";
import { floats, integers } from "../bytes/column.js";
import { Numbering } from "../bytes/numbering.js";
import type { OpenFile } from "../bytes/open.js";
import type { TextFile } from "../bytes/text-file.js";
import { looksLikeBed } from "../input/marks.js";
import { labelsOf, NamePacker } from "../input/names.js";
import type { Reading } from "../input/reading.js";
import { type Notation, readCells } from "../tables/cells.js";
import type { Row } from "../tables/grid.js";
import { headerSheet } from "../tables/header-sheet.js";
import { rowNameColumn } from "../tables/name-column.js";
import { openSheet, sideOptions } from "../tables/open-sheet.js";
import type { Sheet } from "../tables/sheet.js";
import { DAY } from "../tables/times.js";
import { readPlacedTerms, readTerms, withTerms } from "../terms/term-columns.js";
import { readBed } from "./bed.js";

/** `table` is set if the intervals come from one, with the unit that its header gives. */
export async function withPoints(
  problem: IntervalProblem,
  reading: Reading,
  file: OpenFile,
  table?: { readonly unit?: string },
): Promise<IntervalProblem> {
  const options = sideOptions(reading, file, table ? ["group"] : []);
  const { pointCount: _, ...intervals } = problem;
  const groups = problem.groupNames && new Numbering(problem.groupNames);
  const remarks = [...(problem.remarks ?? [])];
  if (!groups && options.group !== undefined)
    throw new InputError("usage", phrase`${flag("group")} needs intervals with groups; leave it out`);
  if (file.kind === "text" && groups && looksLikeBed(file.head(), reading.sideNamed)) {
    remarks.push(`Only the bases in ${file.name} may be chosen.`);
    const { points, rows, offsets } = await bedPoints(file, groups);
    const sheet = headerSheet(file.name, points.table?.header ?? [], options, (row) =>
      file.place(offsets[row - 1] ?? 0),
    );
    const terms = await readTerms({ sheet, rows: () => rows.map((cells, at) => ({ cells, line: at + 1 })) });
    return withTerms(
      { ...intervals, points, ...withNames(problem, points, 3), groupNames: groups.names, remarks },
      terms,
    );
  }
  const sheet = await openSheet(file, options, (has) => has("position"));
  const column = positionColumn(sheet);
  sheet.requireSameUnit(table?.unit, sheet.unitOf(column));
  const { points, notation, unplaced } = await tablePoints(sheet, column, groups);
  const terms = await readPlacedTerms({ sheet, rows: () => sheet.rows() }, points.row, "Stations");
  remarks.push(
    `Only the positions in ${sheet.label(column)} of ${file.name} may be chosen.`,
    ...sheet.remarks,
  );
  if (unplaced.length > 0) remarks.push(`No position in ${listRows(unplaced)} of ${file.name}.`);
  const used = new Set(points.group);
  if (
    groups &&
    used.size > 0 &&
    problem.groupNames.length > 0 &&
    !problem.groupNames.some((_, group) => used.has(group))
  ) {
    remarks.push(`No group in ${file.name} has an interval; check their spelling.`);
  }
  return withTerms(
    {
      ...onOneAxis({ ...intervals, points }, notation, sheet),
      ...withNames(problem, points, rowNameColumn(sheet, [column])),
      groupNames: groups?.names,
      remarks,
    },
    terms,
  );
}

function withNames({ labels }: IntervalProblem, { table }: ListedPoints, column = -1): { labels?: Labels } {
  const names = new NamePacker();
  for (const cells of table?.rows ?? []) names.add(cells[column] ?? "");
  return labelsOf(labels?.edges, names.finish());
}

function positionColumn(sheet: Sheet): number {
  const values = sheet.valueColumns();
  const column =
    sheet.column("position") ??
    (values.length === 1 || sheet.header.length <= 1 ? (values[0] ?? 0) : undefined);
  return column ?? sheet.missing("a position", phrase`name its column with ${flag("positionColumn")}`);
}

function tablePoints(sheet: Sheet, column: number, groups: Numbering<string> | undefined) {
  const onlyOther = sheet.header.length === 2 ? 1 - column : undefined;
  const groupColumn = groups && (sheet.column("group") ?? (sheet.hasHeader ? undefined : onlyOther));
  if (groups && groupColumn === undefined && sheet.sample.length > 0) {
    sheet.missing(
      "the chromosome or group of each point",
      "give that column the name that it has for the intervals, such as chrom",
    );
  }
  return readCells(sheet, async (cells) => {
    const [position, group, row] = [floats(), integers(), integers()];
    const rows: Row[] = [];
    const unplaced: number[] = [];
    await sheet.forEachRow((data) => {
      requireWithinLimit("vertices", rows.push(data), { file: sheet.grid.file, line: data.line });
      const value = cells.position(data, column);
      if (Number.isNaN(value)) unplaced.push(rows.length);
      else {
        position.push(value);
        row.push(rows.length);
        if (groups && groupColumn !== undefined) group.push(groups.add(sheet.groupCell(data, groupColumn)));
      }
    });
    const table = sheet.sourceTable(rows);
    const points: ListedPoints = {
      position: position.finish(),
      group: groups && group.finish(),
      row: row.finish(),
      table,
    };
    return { points, notation: cells.notation, unplaced };
  });
}

/** Brings the points, whose dates are in seconds, and the intervals, whose dates are in days, to one unit. */
function onOneAxis(
  problem: IntervalProblem & { points: ListedPoints },
  notation: Notation | undefined,
  sheet: Sheet,
): IntervalProblem {
  const { axis, points, start, end } = problem;
  const own = axis?.notation === "base" ? "number" : (axis?.notation ?? "number");
  if (notation === undefined) return problem;
  if (start.length === 0 && own !== notation)
    return onOneAxis({ ...problem, axis: { notation, step: 1, decimals: 0 } }, notation, sheet);
  if (own === "date" && notation === "date") {
    return { ...problem, points: { ...points, position: points.position.map((seconds) => seconds / DAY) } };
  }
  if (own === "date" && notation === "datetime") {
    // An interval of dates lasts to the end of its last day.
    const lastSecond = (day: number): number => (Math.floor(day) + 1) * DAY - 0.001;
    return {
      ...problem,
      start: start.map((day) => day * DAY),
      end: end.map(lastSecond),
      axis: { notation, step: 1, decimals: 0 },
    };
  }
  if (own === notation || (own === "datetime" && notation === "date")) return problem;
  return sheet.fail(
    sheet.sample[0].line,
    `found ${notation} positions, expected ${own} positions like the ends of the intervals`,
  );
}

async function bedPoints(file: TextFile, groups: Numbering<string>) {
  const offsets: number[] = [];
  const rest: string[][] = [];
  const {
    start,
    end,
    group = new Int32Array(),
    groupNames = [],
  } = await readBed(file, (offset, fields) => {
    offsets.push(offset);
    rest.push(fields);
  });
  const wide = start.findIndex((base, row) => base !== end[row]);
  if (wide >= 0)
    file.fail(
      offsets[wide],
      `found ${end[wide] - start[wide] + 1} bases in a row, expected one base as a point`,
    );
  const width = rest.reduce((most, fields) => Math.max(most, fields.length), 0);
  const header = ["chrom", "start", "end", ...Array.from({ length: width }, (_, at) => `column_${at + 4}`)];
  const rows = rest.map((fields, row) => [
    groupNames[group[row]],
    String(start[row] - 1),
    String(end[row]),
    ...fields,
  ]);
  const points: ListedPoints = {
    position: end,
    group: group.map((own) => groups.add(groupNames[own])),
    row: group.map((_, row) => row + 1),
    table: { header, rows },
  };
  return { points, offsets, rows: rows.map((cells) => header.map((_, at) => cells[at] ?? "")) };
}
