import type { Assignment, EdgeId, PlanColors, VariantOptions, VertexId } from "@cf/core";
import { findWitnesses, verifyColoring } from "@cf/verify";
import { edgeId, edgesByRow, type Listing, unservedIds } from "./listing.js";
import type { Inspection } from "./model.js";

/** A plan as a color for each vertex. */
export interface PlacedPlan extends Pick<Inspection, "unknown" | "repeated"> {
  readonly coloring: Float64Array;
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

export function inspectListed(
  listing: Listing,
  { coloring, unknown, repeated }: PlacedPlan,
  options: VariantOptions,
): Inspection {
  const check = verifyColoring(listing.hypergraph, coloring, options);
  const conflicts: EdgeId[] = check.conflicts.map((e) => edgeId(listing, e));
  const off = check.off.map(listing.vertexId);
  return {
    unknown,
    repeated,
    conflicts,
    off,
    unserved: unservedIds(listing),
    assignments: () => assign(listing, coloring),
  };
}

function* assign(listing: Listing, coloring: Float64Array): Generator<Assignment> {
  const witnesses = findWitnesses(listing.hypergraph, coloring);
  const edges = edgesByRow(listing);
  for (let row = 0; row < edges.length; row++) {
    const edge = listing.rowId(row);
    const witness = edges[row] < 0 ? -1 : witnesses[edges[row]];
    yield witness < 0 ? { edge } : { edge, vertex: listing.vertexId(witness), color: coloring[witness] };
  }
}
