import type { Coloring } from "@cf/core";

/** Renames the colors in use to 1..k, in their order and in place, and returns k. Time O(n + highest color). */
export function renumber(coloring: Coloring): number {
  let ceiling = 0;
  // The OR is below twice the highest color, and needs no branch.
  for (let v = 0; v < coloring.length; v++) ceiling |= coloring[v];
  const names = new Int32Array(ceiling + 1);
  for (let v = 0; v < coloring.length; v++) names[coloring[v]] = 1;
  names[0] = 0;
  let colors = 0;
  for (let color = 1; color <= ceiling; color++) if (names[color]) names[color] = ++colors;
  const hasGaps = names[colors] !== colors;
  for (let v = 0; hasGaps && v < coloring.length; v++) coloring[v] = names[coloring[v]];
  return colors;
}
