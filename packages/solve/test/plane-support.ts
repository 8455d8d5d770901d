import type { Plan, PlaneProblem, Result } from "@cf/core";
import { expect } from "vitest";
import { type Site, type Surface, sites } from "#support/plane";
import { checkPlan } from "../src/index.js";

export const everywhere = (stations: readonly Site[], surface: Surface = "flat"): PlaneProblem => ({
  kind: "plane",
  surface,
  stations: sites(stations),
});

export const anyDisk = (stations: readonly Site[], surface: Surface = "flat"): PlaneProblem => ({
  ...everywhere(stations, surface),
  options: { anyDisk: true },
});

export function coloringOf({ coloring }: Pick<Result, "coloring">, count: number) {
  const colors = new Int32Array(count);
  for (const [row, color] of coloring) colors[Number(row) - 1] = color;
  return colors;
}

/** Checks a plan as it comes back from a file. */
export async function expectChecks(problem: PlaneProblem, plan: Plan) {
  const check = await checkPlan(problem, JSON.parse(JSON.stringify(plan)), { requireProof: true });
  expect(check.faults).toEqual([]);
}
