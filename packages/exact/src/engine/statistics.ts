/** Who did the work. It is counted for the innermost subsolver that is running. */
import { runWhile, type Task } from "./task.js";
import { TUNING } from "./tuning.js";

/** One row of the table of `--stats`. */
export interface SubsolverStats {
  readonly subsolver: string;
  /** In steps of an inner loop, of about 10 ns each. */
  work: number;
  /** On both threads together. */
  ms: number;
  /** How often it improved the best plan, and the best bound, of the problem or of a part. */
  solutions: number;
  bounds: number;
}

/** What runs outside any subsolver. In the worker, that is the job's own work. */
export const SETUP = "setup";

/** Steps are synchronous, so several runs at once can share this. */
let running: Statistics | undefined;

export class Statistics {
  readonly #rows: SubsolverStats[];
  current: SubsolverStats;
  #since = 0;

  constructor(rows: SubsolverStats[] = []) {
    this.#rows = rows;
    this.current = this.#row(SETUP);
  }

  /** Takes one step of a task. */
  step<Result, News>(task: Task<Result, News>): ReturnType<typeof task.next> {
    [running, this.#since] = [this, performance.now()];
    const step = task.next();
    if (typeof step.value === "number" && !step.done) this.current.work += step.value;
    this.enter(this.current.subsolver);
    running = undefined;
    return step;
  }

  enter(subsolver: string): void {
    const now = performance.now();
    this.current.ms += now - this.#since;
    [this.current, this.#since] = [this.#row(subsolver), now];
  }

  /** The time of each subsolver since the last call. */
  take(): [subsolver: string, ms: number][] {
    const times = this.#rows.map(({ subsolver, ms }): [string, number] => [subsolver, ms]);
    for (const row of this.#rows) row.ms = 0;
    return times;
  }

  #row(subsolver: string): SubsolverStats {
    const known = this.#rows.find((row) => row.subsolver === subsolver);
    const row = known ?? { subsolver, work: 0, ms: 0, solutions: 0, bounds: 0 };
    if (!known) this.#rows.push(row);
    return row;
  }
}

/** Counts what follows for this subsolver. False if a benchmark has switched it off. */
export function enter(subsolver: string): boolean {
  if (TUNING.off.includes(subsolver)) return false;
  running?.enter(subsolver);
  return true;
}

/** Runs a task as a subsolver of this name. */
export function named<Result, News = never>(
  name: string,
  task: Task<Result, News>,
): Task<Result | undefined, News> {
  return runWhile(() => enter(name), task);
}

export function count(what: "solutions" | "bounds" | "ms", amount = 1): void {
  if (running) running.current[what] += amount;
}
