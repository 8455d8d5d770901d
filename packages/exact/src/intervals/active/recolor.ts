/**
 * Ways around long intervals, which keep the states of a sweep apart and doom most of them unseen.
 * Both cut the problem down, and solve what is left.
 */

import { type Coloring, type IntervalHypergraph, selectEdges } from "@cf/core";
import { findWitnesses } from "@cf/verify";
import { nested } from "../../engine/host.js";
import type { SharedState } from "../../engine/shared-state.js";
import type { Task } from "../../engine/task.js";
import { TUNING } from "../../engine/tuning.js";
import { type Problem, problemOf } from "../../model/problem.js";
import { highestColor } from "../../model/renaming.js";
import { lift, restrict, support } from "../../presolve/restrict.js";
import { minimizeIntervalColors } from "../colors/portfolio.js";
import { passOver } from "../line/line.js";
import { improve } from "./beam-sweep.js";
import { layOut } from "./excess.js";
import { switchOffPoints } from "./switch-off-points.js";

/**
 * Yields a k-coloring on the points of the smallest hitting set, if one is found. Where a core shows that they do
 * not suffice, the points of the best k-coloring join them.
 */
export function* recolorSupport(
  { host }: Problem,
  intervals: IntervalHypergraph,
  state: SharedState,
  k: number,
): Task<void, Coloring> {
  const [allowed, valid] = [state.best(Infinity).coloring.slice(), state.best(k).coloring];
  for (let mends = 0; mends <= TUNING.mostMends; mends++) {
    const points = support(allowed);
    yield passOver(10 * (allowed.length + intervals.left.length));
    const edges = restrict(intervals, points);
    const { coloring, core, lowerBound } = yield* minimizeIntervalColors(
      problemOf(edges, { k }, {}, nested(host)),
      edges,
    );
    if (coloring && highestColor(coloring) <= k) {
      yield* switchOffPoints(intervals, lift(coloring, points, allowed.fill(0)), k);
      return yield allowed;
    }
    if (lowerBound <= k) return;
    const from = core.reduce((least, e) => Math.min(least, intervals.left[e]), Infinity);
    const to = core.reduce((most, e) => Math.max(most, intervals.right[e]), -1);
    for (let x = from; x <= to; x++) allowed[x] ||= valid[x];
  }
}

/**
 * Places a few random colors anew, with no more points than before. The other colors stay, so the intervals
 * that they serve drop out.
 */
export function* recolorFew(
  intervals: IntervalHypergraph,
  coloring: Coloring,
  k: number,
  random: () => number,
): Task<Coloring> {
  const colors = Array.from({ length: k }, (_, c) => c + 1);
  const count = Math.min(TUNING.fewColors - Math.floor(2 * random()), k - 1);
  while (colors.length > count) colors.splice(Math.floor(random() * colors.length), 1);
  const kept = coloring.map((color) => (colors.includes(color) ? 0 : color));
  const free = support(kept.map((color) => Number(color === 0)));
  const unserved = support(findWitnesses(intervals, kept).map((witness) => Number(witness < 0)));
  const line = layOut(restrict(selectEdges(intervals, unserved), free));
  const guide = free.map((v) => colors.indexOf(coloring[v]) + 1);
  const plan = {
    k: colors.length,
    width: TUNING.fewColorsBeam,
    zones: [{ from: 0, to: line.length, bound: 0 }],
  };
  let better: Coloring = guide;
  yield passOver(10 * (coloring.length + intervals.left.length));
  yield* improve(line, guide, plan, (found) => {
    better = found;
  });
  return lift(
    better.map((color) => color && colors[color - 1]),
    free,
    kept,
  );
}
