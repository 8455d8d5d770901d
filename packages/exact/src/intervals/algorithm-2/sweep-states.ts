/**
 * Algorithm 2 of Cheilaris and Smorodinsky (section 5), made deterministic: every choice of color is followed,
 * point by point, and states that no later interval can tell apart are merged. A state is dropped when
 * another serves all that it could. There are at most n^(2k) states.
 */

import type { Coloring, IntervalHypergraph } from "@cf/core";
import { barsOff, type Rule } from "../../model/instance.js";

/** What the sweep remembers of a color: the paper's p_c and s_c, or -1 where there is no such point. */
export interface ColorMemory {
  readonly color: number;
  readonly last: number;
  readonly secondLast: number;
}

interface Choice {
  readonly point: number;
  readonly color: number;
  readonly earlier: Choice | undefined;
}

export interface SweepState {
  /** Latest first, so that two states that differ by a renaming of colors line up. */
  readonly colors: readonly ColorMemory[];
  readonly choices: Choice | undefined;
}

interface Candidate {
  readonly state: SweepState;
  readonly blocked: readonly number[];
}

export class Sweep {
  /** The point that `states` has been carried up to. */
  point = -1;
  states: readonly SweepState[];
  readonly #mayBeOff: boolean;
  readonly #vertexCount: number;
  readonly #leftEndsAt = new Map<number, Set<number>>();
  readonly #farthestRight: Int32Array;
  /** The left ends, rising, of the intervals that go on past `point`. */
  #openLeftEnds: number[] = [];

  constructor({ vertexCount, left, right }: IntervalHypergraph, k: number, rule: Rule) {
    this.#mayBeOff = !barsOff(rule);
    this.#vertexCount = vertexCount;
    this.#farthestRight = new Int32Array(vertexCount);
    left.forEach((from, e) => {
      this.#leftEndsAt.set(right[e], (this.#leftEndsAt.get(right[e]) ?? new Set()).add(from));
      this.#farthestRight[from] = Math.max(this.#farthestRight[from], right[e]);
    });
    const unused = Array.from({ length: k }, (_, c) => ({ color: c + 1, last: -1, secondLast: -1 }));
    this.states = [{ colors: unused, choices: undefined }];
  }

  /** Whether the line has ended, or no state is left. */
  get done(): boolean {
    return this.point === this.#vertexCount - 1 || this.states.length === 0;
  }

  /** Moves on by one point. After each old state it yields the number of new ones, so that a caller can stop. */
  *advance(): Generator<number, void> {
    const point = ++this.point;
    const ending = [...(this.#leftEndsAt.get(point) ?? [])];
    this.#openLeftEnds = [...this.#openLeftEnds, point].filter((from) => this.#farthestRight[from] > point);
    const next = new Map<string, Candidate[]>();
    let count = 0;
    for (const state of this.states) {
      for (const successor of successors(state, point, this.#mayBeOff)) {
        if (!ending.every((from) => hasUniqueColor(successor, from))) continue;
        const { key, blocked } = this.#outlook(successor);
        const candidates = next.get(key) ?? [];
        if (candidates.some((candidate) => isAtMost(candidate.blocked, blocked))) continue;
        const kept = candidates.filter((candidate) => !isAtMost(blocked, candidate.blocked));
        count += kept.push({ state: successor, blocked }) - candidates.length;
        next.set(key, kept);
      }
      yield count;
    }
    this.states = [...next.values()].flatMap((candidates) => candidates.map(({ state }) => state));
  }

  /** A coloring that leads to `state`. */
  coloring(state: SweepState): Coloring {
    const coloring = new Int32Array(this.#vertexCount);
    for (let choice = state.choices; choice; choice = choice.earlier) coloring[choice.point] = choice.color;
    return coloring;
  }

  /**
   * A point matters only by how many open left ends lie at or before it. Among states that agree on that for
   * every p_c, which is the key, an earlier s_c is never worse: it blocks fewer intervals.
   */
  #outlook({ colors }: SweepState): { key: string; blocked: number[] } {
    const open = this.#openLeftEnds;
    const holding = (point: number): number => {
      let low = 0;
      for (let high = open.length; low < high; ) {
        const middle = (low + high) >> 1;
        if (open[middle] <= point) low = middle + 1;
        else high = middle;
      }
      return low;
    };
    const key = colors.map(({ last }) => holding(last)).join();
    return { key, blocked: colors.map(({ secondLast }) => holding(secondLast)) };
  }
}

function successors(state: SweepState, point: number, mayBeOff: boolean): SweepState[] {
  const on = state.colors.map(({ color, last }, i) => ({
    colors: [{ color, last: point, secondLast: last }, ...state.colors.toSpliced(i, 1)],
    choices: { point, color, earlier: state.choices },
  }));
  return mayBeOff ? [state, ...on] : on;
}

function hasUniqueColor({ colors }: SweepState, leftEnd: number): boolean {
  return colors.some(({ last, secondLast }) => secondLast < leftEnd && leftEnd <= last);
}

function isAtMost(a: readonly number[], b: readonly number[]): boolean {
  return a.every((value, i) => value <= b[i]);
}
