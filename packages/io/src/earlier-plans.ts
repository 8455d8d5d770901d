/** A plan in a table or on a map records no edition, but it may show by its stations which reading it was made from. */
import { InputError, type PlaneProblem } from "@cf/core";
import type { Source } from "./base/source.js";
import { parsePlan } from "./read-plan.js";

/** Whether every station that the plan has on is one of this problem. */
export async function fitsStations(source: Source, problem: PlaneProblem): Promise<boolean> {
  try {
    const plan = await parsePlan(source, problem, {});
    const rows = new Set<unknown>(problem.stations.row);
    return "coloring" in plan && plan.coloring.every(([id, color]) => color === 0 || rows.has(id));
  } catch (error) {
    // Whoever reads the plan next meets the fault again, and reports it.
    if (error instanceof InputError) return false;
    throw error;
  }
}
