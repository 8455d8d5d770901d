import { edgeCount } from "@cf/core";
import { inSlices, type Task } from "../engine/task.js";
import type { Edges } from "../model/instance.js";

/**
 * For each edge, the first that equals it. Time O(incidences).
 * Sound to drop the others under every rule, as their members' order and interferers count too. Not where edges may
 * fail, unless their costs go to the first.
 */
export function* firstOfEqualEdges(hypergraph: Edges): Task<Int32Array> {
  const { offsets, members } = hypergraph;
  const m = edgeCount(hypergraph);
  const roles =
    hypergraph.kind === "rivals" ? [hypergraph.prefix, hypergraph.stronger, hypergraph.jammed] : [];
  const columns = [members, ...roles].filter((column) => column !== undefined);
  const equal = (e: number, f: number): boolean => {
    if (offsets[e + 1] - offsets[e] !== offsets[f + 1] - offsets[f]) return false;
    for (const column of columns) {
      for (let at = offsets[e]; at < offsets[e + 1]; at++) {
        if (column[at] !== column[at - offsets[e] + offsets[f]]) return false;
      }
    }
    return true;
  };
  const shift = Math.clz32(m + 1) - 1;
  const table = new Int32Array(2 ** (32 - shift)).fill(-1);
  const first = new Int32Array(m);
  yield* inSlices(m, (from, to) => {
    for (let e = from; e < to; e++) {
      let hash = 0;
      for (let at = offsets[e]; at < offsets[e + 1]; at++) {
        hash = Math.imul((hash ^ (hash >>> 15)) + members[at] + 1, 0x9e3779b1);
      }
      let slot = hash >>> shift;
      while (table[slot] >= 0 && !equal(e, table[slot])) slot = (slot + 1) % table.length;
      if (table[slot] < 0) table[slot] = e;
      first[e] = table[slot];
    }
  });
  return first;
}

/** The first of each group of equal edges, rising. */
export function* distinctEdges(hypergraph: Edges): Task<Int32Array> {
  const first = yield* firstOfEqualEdges(hypergraph);
  let count = 0;
  for (let e = 0; e < first.length; e++) if (first[e] === e) first[count++] = e;
  return first.subarray(0, count);
}
