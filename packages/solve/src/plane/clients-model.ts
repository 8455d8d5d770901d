/** Stations and given clients. An edge's id is its client's row. */
import {
  type Assignment,
  Budget,
  edgeCount,
  type Hypergraph,
  type RunOptions,
  requireWithinLimit,
  type Sites,
  StoppedError,
  selectEdges,
} from "@cf/core";
import { clientEdges } from "@cf/geometry";
import { findWitnesses, verifyColoring } from "@cf/verify";
import { type Listing, refuseUnserved } from "../listing.js";
import type { Model } from "../model.js";
import { nameEdges, runTask } from "../run-task.js";
import { withGrace } from "./grace.js";
import { asCited, deepestOf, sizeOf } from "./spots.js";
import type { Stations } from "./stations.js";

/** Clients that hear the same stations share an edge. */
interface Reception {
  readonly hypergraph: Hypergraph;
  /** Every client's row, rising, those without a position too. */
  readonly rows: Int32Array;
  /** For each of those its edge, or -1. */
  readonly edges: Int32Array;
}

export function clientsModel(stations: Stations, clients: Sites): Omit<Model, "digest"> {
  const { vertexId } = stations;
  let known: Reception | undefined;
  const reception = async (options?: RunOptions): Promise<Reception> => {
    known ??= await receptionOf(stations, clients, options);
    return known;
  };
  return {
    async run(task, options) {
      const budget = new Budget(options);
      const found = await withGrace(budget, reception);
      const unserved = rowsWhere(found, (e) => e < 0);
      if (options.strict) refuseUnserved(unserved);
      const firstRow = new Int32Array(edgeCount(found.hypergraph));
      for (let i = found.rows.length - 1; i >= 0; i--)
        if (found.edges[i] >= 0) firstRow[found.edges[i]] = found.rows[i];
      const outcomes = await runTask(found.hypergraph, task, { ...options, ...budget.part() });
      const named = outcomes.map((outcome) => nameEdges(outcome, (e) => firstRow[e]));
      return { outcomes: named, unserved, deepestOverlap: deepestOf(found.hypergraph), vertexId };
    },
    async inspect(plan, options) {
      const found = await reception();
      const { coloring, unknown, repeated } = stations.place(plan);
      const check = verifyColoring(found.hypergraph, coloring, options);
      const conflicting = new Set(check.conflicts);
      return {
        unknown,
        repeated,
        conflicts: rowsWhere(found, (e) => conflicting.has(e)),
        off: check.off.map(vertexId),
        unserved: rowsWhere(found, (e) => e < 0),
        assignments: () => assign(found, coloring, vertexId),
      };
    },
    async cite(ids, kind) {
      const { hypergraph, rows, edges } = await reception();
      const wanted = new Map<unknown, number>(ids.map((id) => [id, -1]));
      for (let i = 0; i < rows.length; i++) if (wanted.has(rows[i])) wanted.set(rows[i], edges[i]);
      const cited = ids.map((id) => wanted.get(id) ?? -1);
      return cited.includes(-1) ? undefined : asCited(selectEdges(hypergraph, cited), kind);
    },
    list: async () => edgePerClient(await reception(), vertexId),
  };
}

async function receptionOf(stations: Stations, clients: Sites, options?: RunOptions): Promise<Reception> {
  const found = await clientEdges(stations.surface, stations.circles, clients, options);
  if (!found)
    throw new StoppedError("stopped before every client's stations were found, so there is no plan yet");
  const { hypergraph, edgeOf } = found;
  const { row, unplaced = [] } = clients;
  if (unplaced.length === 0) return { hypergraph, rows: row, edges: edgeOf };
  const rows = Int32Array.from([...row, ...unplaced]).sort();
  let placed = 0;
  return { hypergraph, rows, edges: rows.map((id) => (id === row[placed] ? edgeOf[placed++] : -1)) };
}

function rowsWhere({ rows, edges }: Reception, holds: (edge: number) => boolean): number[] {
  return Array.from(rows.filter((_, i) => holds(edges[i])));
}

function* assign(
  { hypergraph, rows, edges }: Reception,
  coloring: Float64Array,
  vertexId: Stations["vertexId"],
): Generator<Assignment> {
  const witnesses = findWitnesses(hypergraph, coloring);
  for (let i = 0; i < rows.length; i++) {
    const witness = edges[i] < 0 ? -1 : witnesses[edges[i]];
    yield witness < 0
      ? { edge: rows[i] }
      : { edge: rows[i], vertex: vertexId(witness), color: coloring[witness] };
  }
}

function edgePerClient({ hypergraph, rows, edges }: Reception, vertexId: Stations["vertexId"]): Listing {
  const source = rows.map((_, i) => i).filter((i) => edges[i] >= 0);
  const served = source.map((i) => edges[i]);
  if (hypergraph.kind === "sets") {
    requireWithinLimit(
      "incidences",
      served.reduce((sum, e) => sum + sizeOf(hypergraph, e), 0),
    );
  }
  return {
    hypergraph: selectEdges(hypergraph, served),
    source,
    rowCount: rows.length,
    rowId: (i) => rows[i],
    vertexId,
  };
}
