import type { Coloring, Hypergraph, SetHypergraph } from "@cf/core";
import { Ranks } from "./ranks.js";

/** The same edges, cut down to the listed vertices, which must rise and hit every edge. Linear time. */
export function restrict<H extends Hypergraph>(hypergraph: H, vertices: Int32Array): H;
export function restrict(hypergraph: Hypergraph, vertices: Int32Array): Hypergraph {
  const listed = new Uint8Array(hypergraph.vertexCount);
  for (let i = 0; i < vertices.length; i++) listed[vertices[i]] = 1;
  const ranks = new Ranks(listed);
  if (hypergraph.kind === "sets") return restrictSets(hypergraph, listed, ranks);
  const left = new Int32Array(hypergraph.left.length);
  const right = new Int32Array(left.length);
  for (let e = 0; e < left.length; e++) {
    left[e] = ranks.before(hypergraph.left[e]);
    right[e] = ranks.before(hypergraph.right[e] + 1) - 1;
  }
  return { kind: "intervals", vertexCount: vertices.length, left, right };
}

function restrictSets(from: SetHypergraph, listed: Uint8Array, ranks: Ranks): SetHypergraph {
  const offsets = new Int32Array(from.offsets.length);
  const members = new Int32Array(from.members.length);
  let end = 0;
  for (let e = 0; e + 1 < offsets.length; e++) {
    for (let at = from.offsets[e]; at < from.offsets[e + 1]; at++) {
      const v = from.members[at];
      if (listed[v]) members[end++] = ranks.before(v);
    }
    offsets[e + 1] = end;
  }
  return {
    kind: "sets",
    vertexCount: ranks.before(listed.length),
    offsets,
    members: members.subarray(0, end),
  };
}

/** The places of the entries that are not 0, rising. */
export function support(marks: Int32Array | Uint8Array): Int32Array {
  const places = new Int32Array(marks.length);
  let count = 0;
  for (let v = 0; v < marks.length; v++) if (marks[v] !== 0) places[count++] = v;
  return places.slice(0, count);
}

/** Writes the colors of the listed vertices into a coloring of all of them. */
export function lift(coloring: Coloring, vertices: Int32Array, whole: Coloring): Coloring {
  for (let i = 0; i < vertices.length; i++) whole[vertices[i]] = coloring[i];
  return whole;
}
