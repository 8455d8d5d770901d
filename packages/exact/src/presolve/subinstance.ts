/** Some edges of an instance, on their own vertices. Sound under every rule: other vertices matter to none of them. */

import { type ColorTable, edgeCount, selectEdges } from "@cf/core";
import { type Edges, type Instance, instanceOf } from "../model/instance.js";

export interface Compacted<H> {
  readonly hypergraph: H;
  /** The old number of each vertex, rising. */
  readonly vertices: Int32Array;
}

/** Time O(the edges' incidences), or O(n) if that is not much more. */
export function subinstance<I extends Instance>(whole: I, edges: Int32Array): I & Compacted<Edges> {
  const isAll = edges.length === edgeCount(whole.hypergraph) && edges.every((e, i) => e === i);
  const { hypergraph, vertices } = withoutUnused(
    isAll ? whole.hypergraph : selectEdges(whole.hypergraph, edges),
  );
  const { rule } = whole;
  const goals = whole.goals.map(({ colors, failing }) => ({
    colors: colors && selectRows(colors, vertices),
    failing: failing && Float64Array.from(edges, (e) => failing[e]),
  }));
  const own = rule.isUniform ? rule : { ...rule, allowed: selectRows(rule.allowed, vertices) };
  return { ...whole, ...instanceOf(hypergraph, own, goals), vertices };
}

export function withoutUnused<H extends Edges>(hypergraph: H): Compacted<H> {
  const { vertexCount, members } = hypergraph;
  // A small part of a large hypergraph must not pay for all of its vertices.
  if (vertexCount > 32 * members.length) {
    const vertices = Int32Array.from(new Set(members)).sort();
    const rank = new Map(Array.from(vertices, (v, i) => [v, i]));
    const renamed = members.map((v) => rank.get(v) ?? 0);
    return { hypergraph: { ...hypergraph, vertexCount: vertices.length, members: renamed }, vertices };
  }
  const rank = new Int32Array(vertexCount);
  for (let at = 0; at < members.length; at++) rank[members[at]] = 1;
  const vertices = new Int32Array(vertexCount);
  let used = 0;
  for (let v = 0; v < vertexCount; v++) {
    if (rank[v] === 0) continue;
    rank[v] = used;
    vertices[used++] = v;
  }
  const renamed = used === vertexCount ? members : members.map((v) => rank[v]);
  return {
    hypergraph: { ...hypergraph, vertexCount: used, members: renamed },
    vertices: vertices.subarray(0, used),
  };
}

export function selectRows({ width, values }: ColorTable, vertices: ArrayLike<number>): ColorTable {
  const rows = new Float64Array(vertices.length * width);
  for (let i = 0; i < rows.length; i++)
    rows[i] = values[vertices[Math.floor(i / width)] * width + (i % width)];
  return { width, values: rows };
}
