/** `@cf/exact/intervals`: the fewest colors for intervals under the plain rule, for bundles that must stay small. */

import { asIntervals, type Hypergraph, InputError, isPlainRule, wellFormed } from "@cf/core";
import { asDecision, type ColorDecision, type ExactOptions, type Minimum, narrow } from "./api/answers.js";
import { minimizeIntervalColors } from "./intervals/colors/portfolio.js";

export type { ColorDecision, ExactOptions, Minimum };

/** A coloring with the fewest colors, and the proof. When stopped, the best coloring and bound so far. */
export async function minimizeColors(hypergraph: Hypergraph, options: ExactOptions = {}): Promise<Minimum> {
  return narrowIntervals(hypergraph, undefined, options);
}

/** Whether k colors suffice, with a coloring on yes and a proof on no. */
export async function decideColors(
  hypergraph: Hypergraph,
  k: number,
  options: ExactOptions = {},
): Promise<ColorDecision> {
  return asDecision(await narrowIntervals(hypergraph, k, options), k);
}

function narrowIntervals(edges: Hypergraph, k: number | undefined, options: ExactOptions): Promise<Minimum> {
  const intervals = asIntervals(wellFormed(edges));
  if (intervals && isPlainRule(edges, options) && options.method !== "sat")
    return narrow(edges, k, options, (problem) => minimizeIntervalColors(problem, intervals));
  const lack = options.method === "sat" ? "has no method sat" : "takes only intervals under the plain rule";
  throw new InputError("usage", `@cf/exact/intervals ${lack}; use @cf/exact`);
}
