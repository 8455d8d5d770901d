/** The first objective: the fewest colors, or whether k suffice. */

import { type AnyHypergraph, type Bound, type Coloring, edgeCount, type RuleOptions } from "@cf/core";
import { type Finding, SharedState, type Solution } from "../engine/shared-state.js";
import type { Task } from "../engine/task.js";
import type { Outcome } from "./outcome.js";
import { type Problem, searchFor } from "./problem.js";
import { highestColor } from "./renaming.js";

/** Starts a shared state with the `first` findings, and lets a portfolio close the gap. */
export function* narrowColors(
  problem: Problem,
  first: readonly Finding[],
  portfolio: (state: SharedState) => Task<unknown>,
): Task<Outcome> {
  const { budget, onColoring } = problem.host;
  const report = (isSolution: boolean): void => {
    const { colors, colorBound, solutions } = state;
    if (isSolution && colors < Infinity) onColoring?.(() => solutions[0].coloring);
    budget.report({
      phase: "searching",
      ...(colors < Infinity && { colors }),
      lowerBound: colorBound.lowerBound,
    });
  };
  const measure = (coloring: Coloring): Solution => ({
    coloring: coloring.slice(),
    colors: highestColor(coloring),
  });
  const state = new SharedState(measure, problem.k);
  for (const finding of first) state.add(finding);
  state.onChange = report;
  report(true);
  const start = state.solutions;
  if (state.isOpen()) yield* searchFor(problem, portfolio(state));
  // After a "no", how far the search for plans had come is a matter of timing.
  const [best] = state.isRefuted ? start : state.solutions;
  return {
    ...state.colorBound,
    coloring: best?.coloring,
    outOfMemory: state.isOpen() ? !budget.expired : undefined,
  };
}

/** Any edge needs a color, and so does a vertex that must be on. */
export function oneColorBound(hypergraph: AnyHypergraph, { allOn }: RuleOptions = {}): Bound {
  const core = edgeCount(hypergraph) > 0 ? [0] : [];
  return core.length > 0 || (allOn && hypergraph.vertexCount > 0)
    ? { lowerBound: 1, core, certificate: { kind: "nesting/1", tree: { edge: 0 } } }
    : { lowerBound: 0, core, certificate: { kind: "nesting/1" } };
}
