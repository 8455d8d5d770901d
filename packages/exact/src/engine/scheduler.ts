/**
 * The one loop. It gives the subsolvers of a portfolio time slices in proportion to their shares (weighted fair
 * queuing), and enters what they find in the shared state. A subsolver may itself run a portfolio.
 */
import type { Finding, SharedState } from "./shared-state.js";
import { enter } from "./statistics.js";
import { close, isWait, type Task } from "./task.js";
import { TUNING } from "./tuning.js";

export interface Subsolver<Result = never> {
  /** Its row in the statistics. One that only runs others needs none. */
  readonly name?: string;
  /** It yields what it finds. If it returns a result, that ends the portfolio. */
  readonly task: Task<Result | undefined, Finding> | Task<void, Finding>;
  /** Its part of the work, beside the others' shares. It may change. Default 1. */
  readonly share?: number;
  /** It starts once the others have done this much work for each unit of their shares. */
  readonly delay?: number;
  /** After this much work, it gets an eighth of its share if it has found nothing in the second half of its work. */
  readonly patience?: number;
  /** When a tie between solutions is broken, its work past `TUNING.workWithoutHandicap` counts this many times. */
  readonly handicap?: number;
  /** It is paused while this is false. */
  isNeeded?(): boolean;
}

export interface PortfolioOptions {
  /** Subsolvers run only while they could change it. */
  readonly state?: SharedState;
  /** The limit on the colors under which they work on costs. */
  readonly limit?: number;
  /** For each unit of a share. */
  readonly timeSlice?: number;
  /**
   * Goes on with the others while a subsolver waits for the worker thread. Their order then depends on the clock,
   * so none of them may read the state.
   */
  readonly overtaking?: boolean;
  /** Of equal solutions the one that took less work wins, and not the first to arrive. Overtaking calls for this. */
  readonly breaksTies?: boolean;
}

/** Runs until a subsolver returns a result, or until all have ended or are paused. */
export function* runPortfolio<Result = never>(
  subsolvers: readonly Subsolver<Result>[],
  { state, limit, timeSlice = TUNING.timeSlice, overtaking, breaksTies }: PortfolioOptions = {},
): Task<Result | undefined> {
  let runs = subsolvers.map((subsolver, index) => {
    const { delay = 0 } = subsolver;
    return { subsolver, index, clock: delay, work: 0, foundAt: 0, owesProof: false };
  });
  type Run = (typeof runs)[number];
  const waits = new Map<Run, Promise<unknown>>();
  /** The time stamp of its findings. The index settles equal work. */
  const timeOf = ({ subsolver: { handicap = 1, delay = 0 }, work, index }: Run): number =>
    breaksTies
      ? delay + work + (handicap - 1) * Math.max(0, work - TUNING.workWithoutHandicap) + index / 1000
      : 0;
  const isDue = (run: Run): boolean =>
    run.clock < Infinity &&
    (run.owesProof || (run.subsolver.isNeeded?.() !== false && state?.isOpen(limit, timeOf(run)) !== false));
  try {
    for (let due = runs.filter(isDue); due.length > 0; due = runs.filter(isDue)) {
      const ready = due.filter((run) => !waits.has(run));
      if (ready.length === 0) yield { elsewhere: Promise.race(due.map((run) => waits.get(run))) };
      const now = (ready.length > 0 ? ready : due).reduce((low, { clock }) => Math.min(low, clock), Infinity);
      // A paused subsolver's clock keeps pace, or it would get all the time once it resumes.
      if (due.length < runs.length)
        for (const run of runs) if (!isDue(run)) run.clock = Math.max(run.clock, now);
      for (const run of due) {
        const { name, task, patience = Infinity } = run.subsolver;
        while ((waits.delete(run) || run.clock < now + timeSlice) && isDue(run)) {
          const { done, value } =
            name === undefined || enter(name) ? task.next() : { done: true, value: undefined };
          if (done && value !== undefined) return value as Result;
          if (done) run.clock = Infinity;
          else if (typeof value === "number") {
            run.work += value;
            run.clock +=
              (value * (run.work > 2 * run.foundAt + patience ? 8 : 1)) / (run.subsolver.share ?? 1);
            yield value;
          } else if (!isWait(value)) {
            run.owesProof = "isProvisional" in (value as Finding);
            if (state?.add(value as Finding, limit, timeOf(run))) run.foundAt = run.work;
          } else if (overtaking && "elsewhere" in value) {
            waits.set(run, value.elsewhere);
            break;
          } else yield value;
        }
      }
      runs = runs.filter(({ clock }) => clock < Infinity);
    }
    return undefined;
  } finally {
    for (const { task } of subsolvers) close(task);
  }
}
