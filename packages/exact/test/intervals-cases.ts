import { type IntervalHypergraph, intervalHypergraph, seededRandom } from "@cf/core";
import { verifyBound, verifyColoring } from "@cf/verify";
import { expect } from "vitest";
import type { Task } from "../src/engine/task.js";
import type { Minimum } from "../src/index.js";

/** Seeded instances whose lengths lie in a random band. J_k is often not tight on them. */
export function* bandedIntervals(count: number, maxPoints: number, maxEdges: number) {
  const random = seededRandom(maxPoints);
  const below = (limit: number) => Math.floor(random() * limit);
  for (let i = 0; i < count; i++) {
    const n = 3 + below(maxPoints - 2);
    const [shortest, spread] = [1 + below(4), 1 + below(n)];
    const pairs = Array.from({ length: below(maxEdges + 1) }, () => {
      const length = Math.min(n, shortest + below(spread));
      const left = below(n - length + 1);
      return [left, left + length - 1] as const;
    });
    yield intervalHypergraph(n, pairs);
  }
}

export function finish<Result>(work: Task<Result>) {
  for (;;) {
    const { done, value } = work.next();
    if (done) return value;
  }
}

/** The coloring is valid and uses the colors 1..colors, and the bound is proven. */
export function expectSound(intervals: IntervalHypergraph, result: Omit<Minimum, "status">, allOn = false) {
  const { valid, colors } = verifyColoring(intervals, result.coloring, { allOn });
  const highest = result.coloring.reduce((most, color) => Math.max(most, color), 0);
  const { status } = verifyBound(intervals, result, { allOn });
  expect([valid, colors, highest, status]).toEqual([true, result.colors, result.colors, "proven"]);
}
