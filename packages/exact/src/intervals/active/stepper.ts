import type { Line } from "./excess.js";
import { COLOR, EXCESS, type Layer, NODE, REST, SLOTS, WAIVED } from "./layer.js";

/** The move that leaves a point off. Every other move is the slot whose color the point gets. */
export const OFF = -1;
/** The work of taking one state over one point, for each color. */
export const STATE_WORK = 30;

/** Takes states over one point: Algorithm 2 of Cheilaris and Smorodinsky, with costs. `point` must not fall. */
export class Stepper {
  point = 0;
  readonly #line: Line;
  readonly #k: number;
  /** Leads from a point past left ends whose intervals have all closed. */
  readonly #jump: Int32Array;

  constructor(line: Line, k: number) {
    this.#line = line;
    this.#k = k;
    this.#jump = new Int32Array(line.length);
    for (let x = 0; x < line.length; x++) this.#jump[x] = x - 1;
  }

  /** The last left end, at or before `position`, of an interval that goes on after this point; or -1. */
  roundDown(position: number): number {
    const { farthest } = this.#line;
    const jump = this.#jump;
    let open = position;
    while (open >= 0 && farthest[open] <= this.point) open = jump[open];
    for (let closed = position; closed > open; ) {
      const next = jump[closed];
      jump[closed] = open;
      closed = next;
    }
    return open;
  }

  /** Adds to `to` each successor of each state of `from` that has an excess below `limit`. Spoils `from`. */
  expand(from: Layer, to: Layer, limit: number): void {
    const { rows, stride } = from;
    const restAfter = this.#line.hitsFrom[this.point + 1];
    for (let row = 0; row < from.draft; row += stride) {
      if (rows[row + EXCESS] >= limit) continue;
      const affordable = rows[row + EXCESS] + 1 + restAfter - rows[row + REST] < limit;
      const moves = this.#servingMoves(rows, row) & (affordable ? -1 : 1);
      if (moves === 0) continue;
      this.#round(rows, row);
      if (moves & 1) this.#write(rows, row, OFF, to);
      for (let slot = 0; slot < this.#k; slot++) if (moves & (2 << slot)) this.#write(rows, row, slot, to);
    }
  }

  /** Adds to `to` one successor of the first state of `from`, which stays as it is. The move must be valid. */
  follow(from: Layer, move: number, to: Layer): void {
    const spare = from.draft;
    for (let i = 0; i < from.stride; i++) from.rows[spare + i] = from.rows[i];
    this.#round(from.rows, spare);
    this.#write(from.rows, spare, move, to);
  }

  /** Bit `move + 1` says that the move serves every interval that ends here. */
  #servingMoves(rows: Int32Array, row: number): number {
    const { offsets, lefts } = this.#line;
    let moves = -1;
    for (let at = offsets[this.point]; at < offsets[this.point + 1]; at++) {
      const left = lefts[at];
      if (left <= rows[row + WAIVED]) continue;
      let serving = 0;
      for (let slot = 0, i = row + SLOTS; slot < this.#k; slot++, i += 2) {
        if (rows[i] < left) serving |= 2 << slot;
        else if (rows[i + 1] < left) serving |= ~(2 << slot);
      }
      moves &= serving;
    }
    return moves;
  }

  #round(rows: Int32Array, row: number): void {
    const { farthest } = this.#line;
    for (let i = row + WAIVED; i < row + SLOTS + 2 * this.#k; i++) {
      if (rows[i] < 0 || farthest[rows[i]] > this.point) continue;
      const open = this.roundDown(rows[i]);
      rows[i] = i > row + WAIVED && open <= rows[row + WAIVED] ? -1 : open;
    }
  }

  #write(rows: Int32Array, row: number, move: number, to: Layer): void {
    const k = this.#k;
    const { rows: out, draft } = to;
    const waived = rows[row + WAIVED];
    const rest = move === OFF ? rows[row + REST] : this.#line.hitsFrom[this.point + 1];
    out[draft + EXCESS] = rows[row + EXCESS] + (move === OFF ? 0 : 1 + rest - rows[row + REST]);
    out[draft + REST] = rest;
    out[draft + NODE] = rows[row + NODE];
    out[draft + COLOR] = move === OFF ? 0 : rows[row + SLOTS + 2 * k + move];
    out[draft + WAIVED] = waived;
    const slots = draft + SLOTS;
    let alive = false;
    for (let filled = 0; filled < k; filled++) {
      const slot = filled > move ? filled : filled === 0 ? move : filled - 1;
      let last = rows[row + SLOTS + 2 * slot];
      let before = rows[row + SLOTS + 2 * slot + 1];
      if (slot === move) {
        before = last;
        last = this.roundDown(this.point);
        if (last <= waived) last = -1;
      }
      if (before < 0) alive = true;
      // Rounding keeps the order of the last points, but can make them tie.
      let at = filled;
      for (; at > 0 && out[slots + 2 * at - 2] === last && out[slots + 2 * at - 1] < before; at--) {
        out[slots + 2 * at] = last;
        out[slots + 2 * at + 1] = out[slots + 2 * at - 1];
        out[slots + 2 * k + at] = out[slots + 2 * k + at - 1];
      }
      out[slots + 2 * at] = last;
      out[slots + 2 * at + 1] = before;
      out[slots + 2 * k + at] = rows[row + SLOTS + 2 * k + slot];
    }
    // Otherwise the oldest open interval holds every color twice.
    if (alive) to.accept();
  }
}
