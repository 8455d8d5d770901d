import type { Line } from "../line/line.js";
import {
  AFTER,
  AT_LEAST,
  AT_MOST,
  BEFORE,
  type Claim,
  implies,
  kindOf,
  subjectOf,
  topicOf,
} from "./claim.js";
import { OFF_RIGHT, Staircase } from "./staircase.js";
import { NONE, Trail } from "./trail.js";

/** The fact that the whole line holds at most k colors. */
export const HYPOTHESIS: number = OFF_RIGHT + 1;

/**
 * All that is known about a coloring with k colors, indexed for the rules and undone fact by fact.
 * Each `add` method answers whether its claim was news; the caller then gives the trail its reason.
 * A claim that contradicts a known one ends the trail, unindexed, and sets `clashing`.
 */
export class FactIndex {
  readonly line: Line;
  readonly k: number;
  readonly trail: Trail = new Trail();
  /** For each h the narrowest windows with at least h colors, and the widest with at most h. */
  readonly atLeast: Staircase[];
  readonly atMost: Staircase[];
  /** The witness of interval e lies between the cuts `after[e]` and `before[e]`. */
  readonly after: Int32Array;
  readonly before: Int32Array;
  clashing = false;
  /** The latest fact on each side of each witness. */
  private readonly rangeFacts: Int32Array;

  constructor(line: Line, k: number) {
    this.line = line;
    this.k = k;
    this.atLeast = Array.from({ length: k + 2 }, () => new Staircase(line.size));
    this.atMost = Array.from({ length: k + 1 }, () => new Staircase(line.size));
    this.after = line.start.slice();
    this.before = line.end.slice();
    this.rangeFacts = new Int32Array(2 * line.start.length).fill(NONE);
    this.trail.push(NONE, -1, -1);
    this.trail.push(NONE, line.size + 1, line.size + 1);
    this.addAtMost(k, 0, line.size);
  }

  add({ topic, a, b }: Claim): boolean {
    const subject = subjectOf(topic);
    const kind = kindOf(topic);
    if (kind === AT_LEAST) return this.addAtLeast(subject, a, b);
    if (kind === AT_MOST) return this.addAtMost(subject, a, b);
    return kind === AFTER ? this.addAfter(subject, a) : this.addBefore(subject, b);
  }

  addAtLeast(h: number, a: number, b: number): boolean {
    const { trail } = this;
    const stairs = this.atLeast[h];
    if (this.clashing || trail.b[stairs.firstStartingFrom(a)] <= b) return false;
    const fact = trail.push(topicOf(AT_LEAST, h), a, b);
    this.clashing = trail.b[this.atMost[h - 1].lastStartingBy(a)] >= b;
    if (this.clashing) return true;
    for (let old = stairs.lastStartingBy(a); trail.b[old] >= b; old = stairs.lastStartingBy(a)) {
      this.displace(stairs, old, fact);
    }
    stairs.add(fact, a, b);
    return true;
  }

  addAtMost(h: number, a: number, b: number): boolean {
    const { trail } = this;
    const stairs = this.atMost[h];
    if (this.clashing || trail.b[stairs.lastStartingBy(a)] >= b) return false;
    const fact = trail.push(topicOf(AT_MOST, h), a, b);
    this.clashing = trail.b[this.atLeast[h + 1].firstStartingFrom(a)] <= b;
    if (this.clashing) return true;
    for (let old = stairs.firstStartingFrom(a); trail.b[old] <= b; old = stairs.firstStartingFrom(a)) {
      this.displace(stairs, old, fact);
    }
    stairs.add(fact, a, b);
    return true;
  }

  addAfter(e: number, cut: number): boolean {
    if (this.clashing || cut <= this.after[e]) return false;
    this.after[e] = cut;
    return this.narrowed(e, topicOf(AFTER, e), cut, 0);
  }

  addBefore(e: number, cut: number): boolean {
    if (this.clashing || cut >= this.before[e]) return false;
    this.before[e] = cut;
    return this.narrowed(e, topicOf(BEFORE, e), 0, cut);
  }

  /** Forgets the latest fact. */
  undo(): void {
    const { trail, line } = this;
    const fact = --trail.length;
    const topic = trail.topic[fact];
    const subject = subjectOf(topic);
    let old = trail.displaced[fact];
    if (kindOf(topic) >= AFTER) {
      this.rangeFacts[rangeSlot(topic)] = old;
      if (kindOf(topic) === AFTER) this.after[subject] = old === NONE ? line.start[subject] : trail.a[old];
      else this.before[subject] = old === NONE ? line.end[subject] : trail.b[old];
    } else if (!this.clashing) {
      const stairs = this.stairsOf(topic);
      stairs.delete(trail.a[fact], trail.b[fact]);
      for (; old !== NONE; old = trail.sibling[old]) stairs.add(old, trail.a[old], trail.b[old]);
    }
    this.clashing = false;
  }

  isFixed(e: number): boolean {
    return this.after[e] + 1 === this.before[e];
  }

  stairsOf(topic: number): Staircase {
    return (kindOf(topic) === AT_LEAST ? this.atLeast : this.atMost)[subjectOf(topic)];
  }

  holds({ topic, a, b }: Claim): boolean {
    const subject = subjectOf(topic);
    const kind = kindOf(topic);
    if (kind === AT_LEAST) return this.trail.b[this.atLeast[subject].firstStartingFrom(a)] <= b;
    if (kind === AT_MOST) return this.trail.b[this.atMost[subject].lastStartingBy(a)] >= b;
    return kind === AFTER ? this.after[subject] >= a : this.before[subject] <= b;
  }

  /** The oldest fact that implies a claim which holds. Old premises make for short proofs and long jumps back. */
  oldestFor(claim: Claim): number {
    const { trail, line } = this;
    const { topic, a, b } = claim;
    const kind = kindOf(topic);
    if (kind === AFTER && a <= line.start[subjectOf(topic)]) return NONE;
    if (kind === BEFORE && b >= line.end[subjectOf(topic)]) return NONE;
    const candidates: number[] = [];
    if (kind >= AFTER) candidates.push(this.rangeFacts[rangeSlot(topic)]);
    else if (kind === AT_LEAST) {
      const stairs = this.stairsOf(topic);
      for (
        let f = stairs.firstStartingFrom(a);
        trail.b[f] <= b;
        f = stairs.firstStartingFrom(trail.a[f] + 1)
      ) {
        candidates.push(f);
      }
    } else {
      const stairs = this.stairsOf(topic);
      for (let f = stairs.lastStartingBy(a); trail.b[f] >= b; f = stairs.lastStartingBy(trail.a[f] - 1)) {
        candidates.push(f);
      }
    }
    let oldest = candidates[0];
    for (let i = 0; i < candidates.length; i++) {
      oldest = Math.min(oldest, candidates[i]);
      for (let old = trail.displaced[candidates[i]]; old !== NONE; old = trail.sibling[old]) {
        if (implies(trail.a[old], trail.b[old], claim)) candidates.push(old);
      }
    }
    return oldest;
  }

  private displace(stairs: Staircase, old: number, by: number): void {
    const { trail } = this;
    stairs.delete(trail.a[old], trail.b[old]);
    trail.sibling[old] = trail.displaced[by];
    trail.displaced[by] = old;
  }

  private narrowed(e: number, topic: number, a: number, b: number): true {
    const fact = this.trail.push(topic, a, b);
    this.trail.displaced[fact] = this.rangeFacts[rangeSlot(topic)];
    this.rangeFacts[rangeSlot(topic)] = fact;
    this.clashing = this.after[e] >= this.before[e];
    return true;
  }
}

function rangeSlot(topic: number): number {
  return 2 * subjectOf(topic) + kindOf(topic) - AFTER;
}
