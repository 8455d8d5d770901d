/** Timing of functions and of whole processes. */
import { spawnSync } from "node:child_process";
import { createRequire } from "node:module";
import { join } from "node:path";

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

/** Another built checkout, or this one with other values in the solver's table of tuning constants. */
export interface Build {
  readonly checkout?: string;
  readonly tuning?: object;
}

/** Runs the built command line. */
export function runCfcolor(args: readonly string[], { checkout, tuning }: Build = {}): ProcessRun {
  const main = checkout
    ? join(checkout, "apps/cli/dist/main.js")
    : createRequire(import.meta.url).resolve("cfcolor/dist/main.js");
  const command = [process.execPath, main, ...args];
  return tuning
    ? runProcess("env", [`CFCOLOR_TUNING=${JSON.stringify(tuning)}`, ...command])
    : runProcess(command[0], command.slice(1));
}

/** Runs a module that has `readFileSync`, and each of the `imports` from its package. */
export function runScript(
  imports: Readonly<Record<string, string>>,
  body: string,
  args: readonly string[] = [],
  nodeFlags: readonly string[] = [],
): ProcessRun {
  const lines = Object.entries({ readFileSync: "node:fs", ...imports }).map(
    ([name, from]) => `import { ${name} } from ${JSON.stringify(import.meta.resolve(from))};`,
  );
  return runProcess(process.execPath, [
    ...nodeFlags,
    "--input-type=module",
    "-e",
    lines.join("") + body,
    ...args,
  ]);
}

/** `readProblem` alone, in a fresh process with a small heap. A file named `clients.csv` is read as clients. */
export function timeReading(file: string, runs: number): Timing & ProcessRun {
  const script = `
    const before = process.memoryUsage.rss() / 2 ** 20;
    const source = { name: process.argv[1], bytes: readFileSync(process.argv[1]) };
    const stations = { name: "stations.csv", bytes: Buffer.from("lat,lon,range\\n50,10,100") };
    const start = performance.now();
    await (source.name.endsWith("clients.csv") ? readProblem(stations, { clients: source }) : readProblem(source));
    console.log(JSON.stringify({ ms: performance.now() - start, before }));`;
  return timeProcess(runs, () => {
    const run = succeeded(runScript({ readProblem: "@cf/io" }, script, [file], ["--max-old-space-size=300"]));
    const { ms, before } = JSON.parse(run.stdout);
    return { ...run, ms, peakMb: Math.max(1, run.peakMb - before) };
  });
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

export function formatMb(mb: number): string {
  return `${formatCount(Math.round(mb))} MB`;
}

export function formatCount(count: number): string {
  return count.toLocaleString("en-US");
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
