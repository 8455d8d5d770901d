/** Which stations each client hears. Time O((n + m) log n), plus the incidences. */
import { Budget, type Hypergraph, type RunOptions, requireWithinLimit } from "@cf/core";
import { Cell } from "./cell.js";
import { DiskIndex } from "./disk-index.js";
import { type Circles, type Disks, disksOf, reaches, type Surface } from "./disks.js";
import { EdgeTable } from "./edge-table.js";
import { runScan } from "./scanner.js";
import { rangesAreInOrder } from "./segments.js";

export interface ClientEdges {
  /** Intervals on a line whose stations, and their ranges, are in order. Clients may share an edge. */
  readonly hypergraph: Hypergraph;
  /** For each client its edge, or -1 if it is out of range. */
  readonly edgeOf: Int32Array;
}

type Hears = (client: number, station: number) => boolean;

/** The ranges are the stations', or else the clients'. Resolves to nothing if it is stopped. */
export async function clientEdges(
  surface: Surface,
  stationSites: Circles,
  clientSites: Circles,
  options: RunOptions = {},
): Promise<ClientEdges | undefined> {
  const budget = new Budget(options);
  const stations = disksOf(surface, stationSites);
  const clients = disksOf(surface, clientSites);
  const hears: Hears = stationSites.range
    ? (client, station) => reaches(stations, station, clients, client)
    : (client, station) => reaches(clients, client, stations, station);
  const edgeOf = new Int32Array(clients.count).fill(-1);
  const list = surface === "line" && rangesAreInOrder(stations) ? listRuns : listSets;
  const hypergraph = await list(stations, clients, hears, edgeOf, budget);
  return hypergraph && { hypergraph, edgeOf };
}

async function listSets(
  stations: Disks,
  clients: Disks,
  hears: Hears,
  edgeOf: Int32Array,
  budget: Budget,
): Promise<Hypergraph | undefined> {
  const index = new DiskIndex(stations);
  const table = new EdgeTable(stations.count);
  const cell = new Cell(stations.count);
  const listOne = (client: number): number => {
    const near = index.near(clients, client);
    cell.clear();
    for (const station of near) if (hears(client, station)) cell.add(station);
    if (cell.size > 0) edgeOf[client] = table.add(cell);
    requireWithinLimit("incidences", table.incidences);
    return near.length;
  };
  return (await runScan(inSteps(clients.count, listOne), budget)) ? table.hypergraph : undefined;
}

async function listRuns(
  stations: Disks,
  clients: Disks,
  hears: Hears,
  edgeOf: Int32Array,
  budget: Budget,
): Promise<Hypergraph | undefined> {
  const [left, right] = [new Int32Array(clients.count), new Int32Array(clients.count)];
  let count = 0;
  const listOne = (client: number): number => {
    const x = clients.x[client];
    left[count] = firstWhere(stations.count, (v) => stations.x[v] >= x || hears(client, v));
    right[count] = firstWhere(stations.count, (v) => stations.x[v] > x && !hears(client, v)) - 1;
    if (left[count] <= right[count]) edgeOf[client] = count++;
    return 0;
  };
  if (!(await runScan(inSteps(clients.count, listOne), budget))) return undefined;
  return {
    kind: "intervals",
    vertexCount: stations.count,
    left: left.subarray(0, count),
    right: right.subarray(0, count),
  };
}

/** `work` says how many stations it looked at. */
function* inSteps(count: number, work: (i: number) => number): Iterable<void> {
  for (let i = 0; i < count; ) {
    for (let done = 0; i < count && done < 4096; i++) done += 16 + work(i);
    if (i < count) yield;
  }
}

function firstWhere(count: number, holds: (i: number) => boolean): number {
  let [low, high] = [0, count];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (holds(middle)) high = middle;
    else low = middle + 1;
  }
  return low;
}
