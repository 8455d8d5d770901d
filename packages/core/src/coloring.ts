/** The color of each vertex. 0 means off. */
export type Coloring = Int32Array;

/** Picks the variant of the problem. */
export interface VariantOptions {
  /** The classic problem: no vertex may stay off. */
  readonly allOn?: boolean;
}

/** How many different positive colors a coloring uses. */
export function countColors(coloring: ArrayLike<number>): number {
  const used = new Set<number>();
  // Nearly all colors are small, and a bit mask counts those far faster than a set.
  let small = 0;
  for (let v = 0; v < coloring.length; v++) {
    if (coloring[v] < 31) small |= 1 << coloring[v];
    else used.add(coloring[v]);
  }
  for (let color = 1; color < 31; color++) if (small & (1 << color)) used.add(color);
  return used.size;
}

/** How many vertices are on. */
export function countActive(coloring: ArrayLike<number>): number {
  let active = 0;
  for (let v = 0; v < coloring.length; v++) if (coloring[v] > 0) active++;
  return active;
}
