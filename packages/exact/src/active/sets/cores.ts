/**
 * The fewest active vertices by SAT, from below. It assumes that every vertex is off; each set of assumptions
 * that cannot all hold (a core) proves one more active vertex, and gives way to a cardinality constraint that
 * lets one of them fail. This is the OLL algorithm for MaxSAT.
 */
import { SLICE, type Task } from "../../general/work.js";
import { type IncrementalSolver, loadSolver, type SatStatus } from "../../sat/cadical.js";
import { Formula } from "./formula.js";
import { offer } from "./offer.js";
import type { ActiveQuestion } from "./question.js";
import { Totalizer } from "./totalizer.js";

/** The assumption that a sum stays below `count`. A single vertex is a sum too. */
interface Cap {
  readonly sum: Totalizer;
  readonly count: number;
}

/** The most incidences times colors. A larger formula takes too long for even one core. */
export const LARGEST_FORMULA = 400_000;
const POLLS_PER_SLICE = 1000;
/** The effort for one try at dropping an assumption from a core. */
const POLLS_TO_SHRINK = 30;

/** Runs until it is closed. Gives up at once if the formula is too large. */
export async function* raiseByCores(question: ActiveQuestion): Task<undefined> {
  const { hypergraph, k, room, seed } = question;
  const size = hypergraph.members.length * (k === Infinity ? 1 : k) + 1000;
  if (size > LARGEST_FORMULA) return;
  while (size > room.size) yield SLICE;
  const solver = (await loadSolver())({ seed });
  room.size -= size;
  try {
    yield* new CoreSearch(solver, question, Math.ceil(200_000 / Math.sqrt(size))).run();
  } finally {
    room.size += size;
    solver.dispose();
  }
}

class CoreSearch {
  readonly #solver: IncrementalSolver;
  readonly #question: ActiveQuestion;
  readonly #formula: Formula;
  readonly #conflictsPerSlice: number;
  /** By the literal that is assumed. */
  readonly #caps = new Map<number, Cap>();
  /** Caps wait until the assumptions in force have a model, which makes cores small and disjoint. */
  readonly #waiting: Cap[] = [];
  #cores = 0;

  constructor(solver: IncrementalSolver, question: ActiveQuestion, conflictsPerSlice: number) {
    this.#solver = solver;
    this.#conflictsPerSlice = conflictsPerSlice;
    this.#question = question;
    this.#formula = new Formula(solver, question);
  }

  async *run(): Task<void> {
    const { hypergraph, disjoint } = this.#question;
    yield* this.#formula.load();
    for (let v = 1; v <= hypergraph.vertexCount; v++) this.#assume({ sum: new Totalizer([v]), count: 1 });
    for (const e of disjoint) this.#relax(this.#formula.activeIn(e).map((variable) => -variable));
    for (;;) {
      const assumptions = [...this.#caps.keys()];
      // A slice must be long enough to assign every variable, or no model would ever be completed.
      const status = yield* this.#solve(assumptions, POLLS_PER_SLICE + this.#formula.cnf.variableCount / 5);
      if (status === "unsatisfiable") this.#relax(yield* this.#shrink(assumptions));
      if (status !== "satisfiable") continue;
      offer(this.#question, this.#formula.decode());
      for (const cap of this.#waiting.splice(0)) this.#assume(cap);
    }
  }

  async *#solve(assumptions: readonly number[], mostPolls: number): Task<SatStatus> {
    const { budget } = this.#question;
    const loading = this.#formula.flush();
    let polls = 0;
    const stop = (): boolean => ++polls > mostPolls || (polls % 16 === 0 && budget.expired);
    const status = this.#solver.solve(stop, assumptions, this.#conflictsPerSlice);
    yield loading + 2000 + 15 * assumptions.length + 2000 * polls;
    return status;
  }

  /** The core of assumptions that just failed, without those that are easily shown to be needless. */
  async *#shrink(assumptions: number[]): Task<number[]> {
    const failed = (literal: number): boolean => this.#solver.failed(literal);
    let core = assumptions.filter(failed);
    for (const literal of core.toReversed()) {
      const others = core.filter((other) => other !== literal);
      if (others.length === core.length || others.length === 0) continue;
      const status = yield* this.#solve(others, POLLS_TO_SHRINK + others.length / 5);
      if (status === "unsatisfiable") core = others.filter(failed);
    }
    return core;
  }

  #relax(core: readonly number[]): void {
    const broken = core.map((literal) => -literal);
    this.#formula.cnf.add(broken);
    for (const literal of core) {
      const cap = this.#caps.get(literal);
      this.#caps.delete(literal);
      if (cap) this.#waiting.push({ sum: cap.sum, count: cap.count + 1 });
    }
    this.#waiting.push({ sum: new Totalizer(broken), count: 2 });
    this.#question.ledger.raise(this.#question.k, ++this.#cores);
  }

  #assume(cap: Cap): void {
    if (cap.count <= cap.sum.size) this.#caps.set(-cap.sum.atLeast(cap.count, this.#formula.cnf), cap);
  }
}
