/** The tally for any rule. It keeps, for each member of each edge, the colors with which the edge would be served. */

import type { Coloring } from "@cf/core";
import type { Instance } from "../../model/instance.js";
import { clash, interferersEnd, jammedColors, needOf, strongerEnd } from "../../model/served.js";
import { lowestColor, Tally } from "./tally.js";

/** Sets of colors are bit masks, and a word holds those of the 32 colors from `base` on. A shift counts modulo 32. */
interface Word {
  readonly base: number;
  readonly anyColor: number;
  /** The bit of color 0, if it lies here. */
  readonly off: number;
  /** For each color, the servers' colors that it spoils, and the interferers' colors that leave it alone. */
  readonly spoiled: Int32Array;
  readonly harmless: Int32Array;
  /** For each incidence, its jammed colors, and the colors with which its edge fails. */
  readonly jams: Int32Array;
  readonly failing: Int32Array;
}

export class InterferenceTally extends Tally {
  readonly #instance: Instance;
  readonly #width: number;
  readonly #words: readonly Word[];
  /** For each incidence, where its interferers end, and where the stronger ones do. */
  readonly #ends: Int32Array;
  readonly #strongerEnds: Int32Array;
  readonly #needs: Int32Array;
  /** For the edge at hand: the members that are on, and the colors spoiled once and twice before each place. */
  readonly #on: Int32Array;
  readonly #once: Int32Array;
  readonly #twice: Int32Array;
  /** Entry `i * need + j` holds the colors of member i with which the edge has more than j servers. */
  readonly #servedWith: Int32Array;

  constructor(instance: Instance, k: number, coloring: Coloring) {
    super(instance, k, coloring);
    const { hypergraph, rule } = instance;
    const { offsets, members } = hypergraph;
    const colors = Array.from({ length: k + 1 }, (_, color) => color);
    const clashing = (server: number, other: number): boolean =>
      server > 0 && other > 0 && clash(rule, server, other);
    this.#instance = instance;
    this.#width = k + 1;
    this.#words = colors
      .filter((color) => color % 32 === 0)
      .map((base) => {
        const maskOf = (holds: (color: number) => boolean): number =>
          colors.slice(base, base + 32).reduce((mask, color) => mask | (Number(holds(color)) << color), 0);
        const spoiled = Int32Array.from(colors, (other) => maskOf((own) => clashing(own, other)));
        const harmless = Int32Array.from(colors, (own) => maskOf((other) => !clashing(own, other)));
        const [jams, failing] = [new Int32Array(members.length), new Int32Array(members.length)];
        return {
          base,
          anyColor: maskOf(() => true),
          off: Number(base === 0),
          spoiled,
          harmless,
          jams,
          failing,
        };
      });
    [this.#ends, this.#strongerEnds] = [new Int32Array(members.length), new Int32Array(members.length)];
    this.#needs = new Int32Array(this.weights.length);
    const largest = offsets.reduce((most, end, e) => (e > 0 ? Math.max(most, end - offsets[e - 1]) : 0), 0);
    [this.#on, this.#once, this.#twice] = [0, 0, 0].map(() => new Int32Array(largest + 1));
    this.#servedWith = new Int32Array(largest * Math.min(rule.need, largest));
  }

  recolor(v: number, color: number): void {
    const { offsets, edges } = this.#instance.incident;
    if (this.coloring[v] === color) return;
    this.coloring[v] = color;
    for (let i = offsets[v]; i < offsets[v + 1]; i++) this.#recount(edges[i]);
  }

  addWeight(e: number, weight: number): void {
    const { offsets, members } = this.#instance.hypergraph;
    this.weights[e] += weight;
    for (const { base, failing } of this.#words)
      for (let at = offsets[e]; at < offsets[e + 1]; at++)
        this.#charge(members[at], base, failing[at], weight);
    this.work += 2 + 2 * (offsets[e + 1] - offsets[e]);
  }

  /** If no single change serves the edge, any server may take any color, and any interferer that is on may too. */
  listRemedies(e: number, base: number, masks: Int32Array): void {
    const { anyColor, failing } = this.#words[base >> 5];
    const { offsets, members } = this.#instance.hypergraph;
    let any = 0;
    for (let at = offsets[e], i = 0; at < offsets[e + 1]; at++, i++) {
      masks[i] = anyColor & ~failing[at];
      any |= masks[i];
    }
    for (let at = offsets[e], i = 0; any === 0 && at < offsets[e + 1]; at++, i++) {
      if (this.#ends[at] > at || this.coloring[members[at]] > 0) masks[i] = -1;
    }
  }

  protected count(e: number): void {
    const instance = this.#instance;
    const { hypergraph } = instance;
    for (let at = hypergraph.offsets[e]; at < hypergraph.offsets[e + 1]; at++) {
      this.#ends[at] = interferersEnd(hypergraph, e, at);
      this.#strongerEnds[at] = strongerEnd(instance, e, at);
      for (const color of jammedColors(instance, at))
        if (color < this.#width) this.#words[color >> 5].jams[at] |= 1 << color;
    }
    this.#needs[e] = needOf(instance, e);
    this.weights[e] = 1;
    this.#recount(e);
  }

  #recount(e: number): void {
    const { offsets, members } = this.#instance.hypergraph;
    for (let i = 0; i < this.#words.length; i++) this.#recountWord(e, this.#words[i]);
    const color = this.coloring[members[offsets[e]]];
    const isServed = ((this.#words[color >> 5].failing[offsets[e]] >> color) & 1) === 0;
    if (isServed && !this.isServed(e)) this.serve(e);
    else if (!isServed && this.isServed(e)) this.spoil(e);
  }

  #recountWord(e: number, word: Word): void {
    const { offsets, members } = this.#instance.hypergraph;
    const { base, anyColor, off, spoiled: spoils, jams, failing } = word;
    const { coloring } = this;
    const [once, twice, ends, servedWith] = [this.#once, this.#twice, this.#ends, this.#servedWith];
    const start = offsets[e];
    const size = offsets[e + 1] - start;
    const need = this.#needs[e];
    let onCount = 0;
    for (let i = 0; i < size; i++) {
      const color = coloring[members[start + i]];
      twice[i + 1] = twice[i] | (once[i] & spoils[color]);
      once[i + 1] = once[i] | spoils[color];
      if (color > 0) this.#on[onCount++] = start + i;
    }
    // With which colors each member would serve the edge itself.
    const firstOn = onCount > 0 ? this.#on[0] : start + size;
    for (let i = 0; i < size; i++) {
      const at = start + i;
      const end = ends[at] - start;
      const spoiled = twice[end] | (once[end] & ~spoils[coloring[members[at]]]) | jams[at];
      servedWith[i * need] = end > 0 && firstOn >= this.#strongerEnds[at] ? ~(spoiled | off) : 0;
      for (let j = 1; j < need; j++) servedWith[i * need + j] = 0;
    }
    for (let i = 0; i < onCount; i++)
      if (ends[this.#on[i]] > start) this.#addServer(e, this.#on[i], onCount, word);

    for (let i = 0; i < size; i++) {
      const before = failing[start + i];
      const now = anyColor & ~servedWith[i * need + need - 1];
      if (before === now) continue;
      failing[start + i] = now;
      this.#charge(members[start + i], base, before & ~now, -this.weights[e]);
      this.#charge(members[start + i], base, now & ~before, this.weights[e]);
    }
    this.work += 10 + (2 + need) * size + onCount;
  }

  /** Notes with which colors of each other member the one at `server`, which is on, serves the edge. */
  #addServer(e: number, server: number, onCount: number, word: Word): void {
    const { offsets, members } = this.#instance.hypergraph;
    const color = this.coloring[members[server]];
    if ((this.#words[color >> 5].jams[server] >> color) & 1) return;
    const end = this.#ends[server];
    const stronger = this.#strongerEnds[server];
    const harmless = word.harmless[color];
    let spoiler = -1;
    for (let i = 0; i < onCount && this.#on[i] < end; i++) {
      const at = this.#on[i];
      const other = this.coloring[members[at]];
      if (at === server || (at >= stronger && (this.#words[other >> 5].harmless[color] >> other) & 1))
        continue;
      if (spoiler >= 0) return;
      spoiler = at;
    }
    const need = this.#needs[e];
    const servedWith = this.#servedWith;
    const last = spoiler < 0 ? offsets[e + 1] - 1 : spoiler;
    for (let at = spoiler < 0 ? offsets[e] : spoiler; at <= last; at++) {
      if (at === server) continue;
      const colors = at < stronger ? word.off : at < end ? harmless : -1;
      const row = (at - offsets[e]) * need;
      for (let j = need - 1; j > 0; j--) servedWith[row + j] |= servedWith[row + j - 1] & colors;
      servedWith[row] |= colors;
    }
  }

  #charge(v: number, base: number, colors: number, weight: number): void {
    for (let rest = colors; rest !== 0; rest &= rest - 1)
      this.costs[v * this.#width + base + lowestColor(rest)] += weight;
  }
}
