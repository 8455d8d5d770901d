/** Timing of functions and of whole processes. */
import { spawnSync } from "node:child_process";
import { createRequire } from "node:module";

export interface Timing {
  readonly medianMs: number;
  readonly minMs: number;
  readonly maxMs: number;
}

export interface ProcessRun {
  readonly ms: number;
  readonly peakMb: number;
  readonly exitCode: number | null;
  readonly timedOut: boolean;
  readonly stdout: string;
}

const TIMED_OUT = 124;

export function spread(times: readonly number[]): Timing {
  const sorted = times.toSorted((a, b) => a - b);
  const middle = (sorted.length - 1) / 2;
  const medianMs = (sorted[Math.floor(middle)] + sorted[Math.ceil(middle)]) / 2;
  return { medianMs, minMs: sorted[0], maxMs: sorted[sorted.length - 1] };
}

export function geometricMean(values: readonly number[]): number {
  return Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length);
}

/** Times `work` in this process. `value` is from the last run. */
export async function timeCalls<T>(runs: number, work: () => T | Promise<T>): Promise<Timing & { value: T }> {
  const times: number[] = [];
  for (;;) {
    const start = performance.now();
    const value = await work();
    times.push(performance.now() - start);
    if (times.length >= runs) return { ...spread(times), value };
  }
}

/** Runs a program under GNU `time`, which gives its peak memory. */
export function runProcess(program: string, args: readonly string[], limitSeconds = 600): ProcessRun {
  const start = performance.now();
  const run = spawnSync("time", ["-f", "%M", "timeout", String(limitSeconds), program, ...args], {
    encoding: "latin1",
    maxBuffer: 500e6,
  });
  const ms = performance.now() - start;
  if (run.error) throw run.error;
  if (run.status === 127) throw new Error(`${program} is not installed`);
  const peakMb = Number(run.stderr.trim().split("\n").at(-1)) / 1024;
  return { ms, peakMb, exitCode: run.status, timedOut: run.status === TIMED_OUT, stdout: run.stdout };
}

/** Runs the built command line. */
export function runCfcolor(args: readonly string[]): ProcessRun {
  const main = createRequire(import.meta.url).resolve("cfcolor/dist/main.js");
  return runProcess(process.execPath, [main, ...args]);
}

/** Repeats a process. The peak is the highest of the runs; the output is from the last. */
export function timeProcess(runs: number, run: () => ProcessRun): Timing & ProcessRun {
  const all = Array.from({ length: runs }, run);
  const peakMb = Math.max(...all.map((one) => one.peakMb));
  return { ...all[runs - 1], ...spread(all.map((one) => one.ms)), peakMb };
}

export function formatMs(ms: number): string {
  return ms >= 999.5 ? `${Number((ms / 1000).toPrecision(3))} s` : `${Number(ms.toPrecision(3))} ms`;
}

/** The median, then the range of the runs. */
export function formatTiming({ medianMs, minMs, maxMs }: Timing): string {
  return minMs === maxMs
    ? formatMs(medianMs)
    : `${formatMs(medianMs)} (${formatMs(minMs)} to ${formatMs(maxMs)})`;
}

export function succeeded(run: ProcessRun): ProcessRun {
  if (run.exitCode !== 0) throw new Error(`a benchmarked command exited with ${run.exitCode}`);
  return run;
}
