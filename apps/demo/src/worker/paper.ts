/** The paper's two algorithms as steps to show, in the user's ids, which count from 1. */
import {
  Budget,
  edgeCount,
  InputError,
  type IntervalHypergraph,
  intervalHypergraph,
  type PlanColors,
  type Problem,
  type RunOptions,
  selectEdges,
} from "@cf/core";
import type { ColorMemory } from "@cf/exact";
import { colorIntervals } from "@cf/hitting";
import { verifyColoring } from "@cf/verify";

/** The page follows the sweep no further once it holds more states than this. */
const MOST_STATES = 20_000;

export interface PaperRound {
  /** Disjoint intervals whose right ends are the hitting set. */
  readonly chosen: readonly number[];
  /** The intervals that earlier rounds have served. */
  readonly served: readonly number[];
  readonly hits: number;
  readonly hitOnce: number;
  readonly hitAgain: number;
  readonly coloring: PlanColors;
}

export interface PaperStep {
  readonly stateCount: number;
  readonly states: readonly { readonly colors: readonly ColorMemory[]; readonly coloring: PlanColors }[];
}

export interface PaperSweep {
  /** Step i follows point i + 1. */
  readonly steps: readonly PaperStep[];
  readonly answer: "yes" | "no" | "unknown";
}

export function traceRounds(problem: Problem): PaperRound[] {
  const intervals = intervalsOf(problem);
  const { coloring, rounds = [] } = colorIntervals(intervals, { trace: true });
  insistOnCheck(intervals, coloring);
  return rounds.map(({ edges, hittingSet, independentSet = [], remaining }, round) => {
    const inPlay = new Set(edges);
    return {
      chosen: Array.from(independentSet, (e) => e + 1),
      served: [...intervals.left.keys()].filter((e) => !inPlay.has(e)).map((e) => e + 1),
      hits: hittingSet.length,
      hitOnce: edges.length - edgeCount(remaining),
      hitAgain: edgeCount(remaining),
      coloring: planOf(coloring.map((color) => Math.min(color, round + 1))),
    };
  });
}

export async function traceStates(problem: Problem, k: number, options: RunOptions): Promise<PaperSweep> {
  const { traceSweep } = await import("@cf/exact");
  const intervals = intervalsOf(problem);
  const budget = new Budget(options);
  budget.report({ phase: "sweeping" });
  const steps: PaperStep[] = [];
  for (const { point, stateCount, states } of traceSweep(intervals, k)) {
    const ended = selectEdges(
      intervals,
      [...intervals.right.keys()].filter((e) => intervals.right[e] <= point),
    );
    for (const { coloring } of states) insistOnCheck(ended, coloring);
    steps.push({
      stateCount,
      states: states.map(({ colors, coloring }) => ({ colors, coloring: planOf(coloring) })),
    });
    if (stateCount > MOST_STATES || (await budget.pause())) break;
  }
  if (steps.at(-1)?.stateCount === 0) return { steps, answer: "no" };
  return { steps, answer: steps.length === intervals.vertexCount ? "yes" : "unknown" };
}

function intervalsOf(problem: Problem): IntervalHypergraph {
  if (problem.kind !== "intervals" || problem.pointCount === undefined) {
    throw new InputError("usage", "the paper's algorithms take intervals on the points 1 to n");
  }
  const [left, right] = [problem.start, problem.end].map((ends) => ends.map((point) => point - 1));
  return intervalHypergraph(problem.pointCount, { left, right });
}

function insistOnCheck(intervals: IntervalHypergraph, coloring: Int32Array): void {
  if (!verifyColoring(intervals, coloring).valid) throw new Error("a traced coloring does not check");
}

function planOf(coloring: Int32Array): PlanColors {
  return Array.from(coloring, (color, v) => [v + 1, color] as const).filter(([, color]) => color > 0);
}
