/** A formula in conjunctive normal form. Variables count from 1, and a 0 ends each clause, as in DIMACS. */
export interface Cnf {
  readonly variableCount: number;
  readonly literals: Int32Array;
}

/** `model` lists literals that are true. A variable that it leaves out is false. */
export type SatAnswer =
  | { readonly status: "satisfiable"; readonly model: ArrayLike<number> }
  | { readonly status: "unsatisfiable" | "unknown" };

/**
 * A SAT solver from outside. It must settle soon after `signal` aborts. Its models are verified; its
 * "unsatisfiable" is taken on trust and gives a lower bound without a certificate.
 */
export type SatSolver = (formula: Cnf, signal: AbortSignal) => Promise<SatAnswer>;
