import type { ListedPoints } from "@cf/core";
import { type LineHypergraph, type Spans, withoutEmpty } from "./line-hypergraph.js";

export interface LocatedLine extends LineHypergraph {
  /** For each vertex, its index among the given points. */
  readonly order: Int32Array;
}

/**
 * Intervals over the given points alone, which become vertices by line, then position, then given order.
 * Time O((n + m) log n).
 */
export function locateIntervals(
  { start, end, group }: Spans,
  points: Pick<ListedPoints, "position" | "group">,
): LocatedLine {
  const n = points.position.length;
  const lineOf = points.group ?? new Int32Array(n);
  const compare = (a: number, b: number): number =>
    lineOf[a] - lineOf[b] || points.position[a] - points.position[b] || a - b;
  const order = new Int32Array(n);
  let sorted = true;
  for (let i = 0; i < n; i++) {
    order[i] = i;
    if (i > 0 && compare(i - 1, i) > 0) sorted = false;
  }
  if (!sorted) order.sort(compare);

  const position = new Float64Array(n);
  const firstOfLine = new Int32Array(n > 0 ? lineOf[order[n - 1]] + 2 : 1);
  for (let v = 0; v < n; v++) {
    position[v] = points.position[order[v]];
    firstOfLine[lineOf[v] + 1]++;
  }
  for (let line = 1; line < firstOfLine.length; line++) firstOfLine[line] += firstOfLine[line - 1];

  const left = new Int32Array(start.length);
  const right = new Int32Array(start.length).fill(-1);
  for (let e = 0; e < start.length; e++) {
    const line = group ? group[e] : 0;
    if (line + 1 >= firstOfLine.length) continue;
    left[e] = firstFrom(position, start[e], firstOfLine[line], firstOfLine[line + 1]);
    right[e] = lastUpTo(position, end[e], left[e], firstOfLine[line + 1]);
  }
  return { ...withoutEmpty(n, left, right), order };
}

/** The first index in `low..high - 1` whose position is at least `value`, or `high`. */
function firstFrom(position: Float64Array, value: number, low: number, high: number): number {
  let first = low;
  for (let size = high - low; size > 0; size >>= 1) {
    // Arithmetic, since a branch here is mispredicted half of the time.
    first += ((size + 1) >> 1) * Number(position[first + (size >> 1)] < value);
  }
  return first;
}

/** The last index in `low..high - 1` whose position is at most `value`, or `low - 1`. Quick when it is near `low`. */
function lastUpTo(position: Float64Array, value: number, low: number, high: number): number {
  let last = low - 1;
  let step = 1;
  for (; last + step < high && position[last + step] <= value; step *= 2) last += step;
  for (; step > 0; step >>= 1) if (last + step < high && position[last + step] <= value) last += step;
  return last;
}
