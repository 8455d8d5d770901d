/** The worker: everything that takes time runs here. A job's name lets the page follow it and stop it. */

import type { Decision, Plan, Problem, Progress, Result, RunOptions } from "@cf/core";
import { assignments, checkPlan, type PlanCheck, solve, summarize, tradeoff } from "@cf/solve";
import { expose } from "comlink";
import type { Brief } from "../planning/brief/rules.js";
import { withFields } from "../words/reading-options.js";
import { carryInputErrors } from "./errors.js";
import {
  previewFile,
  readFiles,
  writeAssignments,
  writeChanges,
  writeFile,
  writeIntervals,
} from "./files.js";
import { type PaperRound, type PaperSweep, traceRounds, traceStates } from "./paper.js";
import { checkInUse, explainSpot, type Planned, planChannels } from "./planning.js";
import type { Solved, SolvedFront } from "./solved.js";

const jobs = new Map<string, AbortController>();
let report: (job: string, progress: Progress) => void = () => {};
let offer: (job: string, best: Solved | Planned) => void = () => {};

function start(job: string): RunOptions {
  const controller = new AbortController();
  jobs.set(job, controller);
  return { signal: controller.signal, onProgress: (progress) => report(job, progress) };
}

async function present(problem: Problem, result: Result): Promise<Solved> {
  const hasClients = problem.kind === "survey" || (problem.kind === "plane" && problem.clients);
  return {
    result,
    assignments: hasClients ? [...(await assignments(problem, result))] : undefined,
    summary: summarize(problem, result, withFields),
  };
}

export class Solver {
  readonly read: typeof readFiles = readFiles;
  readonly write: typeof writeFile = writeFile;
  readonly writeIntervals: typeof writeIntervals = writeIntervals;
  readonly writeChanges: typeof writeChanges = writeChanges;
  readonly writeAssignments: typeof writeAssignments = writeAssignments;
  readonly preview: typeof previewFile = previewFile;
  readonly checkInUse: typeof checkInUse = checkInUse;
  readonly explainSpot: typeof explainSpot = explainSpot;

  /** Both hear of every job: of its progress, and of its best plan so far. */
  follow(onProgress: typeof report, onBest: typeof offer): void {
    [report, offer] = [onProgress, onBest];
  }

  stop(job: string): void {
    jobs.get(job)?.abort();
  }

  async solve(job: string, problem: Problem, method: "auto" | "hitting"): Promise<Solved> {
    const onPlan = (best: Result): void => void present(problem, best).then((solved) => offer(job, solved));
    return present(problem, await solve(problem, { ...start(job), method, onPlan }));
  }

  plan(job: string, brief: Brief, stored?: Result | Decision): Promise<Planned> {
    return planChannels(brief, start(job), (best) => offer(job, best), stored);
  }

  async front(job: string, problem: Problem): Promise<SolvedFront> {
    const found = await tradeoff(problem, start(job));
    return {
      tradeoff: found,
      entries: await Promise.all(found.front.map((entry) => present(problem, entry))),
    };
  }

  check(problem: Problem, plan: Plan): Promise<PlanCheck> {
    return checkPlan(problem, plan);
  }

  rounds(problem: Problem): PaperRound[] {
    return traceRounds(problem);
  }

  sweep(job: string, problem: Problem, k: number): Promise<PaperSweep> {
    return traceStates(problem, k, start(job));
  }
}

carryInputErrors();
expose(new Solver());
