/** Which reading option applies to which input. One that does not apply is an error, never ignored. */
import { flag, InputError, type ProblemOptions, phrase, type Words } from "@cf/core";
import type { ReadOptions } from "./source.js";
import { describe, joinPhrases } from "./wording.js";

/** The names that the `format` option takes. */
export const FORMATS = [
  "json",
  "bed",
  "table",
  "hif",
  "pace",
  "hmetis",
  "dimacs",
  "edges",
  "sets",
  "geojson",
  "survey",
  "kml",
  "gpx",
  "records",
  "gff",
  "vcf",
  "ucsc",
  "graphml",
  "gml",
  "graph6",
  "mtx",
  "metis",
  "node-link",
  "adjacency",
  "incidence",
  "xgi",
  "orlib",
] as const;

export type Format = (typeof FORMATS)[number];

/** What options can apply to. An input is one or more of these. */
export type Subject =
  | "any"
  | "text"
  | "intervals"
  | "intervalTable"
  | "stepped"
  | "grouped"
  | "dated"
  | "graph"
  | "stations"
  | "coordinates"
  | "named"
  | "survey"
  | "wideSurvey"
  | "longSurvey"
  | "listed"
  | "listedSurvey"
  | "terms"
  | "weights"
  | "positions"
  | "workbook"
  | "delimited"
  | "cells";

const SUBJECTS: Readonly<Record<Subject, Words>> = {
  any: "any input",
  text: "text",
  intervals: "intervals",
  intervalTable: "a table of intervals",
  stepped: phrase`a table of intervals without ${flag("points")}`,
  grouped: phrase`a table of intervals or of ${flag("points")}, or stations`,
  dated: phrase`a table of intervals, or one of ${flag("points")}`,
  graph: "a graph",
  stations: "stations",
  coordinates: "a table of stations or clients, or a survey",
  named: phrase`stations, or a table of ${flag("stations")}`,
  survey: "a survey",
  wideSurvey: "a survey in a table",
  longSurvey: "a survey",
  listed: "a survey, a graph or a hypergraph",
  listedSurvey: phrase`a survey with ${flag("stations")}`,
  terms: phrase`stations, a survey, or a table of ${flag("stations")} or ${flag("points")}`,
  weights: phrase`${flag("clients")}, a survey, intervals in a table or BED, HIF, hMETIS, or a graph with ${flag("stations")}`,
  positions: phrase`a table of stations, clients or ${flag("points")}`,
  workbook: "an xlsx workbook, or JSON with lists of records",
  delimited: "a table or a list of names in text",
  cells: "a table",
};

interface Kind {
  readonly expected: string;
  readonly holds: (value: unknown) => boolean;
}

const isText = (value: unknown): boolean => typeof value === "string";
const numbers = (expected: string, holds: (value: number) => boolean): Kind => ({
  expected,
  holds: (value) => Number.isFinite(value) && holds(value as number),
});
const KINDS = {
  text: { expected: "text", holds: isText },
  texts: {
    expected: "a list of names",
    holds: (value: unknown) => Array.isArray(value) && value.length > 0 && value.every(isText),
  },
  switch: { expected: "true or false", holds: (value: unknown) => value === true },
  number: numbers("a number", () => true),
  level: numbers("a level in dBm below 0, such as -67", (value) => value < 0),
  decibels: numbers("a number of dB above 0", (value) => value > 0),
};

type Values = keyof typeof KINDS | readonly string[];

const OPTIONS: Readonly<Record<keyof ProblemOptions, readonly [Subject, Values]>> = {
  format: ["any", FORMATS],
  edition: ["any", ["1", "2", "3"]],
  encoding: ["text", "text"],
  sheet: ["workbook", "text"],
  delimiter: ["delimited", "text"],
  decimal: ["cells", [".", ","]],
  dateOrder: ["dated", ["dmy", "mdy"]],
  halfOpen: ["intervalTable", "switch"],
  group: ["grouped", "text"],
  step: ["stepped", "text"],
  startColumn: ["intervalTable", "text"],
  endColumn: ["intervalTable", "text"],
  neighborhood: ["graph", ["closed", "open"]],
  range: ["stations", "text"],
  anyDisk: ["stations", "switch"],
  rangeColumn: ["stations", "text"],
  interferenceRange: ["stations", "text"],
  nameColumn: ["named", "text"],
  crs: ["stations", "text"],
  positionColumn: ["positions", "text"],
  latColumn: ["coordinates", "text"],
  lonColumn: ["coordinates", "text"],
  xColumn: ["coordinates", "text"],
  yColumn: ["coordinates", "text"],
  serve: ["survey", "level"],
  margin: ["survey", "decibels"],
  neighbors: ["survey", "switch"],
  notHeard: ["survey", "number"],
  ssid: ["survey", "texts"],
  band: ["survey", ["2.4", "5", "6"]],
  separateAddresses: ["survey", "switch"],
  selfScans: ["survey", "switch"],
  spotColumn: ["survey", "text"],
  stationColumns: ["wideSurvey", "text"],
  stationColumn: ["longSurvey", "text"],
  levelColumn: ["longSurvey", "text"],
  bssidColumn: ["listedSurvey", "text"],
  fixedColumn: ["terms", "text"],
  allowedColumn: ["terms", "text"],
  forbiddenColumn: ["terms", "text"],
  keep: ["terms", "text"],
  channelColumn: ["terms", "text"],
  costColumn: ["terms", "text"],
  weightColumn: ["weights", "text"],
};
const SIDE_FILES = { points: "intervals", clients: "stations", stations: "listed" } as const;
const EXCLUSIVE: readonly (readonly (keyof ReadOptions)[])[] = [
  ["anyDisk", "range", "rangeColumn"],
  ["anyDisk", "clients"],
  ["anyDisk", "interferenceRange"],
  ["stationColumns", "stationColumn"],
  ["stationColumns", "levelColumn"],
  ["latColumn", "xColumn", "positionColumn"],
  ["lonColumn", "yColumn", "positionColumn"],
  ["latColumn", "yColumn"],
  ["lonColumn", "xColumn"],
];

/** The problem options that were given, checked. Other fields are left behind. */
export function problemOptions(options: ProblemOptions): ProblemOptions {
  const given = Object.entries(OPTIONS).flatMap(([name, [, values]]) => {
    const value = options[name as keyof ProblemOptions];
    if (value === undefined || (value === false && values === "switch")) return [];
    if (typeof values === "string" ? KINDS[values].holds(value) : values.includes(value as string))
      return [[name, value]];
    const expected =
      typeof values === "string" ? KINDS[values].expected : values.map((word) => `"${word}"`).join(" or ");
    throw new InputError("usage", phrase`${flag(name)} is ${describe(value)}, expected ${expected}`);
  });
  return Object.fromEntries(given);
}

function subjectOf(name: string): Subject | undefined {
  return OPTIONS[name as keyof ProblemOptions]?.[0] ?? SIDE_FILES[name as keyof typeof SIDE_FILES];
}

/** Whether some option that was given applies to one of the `subjects`. */
export function asksFor(options: ReadOptions, ...subjects: Subject[]): boolean {
  return Object.entries(options).some(
    ([name, value]) => value !== undefined && subjects.includes(subjectOf(name) ?? "any"),
  );
}

/** Whether an option says that text in no marked format is a table. */
export function isTableOption(name: string): boolean {
  return !["any", "text", "graph", "delimited", "workbook", "named", "listed", "terms", "weights"].includes(
    subjectOf(name) ?? "any",
  );
}

/** `input` says in words what `file` is. */
export function requireApplicable(
  options: ReadOptions,
  subjects: readonly Subject[],
  file: string,
  input: Words,
): void {
  for (const [name, value] of Object.entries(options)) {
    const subject = subjectOf(name) ?? "any";
    if (value === undefined || subject === "any" || subjects.includes(subject)) continue;
    throw new InputError(
      "usage",
      phrase`${flag(name)} applies to ${SUBJECTS[subject]}, and this is ${input}; leave it out`,
      { file },
    );
  }
  for (const names of EXCLUSIVE) {
    const given = names.filter((name) => options[name] !== undefined);
    if (given.length > 1)
      throw new InputError(
        "usage",
        phrase`${joinPhrases(
          given.map((name) => flag(name)),
          " and ",
        )} exclude each other; give one`,
      );
  }
}

/** Options that name columns say that a genomic file is to be read as a plain table. */
export function namesColumns({ group, startColumn, endColumn, positionColumn }: ProblemOptions): boolean {
  return (group ?? startColumn ?? endColumn ?? positionColumn) !== undefined;
}
