/**
 * What a link holds. Version 2 adds surveys, groups, interference, terms and a planner's wishes to version 1.
 * Links are kept for good: these schemas may accept more, never less.
 */
import type { Problem } from "@cf/core";
import * as v from "valibot";
import type { Wishes } from "../planning/brief/rules.js";
import { VIEW_NAMES, type ViewName } from "./view-names.js";

/** A few bytes can claim any number of vertices, and the page would have to allocate them. */
const MOST_VERTICES = 1_000_000;

export interface Shared {
  readonly title: string;
  readonly view: ViewName;
  readonly problem: Problem;
  /** Present in a link to Plan channels. */
  readonly planning?: Wishes;
}

export type Version = 1 | 2;

const whole = (least: number, most: number) =>
  v.pipe(v.number(), v.integer(), v.minValue(least), v.maxValue(most));
const reals = v.pipe(
  v.array(v.pipe(v.number(), v.finite())),
  v.transform((list) => Float64Array.from(list)),
);
const indexes = v.pipe(
  v.array(whole(0, 2 ** 31 - 1)),
  v.transform((list) => Int32Array.from(list)),
);
const names = v.optional(v.array(v.union([v.string(), v.number()])));
const vertexCount = whole(0, MOST_VERTICES);
const options = v.optional(
  v.object({ neighborhood: v.optional(v.picklist(["closed", "open"])), anyDisk: v.optional(v.boolean()) }),
);

const sites = v.object({
  x: reals,
  y: reals,
  row: indexes,
  range: v.optional(reals),
  unplaced: v.optional(v.array(whole(1, 2 ** 31 - 1))),
  names: v.optional(v.array(v.string())),
});

const problem = v.variant("kind", [
  v.object({
    kind: v.literal("intervals"),
    start: reals,
    end: reals,
    axis: v.optional(
      v.object({
        notation: v.picklist(["number", "base", "clock", "date", "datetime"]),
        step: whole(1, Number.MAX_SAFE_INTEGER),
        decimals: whole(0, 100),
      }),
    ),
    group: v.optional(indexes),
    groupNames: v.optional(v.array(v.string())),
    pointCount: v.optional(whole(0, Number.MAX_SAFE_INTEGER)),
    points: v.optional(v.object({ position: reals, row: indexes, group: v.optional(indexes) })),
  }),
  v.object({
    kind: v.literal("hypergraph"),
    vertexCount,
    offsets: indexes,
    members: indexes,
    vertexNames: names,
    edgeNames: names,
  }),
  v.object({
    kind: v.literal("graph"),
    vertexCount,
    from: indexes,
    to: indexes,
    vertexNames: names,
    options,
  }),
  v.object({
    kind: v.literal("plane"),
    surface: v.picklist(["line", "flat", "sphere"]),
    stations: sites,
    clients: v.optional(sites),
    options,
  }),
]);

const texts = v.optional(v.array(v.string()));
const terms = v.optional(
  v.object({
    fixed: texts,
    allowed: texts,
    forbidden: texts,
    today: texts,
    cost: v.optional(reals),
    weight: v.optional(reals),
  }),
);
/** JSON writes an unknown place as null. */
const coordinates = v.pipe(
  v.array(v.nullable(v.pipe(v.number(), v.finite()))),
  v.transform((list) => Float64Array.from(list, (value) => value ?? Number.NaN)),
);
const positions = v.optional(
  v.object({ surface: v.picklist(["flat", "sphere"]), x: coordinates, y: coordinates, floor: texts }),
);
const groupedSites = v.object({
  ...sites.entries,
  interference: v.optional(reals),
  group: v.optional(indexes),
});
const [intervals, hypergraph, graph, plane] = problem.options;

const problem2 = v.variant("kind", [
  intervals,
  v.object({ ...hypergraph.entries, terms }),
  v.object({ ...graph.entries, terms }),
  v.object({
    ...plane.entries,
    stations: groupedSites,
    clients: v.optional(groupedSites),
    groupNames: texts,
    terms,
  }),
  v.object({
    kind: v.literal("survey"),
    vertexCount,
    vertexNames: v.array(v.string()),
    offsets: indexes,
    members: indexes,
    levels: reals,
    edgeNames: names,
    spotNames: texts,
    neighbors: v.optional(v.array(v.object({ name: v.string(), channel: v.optional(v.number()) }))),
    scanner: v.optional(indexes),
    band: v.optional(v.picklist([2.4, 5, 6])),
    spotPositions: positions,
    stationPositions: positions,
    terms,
  }),
]);

const planning = v.object({
  rules: v.object({
    channels: v.string(),
    serve: v.number(),
    margin: v.number(),
    keep: v.boolean(),
    allOn: v.boolean(),
    timeLimit: v.number(),
    neighbors: v.boolean(),
    need: v.number(),
    separation: v.number(),
    channelWidth: v.picklist([20, 40, 80, 160]),
    strongest: v.boolean(),
    uniqueMax: v.boolean(),
    mostServed: v.boolean(),
    stationsOn: v.picklist(["any", "fewest", "most"]),
  }),
  pins: v.array(v.tuple([v.union([v.string(), v.number()]), v.string()])),
  checking: v.boolean(),
});

const heading = { title: v.string(), view: v.fallback(v.picklist(VIEW_NAMES), "compare") };
const VERSIONS = {
  1: v.object({ ...heading, problem }),
  2: v.object({ ...heading, problem: problem2, planning: v.optional(planning) }),
};

/** Checks the shape, and drops what the version does not know. Gives the fault if there is one. */
export function parseShared(json: unknown, version: Version): Shared | string {
  const parsed = v.safeParse(VERSIONS[version], json, { abortEarly: true });
  if (parsed.success) return parsed.output;
  const [issue] = parsed.issues;
  return `${v.getDotPath(issue) ?? "its content"} is ${issue.received.slice(0, 40)}, expected ${issue.expected ?? issue.type}`;
}
