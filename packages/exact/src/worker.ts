/** The entry of the worker thread. The thread that starts it also ends it. */

import { Budget } from "@cf/core";
import { isCounted, type Job } from "./engine/jobs.js";
import { Statistics } from "./engine/statistics.js";
import { close, isWait, type Task } from "./engine/task.js";
import { applyOverrides } from "./engine/tuning.js";
import { builtin, type Port, type Reply, type Request } from "./engine/worker-thread.js";
import { COLOR_MIRROR_IMAGE } from "./intervals/colors/mirror.js";
import { LOWER_BOUND_SEARCH, UPPER_BOUND_SEARCH } from "./portfolio/bound-searches.js";
import { ANNEAL } from "./subsolvers/annealing/rounds.js";
import { SEARCH_NEIGHBORHOOD } from "./subsolvers/lns/lns.js";

const JOBS: readonly Job<never, unknown, unknown>[] = [
  LOWER_BOUND_SEARCH,
  UPPER_BOUND_SEARCH,
  SEARCH_NEIGHBORHOOD,
  ANNEAL,
  COLOR_MIRROR_IMAGE,
];
/** A job reports, and lets the next one run, this often. */
const REPLY_MS = 25;

const running = new Set<number>();

async function serve(
  port: Port<Reply, Request>,
  { id, skip = 0 }: Request,
  task: Task<unknown, unknown>,
): Promise<void> {
  const statistics = new Statistics();
  running.add(id);
  for (let seen = 0; running.has(id); await builtin("node:timers/promises")?.setImmediate()) {
    const steps: Reply["steps"][number][] = [];
    let step = statistics.step(task);
    for (const until = performance.now() + REPLY_MS; !step.done; step = statistics.step(task)) {
      if (isWait(step.value)) await step.value;
      if (isCounted(step.value) && ++seen > skip) steps.push([step.value, statistics.current.subsolver]);
      // News go out at once, since the next step may be long.
      if (typeof step.value !== "number" || performance.now() > until) break;
    }
    port.postMessage({
      id,
      steps,
      rows: statistics.take(),
      end: step.done ? { result: step.value } : undefined,
    });
    if (step.done) running.delete(id);
  }
  close(task);
}

const { parentPort: port, workerData } = builtin("node:worker_threads") ?? {};
// The starting thread looks for these very letters in this file.
if (port && workerData === "cfcolor-jobs/1") {
  applyOverrides();
  port.on("message", (request) => {
    const job = JOBS.find(({ name }) => name === request.name);
    // A failure is an unhandled rejection, which reaches the starting thread as an error.
    if (job)
      void serve(port, request, job.run({ ...request.input, host: { budget: new Budget() } } as never));
    else running.delete(request.id);
  });
  port.postMessage({ id: 0, steps: [], rows: [] });
}
