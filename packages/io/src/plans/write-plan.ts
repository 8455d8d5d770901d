/** A result as JSON, as a table, as BED or for a map. */

import type { IntervalProblem, Problem, Result } from "@cf/core";
import type { WriteOptions } from "../base/source.js";
import { ByteWriter } from "../bytes/byte-writer.js";
import { writeTable } from "../tables/write-table.js";
import { writeGeoJson } from "./geojson-plan.js";
import { idWriter } from "./id-cells.js";
import { writeKml } from "./kml-plan.js";
import { type OwnRows, ownRows, rowColors } from "./own-rows.js";
import { addedCells, addedNames, channelName } from "./plan-columns.js";
import type { PlanFormat } from "./plan-formats.js";
import { requireFitting, writeJson } from "./plan-formats.js";

export async function planBytes(
  problem: Problem,
  result: Result,
  format: PlanFormat,
  options: WriteOptions,
): Promise<Uint8Array> {
  requireFitting(format, problem);
  if (format === "json") return writeJson(result);
  if (format === "bed") return writeBed(problem as IntervalProblem, result);
  if (format === "geojson") return writeGeoJson(problem, result, options);
  if (format === "kml") return writeKml(problem, result, options);
  const own = ownRows(problem);
  const rows = own ? coloredRows(problem, own, result) : idRows(problem, result);
  return writeTable(rows, format, { ...options, own: own?.table });
}

function* coloredRows(problem: Problem, { table, placed }: OwnRows, result: Result): Generator<string[]> {
  const colors = rowColors(problem, table.rows.length, placed, result);
  // A row of a sheet may reach past its header.
  const width = table.rows.reduce(
    (most, cells) => Math.max(most, cells.findLastIndex((cell) => cell !== "") + 1),
    table.header.length,
  );
  const fit = (cells: readonly string[]): string[] =>
    Array.from({ length: width }, (_, at) => cells[at] ?? "");
  const added = addedNames(table.header, result);
  yield [...fit(table.header), ...added];
  for (const [row, cells] of table.rows.entries())
    yield [...fit(cells), ...(colors[row] < 0 ? added.map(() => "") : addedCells(colors[row], result))];
}

function* idRows(problem: Problem, result: Result): Generator<string[]> {
  const idCell = idWriter(problem);
  const hasGroups =
    problem.kind === "intervals" &&
    problem.groupNames &&
    !problem.points &&
    problem.axis?.notation !== "base";
  yield [...(hasGroups ? ["group", "id"] : ["id"]), ...addedNames([], result)];
  for (const [id, color] of result.coloring) {
    yield (typeof id === "object" ? [id[0], String(id[1])] : [idCell(id)]).concat(addedCells(color, result));
  }
}

/** A row for each active base, with its color as the name, and then its channel. */
function writeBed({ points, groupNames = [] }: IntervalProblem, { coloring, channels }: Result): Uint8Array {
  const out = new ByteWriter().text(channels ? "#chrom\tstart\tend\tcolor\tnew_channel\n" : "");
  const pointOfRow = new Map(Array.from(points?.row ?? [], (row, point) => [row, point]));
  for (const [id, color] of coloring) {
    const point = pointOfRow.get(id as number) ?? 0;
    const text = points ? `${groupNames[points.group?.[point] ?? 0]}:${points.position[point]}` : String(id);
    const colon = text.lastIndexOf(":");
    const base = Number(text.slice(colon + 1));
    out.text(
      `${text.slice(0, colon)}\t${base - 1}\t${base}\t${color}${channels ? `\t${channelName(color, channels)}` : ""}\n`,
    );
  }
  return out.finish();
}
