/** Compression, sorting and removal of repeats. Time O(n + m). */

import type { IntervalHypergraph } from "@cf/core";
import { barsOff, type Rule } from "../../model/instance.js";
import type { Line } from "./line.js";

export interface Reduced extends Line {
  /** For each cut, the point of the input that follows it. */
  readonly position: Int32Array;
  /** For each interval, its number in the input. With m intervals there, m + v is the single point v. */
  readonly origin: Int32Array;
}

/**
 * Makes one cell of each elementary interval, a run of points in which no interval starts or ends. If no point may be
 * off, a longer one makes two cells, its first point and the others, and each cell becomes an interval.
 */
export function reduce({ vertexCount: n, left, right }: IntervalHypergraph, rule: Rule): Reduced {
  const m = left.length;
  const hasSingles = barsOff(rule);
  const rank = new Int32Array(n + 1);
  rank[0] = rank[n] = 1;
  for (let e = 0; e < m; e++) rank[left[e]] = rank[right[e] + 1] = 1;
  for (let point = n - 1; hasSingles && point >= 0; point--) rank[point + 1] |= rank[point];
  const position = new Int32Array(n + 1);
  let size = -1;
  for (let point = 0; point <= n; point++) {
    if (rank[point] === 1) position[++size] = point;
    rank[point] = size;
  }

  const singles = hasSingles ? size : 0;
  const count = singles + m;
  const start = new Int32Array(count);
  const end = new Int32Array(count);
  const origin = new Int32Array(count);
  for (let e = 0; e < count; e++) {
    const own = e - singles;
    start[e] = own < 0 ? e : rank[left[own]];
    end[e] = own < 0 ? e + 1 : rank[right[own] + 1];
    origin[e] = own < 0 ? m + position[e] : own;
  }
  return { ...sortDistinct({ size, start, end }, origin), position: position.subarray(0, size + 1) };
}

/** Two counting sorts, which reuse the arrays given. Of equal intervals the first stays. */
export function sortDistinct({ size, start, end }: Line, origin: Int32Array): Omit<Reduced, "position"> {
  const count = start.length;
  const byEnd = placesOf(end, size);
  const byStart = placesOf(start, size);
  const staged = new Int32Array(3 * count);
  for (let e = count - 1; e >= 0; e--) {
    const at = 3 * byEnd[end[e]]++;
    staged[at] = start[e];
    staged[at + 1] = end[e];
    staged[at + 2] = origin[e];
  }
  for (let at = staged.length - 3; at >= 0; at -= 3) {
    const e = byStart[staged[at]]++;
    start[e] = staged[at];
    end[e] = staged[at + 1];
    origin[e] = staged[at + 2];
  }
  let kept = 0;
  for (let e = 0; e < count; e++) {
    if (kept > 0 && start[e] === start[kept - 1] && end[e] === end[kept - 1]) continue;
    start[kept] = start[e];
    end[kept] = end[e];
    origin[kept++] = origin[e];
  }
  return {
    size,
    start: start.subarray(0, kept),
    end: end.subarray(0, kept),
    origin: origin.subarray(0, kept),
  };
}

/** For each cut, how many of the keys are smaller. */
export function placesOf(keys: Int32Array, size: number): Int32Array {
  const places = new Int32Array(size + 2);
  for (let e = 0; e < keys.length; e++) places[keys[e] + 1]++;
  for (let cut = 0; cut <= size; cut++) places[cut + 1] += places[cut];
  return places;
}
