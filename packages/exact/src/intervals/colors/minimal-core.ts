/** Makes small cores minimal: no interval of them can be dropped. */

import { type Bound, type IntervalHypergraph, selectEdges } from "@cf/core";
import { deepestNesting } from "@cf/hitting";
import type { SharedState } from "../../engine/shared-state.js";
import { shrinkCore } from "../../engine/shrink-core.js";
import { type Task, within } from "../../engine/task.js";
import { TUNING } from "../../engine/tuning.js";
import { barsOff, type Rule, ruleOptions } from "../../model/instance.js";
import { countBelow } from "../line/line.js";
import { type Reduced, reduce } from "../line/reduce.js";
import { certify } from "../windows/certify.js";
import { colorLine } from "./color-line.js";

/**
 * The J_k bound. Its core is minimal as it comes: what is left of a J_k tree without one interval is nested like
 * a tree with no J_k, and k - 1 colors serve that. If all must be on, the single points need not be in the core.
 */
export function nestingBound(intervals: IntervalHypergraph, rule: Rule): Bound {
  const { left, right } = intervals;
  const bound = deepestNesting(intervals, ruleOptions({ rule }));
  if (!barsOff(rule) || bound.core.every((e) => left[e] < right[e])) return bound;
  const longer = left.map((_, e) => e).filter((e) => left[e] < right[e]);
  const { core, ...rest } = deepestNesting(selectEdges(intervals, longer), ruleOptions({ rule }));
  return { ...rest, core: core.map((e) => longer[e]) };
}

/** Enters each smaller core, with its proof, in the state. */
export function* shrinkIntervalCore(
  intervals: IntervalHypergraph,
  rule: Rule,
  state: SharedState,
): Task<void> {
  const { core, lowerBound } = state.colorBound;
  if (core.length > TUNING.largestMinimalCore) return;
  yield* shrinkCore(core, function* (others) {
    const verdict = yield* within(
      TUNING.intervalCoreWork,
      colorLine(reduceSome(intervals, others, rule), lowerBound - 1),
    );
    if (typeof verdict !== "function") return undefined;
    state.add(certify(verdict(), intervals.left.length));
    return state.colorBound.core;
  });
}

/** Like `reduce` for the listed intervals, in time that does not depend on the length of the line. */
function reduceSome({ vertexCount, left, right }: IntervalHypergraph, edges: number[], rule: Rule): Reduced {
  const cuts = edges.flatMap((e) => [left[e], right[e] + 1]);
  const near = [0, vertexCount, ...cuts].flatMap((cut) => (cut < vertexCount ? [cut, cut + 1] : [cut]));
  const points = Int32Array.from(new Set(near)).sort();
  const line = reduce(
    {
      kind: "intervals",
      vertexCount: points.length - 1,
      left: Int32Array.from(edges, (e) => countBelow(points, left[e])),
      right: Int32Array.from(edges, (e) => countBelow(points, right[e] + 1) - 1),
    },
    rule,
  );
  return {
    ...line,
    position: line.position.map((point) => points[point]),
    origin: line.origin.map((e) => (e < edges.length ? edges[e] : left.length + points[e - edges.length])),
  };
}
