import type { Coloring } from "@cf/core";

/** Renames the colors in use to 1..k, in their order and in place, and returns k. Time O(n + highest color). */
export function renumber(coloring: Coloring): number {
  let highest = 0;
  for (let v = 0; v < coloring.length; v++) if (coloring[v] > highest) highest = coloring[v];
  const names = new Int32Array(highest + 1);
  for (let v = 0; v < coloring.length; v++) names[coloring[v]] = 1;
  names[0] = 0;
  let colors = 0;
  for (let color = 1; color <= highest; color++) if (names[color]) names[color] = ++colors;
  if (colors < highest) for (let v = 0; v < coloring.length; v++) coloring[v] = names[coloring[v]];
  return colors;
}
