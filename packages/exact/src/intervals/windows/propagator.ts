import type { Task } from "../../engine/task.js";
import type { Line } from "../line/line.js";
import { Analysis, type Derivation, type Refutation } from "./analysis.js";
import type { Claim } from "./claim.js";
import { FactIndex } from "./fact-index.js";
import { Lemmas } from "./lemmas.js";
import { type QueueMark, RevisionQueue } from "./revision-queue.js";
import { ASSUMED, NONE } from "./trail.js";

const STEPS_PER_PAUSE = 1000;
const STEP_WORK = 100;

/**
 * Draws the consequences of decisions. At a clash it learns a lemma and takes back the latest decision that
 * had a part in it. It jumps no further, since the decisions in between mostly concern other places.
 */
export class Propagator {
  readonly known: FactIndex;
  readonly revisions: RevisionQueue;
  /** No coloring exists. */
  refuted = false;
  private readonly lemmas: Lemmas;
  private readonly derivations: Derivation[] = [];
  /** The fact that each standing decision made, and where the queue stood then. */
  private readonly decisions: number[] = [];
  private readonly marks: QueueMark[] = [];
  private analysis: Analysis | undefined;
  private noticed: number;
  private steps = 0;

  constructor(line: Line, k: number) {
    this.known = new FactIndex(line, k);
    this.revisions = new RevisionQueue(this.known);
    this.lemmas = new Lemmas(this.known);
    this.noticed = this.known.trail.length;
  }

  /** How many decisions stand. */
  get depth(): number {
    return this.decisions.length;
  }

  /** Takes a claim as given. A refutation is then no proof about the intervals alone. */
  suppose(claim: Claim): void {
    if (this.known.add(claim)) this.known.trail.because(ASSUMED, NONE);
  }

  /** The claim must be open, and everything propagated. */
  decide(claim: Claim): void {
    this.decisions.push(this.known.trail.length);
    this.marks.push(this.revisions.mark());
    this.suppose(claim);
  }

  /** Counts a step, and makes it if there is anything to derive. */
  private step(): boolean {
    const { known } = this;
    this.steps++;
    if (known.clashing) this.learn();
    else if (this.noticed === known.trail.length) return this.revisions.reviseNext();
    else {
      this.revisions.notice(this.noticed);
      this.lemmas.notice(this.noticed++);
    }
    return true;
  }

  /** Propagates, and calls `choose` whenever nothing more follows, until it answers false or all is refuted. */
  *run(choose: () => boolean): Task<void> {
    while (this.runSlice(choose)) yield STEP_WORK * STEPS_PER_PAUSE;
    yield STEP_WORK * this.steps;
  }

  /** Keeps the first `depth` decisions. */
  backtrack(depth: number): void {
    if (depth === this.depth) return;
    while (this.known.trail.length > this.decisions[depth]) this.known.undo();
    this.noticed = this.known.trail.length;
    this.revisions.rewind(this.marks[depth]);
    this.decisions.length = this.marks.length = depth;
    this.lemmas.reapply(depth);
  }

  /** Call it once, after `refuted` is set. */
  refutation(): Refutation {
    return (this.analysis as Analysis).toRefutation();
  }

  private runSlice(choose: () => boolean): boolean {
    for (this.steps = 0; this.steps < STEPS_PER_PAUSE; ) {
      if (this.refuted || !(this.step() || choose())) return false;
    }
    return true;
  }

  private learn(): void {
    this.analysis = new Analysis(this.known, this.derivations);
    const derivation = this.analysis.toLemma(this.decisions);
    this.refuted = derivation === undefined;
    if (derivation === undefined) return;
    this.derivations.push(derivation);
    const [[latest]] = derivation.assumptions;
    this.backtrack(this.decisions.findLastIndex((decision) => decision <= latest));
    this.lemmas.learn(
      derivation.assumptions.map(([, claim]) => claim),
      this.depth,
    );
  }
}
