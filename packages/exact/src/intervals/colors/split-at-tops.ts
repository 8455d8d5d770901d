/**
 * Splits a line where its nesting says. That settles the paper's families in half the time of a search. They are
 * too uneven for `split`, which keeps a pace; random lines need that one, since this loses each part's slack.
 */

import type { Coloring } from "@cf/core";
import type { Task } from "../../engine/task.js";
import { type Line, passOver } from "../line/line.js";
import type { Reduced } from "../line/reduce.js";
import { between } from "./pieces.js";
import { findTops } from "./tops.js";

export function* splitAtTops(
  line: Reduced,
  k: number,
  colorPart: (part: Reduced, k: number) => Task<Coloring | undefined>,
): Task<Coloring | undefined> {
  const cells = separators(line, k);
  yield passOver(k * line.size);
  if (cells === undefined) return undefined;
  const coloring = new Int32Array(line.size);
  let from = 0;
  for (const to of [...cells, line.size]) {
    const colors = yield* colorPart(between(line, from, to), k - 1);
    if (!colors) return undefined;
    coloring.set(colors, from);
    from = to + 1;
  }
  for (const cell of cells) coloring[cell] = k;
  return coloring;
}

/**
 * Cells for a color of their own, no two of them in one interval. They serve every interval that holds one, and
 * leave parts that have one color less and nothing to do with each other. So every top of a J_k must hold one;
 * the middle of what overlapping tops share leaves room on both sides. Gives nothing if these cells will not do.
 */
export function separators(line: Line, k: number): number[] | undefined {
  const { size, start, end } = line;
  const { level, innermost } = findTops(line);
  if (level.includes(k + 1)) return undefined;
  const cells: number[] = [];
  let [from, to] = [0, size];
  for (const e of innermost.filter((top) => level[top] === k).reverse()) {
    if (start[e] >= to) cells.push((from + to) >> 1);
    if (start[e] >= to || end[e] < to) to = end[e];
    from = start[e];
  }
  cells.push((from + to) >> 1);
  for (let e = 0, first = 0; e < level.length; e++) {
    while (first < cells.length && cells[first] < start[e]) first++;
    if (first + 1 < cells.length && cells[first + 1] < end[e]) return undefined;
  }
  return cells;
}
