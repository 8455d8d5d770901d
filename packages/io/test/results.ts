import type { PlanColors, Result } from "@cf/core";

/** A result of the right shape. Only the checker would mind that it proves nothing. */
export const resultWith = (coloring: PlanColors): Result => ({
  format: "cf-result/1",
  problem: { kind: "intervals", options: { halfOpen: true, allOn: true }, digest: "abc" },
  status: "feasible",
  colors: 2,
  lowerBound: 1,
  active: coloring.length,
  coloring,
  unserved: [3, { at: [1, 2], stations: [1] }],
  core: ["a"],
});
