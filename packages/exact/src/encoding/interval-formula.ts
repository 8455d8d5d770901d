/**
 * "k colors suffice" as a formula for a SAT solver. An interval is cut in two at its roundest binary position,
 * and so are its parts, down to single points. Intervals share these ranges, and with them the variables that
 * say "color c occurs here" and "color c occurs here twice". Size O(k (m + n log n)).
 */

import { InputError, type IntervalHypergraph } from "@cf/core";
import type { Cnf } from "../engine/outside-solver.js";
import { barsOff, type Rule } from "../model/instance.js";
import { CnfBuilder } from "./cnf.js";

/** A formula of this many literals fills 1 GiB. */
const MOST_LITERALS = 2 ** 28;

/** Variable `once + c` says that color c occurs in the range, `twice + c` that it repeats. A point has no `twice`. */
interface Range {
  readonly once: number;
  readonly twice?: number;
}

/** Variable v * k + c says that vertex v, from 0, has color c, from 1. */
export function intervalClauses(intervals: IntervalHypergraph, k: number, rule: Rule): Cnf {
  const { vertexCount: n, left, right } = intervals;
  requireRoom(n * k + (3 * n * k * (k - 1)) / 2);
  const formula = new IntervalFormula(n, k);
  for (let v = 0; v < n; v++) {
    if (barsOff(rule)) formula.addAnyColor(v * k);
    for (let c = 1; c <= k; c++) for (let d = 1; d < c; d++) formula.add([-(v * k + c), -(v * k + d)]);
  }
  for (let e = 0; e < left.length; e++) {
    formula.addInterval(left[e], right[e]);
    requireRoom(formula.literals.length);
  }
  return formula;
}

class IntervalFormula extends CnfBuilder {
  private readonly k: number;
  /** By level, since one map holds too few entries. */
  private readonly ranges: Map<number, Range>[] = [];
  private readonly n: number;

  constructor(n: number, k: number) {
    super(n * k);
    [this.n, this.k] = [n, k];
  }

  addAnyColor(base: number): void {
    this.add(Array.from({ length: this.k }, (_, c) => base + c + 1));
  }

  /** Some color is chosen as unique: it occurs in just one half, and there once. */
  addInterval(first: number, last: number): void {
    if (first === last) {
      this.addAnyColor(first * this.k);
      return;
    }
    const halves = this.halvesOf(first, last);
    const unique = this.newVariables();
    this.addAnyColor(unique);
    for (let c = 1; c <= this.k; c++) {
      this.add([-(unique + c), halves[0].once + c, halves[1].once + c]);
      this.add([-(unique + c), -(halves[0].once + c), -(halves[1].once + c)]);
      for (const { twice } of halves) if (twice !== undefined) this.add([-(unique + c), -(twice + c)]);
    }
  }

  private halvesOf(first: number, last: number): [Range, Range] {
    const shift = 31 - Math.clz32(first ^ last);
    const middle = (last >> shift) << shift;
    return [this.rangeOf(first, middle - 1), this.rangeOf(middle, last)];
  }

  private rangeOf(first: number, last: number): Range {
    if (first === last) return { once: first * this.k };
    const level = 31 - Math.clz32(first ^ last);
    this.ranges[level] ??= new Map();
    const key = first * this.n + last;
    const range = this.ranges[level].get(key) ?? this.join(this.halvesOf(first, last));
    this.ranges[level].set(key, range);
    return range;
  }

  private join(halves: [Range, Range]): Range {
    const once = this.newVariables();
    const twice = this.newVariables();
    for (let c = 1; c <= this.k; c++) {
      this.add([-(once + c), halves[0].once + c, halves[1].once + c]);
      this.add([twice + c, -(halves[0].once + c), -(halves[1].once + c)]);
      for (const half of halves) {
        this.add([once + c, -(half.once + c)]);
        if (half.twice !== undefined) this.add([twice + c, -(half.twice + c)]);
      }
    }
    return { once, twice };
  }

  /** One for each color. Gives the variable before them. */
  private newVariables(): number {
    this.variableCount += this.k;
    return this.variableCount - this.k;
  }
}

function requireRoom(literals: number): void {
  if (literals <= MOST_LITERALS) return;
  const most = MOST_LITERALS.toLocaleString("en-US");
  throw new InputError("limit", `the formula is past the limit of ${most} literals`);
}
