/** The options and answers of the questions that have a function of their own. */

import {
  type Bound,
  type Coloring,
  countColors,
  type Hypergraph,
  InputError,
  requireInteger,
  type Status,
} from "@cf/core";
import type { Task } from "../engine/task.js";
import type { Outcome } from "../model/outcome.js";
import type { OptimizeOptions, Problem } from "../model/problem.js";
import { run } from "./run.js";

export interface ExactOptions extends Omit<OptimizeOptions, "method" | "palette" | "clashes" | "allowed"> {
  /** As for `optimize`. */
  readonly method?: "auto" | "sweep" | "sat";
}

/** The best coloring found, with the colors 1..colors, and the best lower bound. */
export interface Minimum extends Bound {
  readonly coloring: Coloring;
  readonly colors: number;
  readonly status: Status;
  /** The search gave up at its memory bound. */
  readonly outOfMemory?: boolean;
}

/** A "no" has a lower bound above k. "unknown" means that time or memory ran out. */
export type ColorDecision =
  | (Minimum & { readonly k: number; readonly answer: "yes" })
  | (Bound &
      Pick<Minimum, "outOfMemory"> & {
        readonly k: number;
        readonly answer: "no" | "unknown";
        readonly coloring?: undefined;
      });

/** Runs the first objective alone. */
export async function narrow(
  hypergraph: Hypergraph,
  k: number | undefined,
  options: ExactOptions,
  objective: (problem: Problem) => Task<Outcome>,
): Promise<Minimum> {
  const [outcome] = await run(withoutInterferers(hypergraph), { k }, options, function* (problem) {
    return [yield* objective(problem)];
  });
  return asMinimum(outcome);
}

export function asDecision(best: Minimum, k: number): ColorDecision {
  requireInteger("k", k, 0);
  if (best.colors <= k) return { ...best, k, answer: "yes" };
  const { lowerBound, core, certificate, outOfMemory } = best;
  return { lowerBound, core, certificate, outOfMemory, k, answer: lowerBound > k ? "no" : "unknown" };
}

export function withoutInterferers(hypergraph: Hypergraph): Hypergraph {
  if ((hypergraph?.kind as string) !== "rivals") return hypergraph;
  throw new InputError("usage", "edges with interferers may have no coloring, so only `optimize` takes them");
}

export function asMinimum({ coloring, lowerBound, core, certificate, outOfMemory }: Outcome): Minimum {
  if (!coloring)
    throw new InputError("usage", "this rule may leave no coloring, so only `optimize` takes it");
  const colors = countColors(coloring);
  const status = lowerBound === colors ? "optimal" : "feasible";
  return { coloring, colors, lowerBound, core, certificate, outOfMemory, status };
}
