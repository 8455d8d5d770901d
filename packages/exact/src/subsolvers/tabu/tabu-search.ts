/**
 * Tabu search with edge weights, on k colors. Each step makes the cheapest change that serves one of a few unserved edges. When no
 * change gains, unserved edges get heavier: that drives the search out of local minima, and marks the hard spots
 * for the SAT solver. With goals, it also takes the least harmful saving whenever it has spent as much as its best
 * plan did, so that the next plan that it repairs is cheaper.
 */

import { type Coloring, seededRandom } from "@cf/core";
import type { Task } from "../../engine/task.js";
import { TUNING } from "../../engine/tuning.js";
import { asksForUniqueColor, clipped, type Question } from "../../model/instance.js";
import { InterferenceTally } from "./interference-tally.js";
import { BARRED, CHEAPEST, Prices } from "./prices.js";
import { lowestColor, type Tally } from "./tally.js";
import { MOST_UNIQUE_COLORS, UniqueTally } from "./unique-tally.js";

/** A tally of a copy of `start` within the question's colors. */
export function tallyOf(question: Question, start: Coloring): Task<Tally> {
  const Kind =
    asksForUniqueColor(question) && question.k <= MOST_UNIQUE_COLORS ? UniqueTally : InterferenceTally;
  return new Kind(question, question.k, clipped(question, start)).fill();
}

export class TabuSearch {
  readonly tally: Tally;
  readonly prices: Prices;
  readonly #question: Question;
  readonly #random: () => number;
  readonly #tabuUntil: Float64Array;
  readonly #remedies: Int32Array;
  #step = 0;
  #addedWeight = 0;
  /** The best change that this step has seen. */
  #vertex = -1;
  #color = 0;
  #cost = 0;

  constructor(question: Question, tally: Tally, seed: number) {
    this.tally = tally;
    this.prices = new Prices(question, tally);
    this.#question = question;
    this.#random = seededRandom(seed);
    this.#tabuUntil = new Float64Array(tally.coloring.length);
    this.#remedies = new Int32Array(tally.coloring.length);
  }

  /** Runs until every edge is served. */
  *serveAll(): Task<Coloring> {
    const { tally } = this;
    // The first slices are short, so that a small limit on work is kept.
    for (let slice = TUNING.stepWork / 64; ; slice = Math.min(2 * slice, TUNING.stepWork)) {
      while (tally.unservedCount > 0 && tally.work < slice) this.#repair();
      if (tally.unservedCount === 0) return tally.coloring;
      yield tally.takeWork();
    }
  }

  /** Runs until nothing is left to gain. `prices` keeps the best plan. */
  *lowerCost(): Task<void> {
    const { tally, prices } = this;
    yield* this.#descend();
    for (prices.keepIfBest(); tally.unservedCount > 0 || prices.dearCount > 0; prices.keepIfBest()) {
      if (prices.mustSave || tally.unservedCount === 0) this.#save();
      else this.#repair();
      if (tally.work >= TUNING.stepWork / 4) yield tally.takeWork();
    }
  }

  /** Makes only the changes that gain. On a large instance, steps that may lose never let all places settle at once. */
  *#descend(): Task<void> {
    const { tally, prices } = this;
    const width = this.#question.k + 1;
    for (let gained = true; gained; ) {
      gained = false;
      for (let v = 0; v < tally.coloring.length; v++) {
        let best = tally.coloring[v];
        for (let color = 0; color < width; color++) {
          if (prices.ranks[v * width + color] === BARRED) continue;
          const harm = tally.costs[v * width + color] - tally.costs[v * width + best];
          if (harm < 0 || (harm === 0 && prices.of(v, color) < prices.of(v, best))) best = color;
        }
        tally.work += 2 * width;
        if (best === tally.coloring[v]) continue;
        prices.recolor(v, best);
        gained = true;
        if (tally.work < TUNING.stepWork) continue;
        prices.keepIfBest();
        yield tally.takeWork();
      }
    }
  }

  #repair(): void {
    const { tally } = this;
    this.#beginStep();
    if (this.#random() < TUNING.tabuNoise) this.#pickAtRandom(this.#someUnserved());
    else
      for (let i = Math.min(TUNING.tabuSample, tally.unservedCount); i > 0; i--)
        this.#consider(this.#someUnserved());
    const v = this.#vertex;
    this.#makeChange();
    if (this.#cost >= 0) this.#raiseWeights();
    if (v >= 0 && tally.unservedCount > 0) this.#tidyAround(v);
  }

  #save(): void {
    const { tally, prices } = this;
    const { coloring, costs } = tally;
    const { dear, dearCount } = prices;
    const width = this.#question.k + 1;
    this.#beginStep();
    for (let i = 0; i < TUNING.tabuSavingSample && i < dearCount; i++) {
      const v = dear[dearCount > TUNING.tabuSavingSample ? this.#below(dearCount) : i];
      if (this.#tabuUntil[v] > this.#step) continue;
      for (let color = 0; color < width; color++) {
        const saving = prices.of(v, coloring[v]) - prices.of(v, color);
        if (saving > 0 && prices.ranks[v * width + color] !== BARRED)
          this.#weigh(v, color, (costs[v * width + color] - costs[v * width + coloring[v]]) / saving);
      }
    }
    tally.work += 10 + width * Math.min(TUNING.tabuSavingSample, dearCount);
    this.#makeChange();
  }

  #beginStep(): void {
    this.#step++;
    this.#vertex = -1;
    this.#cost = Infinity;
  }

  /** Of equal changes, the one to the vertex that has not changed for longest. */
  #weigh(v: number, color: number, cost: number): void {
    if (cost > this.#cost || (cost === this.#cost && this.#tabuUntil[v] >= this.#tabuUntil[this.#vertex]))
      return;
    this.#vertex = v;
    this.#color = color;
    this.#cost = cost;
  }

  #makeChange(): void {
    if (this.#vertex < 0) return;
    this.prices.recolor(this.#vertex, this.#color);
    this.#tabuUntil[this.#vertex] = this.#step + TUNING.tabuTenure + this.#below(TUNING.tabuTenure);
  }

  /** Weighs the changes that may serve an edge, with the colors from `base` on. */
  #consider(e: number, base = 0): void {
    const { offsets, members } = this.#question.hypergraph;
    const { coloring, costs } = this.tally;
    const { ranks } = this.prices;
    const width = this.#question.k + 1;
    const remedies = this.#remedies;
    this.tally.listRemedies(e, base, remedies);
    for (let at = offsets[e], i = 0; at < offsets[e + 1]; at++, i++) {
      const v = members[at];
      const old = coloring[v];
      if (this.#tabuUntil[v] > this.#step) continue;
      for (let colors = remedies[i]; colors !== 0; colors &= colors - 1) {
        const color = base + lowestColor(colors);
        if (color >= width) break;
        if (color === old || ranks[v * width + color] === BARRED) continue;
        // Plans with few vertices on leave more ways to serve an edge, so leaving the cheapest color costs 1.
        const price = ranks[v * width + old] - ranks[v * width + color];
        this.#weigh(v, color, costs[v * width + color] - costs[v * width + old] + price);
      }
    }
    this.tally.work += 10 + offsets[e + 1] - offsets[e];
    if (base + 32 < width) this.#consider(e, base + 32);
  }

  #pickAtRandom(e: number): void {
    const { offsets, members } = this.#question.hypergraph;
    const v = members[offsets[e] + this.#below(offsets[e + 1] - offsets[e])];
    const color = this.#below(this.#question.k + 1);
    if (this.prices.ranks[v * (this.#question.k + 1) + color] !== BARRED) this.#weigh(v, color, 0);
  }

  /** In one edge of v, gives the vertices that do no good their cheapest color. */
  #tidyAround(v: number): void {
    const { hypergraph, incident, k } = this.#question;
    const { offsets, members } = hypergraph;
    const { coloring, costs } = this.tally;
    const { ranks } = this.prices;
    const e =
      incident.edges[incident.offsets[v] + this.#below(incident.offsets[v + 1] - incident.offsets[v])];
    for (let at = offsets[e]; at < offsets[e + 1]; at++) {
      const u = members[at];
      if (ranks[u * (k + 1) + coloring[u]] === CHEAPEST || this.#tabuUntil[u] > this.#step) continue;
      let color = 0;
      while (ranks[u * (k + 1) + color] !== CHEAPEST) color++;
      if (costs[u * (k + 1) + color] <= costs[u * (k + 1) + coloring[u]]) this.prices.recolor(u, color);
    }
    this.tally.work += 3 + offsets[e + 1] - offsets[e];
  }

  #raiseWeights(): void {
    const { tally, prices } = this;
    const { weights, unserved, unservedCount } = tally;
    for (let i = 0; i < TUNING.tabuSample && i < unservedCount; i++) {
      const e = TUNING.tabuSample < unservedCount ? this.#someUnserved() : unserved[i];
      tally.addWeight(e, prices.weightOf(e));
      this.#addedWeight += prices.weightOf(e);
    }
    // Old weight fades, so that the search is not ruled by places that it has left.
    if (this.#addedWeight < Math.min(TUNING.weightDecayAfter * weights.length, 2 ** 27)) return;
    for (let e = 0; e < weights.length; e++) {
      const fading = Math.min(weights[e] >> 1, weights[e] - prices.weightOf(e));
      if (fading > 0) tally.addWeight(e, -fading);
    }
    this.#addedWeight = 0;
  }

  #someUnserved(): number {
    return this.tally.unserved[this.#below(this.tally.unservedCount)];
  }

  #below(count: number): number {
    return Math.floor(this.#random() * count);
  }
}
