/** Reads anything that can be checked against a problem, with the ids that results use. */

import type {
  IntervalProblem,
  Plan,
  PlanColors,
  Problem,
  ProblemOptions,
  ProblemStamp,
  VertexId,
} from "@cf/core";
import { JsonCursor, OPEN_OBJECT } from "../bytes/json-cursor.js";
import { openBeside } from "../bytes/open.js";
import type { TextFile } from "../bytes/text-file.js";
import { readBed } from "../formats/bed.js";
import { isJson, looksLikeBed } from "../formats/detect.js";
import { cellOf, pointOf, propertiesOf, readFeatures } from "../formats/geojson.js";
import { BED_ROW } from "../formats/unmarked.js";
import type { Source } from "../source.js";
import { count, quote } from "../wording.js";
import { inTurn } from "./in-turn.js";
import { ownRows } from "./own-rows.js";
import { A_COLOR, readColor, readPlanTable } from "./plan-table.js";
import { readPlanJson, readStampJson } from "./result-json.js";

/**
 * A stored result, any plan that `writePlan` writes, or a table of ids and colors. An id that names no vertex is
 * passed on, for the checker to report. Of `options`, the encoding, the delimiter and the sheet apply.
 */
export async function readPlan(
  source: Source,
  problem: Problem,
  options: Pick<ProblemOptions, "encoding" | "delimiter" | "sheet"> = {},
): Promise<Plan> {
  const { encoding = problem.options?.encoding, delimiter, sheet } = options;
  const file = await openBeside(source, encoding);
  if (file.kind === "text" && isJson(file))
    return isGeoJson(file) ? { coloring: readGeoJsonPlan(file, problem) } : readPlanJson(file);
  const isBases = problem.kind === "intervals" && problem.axis?.notation === "base";
  if (
    isBases &&
    file.kind === "text" &&
    (looksLikeBed(file) || file.head().every((line) => BED_ROW.test(line)))
  ) {
    return { coloring: readBedPlan(file, problem) };
  }
  return { coloring: await readPlanTable(file, problem, { delimiter, sheet }) };
}

/** Which problem a stored result is for; nothing for any other plan. It parses only the top of the file. */
export async function readStamp(source: Source): Promise<ProblemStamp | undefined> {
  const file = await openBeside(source).catch(() => undefined);
  const isObject = file?.kind === "text" && isJson(file) && new JsonCursor(file).peek() === OPEN_OBJECT;
  return isObject ? readStampJson(file) : undefined;
}

function isGeoJson(file: TextFile): boolean {
  const json = new JsonCursor(file);
  if (json.peek() !== OPEN_OBJECT) return false;
  for (const key of json.keys("a plan")) {
    if (["features", "format", "coloring"].includes(key)) return key === "features";
    json.skip();
  }
  return false;
}

/** A feature is the station at its place; features at one place are taken in order. */
function readGeoJsonPlan(file: TextFile, problem: Problem): PlanColors {
  if (problem.kind !== "plane") return file.fail(0, "found GeoJSON, which is a plan only for stations");
  const { x, y, row } = problem.stations;
  const stationAt = inTurn(row, (site) => `${x[site]},${y[site]}`);
  const colorName = ownRows(problem)?.colorName ?? "color";
  const coloring: [VertexId, number][] = [];
  readFeatures(file, false, (feature, fail) => {
    const properties = propertiesOf(feature);
    const value = Object.hasOwn(properties, colorName) ? properties[colorName] : properties.color;
    if (value === undefined) fail(`found no "${colorName}" among the properties, expected ${A_COLOR}`);
    const color =
      readColor(cellOf(value)) ?? fail(`found ${quote(cellOf(value))} as the color, expected ${A_COLOR}`);
    const place = pointOf(feature.geometry, fail).join();
    const id = stationAt(place) ?? `a station at ${place}`;
    if (color > 0) coloring.push([id, color]);
  });
  return coloring;
}

function readBedPlan(file: TextFile, { points, groupNames: names = [] }: IntervalProblem): PlanColors {
  const rows: { offset: number; color: number }[] = [];
  const {
    start,
    end,
    group = [],
    groupNames = [],
  } = readBed(file, (offset, [cell = "nothing"]) => {
    const color =
      readColor(cell) ?? file.fail(offset, `found ${quote(cell)} in the fourth column, expected ${A_COLOR}`);
    rows.push({ offset, color });
  });
  const pointAt =
    points && inTurn(points.row, (point) => `${names[points.group?.[point] ?? 0]}:${points.position[point]}`);
  return rows.flatMap(({ offset, color }, row) => {
    if (start[row] !== end[row])
      file.fail(
        offset,
        `found ${count(end[row] - start[row] + 1, "base")}, expected one in each row of a plan`,
      );
    const base = `${groupNames[group[row]]}:${end[row]}`;
    const id = pointAt?.(base) ?? base;
    return color > 0 ? [[id, color] as const] : [];
  });
}
