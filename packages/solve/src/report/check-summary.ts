/** A check in words. It says "optimal" only where a certificate was replayed. */
import { flag, nounsOf, type Plan, type PlanningOptions, type Problem, phrase } from "@cf/core";
import type { EntryCheck, GoalCheck, PlanCheck } from "../check/check-plan.js";
import { channelWarnings } from "../problem/channel-warnings.js";
import { labelsOf } from "../problem/names.js";
import { COLOR, count, figure, type Line, listIds, type Wording, wordLines } from "../problem/wording.js";
import { describeProblem, unservedLine } from "./describe-problem.js";
import { surveyLines } from "./survey-figures.js";

export function summarizeCheck(check: PlanCheck): string[] {
  return wordLines(checkLines(check));
}

function checkLines(check: PlanCheck): Line[] {
  if (!check.valid) return ["The plan does not check:", ...check.faults.map((fault) => `  ${fault}`)];
  return check.entries.flatMap(checkedLines);
}

/** The same with the edges that fail or are left out, and for a survey what it says of the plan beyond the rule. */
export async function adviseOnCheck(
  problem: Problem,
  plan: Plan,
  check: PlanCheck,
  options?: PlanningOptions,
  word?: Wording,
): Promise<string[]> {
  const [{ colors, lowerBound, unserved } = {}] = check.entries;
  const { conflicts, valid } = check;
  const lines: Line[] = [
    ...checkLines(check),
    valid &&
      conflicts.length > 0 &&
      `It fails ${count(conflicts.length, nounsOf(problem).edge)}: ${listIds(conflicts, labelsOf(problem).edge)}.`,
    unservedLine(problem, unserved),
    ...new Set(check.entries.flatMap(({ notes = [] }) => notes)),
    ...channelWarnings(problem, options ?? {}),
  ];
  if (problem.kind === "survey") {
    if ((colors ?? lowerBound) === undefined)
      lines.push(
        phrase`A result holds for one survey. To check its plan on another walk, save it with ${flag("out")} plan.csv.`,
      );
    else if ("coloring" in plan) lines.push(...(await surveyLines(problem, plan, options)));
    lines.push(`Read ${describeProblem(problem)}.`, ...(problem.notes ?? []));
  } else lines.push(...(problem.warnings ?? []));
  return wordLines(lines, word);
}

function checkedLines(entry: EntryCheck): Line[] {
  const { colors, active = 0, lowerBound, activeLowerBound, conflicts, goals = {} } = entry;
  const fails = conflicts.length > 0 ? phrase` under ${flag("mostServed")}` : "";
  const bound = entry.impossible
    ? "That no number of colors will do"
    : `The lower bound of ${count(lowerBound ?? 0, COLOR)}`;
  return [
    colors !== undefined && phrase`The plan is valid${fails}: ${count(colors, COLOR)}, ${figure(active)} on.`,
    lowerBound !== undefined &&
      (lowerBound > 0 || !entry.goals) &&
      `${bound} ${replayed(entry.boundProven)}.`,
    entry.optimal && "The number of colors is optimal.",
    ...Object.entries<GoalCheck>(goals).map(([name, goal]) => goalLine(name, goal)),
    activeLowerBound !== undefined &&
      `The lower bound of ${figure(activeLowerBound)} on ${replayed(entry.activeBoundProven)}.`,
  ];
}

function goalLine(name: string, { value, lowerBound, boundProven }: GoalCheck): string {
  const bound = boundProven ? "is proven" : "is unchecked: no certificate reaches it";
  return `${name[0].toUpperCase()}${name.slice(1)}: ${figure(value)}.${lowerBound ? ` Its lower bound of ${figure(lowerBound)} ${bound}.` : ""}`;
}

function replayed(proven: boolean): string {
  return proven
    ? "is proven: its certificate was replayed"
    : "is unchecked: it has no certificate for this problem";
}
