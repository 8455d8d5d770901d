/**
 * Long computations are generators that yield the work done since their last yield. Every choice depends on work
 * and none on time, so a run that is not cut short can be replayed.
 */
import type { Budget } from "@cf/core";

/** A task waits for a promise, or for something that goes on elsewhere and may be overtaken meanwhile. */
export type Wait = Promise<unknown> | { readonly elsewhere: Promise<unknown> };

/** `News` are what it finds on the way. */
export type Task<Result, News = never> = Generator<number | Wait | News, Result, void>;

/** A promise as a task. */
export function* waitFor<T>(promise: Promise<T>, mayBeOvertaken = false): Task<T> {
  let outcome: PromiseSettledResult<T> | undefined;
  const settled = Promise.allSettled([promise]).then((all) => ([outcome] = all));
  while (!outcome) yield mayBeOvertaken ? { elsewhere: settled } : settled;
  if (outcome.status === "rejected") throw outcome.reason;
  return outcome.value;
}

/** Runs a task until it ends, or until `goesOn` says no to the work so far. Closes it unless it `staysOpen`. */
export function* runWhile<Result, News = never>(
  goesOn: (work: number) => boolean,
  task: Task<Result, News>,
  staysOpen = false,
): Task<Result | undefined, News> {
  try {
    for (let work = 0; goesOn(work); ) {
      const { done, value } = task.next();
      if (done) return value;
      if (typeof value === "number") work += value;
      yield value;
    }
    return undefined;
  } finally {
    if (!staysOpen) close(task);
  }
}

/** Runs a task for at most about this much work. */
export function within<Result, News = never>(
  limit: number,
  task: Task<Result, News>,
): Task<Result | undefined, News> {
  return runWhile((work) => work < limit, task);
}

/** Runs a task until the budget has ended, and for `overtimeMs` after it has noticed that. */
export function inTime<Result>(budget: Budget, task: Task<Result>, overtimeMs = 0): Task<Result | undefined> {
  let deadline = Infinity;
  return runWhile(() => {
    if (deadline === Infinity && budget.expired) deadline = performance.now() + overtimeMs;
    return deadline === Infinity || performance.now() < deadline;
  }, task);
}

/** Passes on what `map` makes of a task's news, if anything. */
export function* mapNews<Result, News extends object, Mapped = never>(
  task: Task<Result, News>,
  map: (news: News) => Mapped | undefined,
): Task<Result, Mapped> {
  try {
    for (;;) {
      const { done, value } = task.next();
      if (done) return value;
      yield typeof value === "number" || isWait(value) ? value : (map(value) ?? 0);
    }
  } finally {
    close(task);
  }
}

/** Calls `work` on consecutive ranges of 0..count - 1. */
export function* inSlices(count: number, work: (from: number, to: number) => void): Task<void> {
  for (let from = 0; from < count; from += 4096) {
    if (from > 0) yield 20 * 4096;
    work(from, Math.min(count, from + 4096));
  }
}

export function isWait(step: unknown): step is Wait {
  return typeof step === "object" && step !== null && (step instanceof Promise || "elsewhere" in step);
}

/** Runs the task's `finally` blocks, which free what it holds. */
export function close(task: Task<unknown, unknown>): void {
  task.return(undefined);
}
