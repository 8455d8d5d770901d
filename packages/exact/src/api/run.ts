/** The one way into the engine: checks the input, states the problem, runs a search, and checks its colorings. */

import { type AnyHypergraph, isPlainRule, requireInteger, requireRule, wellFormed } from "@cf/core";
import { verifyColoring } from "@cf/verify";
import { runOnHost } from "../engine/host.js";
import { enter } from "../engine/statistics.js";
import type { Task } from "../engine/task.js";
import { isSoft } from "../model/instance.js";
import type { Outcome } from "../model/outcome.js";
import { type OptimizeOptions, type Problem, problemOf, type Query } from "../model/problem.js";

export async function run(
  hypergraph: AnyHypergraph,
  query: Query,
  options: OptimizeOptions,
  search: (problem: Problem) => Task<Outcome[]>,
): Promise<Outcome[]> {
  const edges = wellFormed(hypergraph);
  if (query.k !== undefined) requireInteger("k", query.k, 0);
  requireRule(
    edges,
    options,
    query.goals?.filter((goal) => goal !== "active"),
  );
  return runOnHost(options, function* (host) {
    const problem = problemOf(edges, query, options, host);
    const outcomes = yield* search(problem);
    enter("check");
    host.budget.report({ phase: "checking" });
    const palette = isPlainRule(edges, options) ? undefined : options.palette;
    for (const { coloring, lowerBound } of outcomes) {
      const check = coloring && verifyColoring(edges, coloring, { ...options, palette });
      const holds = isSoft(problem)
        ? !check?.off.length && !check?.barred?.length
        : !check || (check.valid && (problem.k !== undefined || lowerBound <= check.colors));
      if (!holds) throw new Error("a solver's coloring does not check");
    }
    return outcomes;
  });
}
