/** What the subsolvers of a portfolio know together: the best solutions, and the best bounds with their proofs. */

import type { Bound, Coloring, CostProof } from "@cf/core";
import { count } from "./statistics.js";
import type { Task } from "./task.js";

/** A valid plan. A bare hitting set has infinitely many colors. */
export interface Solution {
  readonly coloring: Coloring;
  /** The highest color in use. */
  readonly colors: number;
  /** The value of each goal. */
  readonly cost?: readonly number[];
}

export interface ColorBound extends Bound {
  /** Its finder goes on until it has handed in the same bound with a proof. */
  readonly isProvisional?: boolean;
}

/** No plan is better than `cost`, goal by goal in their order. */
export interface CostBound {
  readonly cost: readonly number[];
  /** Gives nothing if the proof is too long. */
  prove?(): Task<Omit<CostProof, "edges"> | undefined>;
}

export type Finding = Coloring | Solution | ColorBound | CostBound;

/** Copies a coloring and gives its values, or nothing if it is not valid. */
type Measure = (coloring: Coloring) => Solution | undefined;

export class SharedState {
  /** The Pareto front, by rising colors and falling cost. Without goals it has one solution at most. */
  solutions: readonly Solution[] = [];
  colorBound: Bound = { lowerBound: 0, core: [] };
  /** For each limit on the colors. `Infinity` stands for no limit. */
  readonly #costBounds = new Map<number, CostBound>();
  onChange: ((isSolution: boolean) => void) | undefined;
  readonly #measure: Measure;
  readonly #k: number | undefined;
  #foundAt = 0;

  /** In a decision, any solution with at most k colors is as good as another. */
  constructor(measure: Measure, k?: number) {
    this.#measure = measure;
    this.#k = k;
  }

  /**
   * Says whether the finding is an improvement. A bound on costs holds for at most `limit` colors. Of equal solutions
   * the one with the lower `time` stays, whichever arrives first, so that the result does not depend on threads.
   */
  add(finding: Finding, limit: number = Infinity, time = 0): boolean {
    const found = finding instanceof Int32Array ? this.#measure(finding) : finding;
    if (!found) return false;
    const isSolution = "coloring" in found;
    const gains = isSolution ? this.#addSolution(found, time) : this.#addBound(found, limit);
    if (gains) count(isSolution ? "solutions" : "bounds");
    if (gains) this.onChange?.(isSolution);
    return gains;
  }

  /** The cheapest solution within k colors; failing that, the one with the fewest. There must be one. */
  best(k: number): Required<Solution> {
    return (this.solutions.findLast(({ colors }) => colors <= k) ?? this.solutions[0]) as Required<Solution>;
  }

  /** Of equal bounds, one that can be proven. */
  costBound(k: number): CostBound | undefined {
    let best: CostBound | undefined;
    for (const [limit, bound] of this.#costBounds) {
      const gain = best ? compareCosts(bound.cost, best.cost) : 1;
      if (limit >= k && (gain > 0 || (gain === 0 && bound.prove))) best = bound;
    }
    return best;
  }

  /** Whether the first so many goals are at their bounds. */
  isProven(k: number, goals: number = Infinity): boolean {
    const bound = this.costBound(k);
    return bound !== undefined && compareCosts(this.best(k).cost.slice(0, goals), bound.cost) <= 0;
  }

  /** The fewest colors found. */
  get colors(): number {
    return this.solutions[0]?.colors ?? Infinity;
  }

  get isRefuted(): boolean {
    return this.colorBound.impossible === true || this.colorBound.lowerBound > (this.#k ?? Infinity);
  }

  /** Whether a subsolver that has come to this time could still change the result for this limit on the colors. */
  isOpen(limit: number = Infinity, time: number = Infinity): boolean {
    if (this.solutions[0]?.cost) return !this.isProven(limit);
    return !this.isRefuted && (this.colors > (this.#k ?? this.colorBound.lowerBound) || time < this.#foundAt);
  }

  #addSolution(solution: Solution, time: number): boolean {
    const covers = (a: Solution, b: Solution): boolean =>
      a.colors <= Math.max(b.colors, this.#k ?? 0) && compareCosts(a.cost ?? [], b.cost ?? []) <= 0;
    const loses = (other: Solution): boolean =>
      covers(other, solution) && !(time < this.#foundAt && covers(solution, other));
    if (this.solutions.some(loses)) return false;
    const others = this.solutions.filter((other) => !covers(solution, other));
    [this.solutions, this.#foundAt] = [[...others, solution].sort((a, b) => a.colors - b.colors), time];
    return true;
  }

  /** An equal bound on the colors takes the place of the old one, since it brings a proof or a smaller core. */
  #addBound(bound: ColorBound | CostBound, limit: number): boolean {
    if ("cost" in bound) {
      const known = this.costBound(limit);
      const gain = known ? compareCosts(bound.cost, known.cost) : 1;
      if (gain > 0 || (gain === 0 && !known?.prove)) this.#costBounds.set(limit, bound);
      return gain > 0;
    }
    const { isProvisional: _, ...own } = bound;
    const gain = own.lowerBound - this.colorBound.lowerBound;
    if (gain >= 0 || own.impossible) this.colorBound = own;
    return gain > 0;
  }
}

/** Negative if `a` is better. Earlier goals decide. */
export function compareCosts(a: readonly number[], b: readonly number[]): number {
  const goal = a.findIndex((value, i) => value !== b[i]);
  return goal < 0 || goal >= b.length ? 0 : a[goal] - b[goal];
}
