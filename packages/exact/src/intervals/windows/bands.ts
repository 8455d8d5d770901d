import { type Line, longestOf } from "../line/line.js";
import { NONE } from "./trail.js";

/**
 * A changing set of intervals, indexed by place. Band j has those that are shorter than 2^j and no shorter
 * than half of that, in linked lists by `start >> j`. So the intervals around a cut lie in two lists of each band.
 */
export class Bands {
  /** The first interval of each list, by band. */
  readonly heads: Int32Array[] = [];
  readonly next: Int32Array;
  private readonly previous: Int32Array;
  private readonly line: Line;

  constructor(line: Line) {
    const { size, start } = line;
    const widest = bandOf(longestOf(line));
    for (let band = 0; band <= widest; band++) {
      this.heads.push(new Int32Array(band === 0 ? 0 : (size >> band) + 1).fill(NONE));
    }
    this.next = new Int32Array(start.length);
    this.previous = new Int32Array(start.length);
    this.line = line;
  }

  add(e: number): void {
    const band = bandOf(this.line.end[e] - this.line.start[e]);
    const list = this.line.start[e] >> band;
    this.join(band, list, e, this.heads[band][list]);
    this.join(band, list, NONE, e);
  }

  /** Leaves `next[e]` as it is, so that a scan may delete as it goes. */
  delete(e: number): void {
    const band = bandOf(this.line.end[e] - this.line.start[e]);
    this.join(band, this.line.start[e] >> band, this.previous[e], this.next[e]);
  }

  private join(band: number, list: number, first: number, second: number): void {
    if (first === NONE) this.heads[band][list] = second;
    else this.next[first] = second;
    if (second !== NONE) this.previous[second] = first;
  }
}

export function bandOf(length: number): number {
  return 32 - Math.clz32(length);
}

/** The first list of a band that can hold an interval which reaches this cut. */
export function firstList(band: number, cut: number): number {
  return Math.max(0, (cut >> band) - 1);
}
