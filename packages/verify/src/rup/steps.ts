/**
 * Replays a refutation by reverse unit propagation. A lemma follows if, with its literals false, the clauses
 * that it cites each force a literal until one is false. Time: the size of the formula and the cited clauses.
 */
import { insist, insistFits } from "../base/rejection.js";
import type { Clauses } from "./clauses.js";

/** Citing long clauses again and again would otherwise take quadratic time. */
const MOST_VISITS = 2 ** 30;
const MALFORMED = "the steps of the RUP certificate are malformed";

export function refute(clauses: Clauses, steps: unknown): void {
  insist(typeof steps === "string", MALFORMED);
  const read = numberReader(steps);
  const { variableCount } = clauses;
  const falsified = new Uint8Array(2 * variableCount + 1);
  const isFalse = (literal: number): boolean => falsified[variableCount + literal] === 1;
  const supposed: number[] = [];
  const supposeFalse = (literal: number): void => {
    if (!isFalse(literal)) supposed.push(literal);
    falsified[variableCount + literal] = 1;
  };
  let visits = 0;

  /** The one literal of the clause that is not false, or 0 if all are. */
  const forcedBy = (clause: number): number => {
    insist(clause >= 1 && clause <= clauses.count, "a RUP step cites a clause that does not exist");
    const { literals, ends } = clauses;
    visits += ends[clause] - ends[clause - 1];
    insistFits(visits <= MOST_VISITS);
    let forced = 0;
    for (let at = ends[clause - 1]; at < ends[clause]; at++) {
      if (isFalse(literals[at])) continue;
      insist(forced === 0, "a RUP step cites a clause that forces nothing");
      forced = literals[at];
    }
    return forced;
  };

  for (;;) {
    const lemma: number[] = [];
    for (let code = read(); code !== 0; code = read()) {
      const variable = code >> 1;
      insist(variable >= 1 && variable <= variableCount && lemma.length < variableCount, MALFORMED);
      lemma.push(code & 1 ? -variable : variable);
    }
    lemma.forEach(supposeFalse);
    for (let forced = forcedBy(read()); forced !== 0; forced = forcedBy(read())) supposeFalse(-forced);
    if (lemma.length === 0) return;
    for (const literal of supposed.splice(0)) falsified[variableCount + literal] = 0;
    if (lemma.length === 1) falsified[variableCount - lemma[0]] = 1;
    clauses.add(lemma);
  }
}

/** Each base64 digit holds five bits of a number, lowest first, plus 32 if another digit follows. */
function numberReader(text: string): () => number {
  const alphabet = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
  const digits = Int8Array.from({ length: 128 }, (_, code) => alphabet.indexOf(String.fromCharCode(code)));
  let at = 0;
  return () => {
    for (let number = 0, shift = 0; ; shift += 5) {
      insist(at < text.length, "the RUP certificate ends before it reaches a contradiction");
      const digit = digits[text.charCodeAt(at++)];
      insist(digit >= 0 && shift < 30, MALFORMED);
      number |= (digit & 31) << shift;
      if (digit < 32) return number;
    }
  };
}
