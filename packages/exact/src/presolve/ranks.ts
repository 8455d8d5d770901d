/** Counts the marked places before a place. At two bits a place it stays in the cache, unlike a table of counts. */
export class Ranks {
  /** For every 32 places: their marks, and the count before them. */
  readonly #words: Int32Array;

  /** A place is marked if its entry is not 0. */
  constructor(marks: Int32Array | Uint8Array) {
    this.#words = new Int32Array(2 * (marks.length >> 5) + 2);
    for (let from = 0, count = 0; from <= marks.length; from += 32) {
      let bits = 0;
      for (let at = Math.min(from + 32, marks.length) - 1; at >= from; at--)
        bits = (bits << 1) | (-marks[at] >>> 31);
      this.#words[from >> 4] = bits;
      this.#words[(from >> 4) + 1] = count;
      count += countBits(bits);
    }
  }

  before(place: number): number {
    const word = (place >> 5) << 1;
    return this.#words[word + 1] + countBits(this.#words[word] & ~(-1 << place));
  }
}

function countBits(word: number): number {
  const pairs = word - ((word >>> 1) & 0x55555555);
  const nibbles = (pairs & 0x33333333) + ((pairs >>> 2) & 0x33333333);
  return Math.imul((nibbles + (nibbles >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
}
