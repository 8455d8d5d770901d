/** Stations that must serve every disk that holds one. */

import {
  Budget,
  type Coloring,
  countColors,
  inOvertime,
  type RuleOptions,
  type SetHypergraph,
  type Spot,
  setHypergraph,
} from "@cf/core";
import { AllDisks, listEdges, type NestedDisks, nestedDisks, peelDelaunay } from "@cf/geometry";
import { verifyBound, verifyColoring } from "@cf/verify";
import { optimize } from "../api/optimize.js";
import { run } from "../api/run.js";
import { nested } from "../engine/host.js";
import { TUNING } from "../engine/tuning.js";
import type { Outcome } from "../model/outcome.js";
import type { OptimizeOptions, Query } from "../model/problem.js";
import { search } from "../objectives/search.js";
import { CellSample } from "./cell-sample.js";
import { nameSpots } from "./name-spots.js";
import { inVariant, searchSample } from "./sampled-search.js";
import type { PlaneOutcomes, Stations } from "./stations.js";

export async function serve(
  stations: Stations,
  query: Query,
  options: OptimizeOptions,
): Promise<PlaneOutcomes> {
  const budget = new Budget(options);
  const disks = new AllDisks(stations.surface, stations.circles);
  const peeling = await inOvertime(budget, (later) =>
    peelDelaunay(disks, { ...later.part(), onRound: insistOnRound }),
  );
  const peeled = inVariant(peeling.coloring, options);
  // What a round leaves is a minimal hitting set of the disks with two places or more.
  const hittingColors = peeling.finished ? countColors(peeled) : undefined;
  budget.report({ phase: "hitting sets", colors: countColors(peeled) });
  const bound = await nestedDisks(disks, new Budget(budget.part(0.5)));
  insistOnBound(disks, bound);
  const outcomes =
    options.method === "hitting"
      ? [{ ...bound, coloring: peeled }]
      : await searchDisks(disks, { ...bound, coloring: peeling.coloring }, query, options, budget);
  const withBest = (outcome: Outcome<Spot>): Outcome<Spot> => ({
    ...outcome,
    ...(bound.lowerBound > outcome.lowerBound && { certificate: undefined, ...bound }),
    hittingColors,
  });
  return { outcomes: outcomes.map(withBest) };
}

/** No two neighbors are both peeled: that holds if the pairs are served once every other place has its own color. */
function insistOnRound(pairs: SetHypergraph, peeled: Uint8Array): void {
  const coloring = new Int32Array(peeled).map((isPeeled, v) => (isPeeled ? 1 : v + 2));
  if (!verifyColoring(pairs, coloring).valid) throw new Error("a round of Delaunay peeling does not check");
}

function insistOnBound(disks: AllDisks, { core, ...bound }: NestedDisks): void {
  const edges = setHypergraph(
    disks.stationCount,
    core.map((disk) => disk.stations),
  );
  const { status } = verifyBound(edges, { ...bound, core: [...core.keys()] });
  if (status !== "proven") throw new Error("the nested disks do not check");
}

/** `start` has the peeling's colors, with one station on at each place. */
async function searchDisks(
  disks: AllDisks,
  start: Outcome<Spot> & { coloring: Coloring },
  query: Query,
  options: OptimizeOptions,
  budget: Budget,
): Promise<Outcome<Spot>[]> {
  const count = disks.places.length;
  const peeled = inVariant(start.coloring, options);
  const edges = count <= TUNING.mostListedPlaces ? await listEdges(disks) : undefined;
  if (edges) {
    const outcomes = await optimize(edges.hypergraph, query, { ...options, ...budget.part(), start: peeled });
    return nameSpots(disks, edges, outcomes, options, budget);
  }
  const k = query.front ? undefined : query.k;
  const settles = (plan: Coloring): boolean =>
    countColors(plan) <= (k ?? start.lowerBound) || start.lowerBound > (k ?? Infinity);
  const coloring = settles(peeled)
    ? peeled
    : inVariant(await recolorLastPlaces(disks, start.coloring, options, budget), options);
  if (count > TUNING.mostSampledPlaces || settles(coloring)) {
    const active = (query.front || Boolean(query.goals?.length)) && activeBound(disks, options);
    return [{ ...start, coloring, outOfMemory: !budget.expired, ...active }];
  }
  const sample = new CellSample(disks, budget);
  await sample.seed();
  const found = await searchSample({ sample, first: coloring }, query, { ...options, ...budget.part() });
  return nameSpots(disks, sample.edges, found, options, budget);
}

/** Every disk that the earlier rounds do not serve holds one of the last places, so any coloring of those will do. */
async function recolorLastPlaces(
  disks: AllDisks,
  peeled: Coloring,
  options: OptimizeOptions,
  budget: Budget,
): Promise<Coloring> {
  const rounds = disks.places.map((place) => peeled[place]).sort();
  const spent = rounds[rounds.length - TUNING.lastPlaces - 1];
  const last = disks.places.filter((place) => peeled[place] > spent);
  const edges = await listEdges(disks.only(last), budget.part());
  if (!edges) return peeled;
  const { threads, satSolver, method, stats } = options;
  const [{ coloring: inner }] = await run(
    edges.hypergraph,
    {},
    { ...budget.part(1 / 4), threads, satSolver, method, stats },
    (problem) => search({ ...problem, host: nested(problem.host), effort: TUNING.lastPlacesWork }),
  );
  const coloring = peeled.slice();
  for (let i = 0; inner && i < last.length; i++) coloring[last[i]] = spent + inner[i];
  return countColors(coloring) < countColors(peeled) ? coloring : peeled;
}

/** A disk around one place holds no other, so each place has a station on; and peeling leaves no more. */
function activeBound(disks: AllDisks, { allOn }: RuleOptions): Partial<Outcome<Spot>> {
  if (allOn) return { costBounds: [disks.stationCount] };
  const edges = Array.from(disks.places, (place) => disks.diskAt(place));
  return { costBounds: [edges.length], activeCertificate: { kind: "disjoint/1", edges } };
}
