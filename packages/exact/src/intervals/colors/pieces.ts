/** The parts of the line that no interval connects, and the way from their cells back to the input's points. */

import type { Coloring } from "@cf/core";
import { findWitnesses } from "@cf/verify";
import { barsOff, type Rule } from "../../model/instance.js";
import { countBelow } from "../line/line.js";
import type { Reduced } from "../line/reduce.js";
import { colorWitnesses } from "./witness-coloring.js";

/** The cuts that no interval crosses and at which one starts, then the end of the line. */
export function pieceCuts({ size, start, end }: Reduced): number[] {
  const cuts: number[] = [];
  for (let e = 0, reach = 0; e < start.length; e++) {
    if (start[e] >= reach) cuts.push(start[e]);
    reach = Math.max(reach, end[e]);
  }
  cuts.push(size);
  return cuts;
}

/** The intervals between two cuts, on a line of their own. */
export function between(line: Reduced, from: number, to: number): Reduced {
  if (from === 0 && to === line.size) return line;
  const first = countBelow(line.start, from);
  const last = countBelow(line.start, to);
  const start = new Int32Array(last - first);
  const end = new Int32Array(last - first);
  const origin = new Int32Array(last - first);
  let count = 0;
  for (let e = first; e < last; e++) {
    if (line.end[e] > to) continue;
    start[count] = line.start[e] - from;
    end[count] = line.end[e] - from;
    origin[count++] = line.origin[e];
  }
  return {
    size: to - from,
    start: start.subarray(0, count),
    end: end.subarray(0, count),
    origin: origin.subarray(0, count),
    position: line.position.subarray(from, to + 1),
  };
}

/** Writes a coloring of a piece's cells to its points. */
export function paint(coloring: Coloring, piece: Reduced, cells: Coloring, rule: Rule): void {
  const { size, position } = piece;
  coloring.fill(0, position[0], position[size]);
  if (!barsOff(rule) || position[size] - position[0] === size) {
    for (let cell = 0; cell < size; cell++) coloring[position[cell]] = cells[cell];
    return;
  }
  const spread = colorWitnesses(piece, witnessesOutsideRests(piece, cells));
  for (let cell = 0; cell < size; cell++) coloring.fill(spread[cell], position[cell], position[cell + 1]);
}

/**
 * A cell of several points follows the first point of an elementary interval. Its color will repeat, so it hands
 * the intervals that it serves to that point. Two witnesses that lie in the same intervals merge at no cost.
 */
function witnessesOutsideRests({ size, start, end, position }: Reduced, cells: Coloring): Int32Array {
  const right = end.map((cut) => cut - 1);
  const witnesses = findWitnesses({ kind: "intervals", vertexCount: size, left: start, right }, cells);
  const merges = (cell: number): boolean => position[cell + 1] - position[cell] > 1;
  return witnesses.map((cell, e) => (cell > start[e] && merges(cell) ? cell - 1 : cell));
}
