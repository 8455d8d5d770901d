/** Hypergraphs, and graphs by their neighborhoods. */
import type { HypergraphProblem, SetHypergraph } from "@cf/core";
import { digestOf } from "./digest.js";
import { inspectListed, placePlan } from "./inspect.js";
import { citeRows, type Listing, nameFinder } from "./listing.js";
import type { Model } from "./model.js";
import { runListed } from "./run-task.js";

export function setModel(problem: HypergraphProblem): Model {
  const { vertexCount, offsets, members, vertexNames, edgeNames } = problem;
  const rowCount = offsets.length - 1;
  const listing: Listing = {
    ...withoutEmptyEdges(problem),
    rowCount,
    rowId: (row) => edgeNames?.[row] ?? row + 1,
    vertexId: (vertex) => vertexNames?.[vertex] ?? vertex + 1,
  };
  return {
    digest: () => digestOf(`sets ${vertexCount}`, offsets, members.subarray(0, offsets[rowCount])),
    run: (task, options) => runListed(listing, task, options),
    inspect: (plan, options) =>
      inspectListed(listing, placePlan(plan, vertexCount, nameFinder(vertexCount, vertexNames)), options),
    cite: (ids) => citeRows(listing, ids.map(nameFinder(rowCount, edgeNames))),
    list: () => listing,
  };
}

function withoutEmptyEdges({ vertexCount, offsets, members }: HypergraphProblem): {
  hypergraph: SetHypergraph;
  source?: Int32Array;
} {
  const source = new Int32Array(offsets.length - 1);
  const kept = new Int32Array(offsets.length);
  let count = 0;
  for (let row = 0; row < source.length; row++) {
    if (offsets[row + 1] === offsets[row]) continue;
    source[count++] = row;
    kept[count] = offsets[row + 1];
  }
  return {
    hypergraph: {
      kind: "sets",
      vertexCount,
      offsets: kept.subarray(0, count + 1),
      members: members.subarray(0, kept[count]),
    },
    source: count < source.length ? source.subarray(0, count) : undefined,
  };
}
