import type { Coloring } from "@cf/core";
import type { Line } from "./line.js";

/** A color with its last two cells, or -1. It is unique in an interval that ends here if earlier < start ≤ latest. */
export interface Use {
  readonly color: number;
  latest: number;
  earlier: number;
}

/**
 * Algorithm 2 with a single state. A cell stays off unless an interval that ends with it has no unique color.
 * It then takes, of the colors that serve, the one whose `earlier` cell is last: the least is lost that way.
 * Time O(n + mk).
 */
export class GreedySweep {
  readonly coloring: Coloring;
  /** The cells before this cut are colored, and serve every interval that ends by it. */
  cut = 0;
  /** The intervals that end with cell t start at `starts[first[t]]` up to `starts[first[t + 1]]`, latest first. */
  readonly first: Int32Array;
  readonly starts: Int32Array;
  /** Latest first, then the unused colors, rising. */
  readonly uses: Use[];
  /** For each colored cell, the cell before it that has the same color. */
  private readonly previous: Int32Array;

  constructor({ size, start, end }: Line, k: number) {
    const first = new Int32Array(size + 1);
    const starts = new Int32Array(start.length);
    for (let e = 0; e < start.length; e++) first[end[e] - 1]++;
    for (let t = 0; t < size; t++) first[t + 1] += first[t];
    for (let e = 0; e < start.length; e++) starts[--first[end[e] - 1]] = start[e];
    this.first = first;
    this.starts = starts;
    this.coloring = new Int32Array(size);
    this.previous = new Int32Array(size);
    this.uses = Array.from({ length: k }, (_, i) => ({ color: i + 1, latest: -1, earlier: -1 }));
  }

  /** Goes on to cut `to`. Answers false if it got stuck before. */
  advance(to: number): boolean {
    const { uses } = this;
    for (; this.cut < to; this.cut++) {
      const choices = this.choices();
      if (choices === 0) return false;
      if (choices >> uses.length) continue;
      let best = 31 - Math.clz32(choices & (~choices + 1));
      for (let rank = best + 1; rank < uses.length; rank++) {
        if ((choices >> rank) & 1 && uses[rank].earlier > uses[best].earlier) best = rank;
      }
      this.place(best);
    }
    return true;
  }

  /** Takes over given colors for the next cells. */
  follow(colors: Coloring): void {
    for (const color of colors) {
      if (color > 0) this.place(this.uses.findIndex((use) => use.color === color));
      this.cut++;
    }
  }

  rewind(cut: number): void {
    for (const use of this.uses) {
      while (use.latest >= cut) use.latest = this.previous[use.latest];
      use.earlier = use.latest < 0 ? -1 : this.previous[use.latest];
    }
    this.uses.sort((x, y) => y.latest - x.latest || x.color - y.color);
    this.coloring.fill(0, cut, this.cut);
    this.cut = cut;
  }

  /** A bit for each rank in `uses` whose color may go on the next cell, and bit k if the cell may stay off. */
  private choices(): number {
    const { uses, first, starts, cut } = this;
    const k = uses.length;
    let choices = (2 << k) - 1;
    let inside = 0;
    for (let i = first[cut]; i < first[cut + 1]; i++) {
      while (inside < k && uses[inside].latest >= starts[i]) inside++;
      let unique = 0;
      for (let rank = 0; rank < inside; rank++) unique |= ((uses[rank].earlier - starts[i]) >>> 31) << rank;
      if (unique === 0) choices &= (1 << k) - (1 << inside);
      else if ((unique & (unique - 1)) === 0) choices &= ~unique;
    }
    return choices;
  }

  private place(rank: number): void {
    const { uses, cut } = this;
    const use = uses[rank];
    for (let i = rank; i > 0; i--) uses[i] = uses[i - 1];
    uses[0] = use;
    use.earlier = this.previous[cut] = use.latest;
    use.latest = cut;
    this.coloring[cut] = use.color;
  }
}
