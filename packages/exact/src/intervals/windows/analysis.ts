/** Traces a clash back to its causes, undoing facts on the way. */
import { AFTER, type Claim, conjoin, kindOf, negate, subjectOf } from "./claim.js";
import { type FactIndex, HYPOTHESIS } from "./fact-index.js";
import { clashingClaims } from "./rules.js";
import { LEMMA, NONE } from "./trail.js";

/** One use of the witness rule or of a lemma. */
export interface Inference {
  /** The fact that it gave, or NONE for the clash. */
  readonly fact: number;
  /** As much of that fact as was needed. */
  readonly claim: Claim | undefined;
  readonly byLemma: boolean;
  /** The interval or the lemma. */
  readonly source: number;
  /** The facts that cannot all be true. `fact` stands for the opposite of the claim. */
  readonly premises: readonly number[];
}

/** Assumptions that lead to a clash, given the facts that hold without any decision. */
export interface Derivation {
  /** How many such facts there were. */
  readonly rootFacts: number;
  /** By fact, latest first. */
  readonly assumptions: readonly (readonly [number, Claim])[];
  /** From the clash backward. */
  readonly inferences: readonly Inference[];
}

/** A clash that rests on no decision. */
export interface Refutation {
  /** From the clash backward. */
  readonly inferences: readonly Inference[];
  /** In the order in which they were learned. */
  readonly lemmas: ReadonlyMap<number, Derivation>;
}

export class Analysis {
  /** The facts that the clash still rests on, each with the weakest claim that will do. */
  private readonly needs = new Map<number, Claim>();
  private readonly inferences: Inference[] = [];
  private readonly known: FactIndex;
  private readonly derivations: readonly Derivation[];

  constructor(known: FactIndex, derivations: readonly Derivation[]) {
    this.known = known;
    this.derivations = derivations;
    const fact = known.trail.length - 1;
    known.undo();
    this.infer(fact, negate(this.opponentOf(known.trail.claim(fact))), true);
  }

  /**
   * Goes back to the latest decision that the clash rests on, and gives the first point on the way at which one
   * fact stood for all that followed from it. `decisions` are facts. Gives nothing if no decision matters.
   */
  toLemma(decisions: readonly number[]): Derivation | undefined {
    for (let depth = decisions.length - 1; depth >= 0; depth--) {
      const isRecent = (fact: number): boolean => fact >= decisions[depth];
      let lemma: Derivation | undefined;
      // An interval that joins late derives facts that owe nothing to this decision. Then `open` runs out.
      for (let open = [...this.needs.keys()].filter(isRecent).length; open > 0; ) {
        if (open === 1) lemma ??= this.snapshot(decisions[0]);
        if (this.known.trail.length === decisions[depth] + 1) return lemma;
        const premises = this.stepBack();
        if (premises) open += premises.filter(isRecent).length - 1;
      }
    }
    return undefined;
  }

  /** Goes back to the hypothesis, through every lemma that was used. */
  toRefutation(): Refutation {
    const used = new Set<number>();
    for (let seen = 0; ; this.stepBack()) {
      for (; seen < this.inferences.length; seen++) this.needLemma(this.inferences[seen], used);
      if (this.known.trail.length === HYPOTHESIS + 1) break;
    }
    const lemmas = [...used].sort((x, y) => x - y).map((lemma) => [lemma, this.derivations[lemma]] as const);
    return { inferences: this.inferences, lemmas: new Map(lemmas) };
  }

  /** If the inference is by a lemma, then all that the lemma was derived from is needed too. */
  private needLemma(inference: Inference, used: Set<number>): void {
    const queue = [inference];
    for (const { byLemma, source } of queue) {
      if (!byLemma || used.has(source)) continue;
      used.add(source);
      const { rootFacts, inferences } = this.derivations[source];
      for (const step of inferences) {
        queue.push(step);
        for (const fact of step.premises)
          if (fact < rootFacts) this.needs.set(fact, this.known.trail.claim(fact));
      }
    }
  }

  private snapshot(rootFacts: number): Derivation {
    const assumptions = [...this.needs].filter(([fact]) => fact >= rootFacts).sort(([x], [y]) => y - x);
    return { rootFacts, assumptions, inferences: [...this.inferences] };
  }

  /** Undoes the latest fact, and replaces it by its premises if it is needed. Gives those that are new. */
  private stepBack(): number[] | undefined {
    const fact = this.known.trail.length - 1;
    this.known.undo();
    const claim = this.needs.get(fact);
    if (claim === undefined) return undefined;
    this.needs.delete(fact);
    return this.infer(fact, claim, false);
  }

  private infer(fact: number, claim: Claim, isClash: boolean): number[] {
    const { known, needs } = this;
    const reason = known.trail.reason(fact);
    const byLemma = reason.rule === LEMMA;
    const claims = byLemma
      ? this.derivations[reason.source].assumptions.map(([, assumed]) => assumed)
      : clashingClaims(known.line, reason, claim);
    const added: number[] = [];
    const premises: number[] = [];
    for (const premise of claims) {
      if (!known.holds(premise)) {
        premises.push(fact);
        if (byLemma) claim = negate(premise);
        continue;
      }
      const oldest = known.oldestFor(premise);
      if (oldest === NONE) continue;
      const other = needs.get(oldest);
      needs.set(oldest, other ? conjoin(other, premise) : premise);
      premises.push(oldest);
      if (!other) added.push(oldest);
    }
    const { source } = reason;
    this.inferences.push({
      fact: isClash ? NONE : fact,
      claim: isClash ? undefined : claim,
      byLemma,
      source,
      premises,
    });
    return added;
  }

  /** The oldest known claim that contradicts this one. */
  private opponentOf(claim: Claim): Claim {
    const opposite = negate(claim);
    const fact = this.known.oldestFor(opposite);
    if (fact !== NONE) return this.known.trail.claim(fact);
    const { start, end } = this.known.line;
    const e = subjectOf(claim.topic);
    return kindOf(opposite.topic) === AFTER ? { ...opposite, a: start[e] } : { ...opposite, b: end[e] };
  }
}
