/**
 * The goals as tabu search sees them: one price for each vertex and color, and one penalty for each edge, in which
 * a unit of each goal outweighs all later goals. These only guide the search, so rounding does no harm.
 */

import { type Coloring, edgeCount, tableEntry } from "@cf/core";
import { TUNING } from "../../engine/tuning.js";
import { isSoft, mayHave, type Question } from "../../model/instance.js";
import type { Tally } from "./tally.js";

/** What a color is to a vertex. */
export const BARRED = 0;
const ALLOWED = 1;
export const CHEAPEST = 2;

export class Prices {
  /** For each vertex and color. Without goals the cheapest color is the lowest. */
  readonly ranks: Uint8Array;
  /** The first `dearCount` of these have a color that is not their cheapest. */
  readonly dear: Int32Array;
  dearCount = 0;
  /** The best plan seen, and how often that has changed. */
  readonly best: Coloring;
  version = 0;
  readonly #tally: Tally;
  readonly #width: number;
  readonly #prices: Float64Array;
  readonly #places: Int32Array;
  readonly #changed = new Set<number>();
  #unitPenalty = 1;
  #spent = 0;
  #bestSpent = Infinity;
  #bestPenalty = 0;

  constructor(question: Question, tally: Tally) {
    const { hypergraph, rule, goals, k } = question;
    const n = hypergraph.vertexCount;
    const own = goals.length > 0 ? n : 0;
    this.#tally = tally;
    this.#width = k + 1;
    this.#prices = new Float64Array(own * (k + 1));
    [this.dear, this.#places] = [new Int32Array(own), new Int32Array(own)];
    this.ranks = new Uint8Array(n * (k + 1));
    this.best = tally.coloring.slice(0, own);
    this.#addUpGoals(question);
    for (let v = 0; v < n; v++) {
      let least = Infinity;
      for (let color = 0; color <= k; color++)
        if (mayHave(rule, v, color)) least = Math.min(least, own > 0 ? this.of(v, color) : color);
      for (let color = 0; color <= k; color++) {
        const isCheapest = (own > 0 ? this.of(v, color) : color) === least;
        if (mayHave(rule, v, color)) this.ranks[v * (k + 1) + color] = isCheapest ? CHEAPEST : ALLOWED;
      }
      if (own > 0) this.#count(v, 1);
    }
  }

  of(v: number, color: number): number {
    return this.#prices[v * this.#width + color];
  }

  /** The weight that an edge starts with, and grows by. */
  weightOf(e: number): number {
    const { penalties } = this.#tally;
    return penalties ? Math.ceil(penalties[e] / this.#unitPenalty) : 1;
  }

  /** Whether to save before more is repaired. While the best plan fails edges, serving as many comes first. */
  get mustSave(): boolean {
    const servesAsMany = this.#bestPenalty === 0 || this.#tally.penalty <= this.#bestPenalty;
    return this.dearCount > 0 && this.#spent >= this.#bestSpent && servesAsMany;
  }

  recolor(v: number, color: number): void {
    const hasGoals = this.dear.length > 0;
    if (hasGoals) this.#count(v, -1);
    this.#tally.recolor(v, color);
    if (!hasGoals) return;
    this.#count(v, 1);
    this.#changed.add(v);
  }

  keepIfBest(): void {
    const { coloring, penalties, penalty, unservedCount } = this.#tally;
    if ((!penalties && unservedCount > 0) || this.#spent + penalty >= this.#bestSpent + this.#bestPenalty)
      return;
    [this.#bestSpent, this.#bestPenalty] = [this.#spent, penalty];
    for (const v of this.#changed) this.best[v] = coloring[v];
    this.#changed.clear();
    this.version++;
  }

  #count(v: number, sign: 1 | -1): void {
    const color = this.#tally.coloring[v];
    this.#spent += sign * this.of(v, color);
    if (this.ranks[v * this.#width + color] === CHEAPEST) return;
    if (sign > 0) this.#places[v] = this.dearCount++;
    const moved = sign > 0 ? v : this.dear[--this.dearCount];
    this.dear[this.#places[v]] = moved;
    this.#places[moved] = this.#places[v];
  }

  #addUpGoals(question: Question): void {
    const tally = this.#tally;
    const prices = this.#prices;
    const penalties = new Float64Array(isSoft(question) ? edgeCount(question.hypergraph) : 0);
    let unit = 1;
    for (const { colors, failing } of question.goals.toReversed()) {
      let total = 1;
      for (let at = 0; colors && at < prices.length; at++) {
        const cost = tableEntry(colors, Math.floor(at / this.#width), at % this.#width);
        prices[at] += unit * cost;
        total += cost;
      }
      for (let e = 0; failing && e < penalties.length; e++) {
        penalties[e] += unit * failing[e];
        total += failing[e];
      }
      unit *= total;
    }
    if (penalties.length === 0) return;
    const lightest = penalties.reduce((least, penalty) => Math.min(least, penalty || Infinity), Infinity);
    this.#unitPenalty = penalties.reduce(
      (most, penalty) => Math.max(most, penalty / TUNING.heaviestEdge),
      lightest,
    );
    tally.penalties = penalties;
    tally.penalty = tally.unserved.subarray(0, tally.unservedCount).reduce((sum, e) => sum + penalties[e], 0);
    for (let e = 0; e < penalties.length; e++) {
      if (tally.weights[e] !== this.weightOf(e)) tally.addWeight(e, this.weightOf(e) - tally.weights[e]);
    }
  }
}
