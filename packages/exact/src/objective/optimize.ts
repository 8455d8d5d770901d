/** Any question about any hypergraph under any rule, with every answer checked by `@cf/verify`. */
import {
  type AnyHypergraph,
  asIntervals,
  type Bound,
  Budget,
  type Coloring,
  type CostCertificate,
  countActive,
  countColors,
  type DisjointCertificate,
  InputError,
  inOvertime,
  isPlainRule,
  requireInteger,
  requireRule,
  selectEdges,
  wellFormed,
} from "@cf/core";
import { colorHypergraph, deepestNesting } from "@cf/hitting";
import { countCosts, verifyActiveBound, verifyBound, verifyColoring, verifyCostBounds } from "@cf/verify";
import { clipped, instanceOf, settleRule } from "../rule/instance.js";
import type { Colored } from "../rule/renaming.js";
import { withHost } from "../run/host.js";
import type { Host } from "../run/jobs.js";
import { greedyPlan } from "../search/greedy-plan.js";
import { withoutNeedless } from "../search/switch-off.js";
import { oneColorBound } from "./bounds.js";
import { type ColorOptions, narrowColors } from "./choose-solver.js";
import { suitsHittingSets } from "./fewest-colors.js";
import { type Cheapest, CostSearch, costsOf, type Objective } from "./least-cost.js";

/** What to find. Without any of this, the fewest colors. */
export interface Query {
  /** Any coloring with at most k colors will do. The default is the rule's palette, or else the fewest colors. */
  readonly k?: number;
  /** What to minimize after that, most important first. */
  readonly goals?: readonly Objective[];
  /** After the goals, leaves as few vertices on as a short search can find. */
  readonly lean?: boolean;
  /** The fewest active vertices for each number of colors, up to k. */
  readonly front?: boolean;
  /** Bounds on goals come with a "cores/1" certificate where they can. */
  readonly proofs?: boolean;
}

export interface OptimizeOptions extends Omit<ColorOptions, "method"> {
  /** `hitting` is the paper's Algorithm 1 alone. */
  readonly method?: ColorOptions["method"] | "hitting";
}

/** A checked coloring and bounds. `Edge` is how they name edges. */
export interface Outcome<Edge = number> extends Omit<Bound, "core"> {
  readonly core: readonly Edge[];
  /** Absent if none was found. If it has more than k colors, then k was refuted or not decided. */
  readonly coloring?: Coloring;
  /** The colors that Algorithm 1 uses, under the plain rule. */
  readonly hittingColors?: number;
  readonly outOfMemory?: boolean;
  /** For each goal. A bound speaks of the plans that are no worse by the earlier goals. */
  readonly costBounds?: readonly number[];
  /** Present where it proves the bound of a last goal "active". */
  readonly activeCertificate?: DisjointCertificate<Edge>;
  readonly costCertificate?: CostCertificate<Edge>;
}

/** What switching off, checking and naming cost, in runs of the hitting-set algorithm. The search stops that early. */
const FINISH_FACTOR = { intervals: 4, sets: 1 };
/** Where no number of colors serves every edge, the most are served with this many. */
const MOST_FOR_FAILING = 30;
/** Plans that may fail edges need no color at all. */
const NO_BOUND = { lowerBound: 0, core: [] };
/** The share of the time that finding the fewest colors may take, where goals or a short search follow. */
const COLOR_SHARE = { goals: 0.5, lean: 0.9 };

/** One outcome, or for a front one for each of its entries. When stopped, it resolves with the best that it has. */
export async function optimize(
  hypergraph: AnyHypergraph,
  query: Query = {},
  options: OptimizeOptions = {},
): Promise<Outcome[]> {
  const budget = new Budget(options);
  const edges = wellFormed(hypergraph);
  const { method = "auto" } = options;
  const isPlain = isPlainRule(edges, options);
  if (query.k !== undefined) requireInteger("k", query.k, 0);
  requireRule(
    edges,
    options,
    query.goals?.filter((goal) => goal !== "active"),
  );
  if (method === "hitting" && (!isPlain || query.front || query.goals?.length)) {
    throw new InputError(
      "usage",
      "the hitting-set algorithm does not search, so it takes the plain rule and no goal",
    );
  }
  const began = performance.now();
  const hitting =
    edges.kind !== "rivals" && suitsHittingSets(edges, options) ? colorHypergraph(edges, options) : undefined;
  const intervals = asIntervals(edges);
  const finishMs = FINISH_FACTOR[intervals ? "intervals" : "sets"] * (performance.now() - began);
  const hittingColors = isPlain ? hitting?.colors : undefined;
  if (hitting) options.onColoring?.(() => hitting.coloring);
  if (hitting) budget.report({ phase: "hitting sets", colors: hitting.colors });
  await budget.pause();

  const searching = { ...options, ...budget.part(), timeLimitMs: Math.max(0, budget.remainingMs - finishMs) };
  const outcomes: Outcome[] =
    method === "hitting"
      ? [
          {
            coloring: hitting?.coloring,
            ...(intervals ? deepestNesting(intervals, options) : oneColorBound(edges, options.allOn)),
          },
        ]
      : await withHost(searching, (host) => search(edges, query, { ...options, method }, host, hitting));
  if (method !== "hitting" && !query.front && !query.goals?.length && !query.lean && outcomes[0].coloring) {
    outcomes[0] = { ...outcomes[0], coloring: await switchOff(edges, outcomes[0].coloring, options, budget) };
  }
  budget.report({ phase: "checking" });
  return outcomes.map((outcome) => ({ ...checked(edges, query, options, outcome), hittingColors }));
}

async function search(
  edges: AnyHypergraph,
  query: Query,
  options: ColorOptions,
  host: Host,
  hitting?: Colored,
): Promise<Outcome[]> {
  const { goals = [], lean, front, k = options.palette } = query;
  const weights = failingWeights(goals);
  const mayFail = weights.length > 0;
  if (mayFail && k !== undefined)
    return [{ ...NO_BOUND, ...(await serveMost(edges, k, query, options, host, hitting)) }];
  const follows = (goals.length > 0 || front) && (!options.allOn || goals.some((goal) => goal !== "active"));
  const share = k !== undefined && !front ? 1 : follows ? COLOR_SHARE.goals : lean ? COLOR_SHARE.lean : 1;
  const rule = front ? { ...options, palette: undefined } : options;
  const counted = mayFail ? edgesThatCount(weights) : undefined;
  const { colors, ...found } = await narrowColors(
    counted ? selectEdges(edges, counted) : edges,
    front ? undefined : k,
    rule,
    sharing(host, share),
    counted ? undefined : hitting,
  );
  if (counted) found.core = found.core.map((e) => counted[e]);
  if (mayFail && found.impossible) {
    const enough = Math.min(edges.vertexCount, MOST_FOR_FAILING);
    const best = await serveMost(edges, enough, query, options, host);
    return [
      { ...NO_BOUND, ...(enough < edges.vertexCount ? forAnyColors(edges, goals, options, best) : best) },
    ];
  }
  if (!found.coloring || (goals.length === 0 && !lean && !front)) return [found];
  if (front) return searchFront(edges, found, found.coloring, k ?? Infinity, options, host);
  const limit = Math.max(k ?? 0, colors);
  if (mayFail)
    return [
      {
        ...found,
        ...(await serveMost(edges, limit, query, options, host, { coloring: found.coloring, colors })),
      },
    ];
  const costs = await CostSearch.open(edges, found.coloring, limit, { ...options, ...query, goals }, host);
  // Where colors have a cost of their own, fewer of them are not simply better.
  const isFixed = k !== undefined || goals.some((goal) => goal !== "active");
  if (colors <= (k ?? colors))
    await costs.search((fewest) => ({ from: isFixed ? limit : fewest, to: isFixed ? limit : fewest }));
  return [{ ...found, ...(await costs.best(isFixed ? limit : costs.colors)) }];
}

/** Keeps those bounds for a limited number of colors that the certificate proves for any number. */
function forAnyColors(
  edges: AnyHypergraph,
  objectives: readonly Objective[],
  options: ColorOptions,
  { coloring, costBounds, costCertificate }: Cheapest,
): Cheapest {
  const goals = objectives.map((goal) => costsOf(goal, edges.vertexCount));
  const claims = countCosts(edges, coloring, goals, options).map((value, at) => ({
    value,
    lowerBound: costBounds[at],
  }));
  const checks = verifyCostBounds(edges, goals, claims, costCertificate, {
    ...options,
    palette: edges.vertexCount,
  });
  const proven = costBounds.map((bound, at) => (checks[at].status === "proven" ? bound : 0));
  return { coloring, costBounds: proven, ...(proven.some(Boolean) && { costCertificate }) };
}

/** What failing each edge costs, for each goal that lets edges fail. */
function failingWeights(goals: readonly Objective[]): Float64Array[] {
  return goals.flatMap((goal) => (goal !== "active" && goal.failing ? [goal.failing] : []));
}

/** An edge that costs nothing to fail is not worth a color. Nothing if there is no such edge. */
function edgesThatCount(weights: readonly Float64Array[]): number[] | undefined {
  const counted = Array.from(weights[0].keys()).filter((e) => weights.some((weight) => weight[e] > 0));
  return counted.length < weights[0].length ? counted : undefined;
}

/** Edges may fail, so there is always a plan. Once none does, the later goals are an ordinary question. */
async function serveMost(
  edges: AnyHypergraph,
  k: number,
  query: Query,
  options: ColorOptions,
  host: Host,
  known?: Colored,
): Promise<Cheapest> {
  const [first, ...later] = query.goals ?? [];
  const isAllOrNothing =
    first !== "active" && !first.colors && first.failing?.every((weight) => weight > 0) === true;
  const minimize = async (
    start: Coloring,
    goals: readonly Objective[],
    isEnough?: (cost: readonly number[]) => boolean,
  ): Promise<Cheapest> => {
    if (goals.length === 0 && !query.lean)
      return { coloring: await switchOff(edges, start, options, host.budget), costBounds: [] };
    const costs = await CostSearch.open(edges, start, k, { ...options, ...query, goals }, host);
    await costs.search(() => ({ from: k, to: k }), isEnough);
    return costs.best(k);
  };
  const isLine =
    isAllOrNothing && isPlainRule(edges, options) && asIntervals(edges) && (known?.colors ?? Infinity) > k;
  const decided = isLine
    ? await narrowColors(edges, k, options, sharing(host, COLOR_SHARE.goals), known)
    : known;
  let plan = decided && decided.colors <= k ? decided.coloring : undefined;
  if (!plan || !isAllOrNothing) {
    const instance = instanceOf(edges, settleRule(edges.vertexCount, { ...options, palette: k }));
    const start = plan ?? clipped({ ...instance, k }, greedyPlan(instance, k));
    const best = await minimize(start, [first, ...later], (cost) => isAllOrNothing && cost[0] === 0);
    if (!isAllOrNothing || !verifyColoring(edges, best.coloring, options).valid) return best;
    plan = best.coloring;
  }
  const best = await minimize(
    plan,
    later.map((goal) => (goal === "active" ? goal : { colors: goal.colors })),
  );
  return { ...best, costBounds: [0, ...best.costBounds] };
}

function switchOff(
  edges: AnyHypergraph,
  coloring: Coloring,
  options: OptimizeOptions,
  budget: Budget,
): Promise<Coloring> {
  return inOvertime(budget, (later) => withoutNeedless(edges, coloring, options, later));
}

async function searchFront(
  edges: AnyHypergraph,
  found: Outcome,
  start: Coloring,
  most: number,
  options: ColorOptions,
  host: Host,
): Promise<Outcome[]> {
  const proofs = !isPlainRule(edges, options);
  const costs = await CostSearch.open(
    edges,
    start,
    edges.vertexCount,
    { ...options, goals: ["active"], proofs },
    host,
  );
  await costs.search((fewest) => ({ from: fewest, to: Math.max(fewest, most) }));
  const entries: (Outcome & { coloring: Coloring })[] = [];
  for (const k of costs.breakpoints.filter((colors) => colors <= Math.max(most, costs.colors))) {
    entries.push({ ...found, ...(await costs.best(k, false)) });
  }
  return undominated(entries);
}

/** By rising colors and falling active vertices. */
export function undominated<T extends { readonly coloring: Coloring }>(entries: readonly T[]): T[] {
  const sorted = entries
    .map((entry) => ({ entry, colors: countColors(entry.coloring), active: countActive(entry.coloring) }))
    .sort((a, b) => a.colors - b.colors || a.active - b.active);
  return sorted
    .filter(({ active }, i) => sorted.slice(0, i).every((earlier) => active < earlier.active))
    .map(({ entry }) => entry);
}

function sharing(host: Host, share: number): Host {
  return { ...host, budget: new Budget(host.budget.part(share)) };
}

function checked(edges: AnyHypergraph, query: Query, options: OptimizeOptions, outcome: Outcome): Outcome {
  const { coloring, certificate, costBounds = [], activeCertificate, costCertificate } = outcome;
  const { front, k = options.palette } = query;
  const objectives = front ? (["active"] as const) : (query.goals ?? []);
  const mayFail = failingWeights(objectives).length > 0;
  const check =
    coloring &&
    verifyColoring(edges, coloring, {
      ...options,
      palette: isPlainRule(edges, options) ? undefined : options.palette,
    });
  const isValid = !check || check.valid || (mayFail && check.off.length === 0 && !check.barred?.length);
  if (!isValid || (check && outcome.lowerBound > check.colors && !mayFail && k === undefined)) {
    throw new Error("a solver's coloring does not check");
  }
  // The SAT solver has its proofs checked as they arrive, since checking one can outlast the time limit.
  const checks = [certificate?.kind.startsWith("rup/") ? undefined : verifyBound(edges, outcome, options)];
  if (activeCertificate) checks.push(verifyActiveBound(edges, costBounds.at(-1) ?? 0, activeCertificate));
  if (check && coloring && costCertificate) {
    const goals = objectives.map((goal) => costsOf(goal, edges.vertexCount));
    const claims = countCosts(edges, coloring, goals, options).map((value, goal) => ({
      value,
      lowerBound: costBounds[goal],
    }));
    const rule = {
      ...options,
      palette: (front ? undefined : k) ?? coloring.reduce((most, color) => Math.max(most, color), 1),
    };
    checks.push(...verifyCostBounds(edges, goals, claims, costCertificate, rule));
  }
  for (const bound of checks) {
    if (bound?.status !== "invalid") continue;
    if (costCertificate && bound.reason.endsWith("is too large"))
      return { ...outcome, costCertificate: undefined };
    throw new Error(`a solver's proof does not check: ${bound.reason}`);
  }
  return outcome;
}
