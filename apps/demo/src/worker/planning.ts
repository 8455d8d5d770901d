/** The planner's questions, put to `@cf/solve`, with what the page needs to show the answers. */

import {
  type Assignment,
  type Decision,
  type EdgeId,
  isWarning,
  type PlanColors,
  type Remark,
  type Result,
  type RunOptions,
  type VertexId,
} from "@cf/core";
import {
  advise,
  adviseOnCheck,
  assignments,
  checkPlan,
  coreVertices,
  explainEdge,
  type Heard,
  listChanges,
  type PlanCheck,
  planInUse,
  solve,
} from "@cf/solve";
import { type Brief, pose } from "../planning/brief/rules.js";
import { LABELS, withFields } from "../words/reading-options.js";

export interface Summary {
  readonly lines: readonly string[];
  /** The lines that must not stay folded away. */
  readonly warnings: readonly string[];
}

/** A plan, and what the checker says of each spot under it. */
export interface Judged {
  readonly coloring: PlanColors;
  readonly channels?: readonly string[];
  readonly failing: readonly EdgeId[];
  readonly unserved: readonly EdgeId[];
  readonly assignments?: readonly Assignment[];
  /** Of the plan in use, when that is only checked. */
  readonly summary?: Summary;
}

export interface Planned {
  readonly outcome: Result | Decision;
  /** Absent on a no, or if time ran out first. */
  readonly plan?: Judged;
  readonly changes?: ReturnType<typeof listChanges>;
  /** The rest is absent while the search goes on. */
  readonly check?: PlanCheck;
  readonly culprits?: readonly VertexId[];
  readonly summary?: Summary;
}

type Bare = Pick<Judged, "coloring" | "channels">;

/** Today's channels need not be among those on offer, and no precoloring or goal binds them. */
function poseCheck(brief: Brief): ReturnType<typeof pose> {
  const { problem, options } = pose(brief);
  const { need, separation, channelWidth, strongest, uniqueMax } = options;
  return {
    problem: { ...problem, terms: undefined },
    options: { need, separation, channelWidth, strongest, uniqueMax },
  };
}

async function summaryOf(write: (word: (remark: Remark) => string) => Promise<string[]>): Promise<Summary> {
  const warnings: string[] = [];
  const lines = await write((remark) => {
    if (isWarning(remark)) warnings.push(withFields(remark));
    return withFields(remark);
  });
  return { lines, warnings };
}

async function assign(brief: Brief, plan: Bare): Promise<Assignment[] | undefined> {
  const { problem, options } = poseCheck(brief);
  if (problem.kind === "plane" && !problem.clients) return undefined;
  return [...(await assignments(problem, plan, options))];
}

export async function checkInUse(brief: Brief): Promise<Judged | undefined> {
  const plan = planInUse(brief.problem);
  if (!plan) return undefined;
  const { problem, options } = poseCheck(brief);
  const check = await checkPlan(problem, plan, options);
  const { conflicts } = check;
  const assigned = await assign(brief, plan);
  const failing = new Set(conflicts);
  const unserved = assigned?.filter(({ edge, vertex }) => vertex === undefined && !failing.has(edge)) ?? [];
  return {
    ...plan,
    failing: conflicts,
    unserved: unserved.map(({ edge }) => edge),
    assignments: assigned,
    summary: brief.checking
      ? await summaryOf((word) => adviseOnCheck(problem, plan, check, options, word))
      : undefined,
  };
}

async function present(brief: Brief, outcome: Result | Decision): Promise<Planned> {
  if (!("coloring" in outcome)) return { outcome };
  const { coloring, channels, failing = [], unserved } = outcome;
  return {
    outcome,
    plan: { coloring, channels, failing, unserved, assignments: await assign(brief, { coloring, channels }) },
    changes: channels && brief.problem.terms?.today && listChanges(brief.problem, outcome),
  };
}

/** `stored` is an answer to this brief from an earlier run. It is checked like a new one. */
export async function planChannels(
  brief: Brief,
  run: RunOptions,
  onPlan: (planned: Planned) => void,
  stored?: Result | Decision,
): Promise<Planned> {
  const { problem, options } = pose(brief);
  const { timeLimit } = brief.rules;
  if (!(timeLimit > 0))
    throw new Error(`“${LABELS.timeLimit}” is ${timeLimit}, expected a number of seconds above 0`);
  const outcome: Result | Decision =
    stored ??
    (await solve(problem, {
      ...options,
      ...run,
      timeLimitMs: 1000 * timeLimit,
      onPlan: (result) => void present(brief, result).then(onPlan),
    }));
  const check = await checkPlan(problem, outcome);
  if (!check.valid) throw new Error(`The checker refused the plan: ${check.faults.join("; ")}`);
  return {
    ...(await present(brief, outcome)),
    check,
    culprits: await coreVertices(problem, outcome),
    summary: await summaryOf(async (word) =>
      (await advise({ ...problem, notes: undefined }, outcome, word)).slice(1),
    ),
  };
}

export function explainSpot(brief: Brief, plan: Bare, spot: EdgeId): Promise<Heard[]> {
  const { problem, options } = poseCheck(brief);
  return explainEdge(problem, plan, spot, options);
}
