import type { Progress } from "@cf/core";

const CLEAR_LINE = "\r\u001b[K";
const REDRAW_MS = 100;
/** A run that ends sooner shows nothing. */
const DELAY_MS = 300;

/** A live line on standard error, on a terminal alone. */
export class ProgressLine {
  readonly #enabled: boolean;
  readonly #timer: NodeJS.Timeout | undefined;
  #progress: Omit<Progress, "elapsedMs"> = { phase: "reading" };
  #drawnAt: number | undefined;

  constructor(quiet: boolean) {
    this.#enabled = !quiet && process.stderr.isTTY && process.env.TERM !== "dumb";
    if (this.#enabled) this.#timer = setInterval(() => this.#draw(), REDRAW_MS).unref();
  }

  update(progress: Progress): void {
    this.#progress = progress;
    if (this.#enabled) this.#draw();
  }

  close(): void {
    clearInterval(this.#timer);
    if (this.#drawnAt !== undefined) process.stderr.write(CLEAR_LINE);
  }

  #draw(): void {
    const now = performance.now();
    if (now < DELAY_MS || now - (this.#drawnAt ?? 0) < REDRAW_MS) return;
    this.#drawnAt = now;
    const { phase, colors, lowerBound, active } = this.#progress;
    const parts = [
      phase,
      colors !== undefined && `best ${colors} colors`,
      lowerBound !== undefined && `lower bound ${lowerBound}`,
      active !== undefined && `${active} on`,
      `${(now / 1000).toFixed(1)} s`,
    ];
    // A line that wraps could not be drawn over.
    const line = parts
      .filter(Boolean)
      .join(" | ")
      .slice(0, (process.stderr.columns || 80) - 1);
    process.stderr.write(CLEAR_LINE + (process.env.NO_COLOR ? line : `\u001b[2m${line}\u001b[22m`));
  }
}
