/** From a refutation to a lower bound with a small core and a checked certificate. */

import { type Bound, isPlainRule } from "@cf/core";
import { verifyBound } from "@cf/verify";
import { shrinkCore } from "../engine/shrink-core.js";
import { named } from "../engine/statistics.js";
import { type Task, within } from "../engine/task.js";
import { TUNING } from "../engine/tuning.js";
import { type Question, ruleOptions } from "../model/instance.js";
import { attempt, isRefutation, type Refutation } from "./attempt.js";
import { trim } from "./proof/trim.js";

interface Proof extends Refutation {
  readonly steps: string;
  readonly usedEdges: Int32Array;
}

/** The bound comes without a certificate if the proof is too long, or if there is no time to check it. */
export function* certify(question: Question, refutation: Refutation): Task<Bound> {
  return (yield* named("proof", proveAndCheck(question, refutation))) ?? bareBound(question.k, refutation);
}

function* proveAndCheck(question: Question, refutation: Refutation): Task<Bound | undefined> {
  const { k, hypergraph, host } = question;
  const first = yield* prove(refutation);
  if (!first) return undefined;
  const rule = ruleOptions(question);
  const isPlain = isPlainRule(hypergraph, rule);
  const best = { proof: first };
  const reloading = 100 * first.formula.cnf.literals.length;
  if (refutation.work < TUNING.shrinkingWork || first.usedEdges.length < 0.7 * first.edges.length) {
    yield* within(TUNING.shrinkingWork + refutation.work / 4 + reloading, shrink(question, best, !isPlain));
  }

  const { formula, symmetryOrder, steps } = best.proof;
  const size = steps.length + 4 * formula.cnf.literals.length;
  const bare = bareBound(k, best.proof);
  if (host.budget.remainingMs + 100 < size / TUNING.checkedPerMs) return bare;
  const bound = {
    ...bare,
    certificate: { kind: isPlain ? "rup/1" : "rup/2", colors: k, leaders: symmetryOrder, steps },
  } as const;
  const check = verifyBound(hypergraph, bound, rule);
  yield size;
  if (check.status !== "invalid") return bound;
  if (check.isTooLarge) return bare;
  throw new Error(`a proof of ours does not check: ${check.reason}`);
}

export function bareBound(k: number, { edges }: Refutation): Bound {
  return { lowerBound: k + 1, core: Array.from(edges) };
}

/**
 * The edges that a proof cites need the colors by themselves, and their own proof often cites fewer still.
 * A planner acts on each edge of a core, so `oneByOne` then tries it without each.
 */
function* shrink(question: Question, best: { proof: Proof }, oneByOne: boolean): Task<void> {
  function* refute(some: ArrayLike<number>): Task<number[] | undefined> {
    const outcome =
      some.length > 0 ? yield* attempt(question, Int32Array.from(some), best.proof.weights) : undefined;
    const proof = isRefutation(outcome) ? yield* prove(outcome) : undefined;
    best.proof = proof ?? best.proof;
    return proof && Array.from(proof.usedEdges);
  }
  while (best.proof.usedEdges.length < best.proof.edges.length && (yield* refute(best.proof.usedEdges)));
  if (oneByOne && best.proof.edges.length <= TUNING.largestMinimalCore)
    yield* shrinkCore([...best.proof.edges], refute);
}

function* prove(refutation: Refutation): Task<Proof | undefined> {
  const { formula, lemmas, edges } = refutation;
  const trimmed = lemmas && (yield* trim(formula.cnf, lemmas));
  if (!trimmed) return undefined;
  const { steps, cited } = trimmed;
  let next = 0;
  const usedEdges = edges.filter((_, i) => {
    while (cited[next] <= formula.clauseEnds[i]) next++;
    return cited[next] <= formula.clauseEnds[i + 1];
  });
  return { ...refutation, steps, usedEdges };
}
