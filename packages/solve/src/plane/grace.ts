import type { Budget, RunOptions } from "@cf/core";

const GRACE_MS = 250;

/** Runs work that there is no useful plan without. It may go on a moment after the time limit or an abort. */
export async function withGrace<T>(budget: Budget, work: (options: RunOptions) => Promise<T>): Promise<T> {
  const { signal } = budget;
  const later = new AbortController();
  let timer: ReturnType<typeof setTimeout> | undefined;
  const onAbort = (): void => {
    timer = setTimeout(() => later.abort(), GRACE_MS);
  };
  if (signal?.aborted) onAbort();
  else signal?.addEventListener("abort", onAbort);
  try {
    return await work({ ...budget.part(), timeLimitMs: budget.remainingMs + GRACE_MS, signal: later.signal });
  } finally {
    signal?.removeEventListener("abort", onAbort);
    clearTimeout(timer);
  }
}
