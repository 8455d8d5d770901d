/** Version 1 of what a link holds. Links are kept for good: this schema may accept more, never less. */
import type { Problem } from "@cf/core";
import * as v from "valibot";
import { VIEW_NAMES, type ViewName } from "../state/view.js";

/** A few bytes can claim any number of vertices, and the page would have to allocate them. */
const MOST_VERTICES = 1_000_000;

export interface Shared {
  readonly title: string;
  readonly view: ViewName;
  readonly problem: Problem;
}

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

const shared = v.object({ title: v.string(), view: v.fallback(v.picklist(VIEW_NAMES), "compare"), problem });

/** Checks the shape, and drops what the version does not know. Gives the fault if there is one. */
export function parseShared(json: unknown): Shared | string {
  const parsed = v.safeParse(shared, json, { abortEarly: true });
  if (parsed.success) return parsed.output;
  const [issue] = parsed.issues;
  return `${v.getDotPath(issue) ?? "its content"} is ${issue.received.slice(0, 40)}, expected ${issue.expected ?? issue.type}`;
}
