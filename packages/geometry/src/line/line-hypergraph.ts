import type { IntervalHypergraph, IntervalProblem } from "@cf/core";

/** Closed intervals in the user's coordinates, on one line or several. */
export type Spans = Pick<IntervalProblem, "start" | "end" | "group">;

/** The intervals that hold a vertex, as edges, in their own order. */
export interface LineHypergraph {
  readonly hypergraph: IntervalHypergraph;
  /** For each edge, the interval that it came from. Absent where no interval was left out. */
  readonly source?: Int32Array;
}

/** Leaves out the intervals with `right < left`. The arrays are used up. */
export function withoutEmpty(vertexCount: number, left: Int32Array, right: Int32Array): LineHypergraph {
  let kept = 0;
  while (kept < left.length && left[kept] <= right[kept]) kept++;
  if (kept === left.length) return { hypergraph: { kind: "intervals", vertexCount, left, right } };
  const source = new Int32Array(left.length);
  kept = 0;
  for (let e = 0; e < left.length; e++) {
    if (right[e] < left[e]) continue;
    left[kept] = left[e];
    right[kept] = right[e];
    source[kept++] = e;
  }
  return {
    hypergraph: {
      kind: "intervals",
      vertexCount,
      left: left.subarray(0, kept),
      right: right.subarray(0, kept),
    },
    source: source.subarray(0, kept),
  };
}
