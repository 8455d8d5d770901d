/**
 * Colors a line whose intervals are long, block by block. A separator is a cell with the highest color, and no
 * interval holds two. It serves the intervals that hold it, and the parts between separators are independent
 * problems with one color less. From left to right each part goes as far as it can, so no part's slack is lost.
 * Incomplete, and about linear in the length of the line, since only blocks with few colors are searched.
 */

import type { Coloring } from "@cf/core";
import { type Task, within } from "../../engine/task.js";
import { TUNING } from "../../engine/tuning.js";
import { countBelow, longestOf, passOver } from "../line/line.js";
import type { Reduced } from "../line/reduce.js";
import { Sweep } from "./greedy-sweep.js";
import { between } from "./pieces.js";
import { colorLongestPrefix } from "./witness-search.js";

/** The cells from cut `from` on, as many as k colors can serve, but none after cut `limit`. */
interface Block {
  readonly from: number;
  readonly limit: number;
  readonly k: number;
  /** Where `from` would be at the pace. */
  readonly due: number;
  /** The most colors of a block that is searched whole. */
  readonly searched: number;
}

export function* split(line: Reduced, k: number): Task<Coloring | undefined> {
  const blocks = new Blocks(line, k);
  const searched = Math.min(TUNING.mostSearchedColors, k - 2);
  const reached = yield* blocks.color({ from: 0, limit: line.size, k, due: 0, searched });
  return reached === line.size && !blocks.isHopeless ? blocks.coloring : undefined;
}

/** Each way to color a block gives the cut that it reached. */
class Blocks {
  readonly coloring: Coloring;
  isHopeless = false;
  private readonly line: Reduced;
  /** The pace: for each number of colors, how many cells they must serve for the line to be colored. */
  private readonly lengths: number[];

  constructor(line: Reduced, k: number) {
    const whole = TUNING.paceReserve * Math.min(line.size, 2 * longestOf(line));
    this.coloring = new Int32Array(line.size);
    this.line = line;
    this.lengths = Array.from({ length: k + 1 }, (_, colors) => whole / 2 ** (k - colors));
  }

  /** The further behind the pace, the larger the blocks that are searched. */
  *color(block: Block): Task<number> {
    const { from, limit, k, due, searched } = block;
    const length = this.lengths[k];
    this.isHopeless ||= due - from > TUNING.hopelessLag * this.lengths[this.lengths.length - 1];
    if (this.isHopeless) return limit;
    if (k === 0 || from === limit) return from;
    let to = from;
    if (4 * (limit - from) < length || (k <= searched && due <= from)) to = yield* this.sweep(block);
    if (
      to === from &&
      k <= searched &&
      (k <= TUNING.fewestSearchedColors || due - from > TUNING.blockLag * length)
    )
      to = yield* this.search(block);
    if (to > from) return to;

    const early = this.earlySeparator(block);
    to = yield* this.separate(block, early);
    // The middle came sooner than expected, and an interval held both separators.
    if (early >= from && to < Math.min(limit, from + TUNING.blockMiddle * length))
      to = yield* this.separate(block, -1);
    // The last block is tried again where one more color in each search may gain what is missing.
    const missing = this.line.size - to;
    const isNearMiss = due + length > this.line.size && to < limit && missing * 2 ** searched < length;
    return isNearMiss && searched + 1 < k ? yield* this.color({ ...block, searched: searched + 1 }) : to;
  }

  /** Parts and separators in turn. The block stops short of the first interval that holds two separators. */
  private *separate({ from, limit, k, due, searched }: Block, early: number): Task<number> {
    const { start, end } = this.line;
    const part = { limit, k: k - 1, searched };
    let cut = from;
    if (early >= from) {
      cut = yield* this.color({ ...part, from, limit: early, due: from });
      this.coloring[cut++] = k;
    }
    for (let i = 0, e = countBelow(start, from); ; i++) {
      const first = cut;
      cut = yield* this.color({ ...part, from: first, due: i < 2 ? due + i * this.lengths[k - 1] : first });
      for (; start[e] < first; e++) if (end[e] > cut) part.limit = Math.min(part.limit, end[e] - 1);
      yield passOver(cut - first);
      if (cut === part.limit) return cut;
      this.coloring[cut++] = k;
    }
  }

  /** The cell before the first interval that may hold the block's middle. A separator there costs nothing. */
  private earlySeparator({ from, limit, k }: Block): number {
    const { start, end } = this.line;
    const length = this.lengths[k];
    const latest = Math.min(limit, from + Math.floor(length / 8));
    for (let e = countBelow(start, from); start[e] < latest; e++) {
      if (end[e] > from + TUNING.blockMiddle * length && end[e] <= Math.min(limit, from + length))
        return start[e] - 1;
    }
    return latest - 1;
  }

  /** Keeps the pace or takes nothing, and goes twice as far for as long as that works. */
  private *sweep({ from, limit, k }: Block): Task<number> {
    let reached = from;
    for (let cells = Math.ceil(this.lengths[k]); reached < limit; cells *= 2) {
      const to = Math.min(limit, from + cells);
      const sweep = new Sweep(between(this.line, from, to), k);
      if (yield* sweep.run()) break;
      this.coloring.set(sweep.prefix.coloring, from);
      reached = to;
    }
    return reached;
  }

  private *search({ from, limit, k }: Block): Task<number> {
    const cells = between(
      this.line,
      from,
      Math.min(limit, from + Math.ceil(TUNING.blockReach * this.lengths[k])),
    );
    const colors = (yield* within(TUNING.blockWorkPerCell * cells.size, colorLongestPrefix(cells, k))) ?? [];
    this.coloring.set(colors, from);
    return from + colors.length;
  }
}
