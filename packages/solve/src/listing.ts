/** A hypergraph with the user's ids for its vertices and edges. */
import { type EdgeId, edgeCount, type Hypergraph, InputError, selectEdges, type VertexId } from "@cf/core";
import { listIds } from "./wording.js";

/** The user's edges are rows, counted from 0 here. The rows that hold no vertex are not in the hypergraph. */
export interface Listing {
  readonly hypergraph: Hypergraph;
  readonly rowCount: number;
  /** For each edge its row. Absent where edge e is row e. */
  readonly source?: Int32Array;
  rowId(row: number): EdgeId;
  vertexId(vertex: number): VertexId;
}

export function edgeId(listing: Listing, edge: number): EdgeId {
  return listing.rowId(listing.source ? listing.source[edge] : edge);
}

/** For each row its edge, or -1. */
export function edgesByRow({
  hypergraph,
  rowCount,
  source,
}: Pick<Listing, "hypergraph" | "rowCount" | "source">): Int32Array {
  const edges = new Int32Array(rowCount).fill(-1);
  for (let e = edgeCount(hypergraph) - 1; e >= 0; e--) edges[source ? source[e] : e] = e;
  return edges;
}

export function unservedIds(listing: Listing): EdgeId[] {
  const unserved: EdgeId[] = [];
  if (edgeCount(listing.hypergraph) === listing.rowCount) return unserved;
  edgesByRow(listing).forEach((edge, row) => {
    if (edge < 0) unserved.push(listing.rowId(row));
  });
  return unserved;
}

/** The same edges in the order of their rows. */
export function inRowOrder<L extends Pick<Listing, "hypergraph" | "rowCount" | "source">>(listing: L): L {
  const edges = edgesByRow(listing).filter((edge) => edge >= 0);
  const source = listing.source?.toSorted();
  return { ...listing, hypergraph: selectEdges(listing.hypergraph, edges), source };
}

/** The edges of these rows, or nothing if a row is not an edge. */
export function citeRows(listing: Listing, rows: readonly (number | undefined)[]): Hypergraph | undefined {
  const byRow = edgesByRow(listing);
  const edges = rows.map((row) => byRow[row ?? -1] ?? -1);
  return edges.includes(-1) ? undefined : selectEdges(listing.hypergraph, edges);
}

/** The index that an id counted from 1 stands for. */
export function indexOfNumber(id: unknown, count: number): number | undefined {
  return typeof id === "number" && Number.isInteger(id) && id >= 1 && id <= count ? id - 1 : undefined;
}

/** Finds indexes by name, or without names by number from 1. */
export function nameFinder(count: number, names?: ArrayLike<unknown>): (id: unknown) => number | undefined {
  if (!names) return (id) => indexOfNumber(id, count);
  const indexes = new Map(Array.from(names, (name, index) => [name, index]));
  return (id) => indexes.get(id);
}

export function refuseUnserved(unserved: readonly EdgeId[]): void {
  if (unserved.length === 0) return;
  const rows = `${unserved.length === 1 ? "row" : "rows"} ${listIds(unserved)}`;
  throw new InputError(
    "invalid",
    `nothing can serve ${rows}; without --strict such rows are left out and listed`,
  );
}
