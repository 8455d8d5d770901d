/** The portfolio for edges that are too many to list: plans come from a cover or a sample, and bounds from the sample. */

import {
  type Coloring,
  countColors,
  type DisjointCertificate,
  type Hypergraph,
  type RuleOptions,
} from "@cf/core";
import { withProofsChecked } from "../api/optimize.js";
import { nested, runOnHost } from "../engine/host.js";
import { runPortfolio, type Subsolver } from "../engine/scheduler.js";
import { type Finding, SharedState } from "../engine/shared-state.js";
import { inTime, runWhile, type Task } from "../engine/task.js";
import { TUNING } from "../engine/tuning.js";
import { narrowColors, oneColorBound } from "../model/color-objective.js";
import { barsOff } from "../model/instance.js";
import type { Outcome } from "../model/outcome.js";
import {
  type OptimizeOptions,
  type Problem,
  problemOf,
  type Query,
  searchFor,
  withTime,
} from "../model/problem.js";
import { withActiveCount } from "../model/renaming.js";
import { type Cheapest, type Limits, searchLimits } from "../objectives/cost-objective.js";
import { search } from "../objectives/search.js";
import { addEdgesLazily } from "../sat/lazy-edges.js";
import { disjointEdges } from "../subsolvers/packing-bound.js";
import { withoutNeedless } from "../subsolvers/switch-off.js";
import type { CellSample } from "./cell-sample.js";
import type { Reduction } from "./cover.js";

export interface Sampled {
  readonly sample: CellSample;
  /** It has been checked. */
  readonly first: Coloring;
  readonly cover?: Reduction;
}

/** A plan with stations off serves as well with all of those on one more color. */
export function inVariant(coloring: Coloring, { allOn }: RuleOptions): Coloring {
  return allOn && coloring.includes(0) ? coloring.map((color) => color + 1) : coloring;
}

/** The proofs number the edges of the sample. */
export function searchSample(sampled: Sampled, query: Query, options: OptimizeOptions): Promise<Outcome[]> {
  const { sample, first, cover } = sampled;
  return runOnHost(options, function* (host) {
    const problem = problemOf(sample.edges.hypergraph, query, options, host);
    const { goals, front, rule } = problem;
    const k = front ? undefined : problem.k;
    const share = goals.length > 0 ? TUNING.colorTimeBeforeGoals : TUNING.colorTimeBeforeLean;
    const forColors = {
      ...withTime(problem, share),
      k,
      effort: options.method === "hitting" ? 0 : undefined,
    };
    const narrowed = yield* narrowColors(forColors, [first, oneColorBound(problem.edges)], (state) =>
      runPortfolio(colorPortfolio(sampled, forColors, state), { state }),
    );
    const best = narrowed.coloring ?? first;
    // The plans of a cover are minimal already, but not those that spent colors on the way.
    const isMinimal = barsOff(rule) || cover?.spent === 0 || options.method === "hitting";
    const lighter = (): Task<Coloring> =>
      withoutNeedless({ edges: sample.edges.hypergraph, rule, host }, best);
    const coloring = (!isMinimal && (yield* addEdgesLazily(sample, lighter))) || best;
    const found = { ...narrowed, coloring, outOfMemory: sample.isFull };
    const colors = countColors(coloring);
    const isDone = goals.length === 0 || colors > (k ?? colors);
    const limits = { from: k ?? colors, to: k ?? (front ? Math.max(colors, problem.k ?? Infinity) : colors) };
    const entries = isDone
      ? [{}]
      : barsOff(rule)
        ? [{ costBounds: [first.length] }]
        : yield* fewestActive(sampled, problem, coloring, limits);
    const onSample = { ...problem, edges: sample.edges.hypergraph };
    return entries.map((entry) => withProofsChecked(onSample, { ...found, ...entry }));
  });
}

function colorPortfolio(sampled: Sampled, problem: Problem, state: SharedState): Subsolver[] {
  const lowest = (): number => problem.k ?? state.colorBound.lowerBound;
  const highest = (): number => problem.k ?? state.colors - 1;
  /** Decides one k after another, for as long as each is in question. */
  function* decideEach(next: () => number, decide: (k: number) => Task<Outcome>): Task<void, Finding> {
    for (let k = -1; k !== next(); ) {
      k = next();
      const {
        coloring,
        lowerBound = 0,
        core = [],
        certificate,
      } = (yield* runWhile(() => k === next(), decide(k))) ?? {};
      if (lowerBound > state.colorBound.lowerBound) yield { lowerBound, core, certificate };
      if (coloring) yield coloring;
    }
  }
  const onSample = (k: number): Task<Outcome> => solveSample(sampled, problem, { k });
  function* fromAbove(): Task<void, Finding> {
    yield* decideEach(highest, (k) => solveCover(sampled, problem, { k }));
    yield* runWhile(() => highest() > lowest(), decideEach(highest, onSample));
  }
  return [
    { name: "lazy edges", task: decideEach(lowest, onSample), patience: TUNING.patience },
    { name: "cover", task: fromAbove() },
  ];
}

function* fewestActive(
  sampled: Sampled,
  problem: Problem,
  start: Coloring,
  limits: Limits,
): Task<Cheapest[]> {
  const state = new SharedState(withActiveCount);
  const disjoint = yield* inTime(problem.host.budget, disjointEdges(sampled.sample.edges.hypergraph));
  let packing: DisjointCertificate = { kind: "disjoint/1", edges: Array.from(disjoint ?? []) };
  /** A search for few active stations would use any effort that it is given, and it must run many times. */
  function* withEverMoreEffort(solve: typeof solveSample, k: number): Task<void, Finding> {
    for (let effort = TUNING.sampleWork; !sampled.sample.isFull; effort *= 2) {
      const {
        coloring,
        costBounds = [0],
        activeCertificate,
      } = yield* solve(sampled, { ...problem, effort }, { k, goals: ["active"] });
      if (costBounds[0] > packing.edges.length) packing = activeCertificate ?? packing;
      yield { cost: costBounds };
      if (coloring) yield coloring;
      // Even a search that ends at once counts in full, so that it cannot starve the other.
      yield effort;
    }
  }
  const portfolio = (limit: number): Subsolver[] =>
    limit < Infinity || problem.front
      ? [
          { name: "cover", task: withEverMoreEffort(solveCover, Math.min(limit, start.length)) },
          {
            name: "lazy edges",
            task: withEverMoreEffort(solveSample, Math.min(limit, start.length)),
            share: 2,
          },
        ]
      : [];
  state.add(start);
  state.add({ cost: [packing.edges.length] });
  yield* searchFor(problem, searchLimits({ state, portfolio }, limits));
  const solutions = problem.front
    ? state.solutions.filter(({ colors }) => colors <= limits.to)
    : [state.best(limits.to)];
  return solutions.map(({ coloring, colors }) => {
    const [bound] = state.costBound(problem.front ? colors : limits.to)?.cost ?? [0];
    return {
      coloring,
      costBounds: [bound],
      activeCertificate: packing.edges.length === bound ? packing : undefined,
    };
  });
}

/** The outcome has a coloring only if that has at most k colors and serves every edge. */
function* solveSample({ sample }: Sampled, problem: Problem, query: Query & { k: number }): Task<Outcome> {
  let outcome: Outcome = { lowerBound: 0, core: [] };
  const coloring = yield* addEdgesLazily(sample, function* (start) {
    outcome = yield* solveNested(sample.edges.hypergraph, problem, query, { ...problem.options, start });
    return outcome.coloring;
  });
  return { ...outcome, coloring };
}

/** The bounds of a cover say nothing of the whole. */
function* solveCover(
  { sample, cover }: Sampled,
  problem: Problem,
  query: Query & { k: number },
): Task<Outcome> {
  const k = query.k - (cover?.spent ?? Infinity) - Number(barsOff(problem.rule));
  const { coloring } =
    cover && k > 0
      ? yield* solveNested(cover.hypergraph, problem, { ...query, k }, { method: problem.options.method })
      : {};
  const plan = coloring && cover && inVariant(cover.expand(coloring), problem.options);
  return { lowerBound: 0, core: [], coloring: plan && (yield* sample.checked(plan)) };
}

function* solveNested(
  edges: Hypergraph,
  { effort, host }: Problem,
  query: Query & { k: number },
  options: OptimizeOptions,
): Task<Outcome> {
  const [outcome] = yield* search({
    ...problemOf(edges, query, options, nested(host)),
    effort,
  });
  return outcome.coloring && countColors(outcome.coloring) <= query.k
    ? outcome
    : { ...outcome, coloring: undefined };
}
