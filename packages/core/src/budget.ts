/** Time limits, aborts and progress for long work. */
import { InputError } from "./errors.js";

/** Where a long run stands. A figure is absent until it is known. */
export interface Progress {
  readonly phase: string;
  readonly colors?: number;
  readonly lowerBound?: number;
  readonly active?: number;
  readonly elapsedMs: number;
}

/** What every long-running function takes. When stopped, it resolves with the best that it has. */
export interface RunOptions {
  /** Counted from the call. No limit by default. */
  readonly timeLimitMs?: number;
  readonly signal?: AbortSignal;
  readonly onProgress?: (progress: Progress) => void;
  /** The same seed gives the same result, unless a limit cut the run. Default 1. */
  readonly seed?: number;
}

/** Work runs this long before the event loop gets a turn, so that an abort can arrive. */
const SLICE_MS = 30;
const OVERTIME_MS = 250;

/** One run's clock. A long loop asks `if (budget.due && (await budget.pause())) break`. */
export class Budget {
  readonly seed: number;
  readonly signal: AbortSignal | undefined;
  readonly #onProgress: RunOptions["onProgress"];
  readonly #start = performance.now();
  readonly #deadline: number;
  #sliceEnd = this.#start + SLICE_MS;
  #progress: Omit<Progress, "elapsedMs"> = { phase: "starting" };

  constructor({ timeLimitMs = Infinity, signal, onProgress, seed = 1 }: RunOptions = {}) {
    if (!(timeLimitMs >= 0)) {
      throw new InputError("usage", `timeLimitMs is ${timeLimitMs}, expected a number of at least 0`, {
        options: ["timeLimitMs"],
      });
    }
    this.seed = seed;
    this.signal = signal;
    this.#onProgress = onProgress;
    this.#deadline = this.#start + timeLimitMs;
  }

  /** 0 once the run must stop; `Infinity` without a limit. */
  get remainingMs(): number {
    return this.signal?.aborted ? 0 : Math.max(0, this.#deadline - performance.now());
  }

  get expired(): boolean {
    return this.remainingMs === 0;
  }

  /** Whether it is time to call `pause`. It reads the clock, so ask every few thousand steps. */
  get due(): boolean {
    return performance.now() >= this.#sliceEnd || this.expired;
  }

  /** Gives the event loop a turn if the slice is used up. Resolves to true when the run must stop. */
  async pause(): Promise<boolean> {
    if (performance.now() >= this.#sliceEnd) {
      this.report({});
      await nextTurn();
      this.#sliceEnd = performance.now() + SLICE_MS;
    }
    return this.expired;
  }

  /** Tells the caller what changed. Figures that are left out keep their last value. */
  report(change: Partial<Omit<Progress, "elapsedMs">>): void {
    this.#progress = { ...this.#progress, ...change };
    this.#onProgress?.({ ...this.#progress, elapsedMs: performance.now() - this.#start });
  }

  /** Options for a part of this run that may take `share` of the time left. */
  part(share = 1): RunOptions {
    return {
      timeLimitMs: this.remainingMs * share,
      signal: this.signal,
      seed: this.seed,
      // A part that has named no phase of its own is still in ours.
      onProgress: ({ phase, ...figures }) =>
        this.report(phase === "starting" ? figures : { phase, ...figures }),
    };
  }
}

/** A budget for work that there is no useful result without. It goes on for a moment after `budget` has ended. */
export async function inOvertime<T>(budget: Budget, work: (later: Budget) => Promise<T>): Promise<T> {
  const { signal } = budget;
  const later = new AbortController();
  let timer: ReturnType<typeof setTimeout> | undefined;
  const onAbort = (): void => {
    timer = setTimeout(() => later.abort(), OVERTIME_MS);
  };
  if (signal?.aborted) onAbort();
  else signal?.addEventListener("abort", onAbort);
  try {
    const timeLimitMs = budget.remainingMs + OVERTIME_MS;
    return await work(new Budget({ ...budget.part(), timeLimitMs, signal: later.signal }));
  } finally {
    signal?.removeEventListener("abort", onAbort);
    clearTimeout(timer);
  }
}

/** Browsers delay nested timers by 4 ms and more in a hidden tab; a message arrives at once. */
function nextTurn(): Promise<void> {
  return new Promise((resolve) => {
    const { setImmediate } = globalThis as { setImmediate?: (callback: () => void) => unknown };
    if (setImmediate) return void setImmediate(resolve);
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => {
      port1.close();
      resolve();
    };
    port2.postMessage(0);
  });
}
