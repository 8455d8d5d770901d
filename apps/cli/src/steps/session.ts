/** What can end a long run, and what shows while it lasts: the time limit, signals and the live line. */
import { type RunOptions, StoppedError } from "@cf/core";
import { Exit, Stop } from "../system/exit.js";
import { ProgressLine } from "../system/progress-line.js";
import { warn } from "../system/terminal.js";
import type { SearchFlags } from "./flags.js";

/** `npm start` passes on the Ctrl-C that the terminal has delivered already. That is not a second one. */
const ECHO_MS = 100;
/** How long past the time limit reading may take, so that a short limit still leaves a plan. */
const READING_GRACE_MS = 300;
/** The signals that ask a process to end, with their exit codes: from a terminal, a closed one, `kill` and batch systems. */
const SIGNALS = { SIGINT: 130, SIGHUP: 129, SIGTERM: 143, SIGUSR2: 140, SIGALRM: 142, SIGXCPU: 152 };
const LONGEST_TIMER_MS = 2 ** 31 - 1;

export class Session {
  readonly #controller = new AbortController();
  readonly #line: ProgressLine;
  readonly #deadline: number;
  /** The exit code of the signal that stopped the search, if one did. */
  stoppedWith: number | undefined;

  constructor({ timeLimit, quiet = false }: SearchFlags) {
    // `performance.now()` counts from the start of the process, and so does the limit.
    this.#deadline = timeLimit * 1000;
    this.#line = new ProgressLine(quiet);
  }

  /** Waits for the bytes of a pipe or a large file, but not past the time limit. */
  unlessStopped<T>(read: (signal: AbortSignal) => Promise<T>): Promise<T> {
    return new Promise((resolve, reject) => {
      const giveUp = (): void => {
        this.#controller.abort();
        reject(
          new Stop(
            Exit.undecided,
            "The time limit passed before the input ended; --time-limit none waits for it.",
          ),
        );
        process.stdin.destroy();
      };
      const timer = setTimeout(giveUp, Math.min(this.#remainingMs + READING_GRACE_MS, LONGEST_TIMER_MS));
      read(this.#controller.signal)
        .then(resolve, reject)
        .finally(() => clearTimeout(timer));
    });
  }

  /** Runs `read`, which gets the time that is left whenever it asks. Ctrl-C ends the process: there is no plan yet. */
  async whileReading<T>(read: (timeLeftMs: () => number) => Promise<T>): Promise<T> {
    const quit = (): never => {
      warn(["Stopped on request before the input was read."]);
      return process.exit(Exit.interrupted);
    };
    process.once("SIGINT", quit);
    try {
      return await read(() => this.#remainingMs + READING_GRACE_MS);
    } catch (error) {
      if (!(error instanceof StoppedError)) throw error;
      throw new Stop(Exit.undecided, `${error.message} Give a longer --time-limit, or none.`);
    } finally {
      process.off("SIGINT", quit);
    }
  }

  /**
   * From here on a signal asks for the best result so far. A second Ctrl-C has its default effect, which ends the
   * process even in the middle of a step that cannot pause. The other signals often come twice unasked.
   */
  beginSearch(): RunOptions {
    for (const [name, code] of Object.entries(SIGNALS)) {
      const stop = (): void => {
        this.stoppedWith ??= code;
        this.#controller.abort();
        if (name === "SIGINT") setTimeout(() => process.off(name, stop), ECHO_MS).unref();
      };
      process.on(name, stop);
    }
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
