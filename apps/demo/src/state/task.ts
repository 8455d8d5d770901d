/** A job in the worker that always heads for the latest input. */
import type { Progress } from "@cf/core";
import { batch, type Signal, signal } from "@preact/signals";
import { proxy } from "comlink";
import { useLayoutEffect } from "preact/hooks";
import { messageOf } from "../words/wording.js";
import { onSolverFailure, solver } from "../worker/solver.js";
import { showError } from "./notice.js";

/** A run shorter than this shows no progress, and may finish even if its input is out of date. */
const SHORT_MS = 200;

interface AnyTask
  extends Pick<Task<never, unknown>, "name" | "slow" | "progress" | "stop" | "request" | "stoppable"> {
  improve(output: unknown): void;
}

/** Every task of the doors that were entered. */
export const tasks: Signal<readonly AnyTask[]> = signal([]);

const named = (job: string): AnyTask | undefined => tasks.peek().find(({ name }) => name === job);

void solver.follow(
  proxy((job, progress) => {
    const task = named(job);
    if (task) task.progress.value = progress;
  }),
  proxy((job, output) => named(job)?.improve(output)),
);

onSolverFailure(() => showError("The solver stopped working. Reload the page to start it again."));

export function restAllTasks(): void {
  for (const task of tasks.value) task.request();
}

export class Task<Input, Output> {
  readonly name: string;
  /** It heeds `stop`, since it passes its name to the worker. */
  readonly stoppable: boolean;
  /** The best output so far of the run that goes on. */
  readonly best: Signal<{ input: Input; output: Output } | undefined> = signal();
  readonly done: Signal<{ input: Input; output: Output } | undefined> = signal();
  /** Why the last run gave nothing. */
  readonly failed: Signal<{ input: Input; text: string } | undefined> = signal();
  /** Whether the run has lasted long enough to show. */
  readonly slow: Signal<boolean> = signal(false);
  readonly progress: Signal<Progress | undefined> = signal();
  readonly #run: (input: Input, job: string) => Promise<Output>;
  /** Its view shows a failure, so no notice does. */
  readonly #quiet: boolean;
  #wanted: Input | undefined;
  #current: { readonly input: Input; long: boolean; dropped: boolean } | undefined;

  constructor(
    name: string,
    run: (input: Input, job: string) => Promise<Output>,
    { stoppable = false, quiet = false }: { stoppable?: boolean; quiet?: boolean } = {},
  ) {
    this.#quiet = quiet;
    this.name = name;
    this.stoppable = stoppable;
    this.#run = run;
    tasks.value = [...tasks.peek(), this];
  }

  /** Without an input, the task comes to rest. */
  request(input?: Input): void {
    this.#wanted = input;
    if (this.#current) this.#dropIfOutdated();
    else void this.#work();
  }

  /** Ends the run. It resolves with the best that it has. */
  stop(): void {
    void solver.stop(this.name);
  }

  improve(output: Output): void {
    const current = this.#current;
    if (current && !current.dropped) this.best.value = { input: current.input, output };
  }

  restart(): void {
    const input = this.done.peek()?.input;
    this.done.value = undefined;
    this.request(input);
  }

  #dropIfOutdated(): void {
    const current = this.#current;
    if (!current?.long || current.input === this.#wanted) return;
    current.dropped = true;
    this.stop();
  }

  async #work(): Promise<void> {
    while (this.#wanted !== undefined && this.#wanted !== this.done.peek()?.input) {
      const current = { input: this.#wanted, long: false, dropped: false };
      this.#current = current;
      this.progress.value = undefined;
      this.best.value = undefined;
      this.failed.value = undefined;
      const timer = setTimeout(() => {
        current.long = true;
        this.slow.value = true;
        this.#dropIfOutdated();
      }, SHORT_MS);
      try {
        const output = await this.#run(current.input, this.name);
        if (!current.dropped) this.#finish(current.input, output);
      } catch (error) {
        if (current.input === this.#wanted) this.#fail(current.input, error);
      }
      clearTimeout(timer);
    }
    this.#current = undefined;
    this.slow.value = false;
  }

  #finish(input: Input, output: Output): void {
    batch(() => {
      this.done.value = { input, output };
      this.slow.value = false;
    });
  }

  #fail(input: Input, error: unknown): void {
    this.#wanted = undefined;
    this.done.value = undefined;
    this.failed.value = { input, text: messageOf(error) };
    if (!this.#quiet) showError(error);
  }
}

/** Asks for the task's output for this input, and gives it once it is there. */
export function useTask<Input, Output>(
  task: Task<Input, Output>,
  input: Input | undefined,
): Output | undefined {
  useLayoutEffect(() => task.request(input), [task, input]);
  const done = task.done.value;
  return done && done.input === input ? done.output : undefined;
}
