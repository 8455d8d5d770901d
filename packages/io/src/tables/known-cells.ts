/** A cache from the bytes of some cells to their value. It grows with what it holds, up to a bound. */

const PROBES = 8;
const SHORT_BITS = 12;

export class KnownCells {
  /** What `find` found last. */
  value: number = NaN;
  readonly lastColumn: number;
  private values = new Float64Array(1 << 8);
  private readonly view: DataView;
  private readonly lastWord: number;
  /** Neighboring columns are one span of bytes: the first column of each span, and the one after its last. */
  private readonly spans: Int32Array;
  /** For each slot and span, where its bytes start and end in the file. An end of 0 marks a free slot. */
  private places: Int32Array;
  private filled = 0;
  private latest = 0;
  /** Where `add` puts the cells that were not found. */
  private vacancy = 0;
  /** A cache in front, without loops, for one span of up to 8 bytes such as a level: its two words and its length. */
  private readonly shortKeys = new Int32Array(3 << SHORT_BITS);
  private readonly shortValues = new Float64Array(1 << SHORT_BITS);

  constructor(view: DataView, columns: readonly number[]) {
    const sorted = [...new Set(columns)].sort((a, b) => a - b);
    this.lastColumn = sorted[sorted.length - 1];
    this.view = view;
    this.lastWord = view.byteLength - 4;
    this.spans = Int32Array.from(
      sorted.flatMap((column, at) => [
        ...(sorted[at - 1] === column - 1 ? [] : [column]),
        ...(sorted[at + 1] === column + 1 ? [] : [column + 1]),
      ]),
    );
    this.places = new Int32Array(this.values.length * this.spans.length);
  }

  /** Whether the line's cells are known. */
  find(starts: Int32Array): boolean {
    const { spans, shortKeys: keys } = this;
    const from = starts[spans[0]];
    const length = starts[spans[1]] - 1 - from;
    if (spans.length > 2 || length < 1 || length > 8) return this.search(starts);
    const first = this.word(from, length);
    const second = length > 4 ? this.word(from + 4, length - 4) : 0;
    const slot = Math.imul(Math.imul(first, 0x85ebca6b) ^ second, 0x9e3779b1) >>> (32 - SHORT_BITS);
    const at = 3 * slot;
    if (keys[at] === first && keys[at + 1] === second && keys[at + 2] === length) {
      this.value = this.shortValues[slot];
      return true;
    }
    if (!this.search(starts)) return false;
    keys[at] = first;
    keys[at + 1] = second;
    keys[at + 2] = length;
    this.shortValues[slot] = this.value;
    return true;
  }

  /** For the cells that `find` has just missed. */
  add(starts: Int32Array, value: number): void {
    const { spans, values, vacancy: slot } = this;
    for (let at = 0; at < spans.length; at++) this.places[slot * spans.length + at] = starts[spans[at]];
    values[slot] = value;
    this.latest = slot;
    if (++this.filled < values.length / 2 || values.length >= 1 << 20) return;
    // Starting afresh costs each entry one more decoding, which is simpler than moving it.
    this.values = new Float64Array(8 * values.length);
    this.places = new Int32Array(this.values.length * spans.length);
    this.filled = 0;
  }

  private search(starts: Int32Array): boolean {
    this.value = this.values[this.latest];
    if (this.holds(this.latest, starts)) return true;
    const { spans, view } = this;
    let hash = 0;
    for (let span = 0; span < spans.length; span += 2) {
      const end = starts[spans[span + 1]] - 1;
      for (let at = starts[spans[span]]; at < end; at += 4) {
        const word = at + 4 <= end ? view.getInt32(at) : this.word(at, end - at);
        hash = Math.imul(hash ^ (hash >>> 15) ^ word, 0x9e3779b1);
      }
    }
    const mask = this.values.length - 1;
    let slot = Math.imul(hash ^ (hash >>> 15), 0x85ebca6b) >>> 8;
    for (let probe = 0; probe < PROBES; probe++) {
      slot = (slot + 1) & mask;
      if (this.places[slot * spans.length + 1] === 0) break;
      if (!this.holds(slot, starts)) continue;
      this.latest = slot;
      this.value = this.values[slot];
      return true;
    }
    this.vacancy = slot;
    return false;
  }

  private holds(slot: number, starts: Int32Array): boolean {
    const { spans, places, view } = this;
    for (let span = 0; span < spans.length; span += 2) {
      const from = starts[spans[span]];
      const length = starts[spans[span + 1]] - from;
      const known = places[slot * spans.length + span];
      if (places[slot * spans.length + span + 1] - known !== length) return false;
      const size = length - 1;
      if (size < 4) {
        if (size > 0 && this.word(known, size) !== this.word(from, size)) return false;
        continue;
      }
      // The last word may overlap the one before it.
      for (let at = 0; at < size - 4; at += 4)
        if (view.getInt32(known + at) !== view.getInt32(from + at)) return false;
      if (view.getInt32(known + size - 4) !== view.getInt32(from + size - 4)) return false;
    }
    return true;
  }

  /** The next `count` bytes as one number, or the next four if that is less. */
  private word(at: number, count: number): number {
    // At the end of the file, the word begins earlier.
    const from = Math.min(at, this.lastWord);
    return (this.view.getInt32(from) << (8 * (at - from))) >> (32 - 8 * Math.min(count, 4));
  }
}
