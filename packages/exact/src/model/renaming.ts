import { type Coloring, countActive } from "@cf/core";
import type { Solution } from "../engine/shared-state.js";
import { type Instance, symmetryOf } from "./instance.js";

/** A copy with colors as low as the instance allows. If they are all alike, the most used come first. */
export function renamed(instance: Instance, coloring: Coloring, byUse = true): Solution {
  const symmetry = symmetryOf(instance);
  if (symmetry !== "none") return renumbered(coloring, byUse && symmetry === "any");
  return { coloring: coloring.slice(), colors: highestColor(coloring) };
}

/** A copy with the colors 1..colors, in their order or by falling use. Time O(n), unless colors are far above n. */
export function renumbered(coloring: Coloring, byUse = false): Solution {
  let ceiling = 0;
  // The OR is below twice the highest color, and needs no branch.
  for (let v = 0; v < coloring.length; v++) ceiling |= coloring[v];
  if (ceiling > 2 * coloring.length + 1024) {
    const ranks = new Map([...new Set([0, ...coloring.toSorted()])].map((color, rank) => [color, rank]));
    return renumbered(
      coloring.map((color) => ranks.get(color) ?? 0),
      byUse,
    );
  }
  const uses = new Int32Array(ceiling + 1);
  for (let v = 0; v < coloring.length; v++) uses[coloring[v]]++;
  const used: number[] = [];
  for (let color = 1; color <= ceiling; color++) if (uses[color] > 0) used.push(color);
  if (byUse) used.sort((a, b) => uses[b] - uses[a]);
  const names = uses.fill(0);
  for (const [i, color] of used.entries()) names[color] = i + 1;
  const copy = coloring.slice();
  if (used.some((color, i) => color !== i + 1))
    for (let v = 0; v < copy.length; v++) copy[v] = names[copy[v]];
  return { coloring: copy, colors: used.length };
}

export function highestColor(coloring: Coloring, from = 0, to: number = coloring.length): number {
  let highest = 0;
  for (let v = from; v < to; v++) if (coloring[v] > highest) highest = coloring[v];
  return highest;
}

/** A copy with the colors 1..colors, whose one cost is the number of vertices that are on. */
export function withActiveCount(coloring: Coloring): Solution {
  return { ...renumbered(coloring), cost: [countActive(coloring)] };
}
