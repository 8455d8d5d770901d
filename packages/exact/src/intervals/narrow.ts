/**
 * Optimal colorings of intervals. The 2-approximation and the J_k bound come first. While they differ, each
 * piece of the line is either colored within the bound or refuted, which raises the bound.
 */
import type { Bound, Coloring, IntervalHypergraph } from "@cf/core";
import { colorIntervals } from "@cf/hitting";
import { type Bounds, type Goal, settled } from "../bounds.js";
import { certify } from "./certify.js";
import { colorLine } from "./color-line.js";
import { highestColor, paint, pieceCuts, within } from "./pieces.js";
import { type Reduced, reduce } from "./reduce.js";
import { nestingBound, shrinkCore } from "./shrink.js";
import { limited, passOver, type Work } from "./work.js";

/** Turns alternate between the lower bound and, in case time runs out, a better coloring above it. */
const STEPS_PER_TURN = [400_000, 100_000];

interface Best {
  readonly coloring: Coloring;
  colors: number;
  bound: Bound;
}

export async function narrowIntervals(intervals: IntervalHypergraph, goal: Goal): Promise<Bounds> {
  const { allOn, budget } = goal;
  const { coloring, colors } = colorIntervals(intervals, { allOn });
  const best: Best = { coloring, colors, bound: nestingBound(intervals, allOn) };
  report(best, goal);
  const work = new Narrowing(intervals, goal, best).run();
  let stopped = settled(goal, best.bound.lowerBound, colors);
  while (!stopped) stopped = (budget.due && (await budget.pause())) || work.next().done === true;
  return { ...best.bound, coloring, colors: highestColor(coloring, 0, coloring.length) };
}

function report({ colors, bound }: Best, { budget }: Goal): void {
  budget.report({ phase: "searching", colors, lowerBound: bound.lowerBound });
}

/** Keeps `best` valid at every pause. */
class Narrowing {
  private readonly intervals: IntervalHypergraph;
  private readonly goal: Goal;
  private readonly best: Best;

  constructor(intervals: IntervalHypergraph, goal: Goal, best: Best) {
    this.intervals = intervals;
    this.goal = goal;
    this.best = best;
  }

  *run(): Work<void> {
    const { intervals, goal, best } = this;
    const line = reduce(intervals, goal.allOn);
    yield passOver(intervals.vertexCount + intervals.left.length);
    const cuts = pieceCuts(line);
    const attempts = new Map<number, Work<void>>();
    for (let turn = 0; !settled(goal, best.bound.lowerBound, best.colors); turn++) {
      const { lowerBound } = best.bound;
      const k = goal.k ?? (turn % 2 === 0 ? lowerBound : (lowerBound + best.colors) >> 1);
      const attempt = attempts.get(k) ?? this.attempt(line, cuts, k);
      attempts.set(k, attempt);
      const before = best.bound;
      yield* limited(attempt, STEPS_PER_TURN[turn % 2]);
      if (best.bound !== before) turn = -1;
    }
    if (best.bound.certificate?.kind !== "windows/1") return;
    yield* shrinkCore(intervals, goal.allOn, best.bound, (smaller) => {
      best.bound = smaller;
    });
  }

  /** Brings every piece down to k colors, or the bound up to k + 1. */
  private *attempt(line: Reduced, cuts: readonly number[], k: number): Work<void> {
    const { intervals, goal, best } = this;
    const colorsOf = (i: number): number =>
      highestColor(best.coloring, line.position[cuts[i]], line.position[cuts[i + 1]]);
    for (let i = 0; i + 1 < cuts.length && best.bound.lowerBound <= k; i++) {
      if (colorsOf(i) <= k) continue;
      const piece = within(line, cuts[i], cuts[i + 1]);
      const outcome = yield* colorLine(piece, k);
      if (typeof outcome === "function") best.bound = certify(outcome(), intervals.left.length);
      else if (colorsOf(i) > k) paint(best.coloring, piece, outcome, goal.allOn);
    }
    best.colors = highestColor(best.coloring, 0, best.coloring.length);
    report(best, goal);
  }
}
