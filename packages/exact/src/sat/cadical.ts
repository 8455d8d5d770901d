/**
 * CaDiCaL's C interface. Its WebAssembly loads on first use. The package's own class is not used, since it
 * compiles two callbacks for each solver, and we make thousands of small ones.
 */
import type { CadicalModule } from "cadical-wasm";
import type { Task } from "../engine/task.js";

export type SatStatus = "satisfiable" | "unsatisfiable" | "unknown";

export interface IncrementalSolver {
  /** Adds clauses, each ended by 0. */
  add(literals: Int32Array): void;
  /** Searches until it knows, or until `stop` says so. It is asked every ten decisions or conflicts or so. */
  solve(stop: () => boolean, assumptions?: readonly number[], mostConflicts?: number): SatStatus;
  /** After "satisfiable": whether the variable is true. */
  value(variable: number): boolean;
  /** After "unsatisfiable": whether the assumption was needed. */
  failed(assumption: number): boolean;
  dispose(): void;
}

export interface SolverSettings {
  readonly seed?: number;
  /** Restarts rarely. On whole coloring formulas that takes fewer conflicts, and so gives shorter proofs. */
  readonly stable?: boolean;
  /** Receives each learned clause, in memory that is reused. They form a proof by reverse unit propagation. */
  readonly onLearn?: (clause: Int32Array) => void;
}

/** WebAssembly's memory has run out. */
export class OutOfMemory extends Error {}

/**
 * `factor` would take variable numbers that later clauses of ours use. Most color variables are false. The rest
 * derive clauses that are not reported, which would leave gaps in a proof.
 */
const SWITCHED_OFF = `factor phase inprocessing preprocesslight lucky otfs elim subsume vivify probe decompose
  ternary transred congruence sweep backbone fastelim deduplicate compact`.split(/\s+/);

type SolverFactory = (settings?: SolverSettings) => IncrementalSolver;
let loading: Promise<SolverFactory> | undefined;

/** Loads CaDiCaL, and resolves to a function that makes solvers. The caller disposes of each. */
export function loadSolver(): Promise<SolverFactory> {
  const aborts: unknown[] = [];
  loading ??= import("cadical-wasm")
    .then(({ createModule }) => createModule({ printErr() {}, onAbort: (why: unknown) => aborts.push(why) }))
    .then(
      (wasm) => bind(wasm, aborts),
      (error) => {
        loading = undefined;
        // WebAssembly throws this where it cannot get its memory.
        throw (aborts[0] ?? error) instanceof RangeError ? new OutOfMemory() : error;
      },
    );
  return loading;
}

/** Gives nothing if the task runs out of memory. */
export function* unlessOutOfMemory<Result, News>(task: Task<Result, News>): Task<Result | undefined, News> {
  try {
    return yield* task;
  } catch (error) {
    if (error instanceof OutOfMemory) return undefined;
    throw error;
  }
}

function bind(wasm: CadicalModule, aborts: readonly unknown[]): SolverFactory {
  const call = (name: string, ...types: string[]): ((...args: (number | string)[]) => number) =>
    wasm.cwrap(`ccadical_${name}`, "number", types);
  const [init, release, add, assume, solve, value, failed, setTerminate, setLearn] =
    "init release add assume solve val failed set_terminate set_learn".split(" ").map((name) => call(name));
  const [setOption, limit] = ["set_option", "limit"].map((name) => call(name, "number", "string", "number"));
  // One solver searches at a time, so all share the two callbacks.
  let searching: SolverSettings & { stop(): boolean };
  const onPoll = wasm.addFunction(() => Number(searching.stop()), "ii");
  const onLearn = wasm.addFunction((_, address) => {
    searching.onLearn?.(wasm.HEAP32.subarray(address >> 2, wasm.HEAP32.indexOf(0, address >> 2)));
  }, "vii");

  return (settings = {}) => {
    let isBroken = false;
    const guarded = <T>(action: () => T): T => {
      try {
        return action();
      } catch (error) {
        // A failed allocation aborts. Later runs get a module of their own.
        if (aborts.length === 0) throw error;
        [isBroken, loading] = [true, undefined];
        throw new OutOfMemory();
      }
    };
    const solver = guarded(init);
    const { seed = 1, stable = false } = settings;
    for (const name of SWITCHED_OFF) setOption(solver, name, 0);
    setOption(solver, "quiet", 1);
    setOption(solver, "stabilizeonly", Number(stable));
    setOption(solver, "seed", Math.abs(seed % 2e9));
    setTerminate(solver, 0, onPoll);
    setLearn(solver, 0, 2 ** 30, onLearn);
    return {
      add: (literals) =>
        guarded(() => {
          searching = { ...settings, stop: () => false };
          for (let at = 0; at < literals.length; at++) add(solver, literals[at]);
        }),
      solve: (stop, assumptions = [], conflicts = -1) =>
        guarded(() => {
          searching = { ...settings, stop };
          limit(solver, "conflicts", conflicts);
          for (const literal of assumptions) assume(solver, literal);
          return (["unknown", "satisfiable", "unsatisfiable"] as const)[solve(solver) / 10];
        }),
      value: (variable) => value(solver, variable) > 0,
      failed: (assumption) => guarded(() => failed(solver, assumption) !== 0),
      dispose: () => void (isBroken || release(solver)),
    };
  };
}
