/** The check of the channels in use, and the plan, for the project that is shown. */

import { outcome } from "virtual:example-plan";
import type { EdgeId } from "@cf/core";
import type { Heard } from "@cf/solve";
import { Task, useTask } from "../../state/task.js";
import type { Judged, Planned } from "../../worker/planning.js";
import { solver } from "../../worker/solver.js";
import type { Brief } from "../brief/rules.js";
import { OPENING, type Project, project } from "./project.js";

/** Without the files, which the worker would otherwise be sent each time. */
function briefOf({ problem, rules, pins, checking }: Project): Brief {
  return { problem, rules, pins, checking };
}

const inUse = new Task<Project, { today?: Judged }>(
  "Checking today’s channels",
  async (asked) => ({
    today: await solver.checkInUse(briefOf(asked)),
  }),
  { quiet: true },
);

export const planning: Task<Project, Planned> = new Task(
  "Planning",
  (asked, job) => solver.plan(job, briefOf(asked), asked === OPENING ? outcome : undefined),
  { stoppable: true, quiet: true },
);

export const hearing: Task<{ asked: Project; plan: Judged; spot: EdgeId }, Heard[]> = new Task(
  "Listening",
  ({ asked, plan: { coloring, channels }, spot }) =>
    solver.explainSpot(briefOf(asked), { coloring, channels }, spot),
);

export interface Answers {
  readonly today?: Judged;
  readonly planned?: Planned;
  /** `planned` is absent, or only the best so far. */
  readonly searching: boolean;
  readonly failure?: string;
}

export function useAnswers(): Answers {
  const asked = project.value;
  const today = useTask(inUse, asked)?.today;
  const done = useTask(planning, asked.checking ? undefined : asked);
  const best = planning.best.value;
  const failure = [planning, inUse]
    .map((task) => task.failed.value)
    .find((failed) => failed?.input === asked)?.text;
  const planned = done ?? (best?.input === asked && !failure ? best.output : undefined);
  return { today, planned, searching: !asked.checking && !done && !failure, failure };
}
