/**
 * The states of a sweep at one point, as rows of one array, without repeats.
 *
 * A row has a slot for each color: the last two points that have it, most recently used color first.
 * Points are rounded down to the left end of an open interval, or to -1, so that states with the same
 * future are equal. Rows are equal if they agree from `WAIVED` up to the colors' names.
 */

/** The excess so far. */
export const EXCESS = 0;
/** rest(p) for the last active point p. */
export const REST = 1;
/** The last active point before this one, as a node of a `PathTree`. */
export const NODE = 2;
/** The color given to this point. */
export const COLOR = 3;
/** Intervals that start here or before count as served. Only lower bounds waive any. */
export const WAIVED = 4;
/** Slot i has its last point at `SLOTS + 2i`, the one before it next, and its color at `SLOTS + 2k + i`. */
export const SLOTS = 5;

export class Layer {
  readonly k: number;
  readonly stride: number;
  rows: Int32Array;
  count = 0;
  /** Open addressing. An entry counts if it is at least `#base`, which spares clearing the table. */
  #table = new Int32Array(64).fill(-1);
  #base = 0;

  constructor(k: number) {
    this.k = k;
    this.stride = SLOTS + 3 * k;
    this.rows = new Int32Array(16 * this.stride);
  }

  /** Empties the layer and makes room for `capacity` states. */
  reset(capacity: number): void {
    this.#base += this.#table.length;
    this.count = 0;
    if (4 * capacity > this.#table.length || this.#base > 2 ** 30) {
      this.#table = new Int32Array(2 ** Math.ceil(Math.log2(4 * capacity + 64))).fill(-1);
      this.#base = 0;
    }
    if ((capacity + 1) * this.stride > this.rows.length)
      this.rows = new Int32Array(2 * capacity * this.stride);
  }

  /** Where to write a state before calling `accept`. */
  get draft(): number {
    return this.count * this.stride;
  }

  /** Adds the draft. Of two equal states, the one with less excess stays, in the earlier one's place. */
  accept(): void {
    const { rows, stride, draft } = this;
    const table = this.#table;
    const keyEnd = SLOTS + 2 * this.k;
    let hash = 0;
    for (let i = WAIVED; i < keyEnd; i++)
      hash = Math.imul(hash ^ (hash >>> 15) ^ rows[draft + i], 0x2c1b3c6d);
    for (let at = hash >>> Math.clz32(table.length - 1); ; at = (at + 1) & (table.length - 1)) {
      if (table[at] < this.#base) {
        table[at] = this.#base + this.count++;
        return;
      }
      const other = (table[at] - this.#base) * stride;
      let i = WAIVED;
      while (i < keyEnd && rows[other + i] === rows[draft + i]) i++;
      if (i < keyEnd) continue;
      if (rows[draft + EXCESS] < rows[other + EXCESS]) this.#copy(draft, other);
      return;
    }
  }

  /** Adds a state in which no color has been used. */
  addBlank(excess: number, rest: number, waived: number): void {
    const { rows, draft, k } = this;
    rows.fill(-1, draft, draft + this.stride);
    rows[draft + EXCESS] = excess;
    rows[draft + REST] = rest;
    rows[draft + COLOR] = 0;
    rows[draft + WAIVED] = waived;
    for (let slot = 0; slot < k; slot++) rows[draft + SLOTS + 2 * k + slot] = k - slot;
    this.accept();
  }

  /** Keeps the marked states, in order. Call `reset` before adding any more. */
  keep(marks: Uint8Array): void {
    let kept = 0;
    for (let state = 0; state < this.count; state++) {
      if (marks[state]) this.#copy(state * this.stride, kept++ * this.stride);
    }
    this.count = kept;
  }

  leastExcess(): number {
    let least = Infinity;
    for (let row = 0; row < this.draft; row += this.stride) least = Math.min(least, this.rows[row + EXCESS]);
    return least;
  }

  #copy(from: number, to: number): void {
    const { rows, stride } = this;
    if (from !== to) for (let i = 0; i < stride; i++) rows[to + i] = rows[from + i];
  }
}
