/**
 * Points on a line, all active at first, each linked to the next and the previous of its color.
 * A table holds the first point of each color from every block of about k points on, so that finding
 * a witness takes time O(k) however long the interval is. Space O(n + k).
 */
export class ColorChains {
  readonly #colors: number;
  readonly #shift: number;
  /** Point `count + c` closes the chain of color c + 1. */
  readonly #next: Int32Array;
  /** -1 at the start of a chain, and `OFF` for a point that was removed. */
  readonly #previous: Int32Array;
  readonly #firsts: Int32Array;
  readonly #count: number;

  constructor(colorOf: Int32Array, colors: number) {
    const count = colorOf.length;
    this.#count = count;
    this.#colors = colors;
    this.#shift = 32 - Math.clz32(colors);
    this.#next = new Int32Array(count + colors);
    this.#previous = new Int32Array(count + colors).fill(-1);
    const blocks = (count >> this.#shift) + 2;
    this.#firsts = new Int32Array(blocks * colors);
    const first = Int32Array.from({ length: colors }, (_, c) => count + c);
    for (let block = blocks - 1, v = count - 1; block >= 0; block--) {
      for (; v >= block << this.#shift; v--) {
        this.#next[v] = first[colorOf[v] - 1];
        this.#previous[this.#next[v]] = v;
        first[colorOf[v] - 1] = v;
      }
      for (let c = 0; c < colors; c++) this.#firsts[block * colors + c] = first[c];
    }
  }

  /** A point of left..right, other than `except`, whose color occurs there once; or -1. */
  witness(left: number, right: number, except: number): number {
    const next = this.#next;
    const previous = this.#previous;
    const block = (left >> this.#shift) + 1;
    if (block << this.#shift <= right) {
      for (let c = this.#colors - 1; c >= 0; c--) {
        const v = this.#first(block, c);
        if (v <= right && next[v] > right && previous[v] < left && v !== except) return v;
      }
    }
    for (let v = Math.min(right, (block << this.#shift) - 1); v >= left; v--) {
      if (next[v] > right && previous[v] < left && v !== except) return v;
    }
    return -1;
  }

  /** Removes v, and visits O(k) points, among them the nearest of each color on both sides of it. */
  remove(v: number, visit: (near: number, removed: number) => void): void {
    const previous = this.#previous;
    previous[this.#next[v]] = previous[v];
    if (previous[v] >= 0) this.#next[previous[v]] = this.#next[v];
    previous[v] = OFF;
    const block = (v >> this.#shift) + 1;
    const blockEnd = Math.min(this.#count, block << this.#shift);
    for (let i = v + 1; i < blockEnd + this.#colors; i++) {
      const after = i < blockEnd ? i : this.#first(block, i - blockEnd);
      if (previous[after] > v) continue;
      if (after < this.#count) visit(after, v);
      if (previous[after] >= 0) visit(previous[after], v);
    }
  }

  #first(block: number, c: number): number {
    const next = this.#next;
    let v = this.#firsts[block * this.#colors + c];
    while (this.#previous[v] === OFF) {
      // Halving the path keeps long runs of removed points cheap.
      if (this.#previous[next[v]] === OFF) next[v] = next[next[v]];
      v = next[v];
      this.#firsts[block * this.#colors + c] = v;
    }
    return v;
  }
}

const OFF = 2 ** 30 - 1;
