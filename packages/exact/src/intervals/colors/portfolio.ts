/**
 * Optimal colorings of intervals. The 2-approximation and the J_k bound come first. While they differ, each
 * piece of the line is either colored within the bound or refuted, which raises the bound.
 */

import type { Coloring, IntervalHypergraph } from "@cf/core";
import { colorIntervals } from "@cf/hitting";
import type { Host } from "../../engine/host.js";
import { runJob } from "../../engine/jobs.js";
import { runPortfolio } from "../../engine/scheduler.js";
import type { Finding } from "../../engine/shared-state.js";
import { enter, named } from "../../engine/statistics.js";
import type { Task } from "../../engine/task.js";
import { TUNING } from "../../engine/tuning.js";
import { narrowColors } from "../../model/color-objective.js";
import type { Rule } from "../../model/instance.js";
import type { Outcome } from "../../model/outcome.js";
import type { Problem } from "../../model/problem.js";
import { highestColor } from "../../model/renaming.js";
import { decideBySweep } from "../algorithm-2/sweep.js";
import { passOver } from "../line/line.js";
import { type Reduced, reduce } from "../line/reduce.js";
import { certify } from "../windows/certify.js";
import { colorLine, type LineVerdict, splits } from "./color-line.js";
import { nestingBound, shrinkIntervalCore } from "./minimal-core.js";
import { COLOR_MIRROR_IMAGE } from "./mirror.js";
import { between, paint, pieceCuts } from "./pieces.js";

export function* minimizeIntervalColors(problem: Problem, intervals: IntervalHypergraph): Task<Outcome> {
  const { rule, options, hitting = colorIntervals(intervals, options) } = problem;
  enter("nesting bound");
  return yield* narrowColors(problem, [hitting, nestingBound(intervals, rule)], function* (state) {
    const line = reduce(intervals, rule);
    yield passOver(intervals.vertexCount + intervals.left.length);
    const lowest = (): number => problem.k ?? state.colorBound.lowerBound;
    const draft = {
      host: problem.host,
      lowest,
      intervals,
      rule,
      line,
      cuts: pieceCuts(line),
      coloring: hitting.coloring.slice(),
    };
    const isBySweep = options.method === "sweep";
    // In case time runs out, some of the work goes to a better coloring above the bound.
    const middle = (): number =>
      problem.k !== undefined || isBySweep ? lowest() : (lowest() + state.colors) >> 1;
    const attempts = Array.from({ length: state.colors }, (_, k) => ({
      task: isBySweep ? decideBySweep(intervals, k, problem, colorPieces(draft, k)) : colorPieces(draft, k),
      isNeeded: () => k === lowest() || k === middle(),
      get share() {
        return k === lowest() ? TUNING.intervalBoundShare : 1;
      },
    }));
    try {
      yield* runPortfolio(attempts, { state, timeSlice: TUNING.intervalTimeSlice });
    } finally {
      // An attempt that is cut short may have lowered the pieces with the most colors.
      state.add(draft.coloring);
    }
    if (state.isOpen() || state.colorBound.certificate?.kind !== "windows/1") return;
    yield* named("core shrinking", shrinkIntervalCore(intervals, rule, state));
  });
}

/** A coloring that is valid at every step, and that the attempts at different numbers of colors improve together. */
interface Draft {
  readonly intervals: IntervalHypergraph;
  readonly rule: Rule;
  readonly line: Reduced;
  readonly cuts: readonly number[];
  readonly coloring: Coloring;
  readonly host: Host;
  /** The k that matters most. */
  lowest(): number;
}

/** Brings every piece down to k colors, or the bound up to k + 1. */
function* colorPieces(
  { intervals, rule, line, cuts, coloring, host, lowest }: Draft,
  k: number,
): Task<void, Finding> {
  const colorsOf = (i: number): number =>
    highestColor(coloring, line.position[cuts[i]], line.position[cuts[i + 1]]);
  for (let i = 0; i + 1 < cuts.length; i++) {
    if (colorsOf(i) <= k) continue;
    const piece = between(line, cuts[i], cuts[i + 1]);
    const isHard = splits(piece, k);
    const mirrored = runJob(COLOR_MIRROR_IMAGE, { host, line: piece, k }, () => true);
    const verdict = yield* runPortfolio<LineVerdict>([
      { task: colorLine(piece, k) },
      {
        name: "mirror image",
        task: mirrored,
        delay: TUNING.mirrorDelay,
        isNeeded: () => isHard && k === lowest(),
      },
    ]);
    if (!verdict) return;
    if (typeof verdict === "function") return yield certify(verdict(), intervals.left.length);
    // Another attempt may have done better in the meantime.
    if (colorsOf(i) > k) paint(coloring, piece, verdict, rule);
  }
  yield coloring;
}
