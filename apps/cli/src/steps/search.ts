/** The steps that every solving command takes: read the problem, then search within the session. */
import { type Decision, flag, InputError, type Problem, phrase, type Result, type Tradeoff } from "@cf/core";
import type { SolveOptions } from "@cf/solve";
import { Exit } from "../system/exit.js";
import { warn } from "../system/terminal.js";
import { planningOptions, type SearchFlags } from "./flags.js";
import { blaming, loadProblem } from "./input.js";
import { Session } from "./session.js";
import { statsTable } from "./stats-table.js";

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
  const { method, seed, threads, strict, fewestActive } = flags;
  const stats = flags.stats ? [] : undefined;
  const session = new Session(flags);
  const failures: InputError[] = [];
  const satSolver = await outsideSolver(flags, failures);
  const found = await session.during(async () => {
    const problem = await loadProblem(file, flags, session);
    const options = {
      method,
      seed,
      threads,
      strict,
      fewestActive,
      satSolver,
      stats,
      ...planningOptions(flags),
    };
    const { signal, ...run } = session.beginSearch();
    const stop = satSolver && signal ? AbortSignal.any([signal, satSolver.failed]) : signal;
    return { problem, answer: await blaming(file, solver(problem, { ...options, ...run, signal: stop })) };
  });
  const answer: Answer = found.answer;
  if (stats) warn(statsTable(stats));
  warn(failures.flatMap(({ message }) => message.split("\n")));
  const code = failures.length > 0 ? Exit.badInput : ANSWER_CODES["answer" in answer ? answer.answer : "yes"];
  process.exitCode = session.stoppedWith ?? code;
  return found;
}

/** A program that fails ends the search, and not the command: the best plan so far is still saved. */
async function outsideSolver(
  { satSolver, satArg, satCwd: cwd, satFormulaDir: formulaFolder }: SearchFlags,
  failures: InputError[],
): Promise<(NonNullable<SolveOptions["satSolver"]> & { failed: AbortSignal }) | undefined> {
  if (satSolver === undefined) {
    if ((satArg ?? cwd ?? formulaFolder) === undefined) return undefined;
    throw new InputError(
      "usage",
      phrase`${flag("satArg")}, ${flag("satCwd")} and ${flag("satFormulaDir")} need ${flag("satSolver")}`,
    );
  }
  const program = (await import("@cf/exact/node")).satProgram(satSolver, satArg, { cwd, formulaFolder });
  const failure = new AbortController();
  const guarded: SolveOptions["satSolver"] = (formula, signal) =>
    program(formula, signal).catch((error) => {
      if (!(error instanceof InputError)) throw error;
      failures.push(error);
      failure.abort();
      return { status: "unknown" };
    });
  return Object.assign(guarded, { failed: failure.signal });
}
