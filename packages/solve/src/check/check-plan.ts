/** Checks a stored result, or anyone's plan, against a problem. Nothing in the plan is taken on trust. */

import {
  type Assignment,
  countActive,
  countColors,
  type Decision,
  type EdgeId,
  flag,
  type Goal,
  isTradeoff,
  type Plan,
  type PlanColors,
  type PlanningOptions,
  type Problem,
  phrase,
  type Result,
  requireInteger,
  wordPhrase,
} from "@cf/core";
import type { BoundCheck } from "@cf/verify";
import type { Inspection } from "../models/model.js";
import { modelOf } from "../models/model-of.js";
import { digestProblem } from "../problem/digest.js";
import { planningOptions } from "../problem/options.js";
import type { Planning } from "../problem/planning.js";
import { validateProblem } from "../problem/validate.js";
import { checkBounds } from "./bounds.js";
import { type Audit, type CheckOptions, type Counts, claimFaults } from "./claims.js";
import { coloringFaults, limitFaults } from "./faults.js";
import { type AnyPlan, type OpenPlan, openPlan } from "./open-plan.js";

export interface GoalCheck {
  /** As recomputed. */
  readonly value: number;
  /** As claimed. */
  readonly lowerBound?: number;
  readonly boundProven: boolean;
}

/** What was established about one coloring and its bounds. */
export interface EntryCheck {
  readonly colors?: number;
  readonly active?: number;
  /** As claimed. `boundProven` says whether its certificate was replayed. */
  readonly lowerBound?: number;
  readonly boundProven: boolean;
  /** As claimed, and proven with the bound. */
  readonly impossible?: true;
  /** The coloring is valid, and a replayed certificate shows that no fewer colors do. */
  readonly optimal: boolean;
  readonly activeLowerBound?: number;
  readonly activeBoundProven: boolean;
  readonly goals?: Readonly<Partial<Record<Goal, GoalCheck>>>;
  /** The edges that are not served. They are no fault under `mostServed`. */
  readonly conflicts: readonly EdgeId[];
  /** The edges that no vertex can serve. Absent for the problems of "cf-result/1". */
  readonly unserved?: readonly EdgeId[];
  /** Where the result was checked under the reading of an earlier release, a sentence that says so. */
  readonly notes?: readonly string[];
  /** What is wrong, a sentence each. */
  readonly faults: readonly string[];
}

export interface PlanCheck {
  readonly format: "cf-check/1";
  readonly valid: boolean;
  /** All that is wrong, a sentence each. */
  readonly faults: readonly string[];
  readonly conflicts: readonly EdgeId[];
  /** One entry, or one for each entry of a front. */
  readonly entries: readonly EntryCheck[];
}

const FIRST_EDITION = wordPhrase(
  phrase`Read as an earlier release did: today's channels count only as ${flag("channels")} spells them, or without it as color numbers, and weights to nine decimals. Solve again for today's reading.`,
);
const UNPROVEN = { boundProven: false, activeBoundProven: false, optimal: false };

export async function checkPlan(
  problem: Problem,
  plan: Plan,
  options: CheckOptions = {},
): Promise<PlanCheck> {
  validateProblem(problem);
  if (options.k !== undefined) requireInteger("k", options.k, 0);
  const isFront = isTradeoff(plan);
  const entries: EntryCheck[] = [];
  for (const entry of isFront ? plan.front : [plan]) {
    if (entry.format === undefined) entries.push(await checkTable(problem, entry, options));
    else entries.push(await checkResult(problem, entry, options, isFront));
  }
  const faults = entries.flatMap((entry, i) =>
    entry.faults.map((fault) => (isFront ? `entry ${i + 1}: ${fault}` : fault)),
  );
  if (isFront && !isParetoFront(plan.front))
    faults.push(
      "the front must have entries, each with more colors and fewer active vertices than the one before",
    );
  if (isFront && new Set(plan.front.map(({ problem: stamp }) => JSON.stringify(stamp))).size > 1)
    faults.push("the entries of the front belong to different problems");
  const conflicts = entries.flatMap((entry) => entry.conflicts);
  return { format: "cf-check/1", valid: faults.length === 0, faults, conflicts, entries };
}

/** For each edge, in the user's order, the vertex and the color that serve it. A result brings its own rule. */
export async function assignments(
  problem: Problem,
  plan: AnyPlan & { readonly coloring: PlanColors },
  options?: PlanningOptions,
): Promise<Iterable<Assignment>> {
  const { model, coloring } = await openPlan(problem, plan, options);
  return (await model.inspect(coloring)).assignments();
}

async function checkTable(problem: Problem, plan: AnyPlan, options: CheckOptions): Promise<EntryCheck> {
  const opened = await openPlan(problem, { coloring: plan.coloring, channels: plan.channels }, options);
  const { planning, model, coloring } = opened;
  const found = await model.inspect(coloring);
  await requireCounted(problem, opened);
  // Allowed colors and clashes speak of the channels 1 to k, unless others are named.
  const highest = options.channels?.length ?? (planning.channels && !plan.channels ? options.k : undefined);
  const counts = countPlan(coloring);
  const faults = [
    ...coloringFaults(problem, opened, found, { mayFail: options.mostServed, highest }),
    ...limitFaults(problem, counts, found, options),
  ];
  const asking = proofFlag(options);
  if (asking) faults.push(`a table of colors holds no proof, and ${asking} asks for one`);
  return {
    colors: counts.colors,
    active: counts.active,
    ...UNPROVEN,
    ...goalChecks(planning, found),
    conflicts: found.conflicts,
    ...(!planning.isFirstFormat && { unserved: found.unserved }),
    faults,
  };
}

async function checkResult(
  problem: Problem,
  result: Result | Decision,
  options: CheckOptions,
  isInFront: boolean,
): Promise<EntryCheck> {
  const foreign = "the result belongs to another problem: the digests differ";
  if (result.problem.digest !== digestProblem(problem))
    return { ...UNPROVEN, conflicts: [], faults: [foreign] };
  const claims: Partial<Result> & typeof result = result;
  const { coloring, lowerBound, activeLowerBound, impossible } = claims;
  const opened = await openPlan(problem, claims);
  const { planning, model } = opened;
  const found = await model.inspect(coloring ?? []);
  if (coloring) await requireCounted(problem, opened);
  const counts = coloring && countPlan(coloring);
  const audit = { ...opened, problem, claims, counts, asked: options, isInFront };
  const { faults, conflicts } = coloring ? await underAllRules(audit, found) : { faults: [], conflicts: [] };
  const bounds = await checkBounds(audit);
  const checks = [bounds.colors, bounds.active, ...bounds.goals];
  const rejected = checks.flatMap((check) => (check.status === "invalid" ? [check.reason] : []));
  faults.push(...claimFaults(audit, found).filter((fault) => fault !== false), ...new Set(rejected));
  faults.push(...limitFaults(problem, counts, found, options));

  const asking = proofFlag(options);
  const requireProof = ({ status }: BoundCheck, bound: string): void => {
    if (asking && status === "unchecked")
      faults.push(`${bound} has no certificate, and ${asking} asks for one`);
  };
  requireProof(bounds.colors, "the lower bound");
  if (options.requireAllProofs) {
    for (const [at, goal] of bounds.goals.entries())
      requireProof(goal, `the bound on "${planning.goals[at].name}"`);
    if ((activeLowerBound ?? 0) > 0) requireProof(bounds.active, "the bound on the active vertices");
  }
  const boundProven = bounds.colors.status === "proven";
  return {
    ...(counts && { colors: counts.colors, active: counts.active }),
    lowerBound,
    boundProven,
    ...(impossible && { impossible }),
    activeLowerBound,
    activeBoundProven: bounds.active.status === "proven",
    ...(counts && goalChecks(planning, found, claims, bounds.goals)),
    optimal: faults.length === 0 && conflicts.length === 0 && boundProven && lowerBound === counts?.colors,
    conflicts,
    ...(!planning.isFirstFormat && { unserved: found.unserved }),
    ...(planning.editionsDiffer && !result.problem.options.termsEdition && { notes: [FIRST_EDITION] }),
    faults,
  };
}

/** The faults of a result's coloring under its own rule, and under the options given if they ask for more. */
async function underAllRules(
  own: Audit,
  found: Inspection,
): Promise<{ faults: string[]; conflicts: readonly EdgeId[] }> {
  const { problem, claims: result, asked: options } = own;
  const { mostServed } = own.planning.options;
  const faults = coloringFaults(problem, own, found, { mayFail: mostServed });
  const merged = planningOptions({ ...own.planning.options, ...planningOptions(options) });
  if (JSON.stringify(merged) === JSON.stringify(own.planning.options))
    return { faults, conflicts: found.conflicts };
  const opened = await openPlan(problem, result, options);
  const more = await opened.model.inspect(opened.coloring);
  const mayFail = options.mostServed || (mostServed && more.conflicts.length <= found.conflicts.length);
  const others = coloringFaults(problem, opened, more, { mayFail, highest: options.channels?.length });
  return { faults: [...new Set([...faults, ...others])], conflicts: more.conflicts };
}

/** A goal's value would be wrong if it held an amount that is too small to be counted. */
async function requireCounted(problem: Problem, { planning, coloring }: OpenPlan): Promise<void> {
  for (const { uncounted } of planning.goals) {
    if (!uncounted) continue;
    const { values } = await (await modelOf(problem, { ...planning, goals: [uncounted] })).inspect(coloring);
    if (values[0] > 0) throw uncounted.error;
  }
}

function proofFlag({ requireProof, requireAllProofs }: CheckOptions): string | undefined {
  const option = requireAllProofs ? "requireAllProofs" : requireProof ? "requireProof" : undefined;
  return option && wordPhrase(flag(option));
}

function goalChecks(
  { goals }: Planning,
  { values }: Inspection,
  claims?: Partial<Result>,
  bounds: readonly BoundCheck[] = [],
): Pick<EntryCheck, "goals"> {
  const checks = goals.map(({ name, scale }, at) => {
    const [value, lowerBound] = [values[at] / scale, claims?.goals?.[name]?.lowerBound];
    return [name, { value, lowerBound, boundProven: bounds[at]?.status === "proven" }];
  });
  return goals.length > 0 ? { goals: Object.fromEntries(checks) } : {};
}

function countPlan(plan: PlanColors): Counts {
  const colors = new Float64Array(plan.length);
  let highest = 0;
  for (let i = 0; i < plan.length; i++) {
    colors[i] = plan[i][1];
    highest = Math.max(highest, colors[i]);
  }
  return { colors: countColors(colors), active: countActive(colors), highest };
}

function isParetoFront(front: readonly Result[]): boolean {
  const improves = (entry: Result, i: number): boolean =>
    entry.colors > front[i].colors && entry.active < front[i].active;
  return front.length > 0 && front.slice(1).every(improves);
}
