import type { LinePoint } from "@cf/core";
import { indexesBelow, requireIn } from "../arithmetic/columns.js";
import type { LineHypergraph, Spans } from "./line-hypergraph.js";
import { cutPosition, sortCuts } from "./sort-cuts.js";
import { SAFE_INTEGER, validateSpans } from "./validate.js";

export interface CompressedLine extends LineHypergraph {
  /** The point that a vertex stands for. */
  pointOf(vertex: number): LinePoint;
}

/**
 * Intervals over the integers, with one vertex for each elementary interval: a run that no interval tells apart.
 * That changes neither the fewest colors nor the fewest active points. A vertex stands for the last point of
 * its run, which is the one that the paper's algorithm picks. Edges come by their left ends, so that
 * later passes read memory in order. Time O(m), whatever the coordinates.
 */
export function compressIntervals(spans: Spans): CompressedLine {
  validateSpans(spans, SAFE_INTEGER);
  const { cuts, places } = sortCuts(spans);
  const [left, right, source] = [0, 1, 2].map(() => new Int32Array(cuts.length / 2));
  const edgeOf = new Int32Array(spans.start.length);
  // Vertex v is the run from the place of rank v to the next. Each place keeps one cut, at `cuts[rank]`.
  let rank = 0;
  for (let i = 0, edges = 0; i < cuts.length; i++) {
    const cut = cuts[i];
    if (i > 0 && places[i] !== places[i - 1]) cuts[++rank] = cut;
    if (cut & 1) right[edgeOf[cut >> 1]] = rank - 1;
    else {
      left[edges] = rank;
      source[edges] = cut >> 1;
      edgeOf[cut >> 1] = edges++;
    }
  }
  return {
    hypergraph: { kind: "intervals", vertexCount: rank, left, right },
    source,
    pointOf: lastPoints(spans, cuts, rank),
  };
}

function lastPoints(spans: Spans, cutOfRank: Int32Array, vertexCount: number): CompressedLine["pointOf"] {
  const vertices = indexesBelow(vertexCount);
  return (vertex) => {
    requireIn("the vertex", vertex, vertices);
    const cut = cutOfRank[vertex + 1];
    return { group: spans.group ? spans.group[cut >> 1] : 0, position: cutPosition(spans, cut) - 1 };
  };
}
