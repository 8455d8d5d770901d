/** A question as the engine sees it. From here on "active" is an ordinary cost, and "all on" a lack of color 0. */

import {
  type AnyHypergraph,
  asIntervals,
  Budget,
  type Coloring,
  type Costs,
  colorTable,
  InputError,
  type IntervalHypergraph,
  isPlainRule,
  namesColors,
  type RuleOptions,
} from "@cf/core";
import type { Host, HostOptions } from "../engine/host.js";
import type { Subsolver } from "../engine/scheduler.js";
import type { SharedState, Solution } from "../engine/shared-state.js";
import { inTime, type Task, within } from "../engine/task.js";
import { type Rule, settleRule } from "./instance.js";

/** "active" is a cost of 1 for each vertex that is on. */
export type Objective = Costs | "active";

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

export interface OptimizeOptions extends HostOptions, RuleOptions {
  /**
   * `auto`, the default, takes window bounds and search for intervals, and SAT with tabu search and LNS otherwise. `hitting`
   * is the paper's Algorithm 1 alone, and `sweep` its Algorithm 2, for intervals. `sat` is SAT alone.
   */
  readonly method?: "auto" | "hitting" | "sweep" | "sat";
  /** The sweep gives up when it holds more states than this. Default 500,000. */
  readonly maxStates?: number;
  /** A coloring to start from. A valid one takes the place of the first plan; one with conflicts is repaired. */
  readonly start?: Coloring;
}

export interface Goal extends Costs {
  /** It counts the vertices that are on, so edges that share no vertex bound it. */
  readonly isCount?: boolean;
}

export interface Problem extends Query {
  readonly edges: AnyHypergraph;
  readonly rule: Rule;
  /** The caller's own, which say the rule in the checker's terms. */
  readonly options: OptimizeOptions;
  /** The same edges, if they are intervals under the plain rule. */
  readonly intervals?: IntervalHypergraph;
  readonly goals: readonly Goal[];
  /** Algorithm 1's coloring, once it is known and if the rule allows one. */
  readonly hitting?: Solution;
  /** The most work for each objective. */
  readonly effort?: number;
  readonly host: Host;
}

/** The edges are well formed, and the rule fits them. */
export function problemOf(edges: AnyHypergraph, query: Query, options: OptimizeOptions, host: Host): Problem {
  const { method = "auto", palette } = options;
  const { k = palette, front, lean } = query;
  const isPlain = isPlainRule(edges, options);
  const intervals = isPlain ? asIntervals(edges) : undefined;
  const goals = (front ? (["active"] as const) : (query.goals ?? [])).map((goal) =>
    costsOf(goal, edges.vertexCount),
  );
  const refusal =
    (!["auto", "hitting", "sweep", "sat"].includes(method) &&
      `unknown method "${method}", expected auto, sweep or sat`) ||
    (method === "hitting" &&
      (!isPlain || goals.length > 0) &&
      "the hitting-set algorithm does not search, so it takes the plain rule and no goal") ||
    (method === "sweep" &&
      !intervals &&
      "the sweep method needs intervals under the plain rule, and these edges are not; use the method auto") ||
    (namesColors(edges, options) &&
      !front &&
      k !== palette &&
      `k is ${k}, but the rule names ${palette} colors`);
  if (refusal) throw new InputError("usage", refusal, { options: [method === "auto" ? "k" : "method"] });
  const rule = settleRule(edges.vertexCount, options);
  const proofs = front ? !isPlain : query.proofs;
  return { edges, rule, options, intervals, k, goals, front, lean: lean && !front, proofs, host };
}

export function costsOf(goal: Objective, vertexCount: number): Goal {
  return goal === "active"
    ? { colors: colorTable(vertexCount, 2, (_, color) => color), isCount: true }
    : goal;
}

/** Runs the search for one objective for as long as the problem allows. */
export function* searchFor(problem: Problem, task: Task<unknown>): Task<void> {
  // A step without work lets an abort arrive before the search sets itself up.
  yield 0;
  yield* inTime(problem.host.budget, within(problem.effort ?? Infinity, task));
}

/** Some of the edges, which share no vertex with the others. */
export interface Part {
  /** The vertex of the whole for each of the part's own, and the same for its edges if it has proofs. */
  readonly vertices: Int32Array;
  readonly edges?: Int32Array;
  readonly state: SharedState;
  /** How many of the disjoint edges that bound the whole lie here. */
  readonly packed: number;
  /** The subsolvers for one limit on the colors. */
  portfolio(limit: number): Subsolver[];
}

/** The same problem with a share of the time that is left. */
export function withTime(problem: Problem, share: number): Problem {
  return { ...problem, host: { ...problem.host, budget: new Budget(problem.host.budget.part(share)) } };
}
