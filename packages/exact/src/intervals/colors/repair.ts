/**
 * Recolors the place where the sweep got stuck, by search, and keeps the cells before it. Of those, only
 * the latest of each color matters, so the search sees a short line: two cells for each color, then the window.
 * The first of the two is where intervals start; the second stands for the colored cell.
 */

import type { Task } from "../../engine/task.js";
import type { Line } from "../line/line.js";
import { sortDistinct } from "../line/reduce.js";
import { AFTER, BEFORE, type Claim, topicOf } from "../windows/claim.js";
import { Propagator } from "../windows/propagator.js";
import type { Prefix, Use } from "./prefix.js";
import { searchWitnesses } from "./witness-search.js";

/** Colors the cells between two cuts anew, and answers whether it could. The prefix ends at `to`, or else at `from`. */
export function* repair(prefix: Prefix, from: number, to: number): Task<boolean> {
  const k = prefix.uses.length;
  const nextUse = new Int32Array(k + 1).fill(to);
  for (let cell = prefix.cut - 1; cell >= from; cell--) nextUse[prefix.coloring[cell]] = cell;
  prefix.rewind(from);
  const past = prefix.uses.filter(({ latest }) => latest >= 0).reverse();
  const { line, givens } = windowAfter(prefix, to, past, nextUse);
  const propagator = new Propagator(line, k);
  for (const claim of givens) propagator.suppose(claim);
  // A past color must stay unique even where another witness could serve its interval.
  for (let e = 0; line.start[e] < 2 * past.length; e++)
    if (line.start[e] % 2 === 1) propagator.revisions.activate(e);
  const cells = yield* searchWitnesses(propagator);
  if (cells === undefined) return false;

  // The search colors from left to right, so it has given the past the colors 1, 2, 3…
  const names = [0, ...[...past, ...prefix.uses.slice(past.length)].map(({ color }) => color)];
  prefix.follow(cells.subarray(2 * past.length).map((color) => names[color]));
  return true;
}

/**
 * An interval that begins in the past stays with a past color that served it so far: that color's own interval
 * is stretched over it. Every other interval must find its witness in the window.
 */
function windowAfter(
  { cut: from, first, starts }: Prefix,
  to: number,
  past: readonly Use[],
  nextUse: Int32Array,
): { line: Line; givens: Claim[] } {
  const pastCells = 2 * past.length;
  const shift = pastCells - from;
  const start = past.map((_, i) => 2 * i + 1);
  const end = past.map(() => pastCells);
  for (let cell = from; cell < to; cell++) {
    for (const cut of starts.subarray(first[cell], first[cell + 1])) {
      const server =
        cut >= from
          ? -1
          : past.findIndex(
              ({ color, earlier, latest }) => earlier < cut && cut <= latest && nextUse[color] > cell,
            );
      if (server >= 0) end[server] = cell + 1 + shift;
      else {
        start.push(cut >= from ? cut + shift : 2 * past.filter(({ latest }) => latest < cut).length);
        end.push(cell + 1 + shift);
      }
    }
  }
  const unsorted = { size: to + shift, start: Int32Array.from(start), end: Int32Array.from(end) };
  const line = sortDistinct(unsorted, new Int32Array(start.length));
  const givens: Claim[] = [];
  for (let e = 0; line.start[e] < pastCells; e++) {
    if (line.start[e] % 2 === 0) givens.push({ topic: topicOf(AFTER, e), a: pastCells, b: 0 });
    else givens.push({ topic: topicOf(BEFORE, e), a: 0, b: line.start[e] + 1 });
  }
  return { line, givens };
}
