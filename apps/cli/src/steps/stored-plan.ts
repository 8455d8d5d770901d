/** Reads a plan together with the problem that it is for. */
import { InputError, type Plan, type Problem, type ProblemStamp } from "@cf/core";
import { readPlan, readStamp } from "@cf/io";
import { planInUse } from "@cf/solve";
import { type InputFlags, problemOptions, SIDE_FILES, sideFiles } from "./flags.js";
import {
  loadProblem,
  type ProblemSources,
  parseProblem,
  readSource,
  readSources,
  requireOneStandardInput,
} from "./input.js";

export async function loadPlan(
  file: string,
  planFile: string,
  flags: InputFlags,
): Promise<{ problem: Problem; plan: Plan }> {
  requireOneStandardInput([file, planFile, ...sideFiles(flags)]);
  const sources = await readSources(file, flags);
  const planSource = await readSource(planFile);
  const stamp = await readStamp(planSource);
  for (const side of SIDE_FILES) {
    if (!stamp?.options[side] || flags[side] !== undefined) continue;
    throw new InputError("usage", `this result was made with --${side}; name that file again`, {
      file: planSource.name,
    });
  }
  const problem = await parseAsStamped({ ...sources, plan: planSource }, flags, stamp);
  return { problem, plan: await readPlan(planSource, problem, { channels: flags.channels }) };
}

/** The column of `--channel-column` as a plan. */
export async function loadChannelsInUse(
  file: string,
  flags: InputFlags,
): Promise<{ problem: Problem; plan: Plan }> {
  const problem = await loadProblem(file, flags);
  return { problem, plan: planInUse(problem, flags.channels) ?? { coloring: [] } };
}

/** A result's options may not fit the file at all. It is then a result for another problem, as its digest will show. */
async function parseAsStamped(
  sources: ProblemSources,
  flags: InputFlags,
  stamp: ProblemStamp | undefined,
): Promise<Problem> {
  const given = problemOptions(flags);
  const { points: _points, clients: _clients, stations: _stations, ...stored } = stamp?.options ?? {};
  // A result that records no edition was made from the reading of the first.
  const edition = stamp && (stamp.options.edition ?? "1");
  try {
    return await parseProblem(sources, { ...problemOptions(stored), ...given, edition });
  } catch (error) {
    if (!(error instanceof InputError) || Object.keys(stored).length === 0) throw error;
    return parseProblem(sources, given).catch(() => Promise.reject(error));
  }
}
