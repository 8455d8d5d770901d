import type { Line } from "../line/line.js";

/** An interval tops a J_(h+1) configuration if it holds two disjoint tops of a J_h. */
export interface Tops {
  /** For each interval, the greatest h for which it tops a J_h. */
  readonly level: Uint8Array;
  /** The intervals that hold no other interval of their level, by rising level, and from right to left. */
  readonly innermost: readonly number[];
}

/** Time O(n + m) for each level. */
export function findTops({ size, start, end }: Line): Tops {
  const level = new Uint8Array(start.length);
  const innermost: number[] = [];
  const firstEnd = new Int32Array(size + 2);
  const tops = new Int32Array(start.length);
  for (let e = 0; e < tops.length; e++) tops[e] = e;
  for (let count = tops.length; count > 0; ) {
    let least = size + 1;
    for (let cut = size + 1, i = count - 1; cut >= 0; cut--) {
      for (; i >= 0 && start[tops[i]] === cut; i--) {
        level[tops[i]]++;
        if (end[tops[i]] >= least) continue;
        least = end[tops[i]];
        innermost.push(tops[i]);
      }
      firstEnd[cut] = least;
    }
    let kept = 0;
    for (let i = 0; i < count; i++)
      if (firstEnd[firstEnd[start[tops[i]]]] <= end[tops[i]]) tops[kept++] = tops[i];
    count = kept;
  }
  return { level, innermost };
}
