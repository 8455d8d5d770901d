import { type Coloring, type IntervalHypergraph, requireInteger, requireWithinLimit } from "@cf/core";

/** H_n: all n(n + 1)/2 intervals on n points. */
export function complete(n: number): IntervalHypergraph {
  requireInteger("n", n, 0);
  const m = (n * (n + 1)) / 2;
  requireWithinLimit("edges", m);
  const left = new Int32Array(m);
  const right = new Int32Array(m);
  for (let from = 0, e = 0; from < n; from++) {
    for (let to = from; to < n; to++, e++) {
      left[e] = from;
      right[e] = to;
    }
  }
  return { kind: "intervals", vertexCount: n, left, right };
}

/** The optimal coloring of H_n, with ⌊log2 n⌋ + 1 colors: the marks of a ruler, 1 2 1 3 1 2 1 4 … */
export function completeColoring(n: number): Coloring {
  requireInteger("n", n, 0);
  requireWithinLimit("vertices", n);
  return new Int32Array(n).map((_, point) => 32 - Math.clz32((point + 1) & ~point));
}
