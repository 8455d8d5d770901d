/** Reads what a solver prints by the SAT competition's conventions: an `s` line, and `v` lines ended by 0. */

import { InputError } from "@cf/core";
import type { Cnf, SatAnswer } from "../engine/outside-solver.js";

const EXIT_CODES = new Map([
  ["SATISFIABLE", 10],
  ["UNSATISFIABLE", 20],
]);

/** How solvers say that they have given up, as at a limit of their own. Their exit codes for it differ. */
export const GIVEN_UP: RegExp = /^([sc]\s+)?(UNKNOWN|INDETERMINATE|INDET|TIMEOUT)\s*$/;

/** `lines` are the `s` and `v` lines and those that give up. `who` names the solver in errors. Throws unless a model holds. */
export function readAnswer(who: string, formula: Cnf, lines: readonly string[], exitCode: number): SatAnswer {
  const refuse = (cause: string): never => {
    throw new InputError("invalid", `${who} ${cause}`);
  };
  const verdicts = new Set(lines.filter((line) => line[0] === "s").map((line) => line.slice(1).trim()));
  const [verdict] = verdicts;
  const hasAnswer = [...verdicts].some((word) => EXIT_CODES.has(word));
  if (!hasAnswer && lines.some((line) => GIVEN_UP.test(line))) return { status: "unknown" };
  if (verdicts.size !== 1 || !EXIT_CODES.has(verdict)) {
    refuse(`ended with exit code ${exitCode} and no answer, expected "s SATISFIABLE" or "s UNSATISFIABLE"`);
  }
  // Launchers such as mpirun do not pass 10 and 20 on.
  if (exitCode !== 0 && exitCode !== EXIT_CODES.get(verdict)) {
    refuse(`answered ${verdict} with exit code ${exitCode}, expected ${EXIT_CODES.get(verdict)}`);
  }
  if (verdict !== "SATISFIABLE") return { status: "unsatisfiable" };

  const words = lines.flatMap((line) => (line[0] === "v" && line.slice(1).match(/\S+/g)) || []);
  if (words.pop() !== "0")
    refuse('answered SATISFIABLE without a whole model, expected "v" lines ended by 0');
  const model = words.map(Number);
  if (!model.every((literal) => Number.isInteger(literal) && Math.abs(literal) <= formula.variableCount)) {
    refuse(`gave a model with a word that is no literal, expected numbers up to ${formula.variableCount}`);
  }
  if (!satisfies(model, formula)) refuse("gave a model that does not satisfy the formula");
  return { status: "satisfiable", model };
}

function satisfies(model: readonly number[], { variableCount, literals }: Cnf): boolean {
  const isTrue = new Uint8Array(variableCount + 1);
  for (const literal of model) if (literal > 0) isTrue[literal] = 1;
  let holds = false;
  for (const literal of literals) {
    if (literal === 0 && !holds) return false;
    holds = literal !== 0 && (holds || isTrue[Math.abs(literal)] === Number(literal > 0));
  }
  return true;
}
