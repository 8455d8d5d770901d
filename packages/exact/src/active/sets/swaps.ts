/**
 * Local search for a valid coloring with fewer active vertices than a record. Each step makes the cheapest
 * change in one unserved edge, turns the cheapest vertices off until the count is below the record again,
 * and makes the edges that stay unserved heavier.
 */
import type { Coloring, SetHypergraph } from "@cf/core";
import type { Tally } from "../../general/tally.js";

type Scores = Pick<
  Tally,
  "coloring" | "unserved" | "unservedCount" | "weights" | "costs" | "work" | "recolor" | "addWeight"
>;

/** How many active vertices are compared to find one to turn off. */
const SAMPLE = 50;
const MOST_RAISED = 50;
/** Weights are halved after this much was added, so that costs fit in 32 bits. */
const MOST_WEIGHT = 2 ** 28;

export class SwapSearch {
  /** The active vertices of the best coloring known. The caller may lower it. */
  record: number;
  readonly #hypergraph: SetHypergraph;
  readonly #tally: Scores;
  readonly #width: number;
  readonly #random: () => number;
  readonly #active: number[] = [];
  readonly #places: Int32Array;
  readonly #changedAt: Float64Array;
  /** The coloring at the last record, and the vertices that have changed since. */
  readonly #best: Coloring;
  readonly #changed: number[] = [];
  #recordStep = 1;
  #improved = false;
  #step = 1;
  #addedWeight = 0;

  constructor(hypergraph: SetHypergraph, tally: Scores, record: number, random: () => number) {
    const { coloring } = tally;
    this.record = record;
    this.#hypergraph = hypergraph;
    this.#tally = tally;
    this.#width = tally.costs.length / coloring.length;
    this.#random = random;
    this.#best = coloring.slice();
    this.#changedAt = new Float64Array(coloring.length);
    this.#places = coloring.map((color, v) => (color > 0 ? this.#active.push(v) - 1 : -1));
  }

  /** Searches for this much work, or until the record is down to `goal`. Returns the work done. */
  run(goal: number, work: number): number {
    const tally = this.#tally;
    for (tally.work = 0; tally.work < work && this.record > goal; this.#step++) {
      if (this.#active.length >= this.record) this.#turnCheapestOff();
      else if (tally.unservedCount === 0) this.#keep();
      else {
        this.#raiseWeights();
        this.#changeCheapest(tally.unserved[this.#below(tally.unservedCount)]);
      }
    }
    return tally.work;
  }

  /** The coloring that set the record, if that happened since the last call. */
  takeBest(): Coloring | undefined {
    const best = this.#improved ? this.#best.slice() : undefined;
    this.#improved = false;
    return best;
  }

  #keep(): void {
    for (const v of this.#changed.splice(0)) this.#best[v] = this.#tally.coloring[v];
    this.record = this.#active.length;
    this.#recordStep = this.#step;
    this.#improved = true;
  }

  #turnCheapestOff(): void {
    const { coloring, costs } = this.#tally;
    const [active, changedAt, width] = [this.#active, this.#changedAt, this.#width];
    const tries = Math.min(SAMPLE, active.length);
    let best = active[0];
    let least = Infinity;
    for (let i = 0; i < tries; i++) {
      const v = active[tries < active.length ? this.#below(active.length) : i];
      const cost = costs[v * width] - costs[v * width + coloring[v]];
      if (cost > least || changedAt[v] === this.#step - 1) continue;
      if (cost === least && changedAt[v] >= changedAt[best]) continue;
      best = v;
      least = cost;
    }
    this.#tally.work += tries;
    this.#recolor(best, 0);
  }

  #changeCheapest(e: number): void {
    const { offsets, members } = this.#hypergraph;
    const { coloring, costs } = this.#tally;
    const [changedAt, width] = [this.#changedAt, this.#width];
    const restedBy = this.#step - 2 - this.#below(3);
    let best = members[offsets[e] + this.#below(offsets[e + 1] - offsets[e])];
    let bestColor = 1 + this.#below(width - 1);
    let least = Infinity;
    for (let at = offsets[e]; at < offsets[e + 1]; at++) {
      const v = members[at];
      for (let color = 0; color < width && changedAt[v] <= restedBy; color++) {
        const cost = costs[v * width + color] - costs[v * width + coloring[v]];
        if (cost > least || color === coloring[v] || (cost === least && changedAt[v] >= changedAt[best]))
          continue;
        best = v;
        bestColor = color;
        least = cost;
      }
    }
    this.#tally.work += 10 + (((offsets[e + 1] - offsets[e]) * width) >> 1);
    this.#recolor(best, bestColor);
  }

  #recolor(v: number, color: number): void {
    const [active, places] = [this.#active, this.#places];
    if (color > 0 && places[v] < 0) places[v] = active.push(v) - 1;
    else if (color === 0) {
      const last = active[active.length - 1];
      active[places[v]] = last;
      places[last] = places[v];
      places[v] = -1;
      active.pop();
    }
    if (this.#changedAt[v] < this.#recordStep) this.#changed.push(v);
    this.#changedAt[v] = this.#step;
    this.#tally.recolor(v, color);
  }

  #raiseWeights(): void {
    const tally = this.#tally;
    const { unserved, unservedCount, weights } = tally;
    const count = Math.min(unservedCount, MOST_RAISED);
    for (let i = 0; i < count; i++)
      tally.addWeight(unserved[count < unservedCount ? this.#below(unservedCount) : i], 1);
    this.#addedWeight += count;
    if (this.#addedWeight < MOST_WEIGHT) return;
    for (let e = 0; e < weights.length; e++) tally.addWeight(e, -(weights[e] >> 1));
    this.#addedWeight = 0;
  }

  #below(count: number): number {
    return Math.floor(this.#random() * count);
  }
}
