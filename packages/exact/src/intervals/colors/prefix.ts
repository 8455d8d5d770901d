import type { Coloring } from "@cf/core";
import type { Line } from "../line/line.js";

/** A color with its last two cells, or -1. It is unique in an interval that ends here if earlier < start ≤ latest. */
export interface Use {
  readonly color: number;
  latest: number;
  earlier: number;
}

/** A valid coloring of the start of a line, with its state in Algorithm 2. It grows and shrinks at its end. */
export class Prefix {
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

  /** Takes over given colors for the next cells. */
  follow(colors: Coloring): void {
    for (const color of colors) {
      if (color > 0) this.place(this.uses.findIndex((use) => use.color === color));
      this.cut++;
    }
  }

  rewind(cut: number): void {
    while (this.uses.length > 0 && this.uses[0].latest >= cut) this.takeBack();
    this.cut = cut;
  }

  /** Goes back to just before the latest colored cell. Gives the rank that its color has there. */
  takeBack(): number {
    const { uses } = this;
    const use = uses[0];
    this.cut = use.latest;
    this.coloring[this.cut] = 0;
    use.latest = use.earlier;
    use.earlier = use.latest < 0 ? -1 : this.previous[use.latest];
    let rank = 0;
    for (; rank + 1 < uses.length && uses[rank + 1].latest > use.latest; rank++) uses[rank] = uses[rank + 1];
    uses[rank] = use;
    return rank;
  }

  /** A bit for each rank in `uses` whose color may go on the next cell, and bit k if the cell may stay off. */
  choices(): number {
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

  /** Colors the next cell, without moving on. */
  place(rank: number): void {
    const { uses, cut } = this;
    const use = uses[rank];
    for (let i = rank; i > 0; i--) uses[i] = uses[i - 1];
    uses[0] = use;
    use.earlier = this.previous[cut] = use.latest;
    use.latest = cut;
    this.coloring[cut] = use.color;
  }
}
