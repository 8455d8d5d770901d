import type { Coloring, IntervalHypergraph } from "@cf/core";
import { inSlices, type Task } from "../../engine/task.js";
import { TUNING } from "../../engine/tuning.js";
import { Ranks } from "../../presolve/ranks.js";
import { support } from "../../presolve/restrict.js";
import { ColorChains } from "./color-chains.js";

/** The only active point of some interval, and so needed for good. */
const ESSENTIAL = 0;
const UNTRIED = 1;
/** The only witness of the first interval that watches it, for now. */
const BLOCKED = 2;
const OFF = 3;

/**
 * Turns needless points off, in place. Each interval watches one witness, which stays a witness whatever
 * else goes off; a point goes off once all its watchers have found another. Time about O((n + m) k).
 */
export function* switchOffPoints(
  intervals: IntervalHypergraph,
  coloring: Coloring,
  colors: number,
): Task<void> {
  const { vertexCount, left, right } = intervals;
  const ranks = new Ranks(coloring);
  const state = new Uint8Array(ranks.before(vertexCount)).fill(UNTRIED);
  const markEssential = (from: number, to: number): void => {
    for (let e = from; e < to; e++) {
      const first = ranks.before(left[e]);
      if (ranks.before(right[e] + 1) === first + 1) state[first] = ESSENTIAL;
    }
  };
  yield* inSlices(left.length, markEssential);
  if (!state.includes(UNTRIED)) return;

  const points = support(coloring);
  yield points.length;
  const chains = new ColorChains(
    points.map((v) => coloring[v]),
    colors,
  );
  const watches = new Watches(intervals, ranks, state, chains);
  const untried = new Ranks(state);
  yield* inSlices(left.length, (from, to) => watches.start(from, to, untried));
  try {
    while (watches.turnSomeOff()) yield TUNING.stepWork / 4;
  } finally {
    for (let i = 0; i < points.length; i++) if (state[i] === OFF) coloring[points[i]] = 0;
  }
}

/** Points are numbered by their rank among the active ones. */
class Watches {
  readonly #left: Int32Array;
  readonly #right: Int32Array;
  readonly #ranks: Ranks;
  readonly #state: Uint8Array;
  readonly #chains: ColorChains;
  readonly #firstWatcher: Int32Array;
  readonly #nextWatcher: Int32Array;
  readonly #woken: number[] = [];
  #cursor = 0;

  constructor({ left, right }: IntervalHypergraph, ranks: Ranks, state: Uint8Array, chains: ColorChains) {
    this.#left = left;
    this.#right = right;
    this.#ranks = ranks;
    this.#state = state;
    this.#chains = chains;
    this.#firstWatcher = new Int32Array(state.length).fill(-1);
    this.#nextWatcher = new Int32Array(left.length);
  }

  /** An interval that holds only essential points needs no watch. */
  start(from: number, to: number, untried: Ranks): void {
    for (let e = from; e < to; e++) {
      const first = this.#ranks.before(this.#left[e]);
      const end = this.#ranks.before(this.#right[e] + 1);
      if (untried.before(end) > untried.before(first)) this.#watch(e, -1);
    }
  }

  /** Does a slice of the work, and says whether more is left. */
  turnSomeOff(): boolean {
    for (let work = 0; work < 4096; work++) {
      const v = this.#woken.at(-1) ?? this.#cursor;
      if (v === this.#state.length) return false;
      const e = this.#firstWatcher[v];
      if (this.#state[v] !== UNTRIED) {
        if (this.#woken.pop() === undefined) this.#cursor++;
      } else if (e < 0) {
        this.#state[v] = OFF;
        this.#chains.remove(v, this.#wake);
      } else {
        const rest = this.#nextWatcher[e];
        if (this.#watch(e, v)) this.#firstWatcher[v] = rest;
        else this.#state[v] = BLOCKED;
      }
    }
    return true;
  }

  #watch(e: number, except: number): boolean {
    const first = this.#ranks.before(this.#left[e]);
    const last = this.#ranks.before(this.#right[e] + 1) - 1;
    const witness = this.#chains.witness(first, last, except);
    if (witness >= 0 && this.#state[witness] !== ESSENTIAL) {
      this.#nextWatcher[e] = this.#firstWatcher[witness];
      this.#firstWatcher[witness] = e;
      // The interval that blocked it is no longer first, so `#wake` could miss it.
      if (this.#state[witness] === BLOCKED) this.#keepBlockerFirst(witness);
    }
    return witness >= 0;
  }

  #keepBlockerFirst(v: number): void {
    const newcomer = this.#firstWatcher[v];
    const blocker = this.#nextWatcher[newcomer];
    this.#nextWatcher[newcomer] = this.#nextWatcher[blocker];
    this.#nextWatcher[blocker] = newcomer;
    this.#firstWatcher[v] = blocker;
  }

  /** An interval that loses a point may gain a witness, and free the point that it blocked. */
  readonly #wake = (v: number, removed: number): void => {
    if (this.#state[v] !== BLOCKED) return;
    const e = this.#firstWatcher[v];
    if (removed < this.#ranks.before(this.#left[e]) || removed >= this.#ranks.before(this.#right[e] + 1))
      return;
    this.#state[v] = UNTRIED;
    this.#woken.push(v);
  };
}
