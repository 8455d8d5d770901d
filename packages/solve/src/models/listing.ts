/** A hypergraph with the user's ids for its vertices and edges. */
import {
  type AnyHypergraph,
  type ColorTable,
  type Costs,
  colorTable,
  type EdgeId,
  edgeCount,
  type PlanColors,
  type RivalHypergraph,
  type RuleOptions,
  tableEntry,
  type VertexId,
} from "@cf/core";
import type { Planning } from "../problem/planning.js";

/** The user's edges are rows, counted from 0 here. Rows that nothing may serve have no edge, and several may share one. */
export interface Rows {
  readonly hypergraph: AnyHypergraph;
  readonly rowCount: number;
  /** For each edge its first row. Absent where edge e is row e. */
  readonly source?: Int32Array;
  /** For each row its edge, or -1. Absent where rows share none. */
  readonly edgeOf?: Int32Array;
}

export interface Listing extends Rows {
  /** For each vertex, and each row, where the problem's own columns have it. Absent where that is the same place. */
  readonly stationOrder?: ArrayLike<number>;
  readonly rowOrder?: ArrayLike<number>;
  readonly deepestOverlap?: number;
  rowId(row: number): EdgeId;
  findRow(id: unknown): number | undefined;
  vertexId(vertex: number): VertexId;
  /** A plan as a color for each vertex. */
  place(plan: PlanColors): PlacedPlan;
}

export interface PlacedPlan {
  readonly coloring: Float64Array | Int32Array;
  /** Ids in the plan that name no vertex. */
  readonly unknown: readonly VertexId[];
  /** Ids that the plan lists more than once. */
  readonly repeated: readonly VertexId[];
}

/** Edges with interferers, from columns that were allocated before their length was known. */
export function packInterferers(
  vertexCount: number,
  offsets: readonly number[],
  columns: Pick<RivalHypergraph, "members" | "prefix" | "stronger" | "jammed">,
): RivalHypergraph {
  const used = Object.entries(columns).map(([name, column]) => [name, column.slice(0, offsets.at(-1))]);
  return { kind: "rivals", vertexCount, offsets: Int32Array.from(offsets), ...Object.fromEntries(used) };
}

/** For each row its edge, or -1. */
export function edgesByRow({ hypergraph, rowCount, source, edgeOf }: Rows): Int32Array {
  if (edgeOf) return edgeOf;
  const edges = new Int32Array(rowCount).fill(-1);
  for (let e = edgeCount(hypergraph) - 1; e >= 0; e--) edges[source ? source[e] : e] = e;
  return edges;
}

/** The ids of the rows whose edge passes a test, in their order. */
export function rowsWhere(listing: Listing, holds: (edge: number) => boolean): EdgeId[] {
  const ids: EdgeId[] = [];
  const edges = edgesByRow(listing);
  for (let row = 0; row < edges.length; row++) if (holds(edges[row])) ids.push(listing.rowId(row));
  return ids;
}

export function unservedIds(listing: Listing): EdgeId[] {
  return edgeCount(listing.hypergraph) === listing.rowCount ? [] : rowsWhere(listing, (edge) => edge < 0);
}

/** The edge of each id, which comes from a file, or -1. */
export function edgeFinder(listing: Listing): (id: unknown) => number {
  const edges = edgesByRow(listing);
  return (id) => edges[listing.findRow(id) ?? -1] ?? -1;
}

/** The planning's rule and goals, for the listing's own vertices and edges. */
export function ruleOf(listing: Listing, { rule }: Planning): RuleOptions {
  return { ...rule, allowed: byVertex(listing, rule.allowed) };
}

export function costsOf(listing: Listing, { goals }: Planning): Costs[] {
  return goals.map(({ colors, weights }) => {
    if (colors) return { colors: byVertex(listing, colors) };
    const failing = new Float64Array(edgeCount(listing.hypergraph));
    edgesByRow(listing).forEach((edge, row) => {
      if (edge >= 0) failing[edge] += weights ? weights[listing.rowOrder?.[row] ?? row] : 1;
    });
    return { failing };
  });
}

function byVertex({ stationOrder: order }: Listing, table: ColorTable | undefined): ColorTable | undefined {
  return table && order
    ? colorTable(order.length, table.width, (v, color) => tableEntry(table, order[v], color))
    : table;
}

/** `find` is given each id with its index in the plan. */
export function placePlan(
  plan: PlanColors,
  vertexCount: number,
  find: (id: VertexId, index: number) => number | undefined,
): PlacedPlan {
  const coloring = new Float64Array(vertexCount);
  const seen = new Uint8Array(vertexCount);
  const unknown: VertexId[] = [];
  const repeated: VertexId[] = [];
  for (let index = 0; index < plan.length; index++) {
    const id = plan[index][0];
    const vertex = find(id, index);
    if (vertex === undefined) unknown.push(id);
    else if (seen[vertex]) repeated.push(id);
    else {
      seen[vertex] = 1;
      coloring[vertex] = plan[index][1];
    }
  }
  return { coloring, unknown, repeated };
}
