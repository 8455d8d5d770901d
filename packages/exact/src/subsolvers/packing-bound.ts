import { edgeCount } from "@cf/core";
import { inSlices, type Task } from "../engine/task.js";
import type { Edges } from "../model/instance.js";

/** Edges are ordered by the logarithm of their crowding, in this many steps for each doubling. */
const STEPS = 256;

/**
 * Edges that share no vertex, picked greedily: first those whose vertices lie in the fewest edges.
 * Of equal edges the first is picked. Time O(n + incidences).
 */
export function* disjointEdges(hypergraph: Edges): Task<Int32Array> {
  const { vertexCount, offsets, members } = hypergraph;
  const m = edgeCount(hypergraph);
  const degree = new Int32Array(vertexCount);
  yield* inSlices(m, (from, to) => {
    for (let at = offsets[from]; at < offsets[to]; at++) degree[members[at]]++;
  });
  const first = new Int32Array(32 * STEPS).fill(-1);
  const next = new Int32Array(m);
  yield* inSlices(m, (from, to) => {
    for (let e = m - 1 - from; e >= m - to; e--) {
      let crowding = 1;
      for (let at = offsets[e]; at < offsets[e + 1]; at++) crowding += degree[members[at]];
      const rank = Math.floor(STEPS * Math.log2(crowding));
      next[e] = first[rank];
      first[rank] = e;
    }
  });
  const taken = new Uint8Array(vertexCount);
  const picked: number[] = [];
  let [rank, e] = [0, -1];
  yield* inSlices(m, (from, to) => {
    for (let i = from; i < to; i++, e = next[e]) {
      while (e < 0 && rank < first.length) e = first[rank++];
      if (e < 0) return;
      let at = offsets[e];
      while (at < offsets[e + 1] && !taken[members[at]]) at++;
      if (at < offsets[e + 1]) continue;
      for (at = offsets[e]; at < offsets[e + 1]; at++) taken[members[at]] = 1;
      picked.push(e);
    }
  });
  return Int32Array.from(picked);
}
