/** One SAT call on some of the edges. */

import { type Coloring, edgeCount, InputError } from "@cf/core";
import { Formula } from "../encoding/formula.js";
import type { Cnf } from "../engine/outside-solver.js";
import { type Task, waitFor } from "../engine/task.js";
import { TUNING } from "../engine/tuning.js";
import { mayHave, type Question } from "../model/instance.js";
import { isServed } from "../model/served.js";
import { subinstance } from "../presolve/subinstance.js";
import { withoutSpareTwins } from "../presolve/twins.js";
import { Session } from "./session.js";
import { solveSmall } from "./small-solver.js";

export interface Refutation {
  readonly edges: Int32Array;
  /** The formula that the checker builds from these edges, and this vertex order for symmetry breaking. */
  readonly formula: Formula;
  readonly symmetryOrder: readonly number[];
  /** The learned clauses, unless there were too many or the solver was an outside one. */
  readonly lemmas?: Cnf;
  readonly work: number;
  /** How hard each edge of the hypergraph seemed. They steer that order, not the answer. */
  readonly weights: Int32Array;
}

/** The colors of `vertices` that serve the edges. */
export interface Model {
  readonly vertices: Int32Array;
  readonly colors: Coloring;
}

/** Gives `undefined` if an outside solver does not know. */
export function* attempt(
  question: Question,
  edges: Int32Array,
  weights: Int32Array,
): Task<Refutation | Model | undefined> {
  const { k, host } = question;
  const part = subinstance(question, edges);
  const { instance, expand } = withoutSpareTwins(part, k);
  yield 10 * part.hypergraph.members.length;
  const formula = yield* Formula.of(instance, k);
  const symmetryOrder = formula.breakSymmetry(edges.map((e) => weights[e]));
  const refuted = { edges, formula, symmetryOrder, weights, work: 0 };
  const modelOf = (isTrue: (variable: number) => boolean): Model => ({
    vertices: part.vertices,
    colors: expand(formula.decode(isTrue)),
  });
  if (!host.outside && formula.cnf.literals.length <= TUNING.smallSolverLiterals) {
    const { isTrue, lemmas, work } = solveSmall(formula.cnf);
    if (lemmas) return { ...refuted, lemmas, work };
    yield work;
    if (isTrue) return modelOf(isTrue);
  }
  if (!host.outside) {
    return yield* Session.with(
      formula.cnf,
      { ...question, stable: true, keepsLemmas: true },
      function* (session) {
        if ((yield* session.solve()) === "satisfiable") return modelOf(session.solver.value);
        return { ...refuted, lemmas: session.lemmas, work: session.work };
      },
    );
  }

  const { variableCount, literals } = formula.cnf;
  const answer = yield* waitFor(host.outside({ variableCount, literals }), true);
  if (answer.status !== "satisfiable") return answer.status === "unsatisfiable" ? refuted : undefined;
  const trueLiterals = new Set(Array.from(answer.model));
  const model = modelOf((variable) => trueLiterals.has(variable));
  let isValid = model.colors.every((color, v) => mayHave(part.rule, v, color));
  for (let e = 0; e < edgeCount(part.hypergraph); e++) isValid &&= isServed(part, e, model.colors);
  if (isValid) return model;
  throw new InputError("invalid", "the SAT solver gave a model that is not a conflict-free coloring");
}

export function isRefutation(verdict: object | undefined): verdict is Refutation {
  return verdict !== undefined && "formula" in verdict;
}
