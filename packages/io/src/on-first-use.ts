/** The doors to reading and writing plans. The code behind them loads on first use, which keeps start-up short. */

import type { Assignment, Plan, Problem, ProblemOptions, ProblemStamp, Result } from "@cf/core";
import type { Source, WriteOptions } from "./base/source.js";
import type { AssignmentNames } from "./plans/assignments.js";
import type { PlanFormat } from "./plans/plan-formats.js";

/**
 * A stored result, any plan that `writePlan` writes, or a table of ids and colors. An id that names no vertex is
 * passed on, for the checker to report. A row may give its color, its channel or both. Without `channels`, a
 * plan with channels gets those that it uses.
 */
export async function readPlan(
  source: Source,
  problem: Problem,
  options: Pick<ProblemOptions, "encoding" | "delimiter" | "sheet"> & {
    readonly channels?: readonly string[];
  } = {},
): Promise<Plan> {
  return (await import("./read-plan.js")).parsePlan(source, problem, options);
}

/** Which problem a stored result is for; nothing for any other plan. It parses only the top of the file. */
export async function readStamp(source: Source): Promise<ProblemStamp | undefined> {
  return (await import("./read-plan.js")).parseStamp(source);
}

export async function writePlan(
  problem: Problem,
  result: Result,
  format: PlanFormat,
  options: WriteOptions = {},
): Promise<Uint8Array> {
  return (await import("./plans/write-plan.js")).planBytes(problem, result, format, options);
}

/** Tables have the columns `edge,vertex,color`; a spot, or a position with its group, is JSON in its cell. */
export async function writeAssignments(
  rows: Iterable<Assignment>,
  format: "csv" | "tsv" | "json" | "xlsx",
  options: AssignmentNames & WriteOptions = {},
): Promise<Uint8Array> {
  return (await import("./plans/assignments.js")).assignmentBytes(rows, format, options);
}

/**
 * The `name`, `old_channel` and `new_channel` of each station that differs from today, for a problem read with `keep`.
 * A new station has no `old_channel`, and the goal `changes` does not count it.
 */
export async function writeChanges(
  problem: Problem,
  result: Result,
  format: "csv" | "tsv" | "json" | "xlsx",
): Promise<Uint8Array> {
  return (await import("./plans/changes.js")).changeBytes(problem, result, format);
}
