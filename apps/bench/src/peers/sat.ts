/** Native SAT solvers, asked one formula after another. Only their own runs are timed, and they write no proof. */
import { join } from "node:path";
import type { Attempt } from "../harness/attempt.js";
import { runCfcolor, runProcess, succeeded } from "../harness/measure.js";
import { CADICAL_PROGRAM } from "./installed.js";

export const CADICAL: readonly string[] = [CADICAL_PROGRAM, "-q"];
export const CRYPTOMINISAT: readonly string[] = ["cryptominisat5", "--verb=0", "--threads=2"];

/** Writes the formula for "at most this many" to the file. */
export type Encoder = (most: number, file: string) => void;

export interface Allowance {
  readonly scratch: string;
  readonly seconds: number;
}

const [SATISFIABLE, UNSATISFIABLE] = [10, 20];
/** Close to the optimum a "no" is dear, so from this gap on the bound falls by one. */
const NARROW = 8;

/** The formulas of `cfcolor convert --to cnf`. */
export function converted(args: readonly string[]): Encoder {
  return (k, file) =>
    succeeded(runCfcolor(["convert", ...args, "--to", "cnf", "-k", String(k), "--out", file]));
}

/** The fewest colors: k = 1, 2, … */
export function climb(solver: readonly string[], encode: Encoder, allowance: Allowance): Attempt {
  const first = { ms: 0, lowerBound: 1, value: Infinity };
  return narrow(solver, encode, allowance, first, ({ lowerBound }) => lowerBound);
}

/** The fewest true literals among `counted`: any plan, then by bisection, then one fewer than the best. */
export function descend(encode: Encoder, counted: readonly number[], allowance: Allowance): Attempt {
  const next = ({ lowerBound, value }: Attempt): number =>
    value === Infinity ? counted.length : value - lowerBound > NARROW ? (lowerBound + value) >> 1 : value - 1;
  return narrow(CADICAL, encode, allowance, { ms: 0, lowerBound: 0, value: Infinity }, next, (model) => {
    const literals = new Set(model.split(/\s+/).map(Number));
    return counted.filter((literal) => literals.has(literal)).length;
  });
}

function narrow(
  [program, ...flags]: readonly string[],
  encode: Encoder,
  { scratch, seconds }: Allowance,
  { ms, lowerBound, value }: Attempt,
  next: (sofar: Attempt) => number,
  valueIn?: (model: string) => number,
): Attempt {
  const file = join(scratch, "peer.cnf");
  while (lowerBound < value) {
    const most = next({ ms, lowerBound, value });
    encode(most, file);
    const run = runProcess(program, [...flags, file], Math.max(0.001, seconds - ms / 1000));
    ms += run.ms;
    if (run.timedOut) break;
    if (run.exitCode === SATISFIABLE) value = valueIn?.(run.stdout) ?? most;
    else if (run.exitCode === UNSATISFIABLE) lowerBound = most + 1;
    else throw new Error(`${program} exited with ${run.exitCode}`);
  }
  return { ms, lowerBound, value };
}
