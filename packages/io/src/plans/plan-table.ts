/** A plan as a table: the user's own rows with a color, or ids and colors. */

import type { PlanColors, Problem, ProblemOptions, VertexId } from "@cf/core";
import { count, quote } from "../base/wording.js";
import type { OpenFile } from "../bytes/open.js";
import type { Row } from "../tables/grid.js";
import { readNumber, tidy } from "../tables/numbers.js";
import { openSheet } from "../tables/open-sheet.js";
import type { Sheet } from "../tables/sheet.js";
import { readMoment } from "../tables/times.js";
import { unguardFormula } from "../tables/write-table.js";
import { stationNameColumn } from "../terms/station-table.js";
import { idReader } from "./id-cells.js";
import { inTurn } from "./in-turn.js";
import { type OwnRows, ownRows } from "./own-rows.js";
import { type BarePlan, ColorReader, findPlanColumns } from "./plan-columns.js";

const plain = (cell: string): string => unguardFormula(cell).trim().toLowerCase();

export async function openPlanSheet(file: OpenFile, options: ProblemOptions): Promise<Sheet> {
  const sheet = await openSheet(file, { ...options, allData: true }, (_, cells) =>
    Object.values(findPlanColumns(cells)).some((column) => column !== undefined),
  );
  return sheet.header.length > 0 ? sheet : sheet.fail(1, "the file is empty, expected a plan");
}

export async function readPlanTable(
  file: OpenFile,
  problem: Problem,
  options: ProblemOptions,
  channels: readonly string[] | undefined,
): Promise<BarePlan> {
  const own = ownRows(problem);
  const sheet = await openPlanSheet(file, options);
  const header = sheet.header.map(plain);
  const isPairs = !sheet.hasHeader && header.length === 2;
  const { color = isPairs ? 1 : -1, channel = -1 } = findPlanColumns(header, own?.table.header);
  if (color < 0 && channel < 0)
    sheet.missing("the columns id and color, or new_channel for the color", "or give a result in JSON");
  const reader = new ColorReader(channels, [
    `in ${sheet.label(Math.max(0, color))}`,
    `in ${sheet.label(Math.max(0, channel))}`,
  ]);
  const unguard = unguarder(sheet);
  const colorOf = ({ cells, line }: Row): number =>
    reader.read(cells[color], channel < 0 ? undefined : unguard(cells[channel]), (cause) =>
      sheet.fail(line, cause),
    );
  const others = [...header.keys()].filter((column) => column !== color && column !== channel);
  if (own?.nameColumn !== undefined) {
    const named = header.indexOf(plain(own.table.header[own.nameColumn]));
    return reader.finish(
      idColors(sheet, problem, others, colorOf, named < 0 ? stationNameColumn(sheet.headings) : named),
    );
  }

  const columnOf = inTurn([...header.keys()], (column) => header[column]);
  const ownColumns = own?.table.header.map((name) => columnOf(name.trim().toLowerCase()) ?? -1) ?? [];
  const isOwn =
    own &&
    ownColumns.length > 0 &&
    ownColumns.every((column, at) => column >= 0 || own.table.header[at].trim() === "");
  return reader.finish(
    isOwn ? ownRowColors(sheet, own, ownColumns, colorOf) : idColors(sheet, problem, others, colorOf),
  );
}

function unguarder({ grid }: Sheet): (cell: string) => string {
  return grid.typed ? (cell) => cell : unguardFormula;
}

/** Rows are found by their content, so the plan may be sorted or filtered. Edited rows must keep their places. */
function ownRowColors(
  sheet: Sheet,
  { table }: OwnRows,
  columns: readonly number[],
  colorOf: (row: Row) => number,
): PlanColors {
  const rows = [...sheet.rows()];
  const keyOf = (cell: (at: number) => string): string =>
    columns.map((_, at) => comparable(cell(at))).join("\0");
  const rowWith = inTurn(
    table.rows.map((_, at) => at + 1),
    (row) => keyOf((at) => table.rows[row][at] ?? ""),
  );
  const unguard = unguarder(sheet);
  const found = rows.map(({ cells }) => rowWith(keyOf((at) => unguard(cells[columns[at]] ?? ""))));
  const edited = found.indexOf(undefined);
  const inPlace =
    rows.length === table.rows.length && found.every((row, at) => row === undefined || row === at + 1);
  if (edited >= 0 && !inPlace) {
    const fix = `keep all ${count(table.rows.length, "row")} in their order, or leave their cells as they were`;
    sheet.fail(rows[edited].line, `found a row that the problem's table does not have; ${fix}`);
  }
  return rows.map((row, at) => [found[at] ?? at + 1, colorOf(row)] as const).filter(([, color]) => color > 0);
}

/** A cell without what a spreadsheet changes when it saves: spaces, line ends and the spelling of numbers and dates. */
function comparable(cell: string): string {
  const text = tidy(cell);
  if (/^\d{4}-\d\d-\d\d/.test(text)) return String(readMoment(text)?.seconds.dmy ?? text);
  const { ".": point, ",": comma } = readNumber(text);
  const value = text.includes(",") && !Number.isNaN(comma) ? comma : point;
  return Number.isNaN(value) ? text : value.toPrecision(15);
}

function idColors(
  sheet: Sheet,
  problem: Problem,
  others: readonly number[],
  colorOf: (row: Row) => number,
  nameColumn?: number,
): PlanColors {
  const idColumn = nameColumn ?? (others.length === 1 ? others[0] : sheet.column("id"));
  if (idColumn === undefined)
    return sheet.missing("the columns id and color", "or all the columns of the problem's own table");
  const groupNames = ["group", problem.options?.group?.toLowerCase()];
  const groupColumn =
    problem.kind === "intervals"
      ? (others.find((column) => column !== idColumn && groupNames.includes(plain(sheet.header[column]))) ??
        sheet.column("group"))
      : undefined;
  const idOf = idReader(problem);
  const unguard = unguarder(sheet);
  const coloring: [VertexId, number][] = [];
  const off = new Map<string, number>();
  for (const row of sheet.rows()) {
    const group =
      groupColumn === undefined || groupColumn === idColumn ? undefined : unguard(row.cells[groupColumn]);
    const id = idOf(unguard(row.cells[idColumn]), group);
    const color = colorOf(row);
    if (color > 0) coloring.push([id, color]);
    else off.set(JSON.stringify(id), row.line);
  }
  for (const [id] of off.size > 0 ? coloring : []) {
    const line = off.get(JSON.stringify(id));
    if (line) sheet.fail(line, `found ${quote(String(id))} both off and with a color, expected it once`);
  }
  return coloring;
}
