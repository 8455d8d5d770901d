/** CaDiCaL behind the few calls that we need. Its WebAssembly loads on first use. */

export type SatStatus = "satisfiable" | "unsatisfiable" | "unknown";

export interface IncrementalSolver {
  /** Adds clauses, each ended by 0. */
  add(literals: Int32Array): void;
  /** Searches until it knows, or until `stop` says so. It is asked every ten decisions or conflicts or so. */
  solve(stop: () => boolean, assumptions?: readonly number[], mostConflicts?: number): SatStatus;
  /** After "satisfiable": whether the literal is true. */
  value(literal: number): boolean;
  /** After "unsatisfiable": whether the assumption was needed. */
  failed(assumption: number): boolean;
  /** Makes every decision on this variable try the literal first. */
  prefer(literal: number): void;
  dispose(): void;
}

export interface SolverSettings {
  readonly seed?: number;
  /** Restarts rarely. On coloring formulas that takes fewer conflicts, and so gives shorter proofs. */
  readonly stable?: boolean;
  /** Receives the learned clauses. They then form a proof by reverse unit propagation. */
  readonly onLearn?: (clause: number[]) => void;
}

/** These derive clauses that `setLearn` does not report, which would leave gaps in a proof. */
const UNREPORTED = Object.fromEntries(
  `inprocessing preprocesslight lucky otfs elim subsume vivify probe decompose ternary transred congruence
   sweep backbone fastelim deduplicate compact`
    .split(/\s+/)
    .map((option) => [option, 0]),
);

/** Loads CaDiCaL, and resolves to a function that makes solvers. The caller disposes of each. */
export async function loadSolver(): Promise<(settings?: SolverSettings) => IncrementalSolver> {
  const { Cadical, loadCadical } = await import("cadical-wasm");
  const wasm = await loadCadical();
  return ({ seed = 1, stable = false, onLearn } = {}) => {
    // `factor` would take variable numbers that later clauses of ours use. Most color variables are false.
    const options = {
      quiet: true,
      factor: false,
      phase: false,
      stabilizeonly: stable,
      seed: Math.abs(seed % 2e9),
      ...(onLearn && UNREPORTED),
    };
    const cadical = new Cadical(wasm, options);
    let shouldStop = (): boolean => false;
    cadical.setTerminate(() => shouldStop());
    if (onLearn) cadical.setLearn(2 ** 30, onLearn);
    return {
      add(literals) {
        const clause: number[] = [];
        for (let at = 0; at < literals.length; at++) {
          if (literals[at] !== 0) clause.push(literals[at]);
          else cadical.addClause(clause.splice(0));
        }
      },
      solve(stop, assumptions, conflicts) {
        shouldStop = stop;
        return cadical.solve({ assumptions, conflicts });
      },
      value: (literal) => cadical.value(literal),
      failed: (assumption) => cadical.failed(assumption),
      prefer: (literal) => cadical.phase(literal),
      dispose: () => cadical.dispose(),
    };
  };
}
