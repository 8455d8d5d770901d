import type { Claim } from "./claim.js";

/** No fact. As a premise it says that the claim holds by definition. */
export const NONE = -1;

/** Why a fact holds. The first three are the witness rule, by where its windows lie (see rules.ts). */
export const LEFT = 0;
export const RIGHT = 1;
export const BOTH = 2;
export const LEMMA = 3;
export const ASSUMED = 4;

/** `source` is the interval or the lemma. The rest is the witness rule's count and its cuts. */
export interface Reason {
  readonly rule: number;
  readonly source: number;
  readonly h: number;
  readonly from: number;
  readonly split: number;
  readonly to: number;
}

const REASON_SIZE = 5;

/** The facts in the order in which they became known, as columns. A fact is its position. */
export class Trail {
  length = 0;
  topic: Int32Array = new Int32Array(256);
  a: Int32Array = new Int32Array(256);
  b: Int32Array = new Int32Array(256);
  /** The first of the weaker facts that this one pushed aside. `sibling` links the others. */
  displaced: Int32Array = new Int32Array(256);
  sibling: Int32Array = new Int32Array(256);
  private reasons: Int32Array = new Int32Array(256 * REASON_SIZE);

  push(topic: number, a: number, b: number): number {
    if (this.length === this.topic.length) this.grow();
    this.topic[this.length] = topic;
    this.a[this.length] = a;
    this.b[this.length] = b;
    this.displaced[this.length] = NONE;
    this.sibling[this.length] = NONE;
    return this.length++;
  }

  /** Gives the latest fact its reason. */
  because(rule: number, source: number, h = 0, from = 0, split = 0, to = 0): void {
    const { reasons } = this;
    const at = (this.length - 1) * REASON_SIZE;
    reasons[at] = (h << 3) | rule;
    reasons[at + 1] = source;
    reasons[at + 2] = from;
    reasons[at + 3] = split;
    reasons[at + 4] = to;
  }

  claim(fact: number): Claim {
    return { topic: this.topic[fact], a: this.a[fact], b: this.b[fact] };
  }

  isByWitnessRule(fact: number): boolean {
    return (this.reasons[fact * REASON_SIZE] & 7) <= BOTH;
  }

  reason(fact: number): Reason {
    const { reasons } = this;
    const at = fact * REASON_SIZE;
    return {
      rule: reasons[at] & 7,
      h: reasons[at] >> 3,
      source: reasons[at + 1],
      from: reasons[at + 2],
      split: reasons[at + 3],
      to: reasons[at + 4],
    };
  }

  private grow(): void {
    for (const column of ["topic", "a", "b", "displaced", "sibling", "reasons"] as const) {
      const longer = new Int32Array(2 * this[column].length);
      longer.set(this[column]);
      this[column] = longer;
    }
  }
}
