/**
 * I_k: the 2-approximation uses k colors on it, and ⌈k/2⌉ suffice. It has 5·2^(k-2) - 1 points and
 * 2^k - 1 intervals. Cheilaris and Smorodinsky, section 4.
 */
import {
  type Coloring,
  type IntervalHypergraph,
  intervalHypergraph,
  requireInteger,
  requireWithinLimit,
} from "@cf/core";
import { double, twice } from "./doubling.js";

/** I_k, for k ≥ 2. */
export function tight(k: number): IntervalHypergraph {
  requireLevel(k);
  let instance = intervalHypergraph(4, { left: [0, 2, 1], right: [1, 2, 3] });
  for (let level = 2; level < k; level++) {
    instance = double(instance, instance.vertexCount - level, 2 * instance.vertexCount);
  }
  return instance;
}

/** The level of each interval of I_k, from 1 to k. */
export function tightLevels(k: number): Int32Array {
  requireLevel(k);
  let levels: Int32Array = Int32Array.of(1, 1, 2);
  for (let level = 3; level <= k; level++) levels = twice(levels, level);
  return levels;
}

/** The paper's coloring of I_k with ⌈k/2⌉ colors: each odd level puts a new color at the end of its left half. */
export function tightColoring(k: number): Coloring {
  requireLevel(k);
  let coloring: Coloring = Int32Array.of(1, 0, 1, 0);
  for (let level = 3; level <= k; level++) {
    const endOfLeftHalf = coloring.length - 1;
    coloring = twice(coloring, 0);
    if (level % 2 === 1) coloring[endOfLeftHalf] = (level + 1) / 2;
  }
  return coloring;
}

function requireLevel(k: number): void {
  requireInteger("k", k, 2);
  requireWithinLimit("vertices", 5 * 2 ** (k - 2) - 1);
}
