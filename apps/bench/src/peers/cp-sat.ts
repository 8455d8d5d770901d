/** The direct model in OR-Tools' CP-SAT. `cp-sat.py` builds it, and times the solver alone. */
import { writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import type { Attempt } from "../harness/attempt.js";
import { runProcess, succeeded } from "../harness/measure.js";
import { PYTHON } from "./installed.js";
import type { Question } from "./reception.js";
import type { Allowance } from "./sat.js";

/** For a suite's method. */
export const CP_SAT_SETTINGS = `CP-SAT runs the subsolvers \`core\` and \`no_lp\` without presolve, probing or LP, which on these models is
much faster than its defaults.`;

export function fewestColorsByCpSat(question: Question, allowance: Allowance): Attempt {
  return ask(question, undefined, allowance);
}

export function goalByCpSat(question: Question, k: number, allowance: Allowance): Attempt {
  return ask(question, k, allowance);
}

function ask(question: Question, k: number | undefined, { scratch, seconds }: Allowance): Attempt {
  const file = join(scratch, "peer.json");
  writeFileSync(file, JSON.stringify({ ...question, k, seconds }));
  const script = createRequire(import.meta.url).resolve("#cp-sat.py");
  const { ms, lowerBound, value } = JSON.parse(succeeded(runProcess(PYTHON, [script, file])).stdout);
  return { ms, lowerBound, value: value ?? Infinity };
}
