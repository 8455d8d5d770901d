import { AFTER, AT_LEAST, type Claim, implies, kindOf, negate } from "./claim.js";
import { CutSet } from "./cut-set.js";
import type { Knowledge } from "./knowledge.js";
import { LEMMA } from "./trail.js";

/** The lemmas that wait for claims on one topic, by the claim's first cut. A witness needs one list only. */
interface Watches {
  readonly cuts: CutSet;
  readonly lists: Map<number, number[]>;
}

/**
 * Learned sets of claims that cannot all be true. As in a SAT solver, a lemma watches its first two claims,
 * and is looked at only when one of them comes true.
 */
export class Lemmas {
  readonly claims: Claim[][] = [];
  private readonly known: Knowledge;
  private readonly watches = new Map<number, Watches>();

  constructor(known: Knowledge) {
    this.known = known;
  }

  /** All claims but the first must hold, and the second must be the latest of those. Refutes the first. */
  learn(claims: Claim[]): void {
    const lemma = this.claims.push(claims) - 1;
    if (claims.length > 1) for (const claim of claims.slice(0, 2)) this.watch(claim, lemma);
    if (this.known.add(negate(claims[0]))) this.known.trail.because(LEMMA, lemma);
  }

  reassert(lemma: number): boolean {
    const claims = this.claims[lemma];
    if (!claims.every((claim, i) => i === 0 || this.known.holds(claim))) return false;
    if (this.known.add(negate(claims[0]))) this.known.trail.because(LEMMA, lemma);
    return true;
  }

  /** Visits the lemmas with a watched claim that a new fact makes true. */
  notice(fact: number): void {
    const { trail } = this.known;
    const topic = trail.topic[fact];
    const watches = this.watches.get(topic);
    if (watches === undefined) return;
    let [first, last] = [0, 0];
    if (kindOf(topic) < AFTER) {
      const stairs = this.known.stairsOf(topic);
      const a = trail.a[fact];
      if (stairs.firstStartingFrom(a) !== fact) return;
      const isFloor = kindOf(topic) === AT_LEAST;
      first = isFloor ? trail.a[stairs.lastStartingBy(a - 1)] + 1 : a;
      last = isFloor ? a : Math.min(trail.b[fact], trail.a[stairs.firstStartingFrom(a + 1)] - 1);
    }
    for (let cut = watches.cuts.next(first); cut >= 0 && cut <= last; cut = watches.cuts.next(cut + 1)) {
      const list = watches.lists.get(cut) as number[];
      let kept = 0;
      for (let i = 0; i < list.length; i += 3) {
        const cameTrue =
          !this.known.clashing &&
          implies(trail.a[fact], trail.b[fact], { topic, a: list[i + 1], b: list[i + 2] });
        if (cameTrue && this.rewatch(list[i], topic, list[i + 1], list[i + 2])) continue;
        list[kept++] = list[i];
        list[kept++] = list[i + 1];
        list[kept++] = list[i + 2];
      }
      list.length = kept;
      if (kept === 0) watches.cuts.delete(cut);
    }
  }

  /** Moves a watch to a claim that is still open. If there is none, the other watched claim is false. */
  private rewatch(lemma: number, topic: number, a: number, b: number): boolean {
    const { known } = this;
    const claims = this.claims[lemma];
    const [first, second] = claims;
    if (first.topic === topic && first.a === a && first.b === b) [claims[0], claims[1]] = [second, first];
    const opposite = negate(claims[0]);
    if (known.holds(opposite)) return false;
    for (let i = 2; i < claims.length; i++) {
      if (known.holds(claims[i])) continue;
      [claims[1], claims[i]] = [claims[i], claims[1]];
      this.watch(claims[1], lemma);
      return true;
    }
    if (known.add(opposite)) known.trail.because(LEMMA, lemma);
    return false;
  }

  private watch({ topic, a, b }: Claim, lemma: number): void {
    const onWindow = kindOf(topic) < AFTER;
    const watches = this.watches.get(topic) ?? {
      cuts: new CutSet(onWindow ? this.known.line.size + 2 : 1),
      lists: new Map(),
    };
    const cut = onWindow ? a : 0;
    const list = watches.lists.get(cut) ?? [];
    list.push(lemma, a, b);
    watches.cuts.add(cut);
    watches.lists.set(cut, list);
    this.watches.set(topic, watches);
  }
}
