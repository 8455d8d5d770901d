import type { IntervalHypergraph } from "@cf/core";
import type { Finding } from "../../engine/shared-state.js";
import { enter } from "../../engine/statistics.js";
import type { Task } from "../../engine/task.js";
import { TUNING } from "../../engine/tuning.js";
import type { Problem } from "../../model/problem.js";
import { renumbered } from "../../model/renaming.js";
import { Sweep } from "./sweep-states.js";

/** Decides k with Algorithm 2. Its "no" leaves no proof, so `proof` is then run. It gives up at too many states. */
export function* decideBySweep(
  intervals: IntervalHypergraph,
  k: number,
  { rule, options: { maxStates = TUNING.sweepStates } }: Problem,
  proof: Task<void, Finding>,
): Task<void, Finding> {
  const sweep = new Sweep(intervals, k, rule);
  for (let steps = 0; !sweep.done; ) {
    for (const states of sweep.advance()) {
      if (states > maxStates || !enter("Algorithm 2")) return;
      if (steps++ % 64 === 0) yield 100_000;
    }
  }
  if (sweep.states.length > 0) return yield renumbered(sweep.coloring(sweep.states[0]));
  const core = [...intervals.right.keys()].filter((e) => intervals.right[e] <= sweep.point);
  yield { lowerBound: k + 1, core, isProvisional: true };
  yield* proof;
}
