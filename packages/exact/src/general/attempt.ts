/** One SAT call on some of the edges. */
import { type Coloring, InputError, selectEdges } from "@cf/core";
import { verifyColoring } from "@cf/verify";
import { loadSolver } from "../sat/cadical.js";
import { type Cnf, CnfBuilder } from "../sat/cnf.js";
import { encode, type Formula } from "./formula.js";
import type { Question } from "./question.js";
import { withoutUnused } from "./reduce.js";
import type { Task } from "./work.js";

export interface Refutation {
  readonly formula: Formula;
  /** The learned clauses, unless there were too many or the solver was an outside one. */
  readonly lemmas?: Cnf;
  readonly work: number;
}

/** The colors of `vertices` that serve the edges. */
export interface Model {
  readonly vertices: Int32Array;
  readonly colors: Coloring;
}

/** Work to build and load the formula, for each incidence and color. */
export const LOADING_WORK = 250;
/** The most incidences times colors that CaDiCaL is given: about 600 MB. */
export const LARGEST_FORMULA = 1_200_000;
/** A longer proof would not fit in a certificate. */
const MOST_LEMMAS = 400_000;
const MOST_LEMMA_LITERALS = 20_000_000;
/** Each slice costs CaDiCaL a restart, so they are longer than other tasks'. */
const SAT_SLICE = 5_000_000;
const POLL_WORK = 300;
const LOAD_LITERALS = 50_000;

export async function* attempt(
  question: Question,
  edges: Int32Array,
  weights: Int32Array,
): Task<Refutation | Model> {
  const formula = yield* encode(question, edges, weights);
  const { literals, variableCount } = formula.cnf;
  const conflictWork = Math.round(1000 + 20 * Math.sqrt(literals.length));
  let lemmas: CnfBuilder | undefined = new CnfBuilder(variableCount);
  let lemmaLiterals = 0;
  let work = 0;
  const onLearn = (clause: number[]): void => {
    work += conflictWork;
    lemmaLiterals += clause.length;
    lemmas?.add(clause);
    if (lemmaLiterals > MOST_LEMMA_LITERALS || lemmas?.clauseCount === MOST_LEMMAS) lemmas = undefined;
  };
  const solver = (await loadSolver())({ seed: question.seed, stable: true, onLearn });
  try {
    for (let from = 0; from < literals.length; ) {
      const to = literals.indexOf(0, Math.min(from + LOAD_LITERALS, literals.length - 1)) + 1;
      solver.add(literals.subarray(from, to));
      yield 15 * (to - from);
      from = to;
    }
    // A slice must be long enough to assign every variable, or no model would ever be completed.
    const slice = SAT_SLICE + (variableCount * POLL_WORK) / 5;
    for (;;) {
      const before = work;
      const status = solver.solve(() => {
        work += POLL_WORK;
        return work - before > slice || question.budget.expired;
      });
      if (status === "unsatisfiable") return { formula, lemmas, work };
      if (status === "satisfiable")
        return { vertices: formula.vertices, colors: formula.decode(solver.value) };
      yield work - before;
    }
  } finally {
    solver.dispose();
  }
}

/** The same through an outside solver. It gives `undefined` if that does not know. */
export async function* attemptOutside(
  question: Question,
  edges: Int32Array,
  weights: Int32Array,
): Task<Refutation | Model | undefined> {
  const formula = yield* encode(question, edges, weights);
  const { variableCount, literals } = formula.cnf;
  const answer = await question.outside?.solver({ variableCount, literals }, question.outside.signal);
  if (answer?.status === "unsatisfiable") return { formula, work: 0 };
  if (answer?.status !== "satisfiable") return undefined;
  const model = new Set(Array.from(answer.model));
  const colors = formula.decode((variable) => model.has(variable));
  const { hypergraph } = withoutUnused(selectEdges(question.hypergraph, edges));
  if (!verifyColoring(hypergraph, colors, question).valid) {
    throw new InputError("invalid", "the SAT solver gave a model that is not a conflict-free coloring");
  }
  return { vertices: formula.vertices, colors };
}
