import type { LinePoint } from "@cf/core";
import { type LineHypergraph, type Spans, withoutEmpty } from "./line-hypergraph.js";
import { rankCuts } from "./rank-cuts.js";

export interface CompressedLine extends LineHypergraph {
  /** The point that a vertex stands for. */
  pointOf(vertex: number): LinePoint;
}

/**
 * Intervals over the integers, with one vertex for each stretch of points that no interval tells apart.
 * That changes neither the fewest colors nor the fewest active points. A vertex stands for the last point of
 * its stretch, which is the one that the paper's algorithm picks. Time O(m), whatever the coordinates.
 */
export function compressIntervals(spans: Spans): CompressedLine {
  const { start, end, group } = spans;
  const m = start.length;
  const { rank, count } = rankCuts(spans);
  const cutOfRank = new Int32Array(count);
  for (let cut = 0; cut < rank.length; cut++) cutOfRank[rank[cut]] = cut;
  // Vertex v is the stretch between the cuts of rank v and v + 1.
  for (let cut = m; cut < rank.length; cut++) rank[cut]--;
  const pointOf = (vertex: number): LinePoint => {
    const cut = cutOfRank[vertex + 1];
    const e = cut < m ? cut : cut - m;
    return { group: group ? group[e] : 0, position: cut < m ? start[e] - 1 : end[e] };
  };
  return { ...withoutEmpty(Math.max(0, count - 1), rank.subarray(0, m), rank.subarray(m)), pointOf };
}
