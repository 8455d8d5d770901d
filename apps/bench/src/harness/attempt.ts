/** One side's try at one question, and how two sides compare over many. */
import type { PlanColors, Result } from "@cf/core";
import { type Build, formatMs, geometricMean, runCfcolor, succeeded } from "./measure.js";

/** The optimum lies between the two figures. A try that does not finish takes its whole time limit. */
export interface Attempt {
  readonly ms: number;
  readonly lowerBound: number;
  /** `Infinity` without a plan. */
  readonly value: number;
}

export interface OwnAttempt extends Attempt {
  readonly peakMb: number;
  readonly coloring: PlanColors;
}

const UNDECIDED = 3;

export const finished = ({ lowerBound, value }: Attempt): boolean => lowerBound >= value;

/** `cfcolor solve` as a whole process. Its value is the first goal, or else the stations on, or else the colors. */
export function attemptSolve(args: readonly string[], seconds: number, build?: Build): OwnAttempt {
  const run = runCfcolor(["solve", ...args, "--json", "--time-limit", String(seconds)], build);
  const { ms, peakMb } = run;
  if (run.exitCode === UNDECIDED) return { ms, peakMb, coloring: [], value: Infinity, lowerBound: 0 };
  const result: Result = JSON.parse(succeeded(run).stdout);
  const { goals = {}, active, activeLowerBound, colors, coloring, certificate } = result;
  const { value, lowerBound } =
    Object.values(goals)[0] ??
    (activeLowerBound === undefined
      ? { value: colors, lowerBound: certificate ? result.lowerBound : 0 }
      : { value: active, lowerBound: activeLowerBound });
  return { ms, peakMb, coloring, value, lowerBound };
}

export function requireAgreement(question: string, ...attempts: readonly Attempt[]): void {
  if (attempts.some(({ lowerBound }) => attempts.some(({ value }) => value < lowerBound)))
    throw new Error(`one side's plan beats another's lower bound on ${question}`);
}

/** Two cells of a table: the answer and the time. */
export function cellsOf(attempt: Attempt): [string, string] {
  const { lowerBound, value, ms } = attempt;
  if (finished(attempt)) return [String(value), formatMs(ms)];
  return [
    value === Infinity ? `at least ${lowerBound}` : `${lowerBound} to ${value}`,
    `open at ${formatMs(ms)}`,
  ];
}

/** A ratio of two time limits says nothing, so questions that neither side finishes are counted apart. */
export function compare(peer: string, pairs: readonly (readonly [ours: Attempt, theirs: Attempt])[]): string {
  const settled = pairs.filter((pair) => pair.some(finished));
  const slow = settled.filter(([, theirs]) => theirs.ms >= 1000);
  const ratios = (some: typeof pairs): string => {
    const gains = some.map(([ours, theirs]) => theirs.ms / ours.ms);
    const [mean, least, most] = [geometricMean(gains), Math.min(...gains), Math.max(...gains)].map((gain) =>
      Number(gain.toPrecision(2)),
    );
    return `${mean} (${least} to ${most})`;
  };
  const count = (holds: (ours: Attempt, theirs: Attempt) => boolean): number =>
    pairs.filter((pair) => holds(...pair)).length;
  return [
    `Beside ${peer}: of ${pairs.length} questions cfcolor finishes ${count(finished)}, the peer ${count((_, theirs) => finished(theirs))}, and neither ${pairs.length - settled.length}.`,
    settled.length > 0 &&
      `The peer's time over ours is ${ratios(settled)} on the ${settled.length} that either finishes${slow.length > 0 ? `, and ${ratios(slow)} on the ${slow.length} of those where it needs a second` : ""}.`,
    `Our plan is better on ${count((ours, theirs) => ours.value < theirs.value)} and worse on ${count((ours, theirs) => ours.value > theirs.value)}.`,
  ]
    .filter(Boolean)
    .join(" ");
}
