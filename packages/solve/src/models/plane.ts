/** Stations on a line, a plane or the sphere: for given clients, for every spot in range, or for every disk. */
import { type Budget, type EdgeId, type PlaneProblem, type Spot, setHypergraph } from "@cf/core";
import { AllDisks, coverageOf, findConflicts, type Scanner } from "@cf/geometry";
import { verifyColoring } from "@cf/verify";
import type { Planning } from "../problem/planning.js";
import { listClients } from "./clients.js";
import { asCited, listedModel, passingOn, queryOf } from "./listed.js";
import type { Listing } from "./listing.js";
import type { Model } from "./model.js";
import { inRows, listInterfererSpots, listSpots, tooManyToList } from "./spots.js";
import { type Stations, stationsOf } from "./stations.js";

/** n places have about n³/6 disks. */
const MOST_LISTED_PLACES = 400;

export function planeModel(problem: PlaneProblem, planning: Planning): Model {
  const stations = stationsOf(problem);
  const { clients } = problem;
  if (clients) return listedModel(planning, (budget) => listClients(stations, clients, planning, budget));
  if (planning.hasInterferers)
    return listedModel(planning, (budget) => listInterfererSpots(stations, budget));
  const { surface, circles } = stations;
  const scanner = problem.options?.anyDisk ? new AllDisks(surface, circles) : coverageOf(surface, circles);
  const list = async (budget?: Budget): Promise<Listing> => {
    if (scanner instanceof AllDisks && scanner.places.length > MOST_LISTED_PLACES) throw tooManyToList();
    return listSpots(stations, scanner, budget);
  };
  const listed = listedModel(planning, list);
  return planning.isPlain ? scannedModel(stations, scanner, planning, listed) : listed;
}

/** Under the plain rule the edges need never be held all at once. Only assignments and conversions list them. */
function scannedModel(stations: Stations, scanner: Scanner, { rule }: Planning, listed: Model): Model {
  const { vertexId } = stations;
  return {
    list: listed.list,
    async run(question, options) {
      const { optimizePlane, nameEdges } = await import("@cf/exact");
      const run = { unserved: [], vertexId };
      const plane = { ...stations, anyDisk: scanner instanceof AllDisks };
      const { outcomes, deepestOverlap } = await optimizePlane(
        plane,
        queryOf(question),
        passingOn(options, run),
      );
      const named = outcomes.map((outcome) => nameEdges(outcome, (spot) => inRows(stations, spot)));
      return { ...run, outcomes: named, deepestOverlap };
    },
    async inspect(plan) {
      const placed = stations.place(plan);
      const ranks = new Map(
        [...new Set([0, ...placed.coloring.toSorted()])].map((color, rank) => [color, rank]),
      );
      const coloring = Int32Array.from(placed.coloring, (color) => ranks.get(color) ?? 0);
      const allDiffer = ranks.size > stations.count;
      const conflicts = allDiffer ? [] : await findConflicts(scanner, coloring, verifyColoring);
      return {
        ...placed,
        conflicts: conflicts.map((spot) => inRows(stations, spot)),
        off: verifyColoring(setHypergraph(stations.count, []), coloring, rule).off.map(vertexId),
        barred: [],
        unserved: [],
        values: [],
        assignments: async () => (await listed.inspect(plan)).assignments(),
      };
    },
    async cite(ids, kind) {
      const edges = ids.map((id) => confirmedStations(stations, scanner, id));
      if (!edges.every((edge) => edge !== undefined)) return undefined;
      return { edges: asCited(setHypergraph(stations.count, edges), kind), rule };
    },
  };
}

function confirmedStations(stations: Stations, scanner: Scanner, id: EdgeId): number[] | undefined {
  if (!isSpot(id) || (stations.surface === "sphere" && (Math.abs(id.at[0]) > 360 || Math.abs(id.at[1]) > 90)))
    return undefined;
  const vertices = id.stations.map((row) => stations.find(row) ?? -1).sort((a, b) => a - b);
  const distinct = vertices.every((v, i) => v > (i > 0 ? vertices[i - 1] : -1));
  return distinct && scanner.confirms(id, vertices) ? vertices : undefined;
}

/** An id comes from a file, and may be anything. */
function isSpot(id: unknown): id is Spot {
  const { at, stations, radius = 0 } = (id ?? {}) as Partial<Spot>;
  const isPlace =
    Array.isArray(at) && at.length === 2 && [...at, radius].every(Number.isFinite) && radius >= 0;
  return isPlace && Array.isArray(stations) && stations.length > 0;
}
