/** Edges that come from geometry are named by a place and its stations, and confirmed by the geometry alone. */
import {
  asIntervals,
  type Budget,
  type EdgeId,
  edgeCount,
  type Hypergraph,
  InputError,
  LIMITS,
  type Spot,
  selectEdges,
  setHypergraph,
} from "@cf/core";
import { listEdges, type MarkedEdges, type Scanner } from "@cf/geometry";
import type { Listing } from "../listing.js";
import type { Model, Outcome, Run } from "../model.js";
import type { SolveOptions } from "../options.js";
import { nameEdges, runTask } from "../run-task.js";
import { figure } from "../wording.js";
import type { Stations } from "./stations.js";

/** Here its stations are vertices. */
export function spotOf(scanner: Scanner, edges: MarkedEdges, e: number): Spot {
  const { hypergraph } = edges;
  const stations =
    hypergraph.kind === "sets"
      ? Array.from(hypergraph.members.subarray(hypergraph.offsets[e], hypergraph.offsets[e + 1]))
      : Array.from({ length: sizeOf(hypergraph, e) }, (_, i) => hypergraph.left[e] + i);
  return { ...scanner.locate(edges.markOf(e)), stations };
}

export function inRows(stations: Stations, spot: Spot): Spot {
  return { ...spot, stations: spot.stations.map(stations.vertexId).sort((a, b) => a - b) };
}

/**
 * Names the edges of an outcome's proofs. A disk can be so thin a case that floats cannot name it; a bound
 * that rests on one could not be checked, so it is found again without such edges.
 */
export async function nameSpots(
  scanner: Scanner,
  edges: MarkedEdges,
  outcomes: readonly Outcome<number>[],
  options: SolveOptions,
  budget: Budget,
): Promise<Outcome<Spot>[]> {
  const named: Outcome<Spot>[] = [];
  for (const outcome of outcomes)
    named.push(await nameOne(scanner, edges, outcome, { ...options, ...budget.part() }));
  return named;
}

async function nameOne(
  scanner: Scanner,
  edges: MarkedEdges,
  outcome: Outcome<number>,
  options: SolveOptions,
): Promise<Outcome<Spot>> {
  const name = (e: number): Spot => spotOf(scanner, edges, e);
  const holds = (spot: Spot): boolean => scanner.confirms(spot, spot.stations);
  let named = nameEdges(outcome, name);
  if (named.activeCertificate?.edges.every(holds) === false)
    named = { ...named, activeCertificate: undefined };
  if (named.core.every(holds)) return named;
  const certain = Array.from({ length: edgeCount(edges.hypergraph) }, (_, e) => e).filter((e) =>
    holds(name(e)),
  );
  const [{ lowerBound, core, certificate }] = await runTask(
    selectEdges(edges.hypergraph, certain),
    { kind: "colors" },
    options,
  );
  return { ...named, lowerBound, core: core.map((e) => name(certain[e])), certificate, outOfMemory: true };
}

export function toRun(stations: Stations, outcomes: readonly Outcome<Spot>[]): Run {
  const named = outcomes.map((outcome) => nameEdges(outcome, (spot) => inRows(stations, spot)));
  return { outcomes: named, unserved: [], vertexId: stations.vertexId };
}

/** The part of a model that is the same for spots and for disks. */
export function spotModel(
  stations: Stations,
  scanner: Scanner,
): Pick<Model, "cite"> & { list(): Promise<Listing> } {
  return {
    cite(ids, kind) {
      const edges = ids.map((id) => confirmedStations(stations, scanner, id));
      return edges.every((edge) => edge !== undefined)
        ? asCited(setHypergraph(stations.count, edges), kind)
        : undefined;
    },
    async list() {
      const edges = await listEdges(scanner);
      if (!edges) throw tooManyToList();
      const { hypergraph } = edges;
      const rowId = (e: number): Spot => inRows(stations, spotOf(scanner, edges, e));
      return { hypergraph, rowCount: edgeCount(hypergraph), rowId, vertexId: stations.vertexId };
    },
  };
}

export function tooManyToList(): InputError {
  return new InputError(
    "limit",
    `these stations have too many edges to list: they pass the limit of ${figure(LIMITS.incidences)} incidences`,
  );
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

/** A proof by windows is replayed against intervals. */
export function asCited(edges: Hypergraph, kind: string | undefined): Hypergraph {
  return kind === "rup/1" ? edges : (asIntervals(edges) ?? edges);
}

export function sizeOf(hypergraph: Hypergraph, e: number): number {
  if (hypergraph.kind === "sets") return hypergraph.offsets[e + 1] - hypergraph.offsets[e];
  return hypergraph.right[e] - hypergraph.left[e] + 1;
}

export function deepestOf(hypergraph: Hypergraph): number {
  let deepest = 0;
  for (let e = edgeCount(hypergraph) - 1; e >= 0; e--) deepest = Math.max(deepest, sizeOf(hypergraph, e));
  return deepest;
}
