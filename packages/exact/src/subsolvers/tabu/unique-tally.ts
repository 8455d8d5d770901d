/**
 * The tally where an edge asks for a unique color. Counts by color let most changes skip an edge's members, which
 * makes it several times faster there than `InterferenceTally`. Its sets of colors are single words.
 */

import type { Coloring } from "@cf/core";
import type { Instance } from "../../model/instance.js";
import { lowestColor, Tally } from "./tally.js";

/** The fields of an edge's row: the colors that it has 0, 1 and 2 times, its weight, and a count per color. */
const ABSENT = 0;
const ONCE = 1;
const TWICE = 2;
const WEIGHT = 3;
const COUNTS = 3;

export const MOST_UNIQUE_COLORS = 30;

export class UniqueTally extends Tally {
  readonly #rows: Int32Array;
  readonly #rowLength: number;
  readonly #width: number;
  readonly #offsets: Int32Array;
  readonly #members: Int32Array;
  readonly #incident: Instance["incident"];

  constructor(instance: Instance, k: number, coloring: Coloring) {
    super(instance, k, coloring);
    this.#rowLength = COUNTS + k + 1;
    this.#rows = new Int32Array(this.weights.length * this.#rowLength);
    this.#width = k + 1;
    this.#offsets = instance.hypergraph.offsets;
    this.#members = instance.hypergraph.members;
    this.#incident = instance.incident;
  }

  recolor(v: number, color: number): void {
    const rows = this.#rows;
    const { coloring } = this;
    const { offsets, edges } = this.#incident;
    const old = coloring[v];
    for (let i = offsets[v]; old !== color && i < offsets[v + 1]; i++) {
      const e = edges[i];
      const row = e * this.#rowLength;
      const absent = rows[row + ABSENT];
      const once = rows[row + ONCE];
      const twice = rows[row + TWICE];
      if (old > 0) this.#cross(row, old, --rows[row + COUNTS + old]);
      if (color > 0) this.#cross(row, color, rows[row + COUNTS + color]++);
      if (once === 0 && rows[row + ONCE] !== 0) this.serve(e);
      else if (once !== 0 && rows[row + ONCE] === 0) this.spoil(e);
      this.#restake(e, v, absent, once, twice);
    }
    coloring[v] = color;
  }

  addWeight(e: number, weight: number): void {
    const rows = this.#rows;
    const row = e * this.#rowLength;
    this.weights[e] = rows[row + WEIGHT] += weight;
    for (let at = this.#offsets[e]; at < this.#offsets[e + 1]; at++) {
      const v = this.#members[at];
      this.#charge(
        v,
        stake(rows[row + ABSENT], rows[row + ONCE], rows[row + TWICE], this.coloring[v]),
        weight,
      );
    }
    this.work += 2 + this.#offsets[e + 1] - this.#offsets[e];
  }

  /** A missing color serves the edge, and so does any change to one of a pair. Failing both, any that is on may go. */
  listRemedies(e: number, _base: number, masks: Int32Array): void {
    const absent = this.#rows[e * this.#rowLength + ABSENT];
    const twice = this.#rows[e * this.#rowLength + TWICE];
    const leaving = (absent | twice) === 0 ? ~1 : twice;
    for (let at = this.#offsets[e], i = 0; at < this.#offsets[e + 1]; at++, i++) {
      masks[i] = (leaving >> this.coloring[this.#members[at]]) & 1 ? -1 : absent;
    }
  }

  protected count(e: number): void {
    const rows = this.#rows;
    const row = e * this.#rowLength;
    rows[row + ABSENT] = 2 ** this.#width - 2;
    for (let at = this.#offsets[e]; at < this.#offsets[e + 1]; at++) {
      const color = this.coloring[this.#members[at]];
      if (color > 0) this.#cross(row, color, rows[row + COUNTS + color]++);
    }
    this.addWeight(e, 1);
    if (rows[row + ONCE] === 0) this.spoil(e);
  }

  /** A color's count has gone from `lower` to `lower + 1`, or back. */
  #cross(row: number, color: number, lower: number): void {
    if (lower <= TWICE) this.#rows[row + lower] ^= 1 << color;
    if (lower < TWICE) this.#rows[row + lower + 1] ^= 1 << color;
  }

  /** Updates the costs of an edge's vertices, given its masks before vertex `moved` changed. */
  #restake(e: number, moved: number, absent: number, once: number, twice: number): void {
    const rows = this.#rows;
    const { coloring } = this;
    const row = e * this.#rowLength;
    const absentNow = rows[row + ABSENT];
    const onceNow = rows[row + ONCE];
    const twiceNow = rows[row + TWICE];
    this.work += 4;
    // A vertex whose color is neither unique nor doubled has the same stake as one that is off.
    let affected = (once | twice | onceNow | twiceNow) & ~absentNow;
    if (stake(absent, once, twice, 0) !== stake(absentNow, onceNow, twiceNow, 0)) affected = -1;
    else if (isPlural(once & onceNow & ((once & onceNow) - 1))) return;
    if (affected === 0) return;
    const weight = rows[row + WEIGHT];
    const end = this.#offsets[e + 1];
    for (let at = this.#offsets[e]; at < end; at++) {
      const v = this.#members[at];
      const color = coloring[v];
      if (((affected >> color) & 1) === 0 || v === moved) continue;
      const before = stake(absent, once, twice, color);
      const now = stake(absentNow, onceNow, twiceNow, color);
      if (before === now) continue;
      this.#charge(v, before, -weight);
      this.#charge(v, now, weight);
    }
    this.work += end - this.#offsets[e];
  }

  #charge(v: number, stake: number, weight: number): void {
    const row = v * this.#width;
    if (stake > 0) this.costs[row + lowestColor(stake)] += weight;
    for (let rest = -stake | 0; rest > 0; rest &= rest - 1) this.costs[row + lowestColor(rest)] -= weight;
  }
}

/**
 * What an edge has at stake in one of its vertices, judged by the other vertices. Positive: the one color
 * that would spoil the edge. Negative: minus the colors that would serve it. 0: the vertex does not matter.
 */
function stake(absent: number, once: number, twice: number, color: number): number {
  const own = 1 << color;
  const unique = (once & ~own) | (twice & own);
  if (unique === 0) return -(absent | (once & own)) | 0;
  return isPlural(unique) ? 0 : unique;
}

function isPlural(colors: number): boolean {
  return (colors & (colors - 1)) !== 0;
}
