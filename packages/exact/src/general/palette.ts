import type { Coloring, SetHypergraph } from "@cf/core";

export interface Colored {
  readonly coloring: Coloring;
  readonly colors: number;
}

/** The same coloring with the colors 1..colors, the most used first. */
export function renamed(coloring: Coloring): Colored {
  const uses = new Map<number, number>();
  // Most vertices share a few small colors, which an array counts far faster.
  const small = new Int32Array(64);
  for (let v = 0; v < coloring.length; v++) {
    if (coloring[v] < small.length) small[coloring[v]]++;
    else uses.set(coloring[v], (uses.get(coloring[v]) ?? 0) + 1);
  }
  for (let color = 1; color < small.length; color++) if (small[color] > 0) uses.set(color, small[color]);
  const names = new Map([...uses].sort((a, b) => b[1] - a[1]).map(([color], i) => [color, i + 1]));
  return { coloring: coloring.map((color) => color && (names.get(color) ?? 0)), colors: names.size };
}

/** A copy with only the first k colors. The vertices of the others go off, or with `allOn` take color 1. */
export function clipped(coloring: Coloring, k: number, allOn: boolean): Coloring {
  return coloring.map((color) => (color >= 1 && color <= k ? color : Number(allOn)));
}

/** Whether some positive color occurs in edge e once. */
export function isServed({ offsets, members }: SetHypergraph, e: number, coloring: Coloring): boolean {
  // Each pass takes 32 colors, as bit masks.
  for (let word = 0, more = true; more; word++) {
    let seen = 0;
    let repeated = word === 0 ? 1 : 0;
    more = false;
    for (let at = offsets[e]; at < offsets[e + 1]; at++) {
      const color = coloring[members[at]];
      if (color >> 5 > word) more = true;
      if (color >> 5 !== word) continue;
      repeated |= seen & (1 << color);
      seen |= 1 << color;
    }
    if ((seen & ~repeated) !== 0) return true;
  }
  return false;
}
