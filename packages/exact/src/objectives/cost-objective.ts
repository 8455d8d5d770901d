/** The objectives after the colors: the least cost for a limit on the colors, or for each limit. */

import { type Coloring, countActive, countColors } from "@cf/core";
import { runPortfolio } from "../engine/scheduler.js";
import { compareCosts } from "../engine/shared-state.js";
import { named } from "../engine/statistics.js";
import { inTime, runWhile, type Task } from "../engine/task.js";
import { TUNING } from "../engine/tuning.js";
import type { Outcome } from "../model/outcome.js";
import { costsOf, type Part, type Problem, searchFor } from "../model/problem.js";
import { renamed, renumbered } from "../model/renaming.js";
import { withoutNeedless } from "../subsolvers/switch-off.js";
import { Decomposition } from "./decomposition.js";

export interface Cheapest extends Pick<Outcome, "activeCertificate" | "costCertificate"> {
  readonly coloring: Coloring;
  readonly costBounds: readonly number[];
}

/** The limits on the colors that the caller asks about. `to` may be `Infinity`. */
export interface Limits {
  readonly from: number;
  readonly to: number;
}

/**
 * `start` is valid, and within the `most` colors that will be asked about. The search starts over whenever fewer
 * colors change the limits, and `isEnough` may end it early. Gives one plan, or for a front each of its entries.
 */
export function* minimizeCosts(
  given: Problem,
  start: Coloring,
  most: number,
  limitsFor: (fewestColors: number) => Limits,
  isEnough: (cost: readonly number[]) => boolean = () => false,
): Task<Cheapest[]> {
  const { edges, goals: stated, lean, front, host } = given;
  const problem = lean ? { ...given, goals: [...stated, costsOf("active", edges.vertexCount)] } : given;
  const onlyCounts = problem.goals.every(({ isCount }) => isCount);
  const lighter = onlyCounts ? yield* withoutNeedless(problem, start) : start;
  const parts = yield* Decomposition.of(problem, lighter, most, problem.proofs ? stated.length : 0);

  function* searchParts(): Task<void> {
    const leanWork =
      stated.length > 0 ? 0 : TUNING.leanWork + 100 * (parts.whole?.hypergraph.members.length ?? 0);
    for (
      let limits = limitsFor(parts.colors), isOutdated = true;
      isOutdated;
      limits = limitsFor(parts.colors)
    ) {
      const { from } = limits;
      let [checkAt, metAt, reported] = [0, Infinity, ""];
      const goesOn = (work: number): boolean => {
        if (work < checkAt) return true;
        checkAt = work + TUNING.stepWork + 100 * parts.all.length;
        const cost = parts.total((state) => state.best(from).cost);
        host.budget.report(
          parts.countsActive
            ? { phase: "fewest active", active: cost[0] + parts.activeOutside }
            : { phase: "goals" },
        );
        if (cost.join() !== reported) host.onColoring?.(() => parts.assemble(from));
        reported = cost.join();
        if (parts.all.every(({ state }) => state.isProven(from, stated.length)))
          metAt = Math.min(metAt, work);
        return (
          limitsFor(parts.colors).from >= from &&
          !isEnough(cost) &&
          !(lean && work - metAt >= leanWork + TUNING.workAfterProof * metAt)
        );
      };
      const subsolvers = parts.all.map((part) => ({ task: searchLimits(part, limits) }));
      yield* runWhile(goesOn, runPortfolio(subsolvers, { timeSlice: 4 * TUNING.stepWork }));
      isOutdated = limitsFor(parts.colors).from < from;
    }
  }
  yield* searchFor(problem, searchParts());

  /** The best plan within the limit. In a front, its bounds are for the colors that it has. */
  function* cheapest(limit: number): Task<Cheapest> {
    const isSettled = !(parts.countsActive || lean) || parts.all.every(({ state }) => state.isProven(limit));
    const plan = isSettled
      ? parts.assemble(limit)
      : yield* withoutNeedless({ ...problem, goals: stated }, parts.assemble(limit));
    const { coloring, colors } = parts.whole ? renamed(parts.whole, plan, false) : renumbered(plan);
    const k = front ? colors : limit;
    const costBounds = parts.bounds(k, coloring).slice(0, stated.length);
    if (parts.countsActive && costBounds[0] === parts.disjoint.length)
      return {
        coloring,
        costBounds,
        activeCertificate: { kind: "disjoint/1", edges: Array.from(parts.disjoint) },
      };
    if (!problem.proofs || stated.length === 0) return { coloring, costBounds };
    return {
      coloring,
      costBounds,
      costCertificate: yield* inTime(host.budget, named("proof", parts.prove(k)), TUNING.overtimeMs),
    };
  }
  const { from, to } = limitsFor(parts.colors);
  const breakpoints = parts.all.flatMap(({ state }) => state.solutions.map(({ colors }) => colors));
  const entries: Cheapest[] = [];
  for (const k of new Set([from, ...breakpoints.filter((k) => k > from && k <= to && k < Infinity)]))
    entries.push(yield* cheapest(k));
  return front ? undominated(entries) : entries;
}

/** Every limit that is still open gets its time slices, and so does the relaxation, which bounds them all. */
export function searchLimits(
  { state, portfolio }: Pick<Part, "state" | "portfolio">,
  { from, to }: Limits,
): Task<unknown> {
  const mayGain = (k: number): boolean => {
    const fewer = state.best(k - 1);
    if (compareCosts(fewer.cost, state.best(Infinity).cost) <= 0) return false;
    const mostColors = state.solutions.findLast(({ colors }) => colors < Infinity)?.colors ?? 0;
    // A cheaper plan has fewer vertices on, and so no use for more colors than that.
    return k <= mostColors || (state.isProven(k - 1) && k < countActive(fewer.coloring));
  };
  function* searchLimit(limit: number): Task<void> {
    yield* runPortfolio(portfolio(limit), { state, limit });
  }
  const limits = Array.from({ length: Math.min(to - from, TUNING.longestFront) + 1 }, (_, i) => from + i);
  return runPortfolio([
    { task: searchLimit(Infinity), isNeeded: () => !state.isProven(Infinity) && !state.isProven(to) },
    ...limits.map((k) => ({
      task: searchLimit(k),
      isNeeded: () => !state.isProven(k) && (k === from || mayGain(k)),
    })),
  ]);
}

/** By rising colors and falling active vertices. */
export function undominated<T extends { readonly coloring: Coloring }>(entries: readonly T[]): T[] {
  const sorted = entries
    .map((entry) => ({ entry, colors: countColors(entry.coloring), active: countActive(entry.coloring) }))
    .sort((a, b) => a.colors - b.colors || a.active - b.active);
  return sorted
    .filter(({ active }, i) => sorted.slice(0, i).every((earlier) => active < earlier.active))
    .map(({ entry }) => entry);
}
