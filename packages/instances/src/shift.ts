import { type IntervalHypergraph, intervalHypergraph, requireInteger } from "@cf/core";

/** The intervals moved `distance` points to the right, on a line that is longer by as much. */
export function shift(
  { vertexCount, left, right }: IntervalHypergraph,
  distance: number,
): IntervalHypergraph {
  requireInteger("the distance", distance, 0);
  const move = (ends: Int32Array): Int32Array => ends.map((point) => point + distance);
  return intervalHypergraph(vertexCount + distance, { left: move(left), right: move(right) });
}

/** The paper's len: the points from the first left end to the last right end. Without intervals, all points. */
export function length({ vertexCount, left, right }: IntervalHypergraph): number {
  if (left.length === 0) return vertexCount;
  return right.reduce((a, b) => Math.max(a, b)) - left.reduce((a, b) => Math.min(a, b)) + 1;
}
