/** The parts of the line that no interval connects, and the way from their cells back to the input's points. */
import type { Coloring } from "@cf/core";
import { findWitnesses } from "@cf/verify";
import type { Reduced } from "./reduce.js";
import { colorWitnesses } from "./witness-coloring.js";

/** Piece i has the intervals from `bounds[i]` up to `bounds[i + 1]`. */
export function pieceBounds({ start, end }: Reduced): number[] {
  const bounds: number[] = [];
  for (let e = 0, reach = 0; e < start.length; e++) {
    if (start[e] >= reach) bounds.push(e);
    reach = Math.max(reach, end[e]);
  }
  bounds.push(start.length);
  return bounds;
}

/** The intervals from `first` up to `last` on a line of their own. */
export function pieceOf(line: Reduced, first: number, last: number): Reduced {
  const offset = line.start[first];
  const start = line.start.slice(first, last);
  const end = line.end.slice(first, last);
  let size = 0;
  for (let e = 0; e < start.length; e++) {
    start[e] -= offset;
    end[e] -= offset;
    size = Math.max(size, end[e]);
  }
  const position = line.position.subarray(offset, offset + size + 1);
  return { size, start, end, position, origin: line.origin.subarray(first, last) };
}

/** Writes a coloring of a piece's cells to its points. */
export function paint(coloring: Coloring, piece: Reduced, cells: Coloring, allOn: boolean): void {
  const { size, position } = piece;
  coloring.fill(0, position[0], position[size]);
  if (!allOn || position[size] - position[0] === size) {
    for (let cell = 0; cell < size; cell++) coloring[position[cell]] = cells[cell];
    return;
  }
  const spread = colorWitnesses(piece, witnessesOutsideRests(piece, cells));
  for (let cell = 0; cell < size; cell++) coloring.fill(spread[cell], position[cell], position[cell + 1]);
}

/**
 * A cell of several points is the rest of a stretch. Its color will repeat, so it hands the intervals that it
 * serves to the stretch's first point. Two witnesses that lie in the same intervals merge at no cost.
 */
function witnessesOutsideRests({ size, start, end, position }: Reduced, cells: Coloring): Int32Array {
  const right = end.map((cut) => cut - 1);
  const witnesses = findWitnesses({ kind: "intervals", vertexCount: size, left: start, right }, cells);
  const merges = (cell: number): boolean => position[cell + 1] - position[cell] > 1;
  return witnesses.map((cell, e) => (cell > start[e] && merges(cell) ? cell - 1 : cell));
}
