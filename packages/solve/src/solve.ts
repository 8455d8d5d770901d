/** A problem in, a checked result out. When stopped, each call resolves with the best that it has. */

import {
  Budget,
  countColors,
  type Decision,
  flag,
  give,
  type Problem,
  type Result,
  requireInteger,
  type Tradeoff,
} from "@cf/core";
import { runKeepingChannels } from "./keep-channels.js";
import type { Question } from "./models/model.js";
import { modelOf } from "./models/model-of.js";
import { digestProblem } from "./problem/digest.js";
import type { SolveOptions } from "./problem/options.js";
import { type Planning, planningOf } from "./problem/planning.js";
import { misuse } from "./problem/refuse.js";
import { followPlans } from "./report/follow-plans.js";
import { type Finished, toAnswer, toDecision, toResult } from "./report/results.js";

/** Options under which there may be no plan, or one that fails some clients. */
type OpenEnded = SolveOptions &
  (
    | { readonly channels: readonly string[] }
    | { readonly mostServed: true }
    | { readonly uniqueMax: true }
    | { readonly strongest: true }
  );

/**
 * The fewest colors, with a proof. With `k` or `channels`, a decision: the coloring comes only if they suffice.
 * Where allowed colors or interferers leave no plan for any number of colors, that is a decision too.
 */
export async function solve(
  problem: Problem,
  options: OpenEnded & { readonly k?: number },
): Promise<Result | Decision>;
export async function solve(
  problem: Problem,
  options?: SolveOptions & { readonly k?: undefined },
): Promise<Result>;
export async function solve(
  problem: Problem,
  options: SolveOptions & { readonly k: number },
): Promise<Decision>;
export async function solve(
  problem: Problem,
  options: SolveOptions & { readonly k?: number },
): Promise<Result | Decision>;
export async function solve(
  problem: Problem,
  options: SolveOptions & { readonly k?: number } = {},
): Promise<Result | Decision> {
  const planning = planningOf(problem, options, options.k);
  const k = options.k ?? options.channels?.length;
  // With nothing else to minimize, the paper's problem gets its fewest colors even under a limit.
  const minimizes = planning.isFirstFormat && !options.fewestActive;
  return toAnswer(await run(problem, planning, { k: minimizes ? undefined : k }, options), k);
}

/** Whether k colors suffice, with a coloring on yes and a proof on no. */
export async function decide(
  problem: Problem,
  k: number,
  options: SolveOptions & { readonly mostServed: true },
): Promise<Result | Decision>;
export async function decide(problem: Problem, k: number, options?: SolveOptions): Promise<Decision>;
export async function decide(
  problem: Problem,
  k: number,
  options: SolveOptions = {},
): Promise<Result | Decision> {
  requireInteger("k", k, 0);
  return toAnswer(await run(problem, planningOf(problem, options, k), { k }, options), k);
}

/** The fewest active vertices for each number of colors, up to `channels`. Where there is no plan, a decision. */
export async function tradeoff(problem: Problem, options: OpenEnded): Promise<Tradeoff | Decision>;
export async function tradeoff(problem: Problem, options?: SolveOptions): Promise<Tradeoff>;
export async function tradeoff(problem: Problem, options: SolveOptions = {}): Promise<Tradeoff | Decision> {
  const planning = planningOf(problem, options);
  if (planning.goals.length > 0)
    throw misuse`a trade-off is between colors and active stations, and takes no other goal`;
  if (planning.rule.palette !== undefined)
    throw misuse`a trade-off counts colors, so it takes no rule that tells one channel from another; solve for each list of channels`;
  const k = options.channels?.length;
  const finished = await run(problem, planning, { front: true, k }, { ...options, fewestActive: false });
  const entries = finished.outcomes.filter(
    ({ coloring }) => coloring && countColors(coloring) <= (k ?? Infinity),
  );
  if (entries.length === 0) return toDecision(finished, k);
  const format = planning.isFirstFormat ? "cf-tradeoff/1" : "cf-tradeoff/2";
  return { format, front: entries.map((outcome) => toResult(finished, outcome)) };
}

async function run(
  problem: Problem,
  planning: Planning,
  asked: Question,
  options: SolveOptions,
): Promise<Finished> {
  const { method, fewestActive, mostActive, allOn } = options;
  if (problem.terms?.inUse)
    throw misuse`${flag("channelColumn")} is for verify; to stay close to those channels, ${give("keep")}`;
  if (fewestActive && mostActive)
    throw misuse`${flag("fewestActive")} and ${flag("mostActive")} pull opposite ways; give one of them`;
  if (method === "hitting" && (fewestActive || asked.front))
    throw misuse`${flag("method")} hitting does not search, so it cannot minimize the active vertices`;
  if ((method === "hitting" || method === "sweep") && !planning.isPlain)
    throw misuse`${flag("method")} ${method} is the paper's, for its own rule and no goal; leave it out`;
  for (const { uncounted } of planning.goals) if (uncounted) throw uncounted.error;
  // Of the plans that meet the goals alike, one with few stations on holds best on another day.
  const lean =
    problem.kind === "survey" &&
    planning.goals.length > 0 &&
    !(fewestActive || mostActive || allOn || asked.front);
  const question = { ...asked, fewestActive, lean, proofs: !planning.isFirstFormat };

  const budget = new Budget(options);
  budget.report({ phase: "building" });
  let digest: string | undefined;
  const setting = { problem, planning, question, options, digest: () => (digest ??= digestProblem(problem)) };
  if (planning.keepsNames) return runKeepingChannels(setting, { ...options, ...budget.part() });
  const model = await modelOf(problem, planning);
  const found = await model.run(question, followPlans(setting, { ...options, ...budget.part() }));
  return { ...found, ...setting };
}
