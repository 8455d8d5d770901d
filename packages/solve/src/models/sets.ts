/** Hypergraphs, and graphs by their neighborhoods. */

import { type HypergraphProblem, type SurveyProblem, wellFormed } from "@cf/core";
import { nameFinder } from "../problem/names.js";
import { type Listing, placePlan } from "./listing.js";

export function listSets(problem: HypergraphProblem): Listing {
  const { vertexCount, offsets, members } = wellFormed({ ...problem, kind: "sets" }, true);
  const source = new Int32Array(offsets.length - 1);
  const kept = new Int32Array(offsets.length);
  let count = 0;
  for (let row = 0; row < source.length; row++) {
    if (offsets[row + 1] === offsets[row]) continue;
    source[count++] = row;
    kept[count] = offsets[row + 1];
  }
  return {
    ...byName(problem),
    hypergraph: { kind: "sets", vertexCount, offsets: kept.subarray(0, count + 1), members },
    source: count < source.length ? source.subarray(0, count) : undefined,
  };
}

/** Ids that are names, or else numbers from 1. */
export function byName(problem: HypergraphProblem | SurveyProblem): Omit<Listing, "hypergraph"> {
  const { vertexCount, vertexNames, offsets, edgeNames } = problem;
  const rowCount = offsets.length - 1;
  return {
    rowCount,
    rowId: (row) => edgeNames?.[row] ?? row + 1,
    findRow: nameFinder(rowCount, edgeNames),
    vertexId: (vertex) => vertexNames?.[vertex] ?? vertex + 1,
    place: (plan) => placePlan(plan, vertexCount, nameFinder(vertexCount, vertexNames)),
  };
}
