/**
 * Intervals as the solver sees them. The line has `size` cells, and cut i lies just before cell i.
 * Interval e runs from cut `start[e]` to cut `end[e]`: it holds the cells `start[e]..end[e] - 1`.
 * Intervals are distinct and sorted by start, then longest first, so each comes after all that hold it.
 */
export interface Line {
  readonly size: number;
  readonly start: Int32Array;
  readonly end: Int32Array;
}

/** How many of the rising numbers are less than `limit`. */
export function countBelow(rising: ArrayLike<number>, limit: number): number {
  let low = 0;
  for (let high = rising.length; low < high; ) {
    const middle = (low + high) >> 1;
    if (rising[middle] < limit) low = middle + 1;
    else high = middle;
  }
  return low;
}

export function longestOf({ start, end }: Line): number {
  let longest = 0;
  for (let e = 0; e < start.length; e++) longest = Math.max(longest, end[e] - start[e]);
  return longest;
}

/** The work of one plain pass over so many cells or intervals. */
export function passOver(items: number): number {
  return 100 + 3 * items;
}
