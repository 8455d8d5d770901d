import type { Budget } from "@cf/core";

const SLICE = 4096;

/** Runs `work` on consecutive ranges of 0..count - 1, with pauses. Resolves to false if the budget ends first. */
export async function inSlices(
  count: number,
  budget: Budget,
  work: (from: number, to: number) => void,
): Promise<boolean> {
  for (let from = 0; from < count; from += SLICE) {
    if (from > 0 && budget.due && (await budget.pause())) return false;
    work(from, Math.min(count, from + SLICE));
  }
  return true;
}
