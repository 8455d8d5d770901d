/**
 * The two sides of the search for the fewest colors. Neither reads the shared state, so what each finds, and after
 * how much work, depends on the seed alone, and either can move to the worker thread.
 */

import type { Coloring } from "@cf/core";
import type { Job } from "../engine/jobs.js";
import type { ColorBound, Solution } from "../engine/shared-state.js";
import { named } from "../engine/statistics.js";
import { type Task, within } from "../engine/task.js";
import { TUNING } from "../engine/tuning.js";
import type { Setting } from "../model/instance.js";
import { renamed } from "../model/renaming.js";
import { isRefutation } from "../sat/attempt.js";
import { unlessOutOfMemory } from "../sat/cadical.js";
import { bareBound, certify } from "../sat/certify.js";
import { serveByTabuSearch } from "../subsolvers/tabu/runs.js";
import { tallyColors } from "../subsolvers/tabu/tally.js";
import { decide, type Verdict } from "./decision.js";
import { findPlan } from "./feasibility.js";

export interface Range extends Setting {
  /** The numbers of colors that are in question. */
  readonly from: number;
  readonly to: number;
  /** The best coloring known, if there is one. */
  readonly first?: Solution;
  /** The coloring that searches start from. It may have conflicts. */
  readonly hint: Solution;
  /** The caller gave the hint, to be repaired. */
  readonly warm: boolean;
}

/** Its result is true, or nothing if memory ran out. */
export type BoundSearch = Job<Range, true | undefined, Solution | ColorBound>;

export const LOWER_BOUND_SEARCH: BoundSearch = {
  name: "lower",
  run: (range) => unlessOutOfMemory(raiseBound(range)),
};
export const UPPER_BOUND_SEARCH: BoundSearch = {
  name: "upper",
  run: (range) => unlessOutOfMemory(dropColors(range)),
};

/** Decides each k in turn, and stops at the first that suffices. */
function* raiseBound(range: Range): Task<true, Solution | ColorBound> {
  for (let k = range.from; k <= range.to; k++) {
    const question = { ...range, k };
    const verdict = yield* decide(question, range.hint.coloring, range.warm);
    if (verdict instanceof Int32Array) yield renamed(range, verdict);
    if (!isRefutation(verdict)) break;
    yield { ...bareBound(k, verdict), isProvisional: true };
    yield yield* certify(question, verdict);
  }
  return true;
}

/** Takes colors away for as long as it can. */
function* dropColors(range: Range): Task<true, Solution> {
  const { first, hint, satOnly, warm, host } = range;
  const mostColors = satOnly ? 0 : tallyColors(range);
  const quickly = (k: number, start: Coloring): Task<Coloring | undefined> =>
    within(
      TUNING.quickSearchWork + 20 * range.hypergraph.members.length,
      named("tabu search", serveByTabuSearch({ ...range, k }, start)),
    );
  let best = first ?? { ...hint, colors: range.to + 1 };
  function* adopt(found: Verdict): Task<boolean, Solution> {
    if (!(found instanceof Int32Array)) return false;
    best = renamed(range, found);
    yield best;
    return true;
  }
  for (let k = Math.max(hint.colors, 1); first && k < best.colors && k <= mostColors; k++)
    yield* adopt(yield* quickly(k, hint.coloring));
  while (first && best.colors >= TUNING.skipFromColors && mostColors > 0) {
    const k = Math.min(Math.ceil(TUNING.skipFactor * best.colors), mostColors);
    if (!(yield* adopt(yield* quickly(k, best.coloring)))) break;
  }
  // An outside solver may own the machine, so only the lower-bound search calls it.
  while (best.colors > 1 && (mostColors > 0 || !host.outside)) {
    const k = first && mostColors > 0 ? Math.min(best.colors - 1, mostColors) : best.colors - 1;
    const verdict = yield* (mostColors > 0 ? findPlan : decide)({ ...range, k }, best.coloring, warm);
    if (!(yield* adopt(verdict)) || !first) break;
  }
  return true;
}
