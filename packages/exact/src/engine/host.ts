/** Runs a task to its end, and leaves nothing of it running. */

import { Budget, type Coloring, type RunOptions, requireInteger } from "@cf/core";
import type { Cnf, SatAnswer, SatSolver } from "./outside-solver.js";
import { Statistics, type SubsolverStats } from "./statistics.js";
import { close, type Task } from "./task.js";
import { builtin, WorkerThread } from "./worker-thread.js";

export interface HostOptions extends RunOptions {
  /** With 2 or more, a long run in Node uses a second thread. The result is the same. */
  readonly threads?: number;
  /** Takes the place of the built-in CaDiCaL in the search for the fewest colors. */
  readonly satSolver?: SatSolver;
  /** Hears of better plans on the way. `best` puts one together when it is called, and leaves it unchecked. */
  readonly onColoring?: (best: () => Coloring) => void;
  /** Give an empty array, and the run fills it with a row for each subsolver. Further runs add to the same rows. */
  readonly stats?: SubsolverStats[];
}

/** What belongs to the thread that a task runs on. */
export interface Host {
  readonly budget: Budget;
  /** The budget of the whole run, where that of the search leaves some time for finishing. */
  readonly deadline?: Budget;
  readonly worker?: WorkerThread;
  readonly outside?: (formula: Cnf) => Promise<SatAnswer>;
  /** Hears of each better plan for the caller's own hypergraph. */
  readonly onColoring?: (best: () => Coloring) => void;
  /** The run is itself a subsolver, so not even its work may depend on the clock. */
  readonly isNested?: boolean;
}

export async function runOnHost<Result>(
  options: HostOptions,
  start: (host: Host) => Task<Result>,
): Promise<Result> {
  const { threads = builtin("node:os")?.availableParallelism() ?? 1, satSolver, onColoring, stats } = options;
  requireInteger("the number of threads", threads, 1);
  const budget = new Budget(options);
  // An outside solver may own the machine.
  const worker = threads > 1 && !satSolver ? new WorkerThread() : undefined;
  const abort = new AbortController();
  let call: Promise<SatAnswer> | undefined;
  const outside = satSolver && ((formula: Cnf) => (call = satSolver(formula, abort.signal)));
  const statistics = stats && new Statistics(stats);
  const task = start({ budget, worker, outside, onColoring });
  try {
    for (;;) {
      const { done, value } = statistics ? statistics.step(task) : task.next();
      if (done) return value;
      const began = performance.now();
      if (typeof value !== "number") await briefly("elsewhere" in value ? value.elsewhere : value);
      if (statistics && value instanceof Promise) statistics.current.ms += performance.now() - began;
      if (budget.due) await budget.pause();
    }
  } finally {
    close(task);
    abort.abort();
    await Promise.allSettled([call, worker?.stop()]);
  }
}

/** For a search on other edges than the caller's, whose plans and progress are not passed on. */
export function nested(host: Host): Host {
  const budget = new Budget({ ...host.budget.part(), onProgress: undefined });
  return { ...host, budget, deadline: undefined, onColoring: undefined, isNested: true };
}

/** A task that waits is woken every 20 ms, so that it can notice the end of its budget. */
function briefly(promise: Promise<unknown>): Promise<unknown> {
  let timer: ReturnType<typeof setTimeout>;
  const woken = new Promise((resolve) => {
    timer = setTimeout(resolve, 20);
  });
  return Promise.race([promise, woken]).finally(() => clearTimeout(timer));
}
