/** A second thread for jobs, if this is Node and the built `worker.js` lies beside this code. */
import { count, enter, SETUP } from "./statistics.js";
import type { Task } from "./task.js";

export const WORKER_ROLE = "cfcolor-jobs/1";

/** Starts a job and leaves out its first steps, or without a name cancels it. */
export interface Request {
  readonly id: number;
  readonly name?: string;
  readonly input?: object;
  readonly skip?: number;
}

export interface Reply {
  readonly id: number;
  readonly steps: readonly (readonly [step: unknown, subsolver: string])[];
  readonly rows: readonly (readonly [subsolver: string, ms: number])[];
  readonly end?: { readonly result: unknown };
}

export interface Port<Sent, Received> {
  postMessage(message: Sent): void;
  on(event: "message", listener: (message: Received) => void): void;
}

/** The little that is used of Node. Asking `process` for it keeps `node:` imports out of browser bundles. */
interface Builtins {
  "node:fs": { readFileSync(file: URL, encoding: "latin1"): string };
  "node:os": { availableParallelism(): number };
  "node:timers/promises": { setImmediate(): Promise<void> };
  "node:worker_threads": {
    Worker: new (
      file: URL,
      options: { workerData: string; execArgv: string[] },
    ) => Port<Request, Reply> & {
      on(event: "error", listener: () => void): void;
      terminate(): Promise<number>;
    };
    parentPort: Port<Reply, Request> | null;
    workerData?: unknown;
  };
}

export function builtin<Name extends keyof Builtins>(name: Name): Builtins[Name] | undefined {
  const { process } = globalThis as { process?: { getBuiltinModule?(name: Name): Builtins[Name] } };
  return process?.getBuiltinModule?.(name);
}

export class WorkerThread {
  /** It has loaded, and has not failed. */
  isReady = false;
  #worker: InstanceType<Builtins["node:worker_threads"]["Worker"]> | undefined;
  #hasFailed = false;
  #lastId = 0;
  readonly #replies = new Map<number, Reply[]>();
  #wake = (): void => {};
  #woken: Promise<void> | undefined;

  /** How many of its jobs have not ended. */
  get load(): number {
    return [...this.#replies.values()].filter((replies) => !replies.at(-1)?.end).length;
  }

  /** Starts the thread if it has not been. False if there can be none. */
  start(): boolean {
    if (this.#worker || this.#hasFailed) return !this.#hasFailed;
    const threads = builtin("node:worker_threads");
    try {
      // Through a variable, so that bundlers do not take the file for an asset.
      const here = import.meta.url;
      const file = new URL("worker.js", here);
      // In somebody else's bundle, a file of that name may be theirs.
      if (threads && builtin("node:fs")?.readFileSync(file, "latin1").includes(WORKER_ROLE)) {
        this.#worker = new threads.Worker(file, { workerData: WORKER_ROLE, execArgv: [] });
      }
    } catch {
      // No such file, or no permission for threads: the calling thread does the same work.
    }
    this.#worker?.on("message", (reply) => {
      this.isReady = true;
      this.#replies.get(reply.id)?.push(reply);
      this.#wake();
    });
    this.#worker?.on("error", () => {
      [this.isReady, this.#hasFailed] = [false, true];
      this.#wake();
    });
    this.#hasFailed = !this.#worker;
    return !this.#hasFailed;
  }

  /** A job's steps after the first `skip`, and its result. If the thread fails, how many steps were seen in all. */
  *run<Result, News>(
    name: string,
    input: object,
    skip: number,
  ): Task<{ result: Result } | { seen: number }, News> {
    const id = ++this.#lastId;
    const replies: Reply[] = [];
    this.#replies.set(id, replies);
    this.#worker?.postMessage({ id, name, input, skip });
    try {
      for (let seen = skip; ; ) {
        const reply = replies.shift();
        if (!reply && this.#hasFailed) return { seen };
        if (!reply) yield { elsewhere: this.#nextMessage() };
        for (const [subsolver, ms] of reply?.rows ?? []) {
          if (subsolver !== SETUP) enter(subsolver);
          count("ms", ms);
        }
        for (const [step, subsolver] of reply?.steps ?? []) {
          if (subsolver !== SETUP) enter(subsolver);
          yield step as number | News;
        }
        seen += reply?.steps.length ?? 0;
        if (reply?.end) return { result: reply.end.result as Result };
      }
    } finally {
      this.#replies.delete(id);
      this.#worker?.postMessage({ id });
    }
  }

  async stop(): Promise<void> {
    await this.#worker?.terminate();
  }

  #nextMessage(): Promise<void> {
    this.#woken ??= new Promise((resolve) => {
      this.#wake = () => {
        this.#woken = undefined;
        resolve();
      };
    });
    return this.#woken;
  }
}
