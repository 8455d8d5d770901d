/**
 * Unit propagation with two watched literals, for trimming proofs. A literal is a code: 2v for variable v and
 * 2v + 1 for its negation. A clause is its place in the arena: size, tier, then its literals.
 */
import type { Cnf } from "../../engine/outside-solver.js";
import { Watches } from "./watches.js";

export const HEADER = 2;

/** A tier propagates only when the higher ones have nothing left, so a proof keeps to the clauses it has. */
export const UNLIKELY = 0;
export const LIKELY = 1;
export const USED = 2;
const TIERS = 3;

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
  /** For each literal and tier, pairs of a clause and another literal of it. */
  readonly #watches: Watches;
  #propagated = 0;

  constructor(variableCount: number, arenaLength: number) {
    this.arena = new Int32Array(arenaLength);
    this.limit = arenaLength;
    this.trail = new Int32Array(variableCount);
    this.reasons = new Int32Array(variableCount + 1);
    this.#values = new Int8Array(2 * variableCount + 2);
    this.#watches = new Watches(TIERS * this.#values.length);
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

  tierOf(clause: number): number {
    return this.arena[clause + 1];
  }

  /** Its watches in the old tier are dropped when they are next met. */
  promote(clause: number, tier: number): void {
    if (this.arena[clause + 1] >= tier) return;
    this.arena[clause + 1] = tier;
    if (this.arena[clause] > 1) this.#watchBoth(clause);
  }

  /** Puts a stored clause to work. Returns a clause that has become false, or -1. */
  attach(clause: number, tier: number): number {
    const { arena } = this;
    arena[clause + 1] = tier;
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
    else this.#watchBoth(clause);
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
    const { trail } = this;
    let conflict = -1;
    let used = this.#propagated;
    let likely = used;
    while (conflict < 0 && this.#propagated < this.size) {
      if (used < this.size) conflict = this.#visit(USED, trail[used++] ^ 1);
      else if (likely < this.size) conflict = this.#visit(LIKELY, trail[likely++] ^ 1);
      else conflict = this.#visit(UNLIKELY, trail[this.#propagated++] ^ 1);
    }
    return conflict;
  }

  /** Looks at the clauses of a tier that watch a literal that has just become false. */
  #visit(tier: number, falsified: number): number {
    const { arena, limit } = this;
    const values = this.#values;
    const watches = this.#watches;
    const span = 3 * (TIERS * falsified + tier);
    const last = watches.spans[span + 1];
    let { pool } = watches;
    let kept = watches.spans[span];
    let work = 2 + ((last - kept) >> 2);
    let conflict = -1;
    for (let i = kept; i < last; i += 2) {
      const clause = pool[i];
      let other = pool[i + 1];
      if (clause >= limit) continue;
      if (values[other] <= 0 && conflict < 0) {
        if (arena[clause + 1] !== tier) continue;
        const first = clause + HEADER;
        other = arena[first] ^ arena[first + 1] ^ falsified;
        work += 3;
        if (values[other] <= 0) {
          const end = first + arena[clause];
          let at = first + 2;
          while (at < end && values[arena[at]] < 0) at++;
          if (at < end) {
            arena[first] = other;
            arena[first + 1] = arena[at];
            arena[at] = falsified;
            watches.push(TIERS * arena[first + 1] + tier, clause, other);
            pool = watches.pool;
            continue;
          }
          if (values[other] < 0) conflict = clause;
          else this.assign(other, clause);
        }
      }
      pool[kept++] = clause;
      pool[kept++] = other;
    }
    watches.spans[span + 1] = kept;
    this.work += work;
    return conflict;
  }

  #watchBoth(clause: number): void {
    const a = this.arena[clause + HEADER];
    const b = this.arena[clause + HEADER + 1];
    this.#watches.push(TIERS * a + this.tierOf(clause), clause, b);
    this.#watches.push(TIERS * b + this.tierOf(clause), clause, a);
  }
}
