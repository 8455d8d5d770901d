/** Answers straight from the definition, for small instances. Nothing here is shared with a solver. */
import type { Hypergraph } from "@cf/core";

export function edgeLists(hypergraph: Hypergraph): number[][] {
  if (hypergraph.kind === "intervals") {
    const { left, right } = hypergraph;
    return Array.from(left, (from, e) => Array.from({ length: right[e] - from + 1 }, (_, i) => from + i));
  }
  const { offsets, members } = hypergraph;
  return Array.from(offsets.subarray(1), (end, e) => [...members.subarray(offsets[e], end)]);
}

export function isServed(edge: number[], coloring: ArrayLike<number>) {
  return edge.some((v) => coloring[v] > 0 && edge.every((u) => u === v || coloring[u] !== coloring[v]));
}

export function isConflictFree(hypergraph: Hypergraph, coloring: ArrayLike<number>) {
  return edgeLists(hypergraph).every((edge) => isServed(edge, coloring));
}

/** The fewest active vertices with at most k colors, or Infinity. With `any`, the first count found. */
export function bruteFewestActive(hypergraph: Hypergraph, k: number, { allOn = false, any = false } = {}) {
  const n = hypergraph.vertexCount;
  const endingAt: number[][][] = Array.from({ length: n }, () => []);
  for (const edge of edgeLists(hypergraph)) endingAt[edge[edge.length - 1]].push(edge);
  const coloring = new Int32Array(n);
  let best = Infinity;
  const extend = (v: number, used: number, active: number) => {
    if (active >= best || (any && best < Infinity)) return;
    if (v === n) best = active;
    for (let color = allOn ? 1 : 0; v < n && color <= Math.min(k, used + 1); color++) {
      coloring[v] = color;
      if (endingAt[v].every((edge) => isServed(edge, coloring))) {
        extend(v + 1, Math.max(used, color), active + Math.sign(color));
      }
    }
  };
  extend(0, 0, 0);
  return best;
}

export function bruteOptimum(hypergraph: Hypergraph, { allOn = false } = {}) {
  let k = 0;
  while (bruteFewestActive(hypergraph, k, { allOn, any: true }) === Infinity) k++;
  return k;
}
