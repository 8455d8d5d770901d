/** Stations that must serve every spot that any of them reaches. */
import { Budget, type Coloring, countColors, type RunOptions, type Spot } from "@cf/core";
import { coverageOf, listEdges, type MarkedEdges, type Scanner } from "@cf/geometry";
import { colorHypergraph } from "@cf/hitting";
import type { Model, Outcome, Task } from "../model.js";
import type { SolveOptions } from "../options.js";
import { runTask } from "../run-task.js";
import { type Reduction, reduceToCover, tooManyToSolve } from "./cover.js";
import { withGrace } from "./grace.js";
import { spotInspector } from "./inspect-spots.js";
import { checked, inVariant, LazySearch } from "./lazy-search.js";
import { conflictsOf, holdsEverywhere } from "./scan-check.js";
import { deepestOf, nameSpots, spotModel, toRun } from "./spots.js";
import type { Stations } from "./stations.js";
import { stopgapPlan } from "./stopgap.js";

/** Listing that takes longer than this share of the time would leave too little for the rest. */
const LISTING_SHARE = 0.7;

interface Found {
  readonly outcomes: readonly Outcome<Spot>[];
  readonly deepestOverlap?: number;
}

export function everywhereModel(stations: Stations): Omit<Model, "digest"> {
  const scanner = coverageOf(stations.surface, stations.circles);
  const { cite, list } = spotModel(stations, scanner);
  const findConflicts = async (coloring: Coloring): Promise<Spot[]> =>
    (await holdsEverywhere(scanner, coloring)) ? [] : conflictsOf(scanner, coloring);
  return {
    async run(task, options) {
      const budget = new Budget(options);
      const start = await withGrace(budget, (run) => prepare(stations, scanner, options, run));
      const found = await ("markOf" in start
        ? solveListed(scanner, start, task, options, budget)
        : solveLazily(scanner, start, task, options, budget));
      return { ...toRun(stations, found.outcomes), deepestOverlap: found.deepestOverlap };
    },
    inspect: spotInspector(stations, findConflicts, list),
    cite,
    list,
  };
}

interface FirstPlan {
  readonly coloring: Coloring;
  /** Absent if there was time for a stopgap alone. */
  readonly reduction?: Reduction;
}

/** All the edges, or else a first plan. */
async function prepare(
  stations: Stations,
  scanner: Scanner,
  options: SolveOptions,
  run: RunOptions,
): Promise<MarkedEdges | FirstPlan> {
  const budget = new Budget(run);
  const stopgap = { coloring: await stopgapPlan(stations, budget.part(0.8)) };
  const share = budget.remainingMs < 1000 ? 1 : LISTING_SHARE;
  const edges = await listEdges(scanner, { ...budget.part(share), tooMany: tooManyToSolve });
  if (edges || budget.expired) return edges ?? stopgap;
  budget.report({ phase: "covering" });
  const reduction = await reduceToCover(stations, budget);
  if (!reduction) return stopgap;
  const plan = reduction.expand(colorHypergraph(reduction.hypergraph).coloring);
  const coloring = await checked(scanner, inVariant(plan, options), budget);
  return coloring ? { coloring, reduction } : stopgap;
}

async function solveListed(
  scanner: Scanner,
  edges: MarkedEdges,
  task: Task,
  options: SolveOptions,
  budget: Budget,
): Promise<Found> {
  const outcomes = await runTask(edges.hypergraph, task, { ...options, ...budget.part() });
  return {
    outcomes: await nameSpots(scanner, edges, outcomes, options, budget),
    deepestOverlap: deepestOf(edges.hypergraph),
  };
}

async function solveLazily(
  scanner: Scanner,
  { coloring, reduction }: FirstPlan,
  task: Task,
  options: SolveOptions,
  budget: Budget,
): Promise<Found> {
  if (!reduction) {
    const activeLowerBound = task.kind === "active" || task.kind === "front" ? 0 : undefined;
    return { outcomes: [{ coloring, lowerBound: 0, core: [], activeLowerBound }] };
  }
  budget.report({ phase: "hitting sets", colors: countColors(coloring) });
  const search = new LazySearch(scanner, coloring, reduction, options, budget);
  const deepestOverlap = await search.edges.seed(budget.part(0.2));
  const named = await nameSpots(scanner, search.edges.sample, await search.run(task), options, budget);
  // The algorithm's hitting sets are minimal, and only the last round's are known to be.
  const isPapers = reduction.spent === 0 && !options.allOn;
  const hittingColors = isPapers ? countColors(coloring) : undefined;
  return { outcomes: named.map((outcome) => ({ ...outcome, hittingColors })), deepestOverlap };
}
