import type { PlanningOptions, Result } from "@cf/core";
import type { ExactOptions } from "@cf/exact";

export interface SolveOptions extends Omit<ExactOptions, "method" | "start" | "onColoring">, PlanningOptions {
  /**
   * `hitting` is the paper's Algorithm 1 (on intervals its 2-approximation), `sweep` its Algorithm 2, and
   * `sat` a SAT solver alone. The default, `auto`, takes the best method for the input.
   */
  readonly method?: "auto" | "hitting" | "sweep" | "sat";
  /** Among the colorings with the colors allowed, find one with the fewest active vertices. */
  readonly fewestActive?: boolean;
  /** Refuse a problem with an edge that no vertex can serve, instead of leaving that edge out. */
  readonly strict?: boolean;
  /** Gets the best checked plan so far while a long run goes on. Its bounds are 0. */
  readonly onPlan?: (result: Result) => void;
}

/** The planning options that are in use, and no others. Stored results list them in this order. */
export function planningOptions(options: PlanningOptions): PlanningOptions {
  const rule = ["allOn", "need", "uniqueMax", "strongest", "channels", "separation", "channelWidth"] as const;
  const all = ([...rule, "mostServed", "mostActive"] as const).map((name) => [name, options[name]]);
  return Object.fromEntries(all.filter(([, value]) => value !== undefined && value !== false));
}
