/**
 * Cuts a solver's learned clauses down to those that the refutation uses, and finds the clauses that imply
 * each. It checks backward from the contradiction, as DRAT-trim does. The time is about that of the search.
 */
import type { Cnf } from "../../engine/outside-solver.js";
import { TUNING } from "../../engine/tuning.js";
import { HEADER, LIKELY, Propagator, UNLIKELY, USED } from "./propagator.js";
import { type Step, writeSteps } from "./steps.js";

export interface TrimmedProof {
  /** As a certificate has them. */
  readonly steps: string;
  /** The numbers, from 1, of the formula's clauses that the proof cites. */
  readonly cited: readonly number[];
}

/** Yields the work done now and then. Gives `undefined` if the lemmas are no proof, or too long a one. */
export function* trim(formula: Cnf, lemmas: Cnf): Generator<number, TrimmedProof | undefined> {
  const all = new Propagator(formula.variableCount, arenaLength(formula) + arenaLength(lemmas));
  const { clauses, trailSizes, conflict } = yield* attachAll(all, [formula, lemmas]);
  if (conflict < 0) return undefined;

  for (const clause of clauses.slice(-TUNING.recentLemmas)) all.promote(clause, LIKELY);
  const firstLemma = arenaLength(formula);
  // Variables that are set without any supposition, and that the proof relies on, get unit lemmas.
  const needed = new Uint8Array(formula.variableCount + 1);
  const steps: Step[] = [{ literals: [], hints: explain(all, conflict, all.size, needed) }];
  let numbers = 0;
  for (let i = clauses.length - 1; i >= 0; i--) {
    const clause = clauses[i];
    for (let place = all.size - 1; place >= trailSizes[i]; place--) {
      const literal = all.trail[place];
      if (!needed[literal >> 1]) continue;
      steps.push({ literals: [literal], hints: explain(all, all.reasons[literal >> 1], all.size, needed) });
      needed[literal >> 1] = 0;
    }
    all.backtrack(trailSizes[i]);
    all.limit = clause;
    if (i >= TUNING.recentLemmas) all.promote(clauses[i - TUNING.recentLemmas], LIKELY);
    if (clause < firstLemma || all.tierOf(clause) !== USED) continue;
    const literals = all.literalsOf(clause);
    for (const literal of literals) all.assign(literal ^ 1, -1);
    const falsified = all.propagate();
    if (falsified < 0) return undefined;
    const hints = explain(all, falsified, trailSizes[i], needed);
    all.backtrack(trailSizes[i]);
    steps.push({ clause, literals, hints });
    numbers += literals.length + hints.length;
    if (numbers > TUNING.mostProofNumbers) return undefined;
    if (all.work > TUNING.stepWork) yield takeWork(all);
  }
  yield takeWork(all);

  // The marks have done their job, and their place in the arena now holds each clause's number.
  const cited: number[] = [];
  let count = 0;
  for (; count < clauses.length && clauses[count] < firstLemma; count++) {
    if (all.tierOf(clauses[count]) === USED) cited.push(count + 1);
    all.arena[clauses[count] + 1] = count + 1;
  }
  count = firstLemma - formula.literals.length;
  for (const { clause } of steps.reverse()) {
    count++;
    if (clause !== undefined) all.arena[clause + 1] = count;
  }
  return { steps: yield* writeSteps(steps, (clause) => all.arena[clause + 1]), cited };
}

/** Adds clauses in order until propagation alone fails, and notes the size of the trail before each. */
function* attachAll(
  all: Propagator,
  parts: readonly Cnf[],
): Generator<number, { clauses: number[]; trailSizes: number[]; conflict: number }> {
  const clauses: number[] = [];
  const trailSizes: number[] = [];
  let conflict = -1;
  let clause = 0;
  for (const part of parts) {
    const cnf = { variableCount: part.variableCount, literals: part.literals };
    for (let from = 0; from < cnf.literals.length && conflict < 0; ) {
      const size = all.store(clause, cnf, from);
      clauses.push(clause);
      trailSizes.push(all.size);
      conflict = all.attach(clause, part === parts[0] || size <= TUNING.shortLemma ? LIKELY : UNLIKELY);
      from += size + 1;
      clause += size + HEADER;
      all.work += 10 + size;
      if (all.work > TUNING.stepWork) yield takeWork(all);
    }
  }
  return { clauses, trailSizes, conflict };
}

/** The clauses that made `conflict` false since the trail had `root` literals, in order and with it last. */
function explain(all: Propagator, conflict: number, root: number, needed: Uint8Array): number[] {
  const { arena, trail, reasons } = all;
  const hints: number[] = [];
  const cite = (clause: number): void => {
    hints.push(clause);
    all.promote(clause, USED);
    for (let at = clause + HEADER; at < clause + HEADER + arena[clause]; at++) needed[arena[at] >> 1] = 1;
    all.work += arena[clause];
  };
  cite(conflict);
  for (let place = all.size - 1; place >= root; place--) {
    const variable = trail[place] >> 1;
    if (needed[variable] && reasons[variable] >= 0) cite(reasons[variable]);
    needed[variable] = 0;
  }
  return hints.reverse();
}

function takeWork(all: Propagator): number {
  const { work } = all;
  all.work = 0;
  return work;
}

/** A clause takes one more place in the arena than in the formula. */
function arenaLength({ literals }: Cnf): number {
  let length = literals.length;
  for (let at = 0; at < literals.length; at++) if (literals[at] === 0) length++;
  return length;
}
