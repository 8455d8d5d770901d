import type { Assignment, Result, Tradeoff } from "@cf/core";

/** A result with what the page needs to show it. */
export interface Solved {
  readonly result: Result;
  /** Present where there are clients to join to their stations. */
  readonly assignments?: readonly Assignment[];
  readonly summary: readonly string[];
}

export interface SolvedFront {
  readonly tradeoff: Tradeoff;
  readonly entries: readonly Solved[];
}
