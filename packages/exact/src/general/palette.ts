import type { Coloring } from "@cf/core";

export interface Colored {
  readonly coloring: Coloring;
  readonly colors: number;
}

/** The same coloring with the colors 1..colors, the most used first. */
export function renamed(coloring: Coloring): Colored {
  const uses = new Map<number, number>();
  for (const color of coloring) if (color > 0) uses.set(color, (uses.get(color) ?? 0) + 1);
  const names = new Map([...uses].sort((a, b) => b[1] - a[1]).map(([color], i) => [color, i + 1]));
  return { coloring: coloring.map((color) => names.get(color) ?? 0), colors: names.size };
}

/** A copy with only the first k colors. The vertices of the others go off, or with `allOn` take color 1. */
export function clipped(coloring: Coloring, k: number, allOn: boolean): Coloring {
  return coloring.map((color) => (color >= 1 && color <= k ? color : Number(allOn)));
}
