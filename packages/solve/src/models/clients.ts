/** Stations and given clients. An edge's id is its client's row, and clients that hear the same share an edge. */
import { Budget, edgeCount, inOvertime, largestEdgeSize, type Sites, StoppedError } from "@cf/core";
import { type ClientEdges, clientEdges, type RivalClientEdges, rivalClientEdges } from "@cf/geometry";
import type { Planning } from "../problem/planning.js";
import type { Listing } from "./listing.js";
import type { Stations } from "./stations.js";

export async function listClients(
  stations: Stations,
  clients: Sites,
  planning: Planning,
  budget: Budget = new Budget(),
): Promise<Listing> {
  const { surface, circles } = stations;
  const { hasInterferers, options } = planning;
  const found = await inOvertime<ClientEdges | RivalClientEdges | undefined>(budget, (later) =>
    hasInterferers
      ? rivalClientEdges(surface, circles, clients, { ...later.part(), strongest: options.strongest })
      : clientEdges(surface, circles, clients, later.part()),
  );
  if (!found)
    throw new StoppedError("stopped before every client's stations were found, so there is no plan yet");
  const { hypergraph } = found;

  // Clients without a position have a row too.
  const { row, unplaced = [] } = clients;
  const rows = unplaced.length > 0 ? Int32Array.from([...row, ...unplaced]).sort() : row;
  let placed = 0;
  const rowOrder = rows === row ? undefined : rows.map((id) => (id === row[placed] ? placed++ : -1));
  const edgeOf = rowOrder?.map((site) => found.edgeOf[site] ?? -1) ?? found.edgeOf;
  const source = new Int32Array(edgeCount(hypergraph));
  for (let i = rows.length - 1; i >= 0; i--) if (edgeOf[i] >= 0) source[edgeOf[i]] = i;
  return {
    ...stations,
    hypergraph,
    source,
    edgeOf,
    rowOrder,
    rowCount: rows.length,
    deepestOverlap: hasInterferers ? undefined : largestEdgeSize(hypergraph),
    rowId: (i) => rows[i],
    // Rows rise, and nearly always from 1 without a gap.
    findRow: (id) => (rows[Number(id) - 1] === id ? Number(id) - 1 : rows.indexOf(id as number)),
  };
}
