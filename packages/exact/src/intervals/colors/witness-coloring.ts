import type { Coloring } from "@cf/core";
import type { Line } from "../line/line.js";

/**
 * Colors the cells so that each witness is unique in its interval, with the fewest colors that these
 * witnesses allow. A negative witness skips its interval. Two witnesses may share a color if neither lies in
 * an interval of the other; from left to right, each takes the free color that was used last. Time O(m + nk).
 */
export function colorWitnesses({ size, start, end }: Line, witnesses: Int32Array): Coloring {
  const reachFrom = new Int32Array(size).fill(size);
  const reachTo = new Int32Array(size);
  for (let e = 0; e < witnesses.length; e++) {
    const cell = witnesses[e];
    if (cell < 0) continue;
    reachFrom[cell] = Math.min(reachFrom[cell], start[e]);
    reachTo[cell] = Math.max(reachTo[cell], end[e]);
  }
  const coloring = new Int32Array(size);
  const latest: number[] = [];
  for (let cell = 0; cell < size; cell++) {
    if (reachTo[cell] === 0) continue;
    let best = latest.length;
    let bestCell = -1;
    for (let color = 0; color < latest.length; color++) {
      const other = latest[color];
      if (other <= bestCell || other >= reachFrom[cell] || reachTo[other] > cell) continue;
      best = color;
      bestCell = other;
    }
    latest[best] = cell;
    coloring[cell] = best + 1;
  }
  return coloring;
}
