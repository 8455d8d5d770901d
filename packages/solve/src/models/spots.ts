/** Edges from geometry, listed. An edge's id is a place with the stations that may serve it, and their interferers. */

import {
  type AnyHypergraph,
  asSets,
  Budget,
  edgeCount,
  InputError,
  inOvertime,
  LIMITS,
  largestEdgeSize,
  type Spot,
  StoppedError,
} from "@cf/core";
import { coverageOf, listEdges, type MarkedEdges, type Scanner, spotOf } from "@cf/geometry";
import { keyFinder } from "../problem/names.js";
import { figure } from "../problem/wording.js";
import { type Listing, packInterferers } from "./listing.js";
import type { Stations } from "./stations.js";

export async function listSpots(stations: Stations, scanner: Scanner, budget?: Budget): Promise<Listing> {
  const edges = await listAll(scanner, budget);
  const deepestOverlap = largestEdgeSize(edges.hypergraph);
  return { ...asListing(stations, edges.hypergraph, (e) => spotOf(scanner, edges, e)), deepestOverlap };
}

/** Scans two circles for each station: v is its range, and n + v its interference range, which holds the first. */
export async function listInterfererSpots(stations: Stations, budget?: Budget): Promise<Listing> {
  const { surface, circles, count: n } = stations;
  const { x, y, range = x, interference = range, group } = circles;
  const both = (first: Float64Array, second = first) => Float64Array.from([...first, ...second]);
  const doubled = {
    x: both(x),
    y: both(y),
    range: both(range, interference),
    group: group && Int32Array.from([...group, ...group]),
  };
  const scanner = coverageOf(surface, doubled);
  const cells = await listAll(scanner, budget);
  const { offsets: starts, members: heard } = asSets(cells.hypergraph);

  const [members, prefix] = [new Int32Array(heard.length), new Int32Array(heard.length)];
  const [offsets, cellOf] = [[0], [] as number[]];
  const seenIn = new Int32Array(n).fill(-1);
  for (let cell = 0, end = 0; cell + 1 < starts.length; cell++) {
    // Circles rise, so the servers come first.
    if (heard[starts[cell]] >= n) continue;
    const first = end;
    let servers = 0;
    for (const circle of heard.subarray(starts[cell], starts[cell + 1])) {
      if (seenIn[circle % n] !== cell) members[end++] = circle % n;
      seenIn[circle % n] = cell;
      if (circle < n) servers++;
    }
    prefix.fill(end - first, first, first + servers);
    offsets.push(end);
    cellOf.push(cell);
  }
  const hypergraph = packInterferers(n, offsets, { members, prefix });
  return asListing(stations, hypergraph, (e) => {
    const all = Array.from(members.subarray(offsets[e], offsets[e + 1]));
    const servers = all.filter((_, i) => prefix[offsets[e] + i] > 0);
    return {
      ...scanner.locate(cells.markOf(cellOf[e])),
      stations: servers,
      rivals: all.slice(servers.length),
    };
  });
}

/** From vertices to rows. */
export function inRows({ vertexId }: Stations, spot: Spot): Spot {
  const rows = (vertices: readonly number[]): number[] => vertices.map(vertexId).sort((a, b) => a - b);
  return { ...spot, stations: rows(spot.stations), ...(spot.rivals && { rivals: rows(spot.rivals) }) };
}

export function tooManyToList(): InputError {
  return new InputError(
    "limit",
    `these stations have too many edges to list: they pass the limit of ${figure(LIMITS.incidences)} incidences`,
  );
}

async function listAll(scanner: Scanner, budget = new Budget()): Promise<MarkedEdges> {
  const edges = await inOvertime(budget, (later) => listEdges(scanner, later.part()));
  if (edges) return edges;
  throw budget.expired
    ? new StoppedError("stopped before every spot was found, so there is no plan yet")
    : tooManyToList();
}

function asListing(stations: Stations, hypergraph: AnyHypergraph, spotAt: (e: number) => Spot): Listing {
  const rowCount = edgeCount(hypergraph);
  const rowId = (e: number): Spot => inRows(stations, spotAt(e));
  const keyOf = (spot: Spot): string => JSON.stringify([spot?.stations, spot?.rivals]);
  return { ...stations, hypergraph, rowCount, rowId, findRow: keyFinder(rowCount, rowId, keyOf) };
}
