import type { ExactOptions } from "@cf/exact";

export interface SolveOptions extends Omit<ExactOptions, "method" | "start"> {
  /**
   * `hitting` is the paper's Algorithm 1 (on intervals its 2-approximation), `sweep` its Algorithm 2, and
   * `sat` a SAT solver alone. The default, `auto`, takes the best method for the input.
   */
  readonly method?: "auto" | "hitting" | "sweep" | "sat";
  /** Among the colorings with the colors allowed, find one with the fewest active vertices. */
  readonly fewestActive?: boolean;
  /** Refuse a problem with an edge that no vertex can serve, instead of leaving that edge out. */
  readonly strict?: boolean;
}
