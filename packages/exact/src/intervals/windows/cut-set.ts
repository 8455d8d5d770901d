/** A set of the numbers below `size`, as a 32-way tree of bits. Each operation takes O(log_32 size). */
export class CutSet {
  readonly size: number;
  private readonly words: Int32Array;
  /** Which of the words are not empty. */
  private readonly summary: CutSet | undefined;

  constructor(size: number) {
    this.size = size;
    this.words = new Int32Array((size >> 5) + 1);
    this.summary = size >= 32 ? new CutSet(this.words.length) : undefined;
  }

  add(member: number): void {
    const word = member >> 5;
    if (this.words[word] === 0) this.summary?.add(word);
    this.words[word] |= 1 << member;
  }

  delete(member: number): void {
    const word = member >> 5;
    this.words[word] &= ~(1 << member);
    if (this.words[word] === 0) this.summary?.delete(word);
  }

  /** The least member that is at least `from` (0..size), or -1. */
  next(from: number): number {
    let word = from >> 5;
    let bits = this.words[word] & (-1 << from);
    if (bits === 0) {
      word = this.summary === undefined ? -1 : this.summary.next(word + 1);
      if (word < 0) return -1;
      bits = this.words[word];
    }
    return (word << 5) + 31 - Math.clz32(bits & (~bits + 1));
  }

  /** The greatest member that is at most `from` (-1..size - 1), or -1. */
  previous(from: number): number {
    if (from < 0) return -1;
    let word = from >> 5;
    let bits = this.words[word] & ~(-2 << from);
    if (bits === 0) {
      word = this.summary === undefined ? -1 : this.summary.previous(word - 1);
      if (word < 0) return -1;
      bits = this.words[word];
    }
    return (word << 5) + 31 - Math.clz32(bits);
  }
}
