/** What can end a long run, and what shows while it lasts: the time limit, Ctrl-C and the live line. */
import type { RunOptions } from "@cf/core";
import { Exit, Stop } from "./exit.js";
import type { SearchFlags } from "./flags.js";
import { ProgressLine } from "./progress-line.js";

/** `npm start` passes on the Ctrl-C that the terminal has delivered already. That is not a second one. */
const ECHO_MS = 100;
/** How long past the time limit a pipe may take to end. */
const PIPE_GRACE_MS = 300;
const LONGEST_TIMER_MS = 2 ** 31 - 1;

export class Session {
  readonly #controller = new AbortController();
  readonly #line: ProgressLine;
  readonly #deadline: number;

  constructor({ timeLimit, quiet = false }: SearchFlags) {
    // `performance.now()` counts from the start of the process, and so does the limit.
    this.#deadline = timeLimit * 1000;
    this.#line = new ProgressLine(quiet);
  }

  get interrupted(): boolean {
    return this.#controller.signal.aborted;
  }

  /** Waits for input from a pipe, but not past the time limit. */
  unlessStopped<T>(input: Promise<T>): Promise<T> {
    return new Promise((resolve, reject) => {
      const giveUp = (): void => {
        reject(
          new Stop(
            Exit.undecided,
            "The time limit passed before the input ended; --time-limit none waits for it.",
          ),
        );
        process.stdin.destroy();
      };
      const timer = setTimeout(giveUp, Math.min(this.#remainingMs + PIPE_GRACE_MS, LONGEST_TIMER_MS));
      const quit = (): never => process.exit(Exit.interrupted);
      process.once("SIGINT", quit);
      input.then(resolve, reject).finally(() => {
        clearTimeout(timer);
        process.off("SIGINT", quit);
      });
    });
  }

  /**
   * From here on Ctrl-C asks for the best result so far. Before, and after the first one, it has its default
   * effect, which ends the process even in the middle of a step that cannot pause.
   */
  beginSearch(): RunOptions {
    const onInterrupt = (): void => {
      this.#controller.abort();
      setTimeout(() => process.off("SIGINT", onInterrupt), ECHO_MS).unref();
    };
    process.on("SIGINT", onInterrupt);
    process.once("SIGTERM", () => {
      // Aborting ends an outside solver, which would otherwise live on.
      this.#controller.abort();
      process.exit(Exit.terminated);
    });
    const onProgress: RunOptions["onProgress"] = (progress) => this.#line.update(progress);
    return { timeLimitMs: this.#remainingMs, signal: this.#controller.signal, onProgress };
  }

  /** Clears the live line once `work` has ended, in whatever way. */
  async during<T>(work: () => Promise<T>): Promise<T> {
    try {
      return await work();
    } finally {
      this.#line.close();
    }
  }

  get #remainingMs(): number {
    return Math.max(0, this.#deadline - performance.now());
  }
}
