/** Reads anything that can be checked against a problem, with the ids that results use. */

import type { IntervalProblem, Plan, Problem, ProblemOptions, ProblemStamp } from "@cf/core";
import type { Source } from "./base/source.js";
import { count } from "./base/wording.js";
import { JsonCursor, OPEN_OBJECT } from "./bytes/json-cursor.js";
import { openBeside } from "./bytes/open.js";
import type { TextFile } from "./bytes/text-file.js";
import { formatOfExtension } from "./formats.js";
import { xmlRootOf } from "./input/evidence.js";
import { isJson } from "./input/json-outline.js";
import { BED_ROW, looksLikeBed } from "./input/marks.js";
import { readBed } from "./intervals/bed.js";
import { inTurn } from "./plans/in-turn.js";
import { type BarePlan, ColorReader } from "./plans/plan-columns.js";
import { readPlanTable } from "./plans/plan-table.js";
import { readGeoJsonPlan, readKmlPlan } from "./plans/read-map-plan.js";
import { readPlanJson, readStampJson } from "./plans/result-json.js";

export async function parsePlan(
  source: Source,
  problem: Problem,
  options: Pick<ProblemOptions, "encoding" | "delimiter" | "sheet"> & Pick<BarePlan, "channels">,
): Promise<Plan> {
  const { encoding = problem.options?.encoding, delimiter, sheet, channels } = options;
  const file = await openBeside(source, encoding);
  if (file.kind === "text" && isJson(file))
    return isGeoJson(file) ? readGeoJsonPlan(file, problem, channels) : readPlanJson(file, channels);
  if (file.kind === "text" && xmlRootOf(file) === "kml") return readKmlPlan(file, problem, channels);
  const isBases = problem.kind === "intervals" && problem.axis?.notation === "base";
  if (
    isBases &&
    file.kind === "text" &&
    (looksLikeBed(file.head(), formatOfExtension(file.name)) ||
      file.head().every((line) => BED_ROW.test(line)))
  ) {
    return readBedPlan(file, problem, channels);
  }
  return readPlanTable(file, problem, { delimiter, sheet }, channels);
}

export async function parseStamp(source: Source): Promise<ProblemStamp | undefined> {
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

async function readBedPlan(
  file: TextFile,
  { points, groupNames: names = [] }: IntervalProblem,
  channels?: readonly string[],
): Promise<BarePlan> {
  const hasChannels = file.head().some((line) => /^#.*\snew_channel\b/.test(line));
  const reader = new ColorReader(channels, ["in the fourth column", "in the fifth"]);
  const rows: { offset: number; color: number }[] = [];
  const {
    start,
    end,
    group = [],
    groupNames = [],
  } = await readBed(file, (offset, [cell = "nothing", channel = ""]) => {
    const color = reader.read(cell, hasChannels ? channel : undefined, (cause) => file.fail(offset, cause));
    rows.push({ offset, color });
  });
  const pointAt =
    points && inTurn(points.row, (point) => `${names[points.group?.[point] ?? 0]}:${points.position[point]}`);
  const coloring = rows.flatMap(({ offset, color }, row) => {
    if (start[row] !== end[row])
      file.fail(
        offset,
        `found ${count(end[row] - start[row] + 1, "base")}, expected one in each row of a plan`,
      );
    const base = `${groupNames[group[row]]}:${end[row]}`;
    const id = pointAt?.(base) ?? base;
    return color > 0 ? [[id, color] as const] : [];
  });
  return reader.finish(coloring);
}
