/**
 * Plain clause learning, for formulas that are decided in less time than it takes to load CaDiCaL's WebAssembly.
 * Two watched literals, first unique implication points, and no restarts or deletion. A decision takes O(variables).
 */
import { CnfBuilder } from "../encoding/cnf.js";
import type { Cnf } from "../engine/outside-solver.js";
import { TUNING } from "../engine/tuning.js";

const NO_REASON = -1;

/** It has a model, or lemmas that refute the formula by reverse unit propagation, or else it gave up. */
export interface SmallAnswer {
  readonly isTrue?: (variable: number) => boolean;
  readonly lemmas?: Cnf;
  readonly work: number;
}

export function solveSmall({ variableCount, literals }: Cnf): SmallAnswer {
  // Literals keep their signs, and index these from the middle.
  const middle = variableCount;
  const value = new Int8Array(2 * variableCount + 1);
  const watchers = Array.from(value, (): number[] => []);
  const reason = new Int32Array(variableCount + 1);
  const level = new Int32Array(variableCount + 1);
  const activity = new Float64Array(variableCount + 1);
  const clauses: number[][] = [];
  const trail: number[] = [];
  /** Where each decision stands in the trail. */
  const decisions: number[] = [];
  const lemmas = new CnfBuilder();
  let propagated = 0;
  let work = 10 * literals.length;

  function assign(literal: number, because: number): void {
    value[middle + literal] = 1;
    value[middle - literal] = -1;
    reason[Math.abs(literal)] = because;
    level[Math.abs(literal)] = decisions.length;
    trail.push(literal);
  }

  function watch(clause: number[]): number {
    watchers[middle + clause[0]].push(clauses.length);
    watchers[middle + clause[1]].push(clauses.length);
    return clauses.push(clause) - 1;
  }

  /** Gives a clause that has become false. */
  function propagate(): number[] | undefined {
    while (propagated < trail.length) {
      const falsified = -trail[propagated++];
      const watching = watchers[middle + falsified];
      work += 2 * watching.length;
      for (let i = watching.length - 1; i >= 0; i--) {
        const clause = clauses[watching[i]];
        if (clause[0] === falsified) {
          clause[0] = clause[1];
          clause[1] = falsified;
        }
        if (value[middle + clause[0]] > 0) continue;
        let open = 2;
        while (open < clause.length && value[middle + clause[open]] < 0) open++;
        if (open < clause.length) {
          clause[1] = clause[open];
          clause[open] = falsified;
          watchers[middle + clause[1]].push(watching[i]);
          watching[i] = watching[watching.length - 1];
          watching.pop();
        } else if (value[middle + clause[0]] < 0) return clause;
        else assign(clause[0], watching[i]);
      }
    }
    return undefined;
  }

  /** The literal of the last level comes first, and one of the next highest level second. */
  function learn(conflict: readonly number[], bump: number): number[] {
    const seen = new Uint8Array(variableCount + 1);
    const earlier: number[] = [];
    for (
      let clause = conflict, open = 0, at = trail.length;
      ;
      clause = clauses[reason[Math.abs(trail[at])]]
    ) {
      for (const literal of clause) {
        const variable = Math.abs(literal);
        if (seen[variable] || level[variable] === 0) continue;
        seen[variable] = 1;
        activity[variable] += bump;
        if (level[variable] === decisions.length) open++;
        else earlier.push(literal);
      }
      do at--;
      while (!seen[Math.abs(trail[at])]);
      if (--open === 0)
        return [-trail[at], ...earlier.sort((a, b) => level[Math.abs(b)] - level[Math.abs(a)])];
    }
  }

  function backtrack(to: number): void {
    propagated = decisions.splice(to)[0];
    for (const literal of trail.splice(propagated)) value[middle + literal] = value[middle - literal] = 0;
  }

  /** 0 if all have a value. */
  function mostActive(): number {
    let best = 0;
    for (let variable = 1; variable <= variableCount; variable++) {
      if (value[middle + variable] === 0 && (best === 0 || activity[variable] > activity[best]))
        best = variable;
    }
    work += variableCount >> 2;
    return best;
  }

  for (let at = 0; at < literals.length; at++) {
    const clause: number[] = [];
    for (; literals[at] !== 0; at++) if (!clause.includes(literals[at])) clause.push(literals[at]);
    if (clause.length > 1) watch(clause);
    else if (clause.length === 0 || value[middle + clause[0]] < 0) return { lemmas, work };
    else if (value[middle + clause[0]] === 0) assign(clause[0], NO_REASON);
  }
  for (let bump = 1; lemmas.clauseCount < TUNING.smallSolverConflicts; ) {
    const conflict = propagate();
    if (!conflict) {
      const variable = mostActive();
      if (variable === 0) return { isTrue: (some) => value[middle + some] > 0, work };
      decisions.push(trail.length);
      // Most color variables are false.
      assign(-variable, NO_REASON);
    } else if (decisions.length === 0) return { lemmas, work };
    else {
      bump *= 1.1;
      const lemma = learn(conflict, bump);
      lemmas.add(lemma);
      backtrack(lemma.length > 1 ? level[Math.abs(lemma[1])] : 0);
      assign(lemma[0], lemma.length > 1 ? watch(lemma) : NO_REASON);
    }
  }
  return { work };
}
