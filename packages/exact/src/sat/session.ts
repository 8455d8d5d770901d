/** CaDiCaL in slices of work, on a formula that may grow, with its learned clauses kept for a proof. */

import type { Budget } from "@cf/core";
import { CnfBuilder } from "../encoding/cnf.js";
import type { Cnf } from "../engine/outside-solver.js";
import { type Task, waitFor } from "../engine/task.js";
import { TUNING } from "../engine/tuning.js";
import { type IncrementalSolver, loadSolver, type SatStatus } from "./cadical.js";

const POLL_WORK = 300;
const LITERALS_PER_LOAD = 30_000;

export interface SessionOptions {
  readonly seed: number;
  readonly host: { readonly budget: Budget };
  readonly stable?: boolean;
  readonly keepsLemmas?: boolean;
}

export class Session {
  /** The learned clauses, until there are too many. */
  lemmas: CnfBuilder | undefined;
  /** The work of the searches so far. */
  work = 0;
  conflicts = 0;
  readonly solver: IncrementalSolver;
  readonly #cnf: Cnf;
  readonly #budget: Budget;
  #loaded = 0;
  #lemmaLiterals = 0;

  /** Runs a task on a solver of its own. */
  static *with<Result, News = never>(
    cnf: Cnf,
    options: SessionOptions,
    use: (session: Session) => Task<Result, News>,
  ): Task<Result, News> {
    const session = new Session(cnf, options, yield* waitFor(loadSolver()));
    try {
      return yield* use(session);
    } finally {
      session.solver.dispose();
    }
  }

  private constructor(cnf: Cnf, options: SessionOptions, create: Awaited<ReturnType<typeof loadSolver>>) {
    const { seed, stable, keepsLemmas, host } = options;
    this.#cnf = cnf;
    this.#budget = host.budget;
    if (keepsLemmas) this.lemmas = new CnfBuilder();
    this.solver = create({ seed, stable, onLearn: (clause) => this.#learn(clause) });
  }

  /** Whether the clauses so far have a model. "unknown" after `mostConflicts`. */
  *solve(assumptions: readonly number[] = [], mostConflicts: number = Infinity): Task<SatStatus> {
    yield* this.#load();
    // A slice must be long enough to assign every variable, or no model would ever be completed.
    const slice = TUNING.satTimeSlice + (this.#cnf.variableCount * POLL_WORK) / 5;
    for (const lastConflict = this.conflicts + mostConflicts; ; ) {
      const before = this.work;
      this.work += 500 + 15 * assumptions.length;
      const stop = (): boolean => {
        this.work += POLL_WORK;
        return this.work - before > slice || this.#budget.expired;
      };
      const conflictsLeft = lastConflict < Infinity ? lastConflict - this.conflicts : undefined;
      const status = this.solver.solve(stop, assumptions, conflictsLeft);
      // No yield stands between a refutation and its return, where a limit on work would lose it.
      if (status === "unsatisfiable" && assumptions.length === 0) return status;
      yield this.work - before;
      if (status !== "unknown" || this.conflicts >= lastConflict) return status;
    }
  }

  /** Adds a clause that follows from the others, such as the negation of a core. */
  addLemma(clause: readonly number[]): void {
    this.solver.add(Int32Array.from([...clause, 0]));
    this.lemmas?.add(clause);
  }

  *#load(): Task<void> {
    for (const { literals } = this.#cnf; this.#loaded < literals.length; ) {
      const from = this.#loaded;
      this.#loaded = literals.indexOf(0, Math.min(from + LITERALS_PER_LOAD, literals.length - 1)) + 1;
      this.solver.add(literals.subarray(from, this.#loaded));
      yield 10 * (this.#loaded - from);
    }
  }

  #learn(clause: Int32Array): void {
    this.conflicts++;
    // A fit to measured conflicts, which take longer in larger formulas.
    this.work += Math.round(1000 + 15 * Math.sqrt(this.#loaded));
    this.#lemmaLiterals += clause.length;
    this.lemmas?.add(clause);
    if (this.#lemmaLiterals > TUNING.mostLemmaLiterals || this.conflicts > TUNING.mostLemmas)
      this.lemmas = undefined;
  }
}
