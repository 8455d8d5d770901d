/** The direct model as clauses: a variable for each station and color, and for each client, server and color. */
import { writeFileSync } from "node:fs";
import type { Attempt } from "../harness/attempt.js";
import type { Question } from "./reception.js";
import { type Allowance, CADICAL, climb, descend } from "./sat.js";

interface Formula {
  readonly variables: number;
  readonly clauses: readonly (readonly number[])[];
}

export function fewestColorsByCadical(question: Question, allowance: Allowance): Attempt {
  return climb(CADICAL, (k, file) => write(file, directFormula(question, k)), allowance);
}

export function goalByCadical(question: Question, k: number, allowance: Allowance): Attempt {
  const { counted, ...formula } = directFormula(question, k);
  return descend((most, file) => write(file, withAtMost(formula, counted, most)), counted, allowance);
}

/** The goal is the number of true literals among `counted`. */
function directFormula(question: Question, k: number): Formula & { counted: number[] } {
  const { stations, clients, allOn, strongest, needTwo, goal, today = [] } = question;
  const colors = Array.from({ length: k }, (_, c) => c + 1);
  // Color 0 is "off".
  const has = (v: number, color: number): number => v * (k + 1) + color + 1;
  let variables = stations * (k + 1);
  const clauses: number[][] = [];
  const counted: number[] = [];
  for (let v = 0; v < stations; v++) {
    const choices = [0, ...colors].map((color) => has(v, color));
    clauses.push(choices, ...choices.flatMap((a, i) => choices.slice(0, i).map((b) => [-a, -b])));
    if (allOn) clauses.push([-has(v, 0)]);
    if (goal === "off") counted.push(has(v, 0));
    else if (goal === "on" || goal === "changes") counted.push(-has(v, goal === "on" ? 0 : today[v]));
  }
  for (const servers of clients) {
    const ways = servers.map(({ station, rivals, stronger }) =>
      colors.map((color) => {
        const serves = ++variables;
        const off = strongest ? stronger : [];
        clauses.push([-serves, has(station, color)], ...off.map((v) => [-serves, has(v, 0)]));
        for (const v of rivals) if (!off.includes(v)) clauses.push([-serves, -has(v, color)]);
        return serves;
      }),
    );
    const fails = goal === "failing" ? [++variables] : [];
    counted.push(...fails);
    // Two serve exactly if one is left whichever is taken away.
    const needed = needTwo && ways.length > 1 ? ways.map((_, i) => ways.toSpliced(i, 1)) : [ways];
    for (const some of needed) clauses.push([...some.flat(), ...fails]);
  }
  return { variables, clauses, counted };
}

/** A sequential counter: `reached(i, j)` holds if more than j of the literals up to the i-th do. */
function withAtMost(formula: Formula, literals: readonly number[], most: number): Formula {
  if (most >= literals.length) return formula;
  const reached = (i: number, j: number): number => formula.variables + i * (most + 1) + j + 1;
  const counter = literals.flatMap((literal, i) => {
    const steps = [[-literal, reached(i, 0)], [-reached(i, most)]];
    for (let j = 0; i > 0 && j < most; j++)
      steps.push([-reached(i - 1, j), reached(i, j)], [-literal, -reached(i - 1, j), reached(i, j + 1)]);
    return steps;
  });
  return { variables: reached(literals.length - 1, most), clauses: formula.clauses.concat(counter) };
}

function write(file: string, { variables, clauses }: Formula): void {
  const lines = clauses.map((clause) => `${clause.join(" ")} 0\n`);
  writeFileSync(file, `p cnf ${variables} ${clauses.length}\n${lines.join("")}`);
}
