import { edgeCount, InputError, requireInteger, type SetHypergraph } from "@cf/core";
import { type Cnf, CnfBuilder } from "./cnf.js";
import { addEdge, addVertex } from "./encoding.js";

/** A vertex or an incidence takes about 12 literals for each color, so this is about 2 GB. */
const LARGEST = 40_000_000;

/**
 * "Do k colors suffice?" as a formula, with no reduction and no symmetry broken. Variable `v * k + c` says
 * that vertex v (from 0) has color c (from 1). Size O((n + incidences) k).
 */
export function setClauses(hypergraph: SetHypergraph, k: number, allOn = false): Cnf {
  const { vertexCount, offsets, members } = hypergraph;
  requireInteger("the number of colors", k, 0);
  if ((vertexCount + members.length) * k > LARGEST) {
    const most = LARGEST.toLocaleString("en-US");
    throw new InputError(
      "limit",
      `vertices plus incidences, times ${k} colors, is past the limit of ${most}`,
    );
  }
  const cnf = new CnfBuilder(vertexCount * k);
  for (let v = 0; v < vertexCount; v++) addVertex(cnf, v * k, k, allOn);
  for (let e = 0; e < edgeCount(hypergraph); e++) {
    const bases = Array.from(members.subarray(offsets[e], offsets[e + 1]), (v) => v * k);
    addEdge(cnf, bases, k);
  }
  return { variableCount: cnf.variableCount, literals: cnf.literals };
}
