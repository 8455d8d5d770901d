import {
  type AnyHypergraph,
  Budget,
  type Costs,
  countColors,
  type RuleOptions,
  type SetHypergraph,
  seededRandom,
  setHypergraph,
} from "@cf/core";
import { verifyBound } from "@cf/verify";
import { expect } from "vitest";
import { isConflictFree } from "#support/brute-force";
import { runOnHost } from "../src/engine/host.js";
import { runWhile, type Task } from "../src/engine/task.js";
import { instanceOf, type Question, settleRule } from "../src/model/instance.js";
import type { Outcome } from "../src/model/outcome.js";
import { type OptimizeOptions, problemOf } from "../src/model/problem.js";
import { highestColor } from "../src/model/renaming.js";
import { withHitting } from "../src/objectives/search.js";
import { minimizeSetColors } from "../src/portfolio/colors.js";

export type Options = OptimizeOptions & { k?: number; satOnly?: boolean };
type Bounds = Required<Outcome> & { colors: number };

/** The portfolio for sets, even if they are intervals. */
export async function narrow(hypergraph: SetHypergraph, { k, satOnly, ...options }: Options = {}) {
  const method = satOnly ? "sat" : "auto";
  const outcome = await runOnHost(options, (host) =>
    minimizeSetColors(withHitting(problemOf(hypergraph, { k }, { ...options, method }, host))),
  );
  return { ...outcome, colors: outcome.coloring ? highestColor(outcome.coloring) : Infinity } as Bounds;
}

export function ask(
  hypergraph: AnyHypergraph,
  k: number,
  rule: RuleOptions = {},
  goals: Costs[] = [],
): Question {
  const instance = instanceOf(hypergraph, settleRule(hypergraph.vertexCount, rule), goals);
  return { ...instance, k, seed: 1, host: { budget: new Budget() } };
}

export function finish<Result>(task: Task<Result>, budget = new Budget()) {
  return runOnHost({ threads: 1 }, () =>
    runWhile((work) => work === 0 || !budget.expired, task),
  ) as Promise<Result>;
}

export function expectColoring(hypergraph: SetHypergraph, { coloring, colors }: Bounds, allOn = false) {
  expect(coloring).toHaveLength(hypergraph.vertexCount);
  expect(isConflictFree(hypergraph, coloring)).toBe(true);
  expect(countColors(coloring)).toBe(colors);
  expect(coloring.every((color) => color >= Number(allOn) && color <= colors)).toBe(true);
}

export function expectOptimum(hypergraph: SetHypergraph, result: Bounds, optimum: number, allOn = false) {
  expect([result.lowerBound, result.colors]).toEqual([optimum, optimum]);
  expectColoring(hypergraph, result, allOn);
  expect(verifyBound(hypergraph, JSON.parse(JSON.stringify(result)), { allOn })).toEqual({
    status: "proven",
  });
}

export function randomEdges(n: number, m: number, smallest: number, largest: number, seed = 1) {
  const random = seededRandom(seed);
  return Array.from({ length: m }, () => {
    const size = smallest + Math.floor(random() * (largest - smallest + 1));
    const edge = new Set<number>();
    while (edge.size < size) edge.add(Math.floor(random() * n));
    return [...edge];
  });
}

/** All pairs of n vertices, which need n - 1 colors. */
export function pairsOf(n: number, first = 0) {
  return Array.from({ length: n }, (_, v) =>
    Array.from({ length: v }, (_, u) => [first + u, first + v]),
  ).flat();
}

/** Far beyond any solver: its optimum is unknown. */
export const hopeless = () => setHypergraph(100, randomEdges(100, 1500, 3, 12));
