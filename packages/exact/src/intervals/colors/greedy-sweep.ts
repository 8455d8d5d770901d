/**
 * Algorithm 2, depth first and on few of its states: a cell stays off unless an interval that ends with it has no
 * unique color. At a dead end the sweep tries other colors for the latest cells, a bounded number of times.
 * It is fast and incomplete. Without dead ends, time O(n + mk).
 */

import type { Task } from "../../engine/task.js";
import { TUNING } from "../../engine/tuning.js";
import { type Line, passOver } from "../line/line.js";
import { Prefix } from "./prefix.js";

const MOVES_PER_PAUSE = 16_384;

/** The cuts around a dead end: from the color used longest ago to the end of the interval that has none. */
export interface Trouble {
  readonly from: number;
  readonly to: number;
}

export class Sweep {
  readonly prefix: Prefix;
  private readonly line: Line;
  /** For each cell, the first interval that ends after it. None that holds the cell starts earlier. */
  private readonly oldest: Int32Array;
  /** For each cell, a bit for each rank that has been tried there. */
  private readonly tried: Int32Array;
  /** Hashes of states that were seen before. A collision only costs a chance. */
  private readonly seen: Int32Array;
  /** Cells before this cut are not the sweep's to change. */
  private fixedTo = 0;
  private furthest = -1;
  private retries = 0;
  private trouble: Trouble = { from: 0, to: 0 };

  constructor(line: Line, k: number) {
    const { size, end } = line;
    this.prefix = new Prefix(line, k);
    this.line = line;
    this.oldest = new Int32Array(size);
    for (let cell = 0, e = 0; cell < size; cell++) {
      while (e < end.length && end[e] <= cell) e++;
      this.oldest[cell] = e;
    }
    this.tried = new Int32Array(size);
    this.seen = new Int32Array(1 << Math.min(TUNING.sweepMemoryBits, 33 - Math.clz32(size)));
  }

  /** Extends the prefix to the end of the line, or says where it could not. */
  *run(): Task<Trouble | undefined> {
    const { prefix, line } = this;
    this.fixedTo = prefix.cut;
    this.furthest = -1;
    this.seen.fill(0);
    if (prefix.cut < line.size) this.tried[prefix.cut] = 0;
    while (prefix.cut < line.size) {
      const moves = this.advance();
      yield passOver(Math.abs(moves));
      if (moves < 0) return this.trouble;
    }
    return undefined;
  }

  /** Gives the number of cells and intervals that it looked at, negated if it gave up. */
  private advance(): number {
    const { prefix, tried } = this;
    const { size } = this.line;
    const k = prefix.uses.length;
    let moves = 0;
    while (moves < MOVES_PER_PAUSE && prefix.cut < size) {
      moves += 1 + prefix.first[prefix.cut + 1] - prefix.first[prefix.cut];
      const choices = prefix.choices();
      if (choices >> k === 0) {
        const rank =
          tried[prefix.cut] === 0 && this.wasSeen() ? -1 : this.bestOf(choices & ~tried[prefix.cut]);
        if (rank < 0) {
          if (!this.retry()) return -moves;
          continue;
        }
        prefix.place(rank);
      }
      if (++prefix.cut < size) tried[prefix.cut] = 0;
    }
    return moves;
  }

  /** Using a color ends its service to the intervals that start between its last two cells: the fewer the better. */
  private bestOf(choices: number): number {
    const { uses } = this.prefix;
    let best = -1;
    let leastLoss = Infinity;
    for (let rank = 0; rank < uses.length; rank++) {
      const { latest, earlier } = uses[rank];
      // Unused colors are alike, and a last resort.
      if (latest < 0) return best < 0 && (choices >> rank) & 1 ? rank : best;
      const loss = latest - earlier;
      if (((choices >> rank) & 1) === 0 || loss >= leastLoss || this.dooms(rank)) continue;
      best = rank;
      leastLoss = loss;
    }
    return best;
  }

  /** Whether this color on the next cell would leave every color repeated in an interval that is still open. */
  private dooms(rank: number): boolean {
    const { uses, cut } = this.prefix;
    const start = this.line.start[this.oldest[cut]];
    for (let other = uses.length - 1; other >= 0; other--) {
      if ((other === rank ? uses[other].latest : uses[other].earlier) < start) return false;
    }
    return true;
  }

  /** Cells before the oldest open interval no longer matter, so states that differ only there count as one. */
  private wasSeen(): boolean {
    const { uses, cut } = this.prefix;
    const forgotten = this.line.start[this.oldest[cut]] - 1;
    let hash = cut + 1;
    for (let rank = 0; rank < uses.length; rank++) {
      hash = Math.imul(hash ^ Math.max(uses[rank].latest, forgotten), 0x9e3779b1);
      hash = Math.imul(hash ^ (hash >>> 15) ^ Math.max(uses[rank].earlier, forgotten), 0x85ebca6b);
      hash ^= hash >>> 13;
    }
    const slot = hash & (this.seen.length - 1);
    const wasSeen = this.seen[slot] === hash;
    this.seen[slot] = hash;
    return wasSeen;
  }

  /** Notes a dead end, and takes back the latest color unless it is time to give up. */
  private retry(): boolean {
    const { prefix, line } = this;
    const { uses, cut } = prefix;
    if (cut > this.furthest) {
      this.furthest = cut;
      this.retries = Math.min(TUNING.sweepRetries, line.size >> 1);
      const to = prefix.choices() === 0 ? cut + 1 : line.end[this.oldest[cut]];
      this.trouble = { from: Math.max(0, uses.at(-1)?.latest ?? cut), to };
    }
    if (this.retries-- === 0 || uses.length === 0 || uses[0].latest < this.fixedTo) return false;
    const rank = prefix.takeBack();
    this.tried[prefix.cut] |= 1 << rank;
    return true;
  }
}
