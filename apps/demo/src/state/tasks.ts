import type { Plan, Problem } from "@cf/core";
import type { PlanCheck } from "@cf/solve";
import type { PaperRound, PaperSweep } from "../worker/paper.js";
import type { Solved, SolvedFront } from "../worker/solved.js";
import { solver } from "../worker/solver.js";
import { type Instance, instance } from "./instance.js";
import { Task, useTask } from "./task.js";

export const optimum: Task<Instance, Solved> = new Task(
  "Solving",
  ({ problem }, job) => solver.solve(job, problem, "auto"),
  { stoppable: true },
);
export const hitting: Task<Instance, Solved> = new Task(
  "Running the paper’s algorithm",
  ({ problem }, job) => solver.solve(job, problem, "hitting"),
  { stoppable: true },
);
export const front: Task<Instance, SolvedFront> = new Task(
  "Tracing the trade-off",
  ({ problem }, job) => solver.front(job, problem),
  { stoppable: true },
);
export const check: Task<{ problem: Problem; plan: Plan }, PlanCheck> = new Task(
  "Checking",
  ({ problem, plan }) => solver.check(problem, plan),
);
export const rounds: Task<Problem, PaperRound[]> = new Task("Tracing rounds", (problem) =>
  solver.rounds(problem),
);
export const sweep: Task<{ problem: Problem; k: number }, PaperSweep> = new Task(
  "Running Algorithm 2",
  ({ problem, k }, job) => solver.sweep(job, problem, k),
  { stoppable: true },
);

instance.subscribe(() => {
  for (const task of [optimum, hitting, front, sweep]) task.request();
});

/** The best plan so far, once the search for the optimum proves long. */
export function bestSoFar(): Solved | undefined {
  const best = optimum.best.value;
  return optimum.slow.value && best?.input === instance.value ? best.output : undefined;
}

/**
 * The instance with its solution. With `steady`, for a moment after an edit this is the pair from before the
 * edit, so that a drag does not flicker and no coloring is ever shown on a problem that it was not checked for.
 */
export function useSolved(task: typeof optimum, steady = false): { problem: Problem; solved?: Solved } {
  const current = instance.value;
  const solved = useTask(task, current);
  const last = task.done.value;
  if (solved || !steady || task.slow.value || last?.input.origin !== current.origin)
    return { problem: current.problem, solved };
  return { problem: last.input.problem, solved: last.output };
}
