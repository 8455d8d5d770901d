/** Any question about any hypergraph under any rule, with every answer checked by `@cf/verify`. */

import { type AnyHypergraph, Budget, isPlainRule } from "@cf/core";
import { deepestNesting } from "@cf/hitting";
import { verifyActiveBound, verifyBound } from "@cf/verify";
import { enter } from "../engine/statistics.js";
import { applyOverrides, TUNING } from "../engine/tuning.js";
import { oneColorBound } from "../model/color-objective.js";
import type { Outcome } from "../model/outcome.js";
import type { OptimizeOptions, Problem, Query } from "../model/problem.js";
import { highestColor } from "../model/renaming.js";
import { checkCosts, search, withHitting } from "../objectives/search.js";
import { run } from "./run.js";

/** One outcome, or for a front one for each of its entries. When stopped, it resolves with the best that it has. */
export function optimize(
  hypergraph: AnyHypergraph,
  query: Query = {},
  options: OptimizeOptions = {},
): Promise<Outcome[]> {
  applyOverrides();
  const began = performance.now();
  return run(hypergraph, query, options, function* (given) {
    const problem = withHitting(given);
    const { edges, intervals, hitting, host } = problem;
    const finishMs =
      (intervals ? TUNING.finishingIntervals : TUNING.finishingSets) * (performance.now() - began);
    if (hitting) host.budget.report({ phase: "hitting sets", colors: hitting.colors });
    if (hitting) host.onColoring?.(() => hitting.coloring);
    yield 0;
    const budget = new Budget({
      ...host.budget.part(),
      timeLimitMs: Math.max(0, host.budget.remainingMs - finishMs),
    });
    const outcomes =
      options.method === "hitting"
        ? [
            {
              coloring: hitting?.coloring,
              ...(intervals ? deepestNesting(intervals, options) : oneColorBound(edges, options)),
            },
          ]
        : yield* search({ ...problem, host: { ...host, budget, deadline: host.budget } });
    const hittingColors = isPlainRule(edges, options) ? hitting?.colors : undefined;
    enter("check");
    return outcomes.map((outcome) => ({ ...withProofsChecked(problem, outcome), hittingColors }));
  });
}

/** Throws at a proof that does not hold, and drops one that is too large for the checker. */
export function withProofsChecked(problem: Problem, outcome: Outcome): Outcome {
  const { edges, options, front, k } = problem;
  const { coloring, certificate, costBounds = [], activeCertificate, costCertificate } = outcome;
  // The SAT solver has its proofs checked as they arrive, since checking one can outlast the time limit.
  const checks = certificate?.kind.startsWith("rup/") ? [] : [verifyBound(edges, outcome, options)];
  if (activeCertificate) checks.push(verifyActiveBound(edges, costBounds.at(-1) ?? 0, activeCertificate));
  if (coloring && costCertificate) {
    const palette = (front ? undefined : k) ?? Math.max(1, highestColor(coloring));
    checks.push(...checkCosts(problem, { coloring, costBounds, costCertificate }, palette));
  }
  const fault = checks.find((check) => check.status === "invalid");
  if (fault && !(costCertificate && fault.isTooLarge))
    throw new Error(`a solver's proof does not check: ${fault.reason}`);
  return fault ? { ...outcome, costCertificate: undefined } : outcome;
}
