/** Stations that must serve every spot that any of them reaches. */

import { Budget, type Coloring, countColors, inOvertime, largestEdgeSize } from "@cf/core";
import { coverageOf, listEdges, type MarkedEdges, type Scanner } from "@cf/geometry";
import { colorHypergraph } from "@cf/hitting";
import { optimize } from "../api/optimize.js";
import { TUNING } from "../engine/tuning.js";
import type { OptimizeOptions, Query } from "../model/problem.js";
import { CellSample, checked } from "./cell-sample.js";
import { type Reduction, reduceToCover, tooManyToSolve } from "./cover.js";
import { nameSpots } from "./name-spots.js";
import { overlapPlan } from "./overlap-plan.js";
import { inVariant, searchSample } from "./sampled-search.js";
import type { PlaneOutcomes, Stations } from "./stations.js";

interface FirstPlan {
  readonly coloring: Coloring;
  /** Absent if time ended before the arrangement was known. */
  readonly reduction?: Reduction;
}

export async function serve(
  stations: Stations,
  query: Query,
  options: OptimizeOptions,
): Promise<PlaneOutcomes> {
  const budget = new Budget(options);
  const scanner = coverageOf(stations.surface, stations.circles);
  const start = await inOvertime(budget, (later) => prepare(stations, scanner, options, later));
  if ("markOf" in start) {
    const found = await optimize(start.hypergraph, query, { ...options, ...budget.part() });
    const outcomes = await nameSpots(scanner, start, found, options, budget);
    return { outcomes, deepestOverlap: largestEdgeSize(start.hypergraph) };
  }
  const { coloring, reduction } = start;
  if (!reduction)
    return {
      outcomes: [
        { coloring, lowerBound: 0, core: [], costBounds: query.front || query.goals?.length ? [0] : [] },
      ],
    };
  budget.report({ phase: "hitting sets", colors: countColors(coloring) });
  const sample = new CellSample(scanner, budget);
  const deepestOverlap = await sample.seed();
  const found = await searchSample({ sample, first: coloring, cover: reduction }, query, {
    ...options,
    ...budget.part(),
  });
  const named = await nameSpots(scanner, sample.edges, found, options, budget);
  // The algorithm's hitting sets are minimal, and only the last round's are known to be.
  const hittingColors = reduction.spent === 0 && !options.allOn ? countColors(coloring) : undefined;
  return { outcomes: named.map((outcome) => ({ ...outcome, hittingColors })), deepestOverlap };
}

/** All the edges, or else a first plan. */
async function prepare(
  stations: Stations,
  scanner: Scanner,
  options: OptimizeOptions,
  budget: Budget,
): Promise<MarkedEdges | FirstPlan> {
  const fallback = { coloring: await overlapPlan(stations, budget.part(0.8)) };
  const share = budget.remainingMs < 1000 ? 1 : TUNING.listingTime;
  const edges = await listEdges(scanner, { ...budget.part(share), tooMany: tooManyToSolve });
  if (edges || budget.expired) return edges ?? fallback;
  budget.report({ phase: "covering" });
  const reduction = await reduceToCover(stations, budget);
  if (!reduction) return fallback;
  const plan = reduction.expand(colorHypergraph(reduction.hypergraph).coloring);
  const coloring = await checked(scanner, inVariant(plan, options), budget);
  return coloring ? { coloring, reduction } : fallback;
}
