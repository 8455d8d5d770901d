import { AFTER, AT_LEAST, type Claim, implies, kindOf, negate } from "./claim.js";
import { CutSet } from "./cut-set.js";
import type { FactIndex } from "./fact-index.js";
import { LEMMA } from "./trail.js";

interface Watch {
  readonly lemma: number;
  readonly claim: Claim;
}

/** The lemmas that wait for claims on one topic, by the claim's first cut. A witness needs one list only. */
interface Watches {
  readonly cuts: CutSet;
  readonly lists: Map<number, Watch[]>;
}

/**
 * Learned sets of claims that cannot all be true. As in a SAT solver, a lemma watches its first two claims,
 * and is looked at only when one of them comes true.
 */
export class Lemmas {
  private readonly claims: Claim[][] = [];
  private readonly applied: { lemma: number; decisions: number }[] = [];
  private readonly known: FactIndex;
  private readonly watches = new Map<number, Watches>();

  constructor(known: FactIndex) {
    this.known = known;
  }

  /** All claims but the first must hold, and the second must be the latest of those. Refutes the first. */
  learn(claims: Claim[], decisions: number): void {
    const lemma = this.claims.push(claims) - 1;
    if (claims.length > 1) for (const claim of claims.slice(0, 2)) this.watch(claim, lemma);
    this.apply(lemma, decisions);
  }

  /**
   * The search goes back one decision at a time, so a lemma may have been applied later than it could have been.
   * Once only so many decisions stand, applies such lemmas again.
   */
  reapply(decisions: number): void {
    const { known, applied } = this;
    let first = applied.length;
    while (first > 0 && applied[first - 1].decisions > decisions) first--;
    for (const { lemma } of applied.splice(first)) {
      if (this.claims[lemma].every((claim, i) => i === 0 || known.holds(claim))) this.apply(lemma, decisions);
    }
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
      const list = watches.lists.get(cut) as Watch[];
      let kept = 0;
      for (const watch of list) {
        const cameTrue = !this.known.clashing && implies(trail.a[fact], trail.b[fact], watch.claim);
        if (!cameTrue || !this.rewatch(watch)) list[kept++] = watch;
      }
      list.length = kept;
      if (kept === 0) watches.cuts.delete(cut);
    }
  }

  private apply(lemma: number, decisions: number): void {
    this.applied.push({ lemma, decisions });
    if (this.known.add(negate(this.claims[lemma][0]))) this.known.trail.because(LEMMA, lemma);
  }

  /** Moves a watch to a claim that is still open. If there is none, the other watched claim is false. */
  private rewatch({ lemma, claim }: Watch): boolean {
    const { known } = this;
    const claims = this.claims[lemma];
    if (claims[0] === claim) [claims[0], claims[1]] = [claims[1], claim];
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

  private watch(claim: Claim, lemma: number): void {
    const { topic, a } = claim;
    const onWindow = kindOf(topic) < AFTER;
    const watches = this.watches.get(topic) ?? {
      cuts: new CutSet(onWindow ? this.known.line.size + 2 : 1),
      lists: new Map(),
    };
    const cut = onWindow ? a : 0;
    const list = watches.lists.get(cut) ?? [];
    list.push({ lemma, claim });
    watches.cuts.add(cut);
    watches.lists.set(cut, list);
    this.watches.set(topic, watches);
  }
}
