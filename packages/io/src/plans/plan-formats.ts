/** The formats that can hold a plan for a problem, and JSON, which holds any. */
import {
  type Decision,
  flag,
  InputError,
  type Problem,
  phrase,
  type Result,
  type Tradeoff,
  type Words,
} from "@cf/core";
import { printable } from "../base/wording.js";
import { jsonFile } from "../bytes/json-writer.js";

export type PlanFormat = "json" | "csv" | "tsv" | "bed" | "geojson" | "kml" | "xlsx";

const NEEDS = new Map<string, Words>([
  ["bed", "a .bed plan needs a BED problem"],
  ["geojson", "a .geojson plan needs stations in the plane"],
  ["kml", phrase`a .kml plan needs stations with longitude and latitude, or with ${flag("crs")}`],
]);

export function fittingFormats(problem: Problem): PlanFormat[] {
  const formats: PlanFormat[] = ["json", "csv", "tsv", "xlsx"];
  const isBases = problem.kind === "intervals" && problem.axis?.notation === "base";
  if (isBases && (problem.points?.position.every((base) => Number.isInteger(base) && base >= 1) ?? true))
    formats.push("bed");
  if (
    problem.kind === "plane"
      ? problem.surface !== "line"
      : problem.kind === "survey" && problem.stationPositions && problem.stationRows
  )
    formats.push("geojson");
  if (formats.includes("geojson") && isOnGlobe(problem)) formats.push("kml");
  return formats;
}

function isOnGlobe(problem: Problem): boolean {
  if (problem.kind === "survey") return problem.stationPositions?.surface === "sphere";
  return problem.kind === "plane" && (problem.surface === "sphere" || (problem.crs ?? "none") !== "none");
}

export function requireFitting(format: string, problem: Problem, file?: string): PlanFormat {
  const formats = fittingFormats(problem);
  const fitting = formats.find((name) => name === format);
  if (fitting) return fitting;
  const needs = NEEDS.get(format) ?? "found no known extension";
  throw new InputError("usage", phrase`${needs}; a plan for this problem ends in .${formats.join(", .")}`, {
    file,
  });
}

/** The format that a file name asks for. Throws if there is none, or if it cannot hold a plan for `problem`. */
export function planFormat(fileName: string, problem: Problem): PlanFormat {
  return requireFitting(/\.(\w+)$/.exec(fileName.toLowerCase())?.[1] ?? "", problem, printable(fileName));
}

/** A line for each field, with the long lists packed. */
export function writeJson(value: Result | Decision | Tradeoff): Uint8Array {
  return jsonFile(value, { front: "outlines" });
}
