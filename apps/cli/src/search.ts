/** The steps that every solving command takes: read the problem, then search within the session. */
import type { Decision, Problem, Result, Tradeoff } from "@cf/core";
import type { SolveOptions } from "@cf/solve";
import { Exit } from "./exit.js";
import type { SearchFlags } from "./flags.js";
import { blaming, loadProblem } from "./input.js";
import { Session } from "./session.js";

export type Answer = Result | Decision | Tradeoff;
export type Solver<T extends Answer> = (problem: Problem, options: SolveOptions) => Promise<T>;

export interface Found<T extends Answer = Answer> {
  readonly problem: Problem;
  readonly answer: T;
}

const ANSWER_CODES = { yes: Exit.ok, no: Exit.no, unknown: Exit.undecided };

/** Also sets the exit code that the answer calls for. */
export async function search<T extends Answer>(
  file: string,
  flags: SearchFlags,
  solver: Solver<T>,
): Promise<Found<T>> {
  const { method, seed, threads, strict, fewestActive, allOn } = flags;
  const satSolver =
    flags.satSolver === undefined ? undefined : (await import("@cf/exact/node")).satProgram(flags.satSolver);
  const session = new Session(flags);
  const found = await session.during(async () => {
    const problem = await loadProblem(file, flags, session);
    const options = {
      method,
      seed,
      threads,
      strict,
      fewestActive,
      allOn,
      satSolver,
      ...session.beginSearch(),
    };
    return { problem, answer: await blaming(file, solver(problem, options)) };
  });
  const answer: Answer = found.answer;
  process.exitCode = session.interrupted
    ? Exit.interrupted
    : ANSWER_CODES["answer" in answer ? answer.answer : "yes"];
  return found;
}
