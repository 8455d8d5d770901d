/**
 * Intervals laid out for sweeps that count active points.
 *
 * Let rest(p) be the fewest points that hit all intervals starting after p. An active point q that follows
 * the active point p has the excess 1 + rest(q) - rest(p), which is 0 or 1. The sum telescopes: a coloring
 * has as many active points as a minimum hitting set, plus its excess.
 */
import type { Coloring, IntervalHypergraph } from "@cf/core";

export interface Line {
  readonly length: number;
  /** The intervals that end at x start at `lefts[offsets[x]]` up to, not including, `lefts[offsets[x + 1]]`. */
  readonly offsets: Int32Array;
  readonly lefts: Int32Array;
  /** The farthest right end of an interval that starts at each point, or -1. */
  readonly farthest: Int32Array;
  /** The least right end of an interval that starts at each point or later, or the length. */
  readonly firstEnd: Int32Array;
  /** The fewest points that hit all intervals that start at each point or later: rest(p) is entry p + 1. */
  readonly hitsFrom: Int32Array;
}

/** Time O(n + m). Repeated intervals count once. */
export function layOut({ vertexCount: length, left, right }: IntervalHypergraph): Line {
  const offsets = new Int32Array(length + 1);
  const farthest = new Int32Array(length).fill(-1);
  const firstEnd = new Int32Array(length + 1).fill(length);
  for (let e = 0; e < left.length; e++) {
    offsets[right[e]]++;
    if (right[e] > farthest[left[e]]) farthest[left[e]] = right[e];
    if (right[e] < firstEnd[left[e]]) firstEnd[left[e]] = right[e];
  }
  for (let x = 0; x < length; x++) offsets[x + 1] += offsets[x];
  const lefts = new Int32Array(left.length);
  for (let e = 0; e < left.length; e++) lefts[--offsets[right[e]]] = left[e];
  dropRepeats(offsets, lefts);

  const hitsFrom = new Int32Array(length + 1);
  for (let x = length - 1; x >= 0; x--) {
    firstEnd[x] = Math.min(firstEnd[x], firstEnd[x + 1]);
    if (firstEnd[x] < length) hitsFrom[x] = 1 + hitsFrom[firstEnd[x] + 1];
  }
  return { length, offsets, lefts, farthest, firstEnd, hitsFrom };
}

function dropRepeats(offsets: Int32Array, lefts: Int32Array): void {
  const seenAt = new Int32Array(offsets.length).fill(-1);
  for (let x = 0, at = 0, kept = 0; x + 1 < offsets.length; x++) {
    for (; at < offsets[x + 1]; at++) {
      if (seenAt[lefts[at]] !== x) lefts[kept++] = lefts[at];
      seenAt[lefts[at]] = x;
    }
    offsets[x + 1] = kept;
  }
}

/** Entry x is the excess of a valid coloring's points before x. */
export function excessBefore({ length, hitsFrom }: Line, coloring: Coloring): Int32Array {
  const before = new Int32Array(length + 1);
  for (let x = 0, rest = hitsFrom[0]; x < length; x++) {
    before[x + 1] = before[x];
    if (coloring[x] === 0) continue;
    before[x + 1] += 1 + hitsFrom[x + 1] - rest;
    rest = hitsFrom[x + 1];
  }
  return before;
}
