/** Takes the objectives of a problem in their order: the colors, the edges that fail, and then the other goals. */

import { edgeCount, selectEdges } from "@cf/core";
import { colorHypergraph } from "@cf/hitting";
import { type BoundCheck, countCosts, verifyColoring, verifyCostBounds } from "@cf/verify";
import { enter } from "../engine/statistics.js";
import { type Task, waitFor } from "../engine/task.js";
import { TUNING } from "../engine/tuning.js";
import { minimizeIntervalColors } from "../intervals/colors/portfolio.js";
import { barsOff, clipped, instanceOf, isSoft } from "../model/instance.js";
import { nameEdges, type Outcome } from "../model/outcome.js";
import { type Problem, problemOf, withTime } from "../model/problem.js";
import { highestColor } from "../model/renaming.js";
import { greedyPlan } from "../subsolvers/greedy.js";
import { withoutNeedless } from "../subsolvers/switch-off.js";
import type { Cheapest, Limits, minimizeCosts } from "./cost-objective.js";

/** Where no number of colors serves every edge, the most are served with this many. Certificates rely on it. */
const MOST_FOR_FAILING = 30;
/** Plans that may fail edges need no color at all. */
const NO_BOUND = { lowerBound: 0, core: [] };

/** One outcome, or for a front one for each of its entries. It minds the budget itself, and always ends with the best that it has. */
export function* search(given: Problem): Task<Outcome[]> {
  const problem = withHitting(given);
  const { edges, goals, k, front, lean } = problem;
  if (isSoft(problem)) return [yield* serveMost(problem)];
  const hasGoals = goals.length > 0 && !isConstant(problem);
  const share =
    k !== undefined && !front
      ? 1
      : hasGoals
        ? TUNING.colorTimeBeforeGoals
        : lean
          ? TUNING.colorTimeBeforeLean
          : 1;
  const unlimited = front && { k: undefined, options: { ...problem.options, palette: undefined } };
  const found = yield* fewestColors({ ...withTime(problem, share), ...unlimited });
  if (!found.coloring) return [found];
  // Where colors have a cost of their own, fewer of them are not simply better.
  const isFixed = !front && (k !== undefined || !goals.every(({ isCount }) => isCount));
  const limit = front ? edges.vertexCount : Math.max(k ?? 0, highestColor(found.coloring));
  const limitsFor = (fewest: number): Limits =>
    isFixed
      ? { from: limit, to: limit }
      : { from: fewest, to: front ? Math.max(fewest, k ?? Infinity) : fewest };
  // With too many colors the question is still open, and costs are beside the point.
  const effort = !front && limit > (k ?? limit) ? 0 : problem.effort;
  const cheapest = yield* leastCost({ ...problem, effort }, found.coloring, limit, limitsFor);
  return cheapest.map((entry) => ({ ...found, ...entry }));
}

/** Algorithm 1 gives each edge a unique highest color, and knows nothing else of the rule. */
export function withHitting(problem: Problem): Problem {
  const { edges, intervals, rule, options, hitting } = problem;
  const suits = edges.kind !== "rivals" && rule.need === 1 && rule.clashes.length === 0 && rule.isUniform;
  return !hitting && suits && enter("hitting sets")
    ? { ...problem, hitting: colorHypergraph(intervals ?? edges, options) }
    : problem;
}

/** The first objective, by the portfolio that suits the edges. */
export function* fewestColors(problem: Problem): Task<Outcome> {
  if (problem.intervals && problem.options.method !== "sat")
    return yield* minimizeIntervalColors(problem, problem.intervals);
  return yield* (yield* waitFor(import("../portfolio/colors.js"))).minimizeSetColors(withHitting(problem));
}

/** Edges may fail, so there is always a plan. Once none does, the later goals are an ordinary question. */
function* serveMost(problem: Problem): Task<Outcome> {
  const { edges, rule, options, goals, intervals } = problem;
  const [first, ...later] = goals;
  const isAllOrNothing = !first.colors && first.failing?.every((weight) => weight > 0) === true;
  // Intervals are quickly decided. Elsewhere, the search for few failing edges finds a plan that serves all as soon.
  const asksForColors = problem.k === undefined || (intervals && isAllOrNothing);
  const found = asksForColors
    ? yield* colorsThatCount(withTime(problem, TUNING.colorTimeBeforeGoals))
    : undefined;
  const colors = found?.coloring ? highestColor(found.coloring) : undefined;
  const k = problem.k ?? (found?.impossible ? Math.min(edges.vertexCount, MOST_FOR_FAILING) : colors);
  if (k === undefined) return found ?? NO_BOUND;
  const bound = problem.k === undefined && !found?.impossible ? found : undefined;
  const limits = (): Limits => ({ from: k, to: k });

  let plan = [found?.coloring, problem.hitting?.coloring].find((one) => one && highestColor(one) <= k);
  if (!plan || !isAllOrNothing) {
    enter("greedy");
    const instance = instanceOf(edges, rule);
    const start = plan ?? clipped({ ...instance, k }, greedyPlan(instance, k));
    const [best] = yield* leastCost(problem, start, k, limits, (cost) => isAllOrNothing && cost[0] === 0);
    const hasTooFewColors = found?.impossible && k < edges.vertexCount;
    if (!isAllOrNothing || !verifyColoring(edges, best.coloring, options).valid)
      return { ...NO_BOUND, ...bound, ...(hasTooFewColors ? forAnyColors(problem, best) : best) };
    plan = best.coloring;
  }
  const hard = later.map(({ colors, isCount }) => ({ colors, isCount }));
  const [best] = yield* leastCost(
    { ...problem, goals: hard, lean: problem.lean && hard.length > 0 },
    plan,
    k,
    limits,
  );
  return { ...NO_BOUND, ...bound, ...best, costBounds: [0, ...best.costBounds] };
}

/** An edge that costs nothing to fail is not worth a color. */
function* colorsThatCount(problem: Problem): Task<Outcome> {
  const { edges, goals, host } = problem;
  const counted = [...Array(edgeCount(edges)).keys()].filter((e) =>
    goals.some(({ failing }) => failing?.[e]),
  );
  if (counted.length === edgeCount(edges)) return yield* fewestColors(problem);
  const fewer = problemOf(selectEdges(edges, counted), {}, problem.options, host);
  return nameEdges(yield* fewestColors(fewer), (e) => counted[e]);
}

/** Keeps those bounds for a limited number of colors that the certificate proves for any number. */
function forAnyColors(problem: Problem, best: Cheapest): Cheapest {
  const checks = checkCosts(problem, best, problem.edges.vertexCount);
  const costBounds = best.costBounds.map((bound, at) => (checks[at].status === "proven" ? bound : 0));
  return {
    coloring: best.coloring,
    costBounds,
    ...(costBounds.some(Boolean) && { costCertificate: best.costCertificate }),
  };
}

/** The costs of the same plan, or of a cheaper one. Their portfolio is loaded on demand, like that for sets. */
function* leastCost(...args: Parameters<typeof minimizeCosts>): Task<Cheapest[]> {
  const [problem, start] = args;
  if (isConstant(problem)) return [{ coloring: start, costBounds: problem.goals.map(() => start.length) }];
  if (problem.goals.length === 0 && !problem.lean)
    return [{ coloring: yield* withoutNeedless(problem, start), costBounds: [] }];
  return yield* (yield* waitFor(import("./cost-objective.js"))).minimizeCosts(...args);
}

/** Whether every plan costs the same, since the goals only count vertices that must all be on. */
function isConstant({ goals, rule }: Problem): boolean {
  return barsOff(rule) && goals.every(({ isCount }) => isCount);
}

/** Replays the bounds on the goals for the plans with at most `palette` colors. */
export function checkCosts(
  { edges, goals, options }: Problem,
  plan: Cheapest,
  palette: number,
): BoundCheck[] {
  const values = countCosts(edges, plan.coloring, goals, options);
  const claims = values.map((value, goal) => ({ value, lowerBound: plan.costBounds[goal] }));
  return verifyCostBounds(edges, goals, claims, plan.costCertificate, { ...options, palette });
}
