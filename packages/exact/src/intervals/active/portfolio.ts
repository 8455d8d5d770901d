/** The portfolio for the fewest active points. */

import { type Coloring, type IntervalHypergraph, seededRandom } from "@cf/core";
import { colorIntervals } from "@cf/hitting";
import type { Subsolver } from "../../engine/scheduler.js";
import { SharedState } from "../../engine/shared-state.js";
import { named } from "../../engine/statistics.js";
import type { Task } from "../../engine/task.js";
import { TUNING } from "../../engine/tuning.js";
import type { Part, Problem } from "../../model/problem.js";
import { withActiveCount } from "../../model/renaming.js";
import { restrict, support } from "../../presolve/restrict.js";
import { passOver } from "../line/line.js";
import { improve } from "./beam-sweep.js";
import { excessBefore, type Line, layOut } from "./excess.js";
import { recolorFew, recolorSupport } from "./recolor.js";
import { relax } from "./relaxed-sweep.js";
import { gap, widen, type Zone } from "./zones.js";

export function* intervalPart(
  problem: Problem,
  whole: IntervalHypergraph,
  start: Coloring,
): Task<Omit<Part, "packed">> {
  const pass = passOver(whole.vertexCount + whole.left.length);
  yield pass;
  const vertices = pointsThatMatter(whole, start);
  yield pass;
  const intervals = restrict(whole, vertices);
  yield pass;
  const state = new SharedState(withActiveCount);
  state.add(vertices.map((v) => start[v]));
  state.add(colorIntervals(intervals).coloring);
  state.add({ cost: state.best(Infinity).cost });
  let line: Line | undefined;
  const portfolio = (k: number): Subsolver[] => {
    if (k === Infinity) return [];
    line ??= layOut(intervals);
    return [
      // Most often k colors suffice on a minimum hitting set as it stands.
      { name: "repair", task: recolorSupport(problem, intervals, state, k), share: 1 / 2 },
      { task: sweepInRounds(intervals, line, state, k, problem.host.budget.seed), delay: 400 * pass },
    ];
  };
  return { vertices, state, portfolio };
}

/** Each round attacks the excess from both sides, in wider zones with more states. */
function* sweepInRounds(
  intervals: IntervalHypergraph,
  line: Line,
  state: SharedState,
  k: number,
  seed: number,
): Task<undefined> {
  const pass = passOver(10 * line.length);
  /** The zones whose excess is proven. */
  let settled: Zone[] = [];
  for (let round = 0, width = 0, radius = 0; width < TUNING.widestBeam || radius < line.length; round++) {
    [width, radius] = [Math.min(TUNING.widestBeam, 2 * 4 ** round), 16 * 2 ** round];
    const random = seededRandom(seed + k * round);
    for (let i = 0; width >= TUNING.wideBeam && k > 3 && i < k * round; i++) {
      const better = yield* named("recoloring", recolorFew(intervals, state.best(k).coloring, k, random));
      if (better) state.add(better);
    }
    yield pass;
    const guide = state.best(k).coloring;
    const open = widen(line, settled, excessBefore(line, guide), radius);
    yield* named(
      "beam search",
      improve(line, guide, { k, width, zones: open }, (coloring) => state.add(coloring)),
    );
    yield pass;
    const excess = excessBefore(line, state.best(k).coloring);
    const relaxing = relax(
      line,
      excess,
      { k, width: 4 * width, zones: widen(line, settled, excess, radius) },
      (zones) => {
        state.add({ cost: [zones.reduce((sum, zone) => sum + zone.bound, line.hitsFrom[0])] }, k);
        settled = zones.filter((zone) => gap(zone, excess) === 0);
      },
    );
    yield* named("relaxed sweep", relaxing);
  }
}

/** One point of each elementary interval is enough. The start's points stay as well. */
function pointsThatMatter({ left, right }: IntervalHypergraph, start: Coloring): Int32Array {
  const marks = start.slice();
  for (let e = 0; e < left.length; e++) {
    if (left[e] > 0) marks[left[e] - 1] = 1;
    marks[right[e]] = 1;
  }
  return support(marks);
}
