/** The questions that researchers ask most, by name. `optimize` takes them all, and the rules that may have no answer. */

import {
  asIntervals,
  type Budget,
  type Coloring,
  countActive,
  type DisjointCertificate,
  type Hypergraph,
  InputError,
  type Status,
  wellFormed,
} from "@cf/core";
import { verifyColoring } from "@cf/verify";
import { runOnHost } from "../engine/host.js";
import { applyOverrides } from "../engine/tuning.js";
import { settleRule } from "../model/instance.js";
import type { Outcome } from "../model/outcome.js";
import { fewestColors } from "../objectives/search.js";
import { withoutNeedless } from "../subsolvers/switch-off.js";
import {
  asDecision,
  asMinimum,
  type ColorDecision,
  type ExactOptions,
  type Minimum,
  narrow,
  withoutInterferers,
} from "./answers.js";
import { optimize } from "./optimize.js";

export interface ActiveOptions extends ExactOptions {
  /** The colors allowed. By default, the fewest that are found. */
  readonly k?: number;
}

/** `status` speaks of the colors and `activeStatus` of the active vertices. */
export interface ActiveMinimum extends Minimum {
  readonly active: number;
  /** No coloring within the colors allowed has fewer active vertices. */
  readonly activeLowerBound: number;
  readonly activeStatus: Status;
  /** Present where it proves all of `activeLowerBound`. */
  readonly activeCertificate?: DisjointCertificate;
}

/** A coloring with the fewest colors, and the proof. When stopped, the best coloring and bound so far. */
export async function minimizeColors(hypergraph: Hypergraph, options: ExactOptions = {}): Promise<Minimum> {
  applyOverrides();
  return narrow(hypergraph, undefined, options, fewestColors);
}

/** Whether k colors suffice, with a coloring on yes and a proof on no. */
export async function decideColors(
  hypergraph: Hypergraph,
  k: number,
  options: ExactOptions = {},
): Promise<ColorDecision> {
  applyOverrides();
  return asDecision(await narrow(hypergraph, k, options, fewestColors), k);
}

/**
 * A coloring with the fewest active vertices within the colors allowed. If it has more than k colors, then
 * k is too few (`lowerBound` is above k) or was not decided in time.
 */
export async function minimizeActive(
  hypergraph: Hypergraph,
  options: ActiveOptions = {},
): Promise<ActiveMinimum> {
  const [outcome] = await optimize(
    withoutInterferers(hypergraph),
    { k: options.k, goals: ["active"] },
    options,
  );
  return withActive(outcome);
}

/**
 * The fewest active vertices for each number of colors, by rising colors and without dominated entries.
 * Every entry has the same bound on the colors, and a bound on the active vertices for its own colors.
 */
export async function paretoFront(
  hypergraph: Hypergraph,
  options: ExactOptions = {},
): Promise<ActiveMinimum[]> {
  return (await optimize(withoutInterferers(hypergraph), { front: true }, options)).map(withActive);
}

/**
 * From a valid coloring, a copy in which no active vertex can be turned off alone, with the colors 1..k.
 * If the budget ends first, the copy is still valid. Time about O(n + incidences); on intervals O((n + m) k).
 */
export async function switchOff(
  hypergraph: Hypergraph,
  coloring: Coloring,
  budget: Budget,
): Promise<Coloring> {
  const { conflicts } = verifyColoring(hypergraph, coloring);
  if (conflicts.length > 0)
    throw new InputError("invalid", `the coloring does not serve edge ${conflicts[0]}, expected a valid one`);
  const edges = wellFormed(hypergraph);
  return runOnHost(budget.part(), (host) =>
    withoutNeedless(
      { edges, intervals: asIntervals(edges), rule: settleRule(edges.vertexCount, {}), host },
      coloring,
      0,
    ),
  );
}

function withActive(outcome: Outcome): ActiveMinimum {
  const minimum = asMinimum(outcome);
  const active = countActive(minimum.coloring);
  const [activeLowerBound = 0] = outcome.costBounds ?? [];
  const activeStatus = activeLowerBound === active ? "optimal" : "feasible";
  return { ...minimum, active, activeLowerBound, activeStatus, activeCertificate: outcome.activeCertificate };
}
