/**
 * A coloring with k colors that knows its unserved edges, and the weight of the edges that each change of
 * one vertex would serve or spoil. A change takes time O(sum of the sizes of the vertex's edges).
 */

import { type Coloring, edgeCount } from "@cf/core";
import type { Task } from "../../engine/task.js";
import { TUNING } from "../../engine/tuning.js";
import type { Instance } from "../../model/instance.js";

/** The most colors that a tally of this hypergraph can have. */
export function tallyColors({ hypergraph }: Instance): number {
  const rows = edgeCount(hypergraph) + hypergraph.vertexCount;
  return Math.min(TUNING.mostTabuColors, Math.floor(TUNING.mostCounters / rows) - 1);
}

export abstract class Tally {
  readonly coloring: Coloring;
  /** The unserved edges are the first `unservedCount` of these. */
  readonly unserved: Int32Array;
  unservedCount = 0;
  readonly weights: Int32Array;
  /** The weight left unserved if v had color c is `costs[v * (k + 1) + c]`, plus a constant for v. */
  readonly costs: Int32Array;
  /** What each edge costs while it is unserved, if anything, and the sum of that. */
  penalties: Float64Array | undefined;
  penalty = 0;
  work = 0;
  readonly #places: Int32Array;

  /** The tally takes the coloring over. */
  constructor({ hypergraph }: Instance, k: number, coloring: Coloring) {
    const m = edgeCount(hypergraph);
    this.coloring = coloring;
    this.unserved = new Int32Array(m);
    this.weights = new Int32Array(m);
    this.costs = new Int32Array(coloring.length * (k + 1));
    this.#places = new Int32Array(m).fill(-1);
  }

  /** Call it once, before all else. Every edge starts with weight 1. */
  *fill(): Task<this> {
    for (let e = 0; e < this.weights.length; ) {
      while (e < this.weights.length && this.work < TUNING.stepWork) this.count(e++);
      yield this.takeWork();
    }
    return this;
  }

  takeWork(): number {
    const { work } = this;
    this.work = 0;
    return work;
  }

  isServed(e: number): boolean {
    return this.#places[e] < 0;
  }

  abstract recolor(v: number, color: number): void;
  abstract addWeight(e: number, weight: number): void;
  /** Writes, for each member of an unserved edge, which of the 32 colors from `base` on are worth trying for it. */
  abstract listRemedies(e: number, base: number, masks: Int32Array): void;
  protected abstract count(e: number): void;

  protected spoil(e: number): void {
    this.#places[e] = this.unservedCount;
    this.unserved[this.unservedCount++] = e;
    if (this.penalties) this.penalty += this.penalties[e];
  }

  protected serve(e: number): void {
    const last = this.unserved[--this.unservedCount];
    this.unserved[this.#places[e]] = last;
    this.#places[last] = this.#places[e];
    this.#places[e] = -1;
    if (this.penalties) this.penalty -= this.penalties[e];
  }
}

export function lowestColor(colors: number): number {
  return 31 - Math.clz32(colors & -colors);
}
