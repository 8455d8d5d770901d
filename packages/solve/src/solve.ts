/** A problem in, a checked result out. When stopped, each call resolves with the best that it has. */
import {
  Budget,
  type Decision,
  InputError,
  type Problem,
  type Result,
  requireInteger,
  type Tradeoff,
} from "@cf/core";
import type { Task } from "./model.js";
import { modelOf } from "./models.js";
import type { SolveOptions } from "./options.js";
import { type Finished, toDecision, toResult } from "./results.js";

/** The fewest colors, with a proof. With `k`, a decision: the coloring comes only if it has at most k colors. */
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
  const { k, fewestActive } = options;
  if (k !== undefined) requireInteger("k", k, 0);
  const finished = await run(problem, fewestActive ? { kind: "active", k } : { kind: "colors" }, options);
  return k === undefined ? toResult(finished, finished.outcomes[0]) : toDecision(finished, k);
}

/** Whether k colors suffice, with a coloring on yes and a proof on no. */
export async function decide(problem: Problem, k: number, options: SolveOptions = {}): Promise<Decision> {
  requireInteger("k", k, 0);
  return toDecision(await run(problem, { kind: options.fewestActive ? "active" : "decide", k }, options), k);
}

/** The fewest active vertices for each number of colors. */
export async function tradeoff(problem: Problem, options: SolveOptions = {}): Promise<Tradeoff> {
  const finished = await run(problem, { kind: "front" }, options);
  return { format: "cf-tradeoff/1", front: finished.outcomes.map((outcome) => toResult(finished, outcome)) };
}

async function run(problem: Problem, task: Task, options: SolveOptions): Promise<Finished> {
  if (options.method === "hitting" && (task.kind === "active" || task.kind === "front")) {
    throw new InputError(
      "usage",
      "--method hitting does not search, so it cannot minimize the active vertices",
    );
  }
  const budget = new Budget(options);
  budget.report({ phase: "building" });
  const model = await modelOf(problem);
  const digest = model.digest();
  const found = await model.run(task, { ...options, ...budget.part() });
  return { ...found, problem, task, options, digest };
}
