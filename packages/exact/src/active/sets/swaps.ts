/**
 * The steps of a local search for fewer active vertices. A step turns the cheapest vertex off if too many are
 * on. Otherwise it makes the unserved edges heavier, and makes the cheapest change that serves one of them.
 */
import type { SetHypergraph } from "@cf/core";
import type { Plan } from "./plan.js";

/** The colors, as a bit mask, that are worth trying in an unserved edge for a vertex that has `color`. */
export type UsefulColors = (e: number, color: number) => number;

/** How many active vertices are compared to find one to turn off, and how many edges get heavier. */
const SAMPLE = 50;

export class Swaps {
  readonly #hypergraph: SetHypergraph;
  readonly #plan: Plan;
  readonly #useful: UsefulColors;
  readonly random: () => number;
  readonly #width: number;
  readonly #heavy: number[] = [];

  constructor(hypergraph: SetHypergraph, plan: Plan, useful: UsefulColors, random: () => number) {
    this.#hypergraph = hypergraph;
    this.#plan = plan;
    this.#useful = useful;
    this.random = random;
    this.#width = plan.tally.costs.length / hypergraph.vertexCount;
  }

  #below(count: number): number {
    return Math.floor(this.random() * count);
  }

  /** Looks for colorings that save at least `gain` vertices, 0 or 1, and saves each that it finds. */
  step(gain: number): void {
    const plan = this.#plan;
    const { unserved, unservedCount } = plan.tally;
    if (unservedCount === 0) plan.save();
    if (unservedCount === 0 || plan.active > plan.savedActive - gain) this.#turnCheapestOff();
    else {
      this.#raiseWeights();
      this.#changeCheapest(unserved[this.#below(unservedCount)]);
    }
  }

  forgetWeights(): void {
    const { tally } = this.#plan;
    for (const e of this.#heavy.splice(0)) tally.addWeight(e, 1 - tally.weights[e]);
  }

  #turnCheapestOff(): void {
    const { movable, changedAt, clock, tally } = this.#plan;
    const { coloring, costs } = tally;
    const width = this.#width;
    const tries = Math.min(SAMPLE, movable.length);
    let best = movable[0];
    let least = Infinity;
    for (let i = 0; i < tries; i++) {
      const v = movable[tries < movable.length ? this.#below(movable.length) : i];
      const cost = costs[v * width] - costs[v * width + coloring[v]];
      if (cost > least || changedAt[v] === clock - 1) continue;
      if (cost === least && changedAt[v] >= changedAt[best]) continue;
      best = v;
      least = cost;
    }
    tally.work += 10 + tries;
    if (tries > 0) this.#plan.recolor(best, 0);
  }

  #changeCheapest(e: number): void {
    const { offsets, members } = this.#hypergraph;
    const plan = this.#plan;
    const { coloring, costs } = plan.tally;
    const { changedAt } = plan;
    const width = this.#width;
    const restedBy = plan.clock - 2 - this.#below(3);
    let best = -1;
    let bestColor = 0;
    let least = Infinity;
    for (let at = offsets[e]; at < offsets[e + 1]; at++) {
      const v = members[at];
      if (changedAt[v] > restedBy || !plan.isFree(v)) continue;
      const useful = this.#useful(e, coloring[v]) & ~(1 << coloring[v]);
      for (let color = 0; color < width; color++) {
        const cost = costs[v * width + color] - costs[v * width + coloring[v]];
        if (cost > least || ((useful >> color) & 1) === 0) continue;
        if (cost === least && changedAt[v] >= changedAt[best]) continue;
        best = v;
        bestColor = color;
        least = cost;
      }
    }
    plan.tally.work += 10 + (((offsets[e + 1] - offsets[e]) * width) >> 1);
    if (best >= 0) plan.recolor(best, bestColor);
    else plan.clock++;
  }

  #raiseWeights(): void {
    const { tally } = this.#plan;
    const { unserved, unservedCount, weights } = tally;
    for (let i = 0; i < SAMPLE && i < unservedCount; i++) {
      const e = unserved[unservedCount > SAMPLE ? this.#below(unservedCount) : i];
      if (weights[e] === 1) this.#heavy.push(e);
      tally.addWeight(e, 1);
    }
  }
}
