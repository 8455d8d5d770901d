/**
 * Unit propagation with two watched literals, for trimming proofs. A literal is a code: 2v for variable v and
 * 2v + 1 for its negation. A clause is its place in the arena: size, mark, then its literals.
 */
import type { Cnf } from "./cnf.js";

const HEADER = 2;
const NO_WATCHES: number[] = [];

export class Propagator {
  readonly arena: Int32Array;
  /** The true literals, in the order they were set. */
  readonly trail: Int32Array;
  /** For each variable the clause that set it, or -1. */
  readonly reasons: Int32Array;
  size = 0;
  work = 0;
  /** Clauses from this place on count as deleted. */
  limit: number;
  readonly #values: Int8Array;
  /** For each literal, pairs of a clause and another literal of it; apart for unused and for used clauses. */
  readonly #watches: readonly [number[][], number[][]];
  #propagated = 0;

  constructor(variableCount: number, arenaLength: number) {
    this.arena = new Int32Array(arenaLength);
    this.limit = arenaLength;
    this.trail = new Int32Array(variableCount);
    this.reasons = new Int32Array(variableCount + 1);
    this.#values = new Int8Array(2 * variableCount + 2);
    const lists = (): number[][] => new Array(this.#values.length).fill(NO_WATCHES);
    this.#watches = [lists(), lists()];
  }

  /** Copies the clause that starts at `from` in the formula to `clause` in the arena. Returns its size. */
  store(clause: number, { literals }: Cnf, from: number): number {
    let size = 0;
    for (let literal = literals[from]; literal !== 0; literal = literals[from + size]) {
      this.arena[clause + HEADER + size++] = literal > 0 ? 2 * literal : 1 - 2 * literal;
    }
    this.arena[clause] = size;
    return size;
  }

  literalsOf(clause: number): Int32Array {
    return this.arena.subarray(clause + HEADER, clause + HEADER + this.arena[clause]);
  }

  isUsed(clause: number): boolean {
    return this.arena[clause + 1] > 0;
  }

  /** Used clauses propagate first, so that a proof keeps to the clauses that it has already. */
  use(clause: number): void {
    if (this.isUsed(clause)) return;
    this.arena[clause + 1] = 1;
    if (this.arena[clause] > 1) this.#watchBoth(1, clause);
  }

  /** Puts a stored clause to work. Returns a clause that has become false, or -1. */
  attach(clause: number): number {
    const { arena } = this;
    const first = clause + HEADER;
    let open = 0;
    for (let at = first; at < first + arena[clause]; at++) {
      const literal = arena[at];
      if (this.#values[literal] > 0) return -1;
      if (this.#values[literal] < 0) continue;
      arena[at] = arena[first + open];
      arena[first + open++] = literal;
    }
    if (open === 0) return clause;
    if (open === 1) this.assign(arena[first], clause);
    else this.#watchBoth(0, clause);
    return this.propagate();
  }

  /** Does nothing if the literal is true already. */
  assign(literal: number, reason: number): void {
    if (this.#values[literal] > 0) return;
    this.#values[literal] = 1;
    this.#values[literal ^ 1] = -1;
    this.reasons[literal >> 1] = reason;
    this.trail[this.size++] = literal;
  }

  backtrack(size: number): void {
    while (this.size > size) {
      const literal = this.trail[--this.size];
      this.#values[literal] = this.#values[literal ^ 1] = 0;
    }
    this.#propagated = size;
  }

  /** Returns a clause that has become false, or -1. */
  propagate(): number {
    let conflict = -1;
    for (let usedDone = this.#propagated; conflict < 0 && this.#propagated < this.size; ) {
      conflict =
        usedDone < this.size
          ? this.#visit(1, this.trail[usedDone++] ^ 1)
          : this.#visit(0, this.trail[this.#propagated++] ^ 1);
    }
    return conflict;
  }

  /** Looks at the clauses of a tier that watch a literal that has just become false. */
  #visit(tier: number, falsified: number): number {
    const { arena, limit } = this;
    const values = this.#values;
    const watches = this.#watches[tier][falsified];
    let conflict = -1;
    let kept = 0;
    for (let i = 0; i < watches.length; i += 2) {
      const clause = watches[i];
      let other = watches[i + 1];
      if (clause >= limit) continue;
      if (conflict < 0 && values[other] <= 0) {
        if (arena[clause + 1] !== tier) continue;
        const first = clause + HEADER;
        other = arena[first] ^ arena[first + 1] ^ falsified;
        if (values[other] <= 0) {
          const end = first + arena[clause];
          let at = first + 2;
          while (at < end && values[arena[at]] < 0) at++;
          this.work += 2;
          if (at < end) {
            arena[first] = other;
            arena[first + 1] = arena[at];
            arena[at] = falsified;
            this.#watch(tier, arena[first + 1], clause, other);
            continue;
          }
          if (values[other] < 0) conflict = clause;
          else this.assign(other, clause);
        }
      }
      watches[kept++] = clause;
      watches[kept++] = other;
    }
    this.work += 1 + (watches.length >> 2);
    while (watches.length > kept) watches.pop();
    return conflict;
  }

  #watchBoth(tier: number, clause: number): void {
    const [a, b] = [this.arena[clause + HEADER], this.arena[clause + HEADER + 1]];
    this.#watch(tier, a, clause, b);
    this.#watch(tier, b, clause, a);
  }

  #watch(tier: number, literal: number, clause: number, other: number): void {
    const lists = this.#watches[tier];
    if (lists[literal] === NO_WATCHES) lists[literal] = [clause, other];
    else lists[literal].push(clause, other);
  }
}
