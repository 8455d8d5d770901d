import { CutSet } from "./cut-set.js";

/** Stand-ins for "no such window": facts whose windows lie off the line, at cut -1 and at cut size + 1. */
const OFF_LEFT = 0;
export const OFF_RIGHT = 1;

/**
 * Facts on windows of which none holds another, so that they have the same order by start and by end.
 * Only these corners are stored, so an update costs the same however long its window is.
 */
export class Staircase {
  private readonly starts: CutSet;
  private readonly ends: CutSet;
  private readonly byStart: Int32Array;
  private readonly byEnd: Int32Array;

  constructor(size: number) {
    this.starts = new CutSet(size + 2);
    this.ends = new CutSet(size + 2);
    this.byStart = new Int32Array(size + 1);
    this.byEnd = new Int32Array(size + 1);
  }

  add(fact: number, a: number, b: number): void {
    this.starts.add(a);
    this.ends.add(b);
    this.byStart[a] = fact;
    this.byEnd[b] = fact;
  }

  delete(a: number, b: number): void {
    this.starts.delete(a);
    this.ends.delete(b);
  }

  firstStartingFrom(cut: number): number {
    const a = this.starts.next(cut);
    return a < 0 ? OFF_RIGHT : this.byStart[a];
  }

  lastStartingBy(cut: number): number {
    const a = this.starts.previous(cut);
    return a < 0 ? OFF_LEFT : this.byStart[a];
  }

  firstEndingFrom(cut: number): number {
    const b = this.ends.next(cut);
    return b < 0 ? OFF_RIGHT : this.byEnd[b];
  }

  lastEndingBy(cut: number): number {
    const b = this.ends.previous(cut);
    return b < 0 ? OFF_LEFT : this.byEnd[b];
  }
}
