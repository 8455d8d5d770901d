/** A zone is a range of the line that a sweep works on. Zones are disjoint, and lie around the excess of a coloring, from left to right. */
import type { Line } from "./excess.js";

export interface Zone {
  readonly from: number;
  /** The first point after the zone. */
  readonly to: number;
  /** Every coloring has at least this excess in the zone. */
  readonly bound: number;
}

/** How much of a coloring's excess in a zone is not known to be needed. */
export function gap({ from, to, bound }: Zone, excess: Int32Array): number {
  return excess[to] - excess[from] - bound;
}

/**
 * Widens each zone that has a gap, and makes one around all other excess. Zones that then overlap merge,
 * and their bounds add up. No zone grows past a place that no interval crosses.
 */
export function widen(line: Line, zones: readonly Zone[], excess: Int32Array, radius: number): Zone[] {
  const wider: Zone[] = [];
  let [pieceFrom, pieceTo] = [0, 0];
  const add = (zone: Zone, margin: number): void => {
    while (pieceTo <= zone.from) [pieceFrom, pieceTo] = [pieceTo, endOfPiece(line, pieceTo)];
    let from = Math.max(pieceFrom, zone.from - margin);
    let to = Math.min(pieceTo, zone.to + margin);
    let { bound } = zone;
    for (let last = wider.at(-1); last && last.to > from; last = wider.at(-1)) {
      [from, to, bound] = [Math.min(from, last.from), Math.max(to, last.to), bound + last.bound];
      wider.pop();
    }
    wider.push({ from, to, bound });
  };
  for (let x = 0, next = 0; x < line.length; x++) {
    if (next < zones.length && zones[next].from === x) {
      const zone = zones[next++];
      add(zone, gap(zone, excess) > 0 ? radius : 0);
      x = zone.to - 1;
    } else if (excess[x + 1] > excess[x]) add({ from: x, to: x + 1, bound: 0 }, radius);
  }
  return wider;
}

function endOfPiece({ farthest }: Line, from: number): number {
  let end = from;
  for (let x = from; x <= end; x++) end = Math.max(end, farthest[x]);
  return end + 1;
}
