/** Tasks that can move to the worker thread. They yield the same steps there, only without the wait. */
import type { Host } from "./host.js";
import { close, isWait, type Task, type Wait } from "./task.js";

/** But for `host`, its input, news and result are plain data, and it changes none of its input. */
export interface Job<Input extends { readonly host: Host }, Result, News = never> {
  /** The worker knows it by this. */
  readonly name: string;
  run(input: Input): Task<Result, News>;
}

/**
 * Runs a job here, and in the worker once `shouldMove` says so of the work done. The worker starts afresh and
 * leaves out the steps that were seen. If it fails, this thread does the same, and meets any fault of ours itself.
 */
export function* runJob<Input extends { readonly host: Host }, Result, News>(
  job: Job<Input, Result, News>,
  input: Input,
  shouldMove: (work: number) => boolean,
): Task<Result, News> {
  const { worker } = input.host;
  let local = job.run(input);
  try {
    for (let work = 0, seen = 0, skipped = 0; ; ) {
      if (worker && shouldMove(work) && worker.start()) {
        close(local);
        const remote = yield* worker.run<Result, News>(job.name, { ...input, host: undefined }, seen);
        if ("result" in remote) return remote.result;
        [local, seen, skipped] = [job.run(input), 0, remote.seen];
      }
      const { done, value } = local.next();
      if (done) return value;
      if (typeof value === "number") work += value;
      yield !isCounted(value) || ++seen > skipped ? value : 0;
    }
  } finally {
    close(local);
  }
}

/** Waits and steps without work depend on timing. */
export function isCounted(step: unknown): boolean {
  return step !== 0 && !isWait(step);
}

/** Tasks that are started early, so that some can run in the worker. Their results and work come in order. */
export class Pipeline<Result> {
  readonly #queue: { readonly task: Task<Result>; work: number; outcome?: { readonly result: Result } }[] =
    [];

  get length(): number {
    return this.#queue.length;
  }

  push(task: Task<Result>): void {
    this.#queue.push({ task, work: 0 });
  }

  /** The oldest task's result. While that is in the worker, the next ones run. */
  *shift(): Task<{ result: Result; work: number }> {
    const [oldest] = this.#queue;
    while (!oldest.outcome) yield this.#step();
    this.#queue.shift();
    yield oldest.work;
    return { result: oldest.outcome.result, work: oldest.work };
  }

  close(): void {
    for (const { task } of this.#queue.splice(0)) close(task);
  }

  #step(): 0 | Wait {
    const waits: Promise<unknown>[] = [];
    for (const entry of this.#queue) {
      if (entry.outcome) continue;
      const { done, value } = entry.task.next();
      if (done) entry.outcome = { result: value };
      else if (typeof value === "number") entry.work += value;
      else if (!("elsewhere" in value)) return value;
      else {
        waits.push(value.elsewhere);
        continue;
      }
      return 0;
    }
    return { elsewhere: Promise.race(waits) };
  }
}
