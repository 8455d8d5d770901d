/** Stations that must serve every disk that holds one. */
import { Budget, type Coloring, countColors, type SetHypergraph, type Spot, setHypergraph } from "@cf/core";
import { AllDisks, listEdges, type NestedDisks, nestedDisks, peelDelaunay } from "@cf/geometry";
import { verifyBound } from "@cf/verify";
import type { Model, Outcome, Task } from "../model.js";
import type { SolveOptions } from "../options.js";
import { runTask } from "../run-task.js";
import { clashesOf, diskConflicts } from "./check-rounds.js";
import { withGrace } from "./grace.js";
import { spotInspector } from "./inspect-spots.js";
import { inVariant, LazySearch } from "./lazy-search.js";
import { nameSpots, spotModel, tooManyToList, toRun } from "./spots.js";
import type { Stations } from "./stations.js";

/** n places have about n³/6 disks. Up to these many places, the disks are listed to solve, sampled, or listed at all. */
const [MOST_SOLVED, MOST_SAMPLED, MOST_LISTED] = [24, 150, 400];
/** The last rounds peel only a place or two each, so this many places at the end are colored by search. */
const LAST_PLACES = 24;
const LAST_PLACES_MS = 3000;

export function anyDiskModel(stations: Stations): Omit<Model, "digest"> {
  const disks = new AllDisks(stations.surface, stations.circles);
  const { cite, list: listAll } = spotModel(stations, disks);
  const list: typeof listAll = () =>
    disks.places.length > MOST_LISTED ? Promise.reject(tooManyToList()) : listAll();
  return {
    run: async (task, options) => toRun(stations, await solveDisks(disks, task, options)),
    inspect: spotInspector(stations, (coloring) => diskConflicts(disks, coloring), list),
    cite,
    list,
  };
}

async function solveDisks(disks: AllDisks, task: Task, options: SolveOptions): Promise<Outcome<Spot>[]> {
  const budget = new Budget(options);
  const peeling = await withGrace(budget, (run) => peelDelaunay(disks, { ...run, onRound: insistOnRound }));
  const peeled = inVariant(peeling.coloring, options);
  // What a round leaves is a minimal hitting set of the disks with two places or more.
  const hittingColors = peeling.finished ? countColors(peeled) : undefined;
  budget.report({ phase: "hitting sets", colors: countColors(peeled) });
  const bound = await nestedDisks(disks, new Budget(budget.part(0.5)));
  insistOnBound(disks, bound);
  const outcomes =
    options.method === "hitting"
      ? [{ ...bound, coloring: peeled }]
      : await search(disks, { ...bound, coloring: peeling.coloring }, task, options, budget);
  return outcomes.map((outcome) => ({
    ...outcome,
    ...(bound.lowerBound > outcome.lowerBound && { certificate: undefined, ...bound }),
    hittingColors,
  }));
}

function insistOnRound(pairs: SetHypergraph, peeled: Uint8Array): void {
  if (clashesOf(pairs, peeled).length > 0) throw new Error("a round of Delaunay peeling does not check");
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
async function search(
  disks: AllDisks,
  start: Outcome<Spot> & { coloring: Coloring },
  task: Task,
  options: SolveOptions,
  budget: Budget,
): Promise<Outcome<Spot>[]> {
  const count = disks.places.length;
  const peeled = inVariant(start.coloring, options);
  const edges = count <= MOST_SOLVED ? await listEdges(disks) : undefined;
  if (edges) {
    const outcomes = await runTask(edges.hypergraph, task, {
      ...options,
      ...budget.part(),
      start: peeled,
    });
    return nameSpots(disks, edges, outcomes, options, budget);
  }
  const k = "k" in task ? task.k : undefined;
  const settles = (plan: Coloring): boolean =>
    countColors(plan) <= (k ?? start.lowerBound) || start.lowerBound > (k ?? Infinity);
  const coloring = settles(peeled)
    ? peeled
    : inVariant(await recolorLastPlaces(disks, start.coloring, options, budget), options);
  if (count > MOST_SAMPLED || settles(coloring)) {
    const wantsActive = task.kind === "active" || task.kind === "front";
    return [
      { ...start, coloring, outOfMemory: !budget.expired, ...(wantsActive && activeBound(disks, options)) },
    ];
  }
  const lazy = new LazySearch(disks, coloring, undefined, options, budget);
  await lazy.edges.seed(budget.part(0.2));
  return nameSpots(disks, lazy.edges.sample, await lazy.run(task), options, budget);
}

/** Every disk that the earlier rounds do not serve holds one of the last places, so any coloring of those will do. */
async function recolorLastPlaces(
  disks: AllDisks,
  peeled: Coloring,
  options: SolveOptions,
  budget: Budget,
): Promise<Coloring> {
  const rounds = disks.places.map((place) => peeled[place]).sort();
  const spent = rounds[rounds.length - LAST_PLACES - 1];
  const last = disks.places.filter((place) => peeled[place] > spent);
  const edges = await listEdges(disks.only(last), budget.part());
  if (!edges) return peeled;
  const run = {
    ...budget.part(),
    timeLimitMs: Math.min(LAST_PLACES_MS, budget.remainingMs / 4),
    onProgress: undefined,
  };
  const [{ coloring: inner }] = await runTask(
    edges.hypergraph,
    { kind: "colors" },
    { ...options, ...run, allOn: false },
  );
  const coloring = peeled.slice();
  for (let i = 0; inner && i < last.length; i++) coloring[last[i]] = spent + inner[i];
  return countColors(coloring) < countColors(peeled) ? coloring : peeled;
}

/** A disk around one place holds no other, so each place has a station on; and peeling leaves no more. */
function activeBound(disks: AllDisks, { allOn }: SolveOptions): Partial<Outcome<Spot>> {
  if (allOn) return { activeLowerBound: disks.stationCount };
  const edges = Array.from(disks.places, (place) => disks.diskAt(place));
  return { activeLowerBound: edges.length, activeCertificate: { kind: "disjoint/1", edges } };
}
