/**
 * Optimal colorings of intervals. The 2-approximation and the J_k bound come first. While they differ, each
 * piece of the line is either colored within the bound or refuted, which raises the bound.
 */
import { type Bound, countColors, type IntervalHypergraph } from "@cf/core";
import { colorIntervals, deepestNesting } from "@cf/hitting";
import { type Bounds, type Goal, settled } from "../bounds.js";
import { certify } from "./certify.js";
import { colorPiece } from "./color-piece.js";
import { paint, pieceBounds, pieceOf } from "./pieces.js";
import { reduce } from "./reduce.js";

export async function narrowIntervals(intervals: IntervalHypergraph, goal: Goal): Promise<Bounds> {
  const { allOn, budget } = goal;
  const { coloring, colors } = colorIntervals(intervals, { allOn });
  let bound: Bound = deepestNesting(intervals, { allOn });
  if (settled(goal, bound.lowerBound, colors) || (await budget.pause()))
    return { ...bound, coloring, colors };
  const line = reduce(intervals, allOn);
  const bounds = pieceBounds(line);
  for (let i = 0; i + 1 < bounds.length && !settled(goal, bound.lowerBound, colors); i++) {
    const piece = pieceOf(line, bounds[i], bounds[i + 1]);
    const k = goal.k ?? bound.lowerBound;
    if (countColors(coloring.subarray(piece.position[0], piece.position[piece.size])) <= k) continue;
    const work = colorPiece(piece, k);
    let step = work.next();
    while (!step.done && !(budget.due && (await budget.pause()))) step = work.next();
    if (!step.done) break;
    if (step.value instanceof Int32Array) paint(coloring, piece, step.value, allOn);
    else {
      bound = certify(piece, k, step.value, intervals.left.length);
      i--;
    }
  }
  return { ...bound, coloring, colors: countColors(coloring) };
}
