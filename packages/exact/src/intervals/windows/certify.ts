/** Writes a refutation down as a certificate. */

import type { Bound, WindowCertificate, WindowClaim, WindowStep } from "@cf/core";
import { countBelow } from "../line/line.js";
import type { Reduced } from "../line/reduce.js";
import type { Inference, Refutation } from "./analysis.js";
import { AFTER, AT_LEAST, BEFORE, type Claim, kindOf, subjectOf } from "./claim.js";
import { HYPOTHESIS } from "./fact-index.js";

/** Why k colors do not suffice for a part of the input. */
export interface Disproof {
  readonly line: Reduced;
  readonly k: number;
  readonly refutation: Refutation;
}

/** The intervals that a refutation uses, rising. */
function usedIntervals({ inferences, lemmas }: Refutation): number[] {
  const all = [inferences, ...[...lemmas.values()].map((lemma) => lemma.inferences)].flat();
  return [...new Set(all.filter(({ byLemma }) => !byLemma).map(({ source }) => source))].sort(
    (x, y) => x - y,
  );
}

/** `edgeCount` is that of the input, whose numbers the core uses. */
export function certify({ line, k, refutation }: Disproof, edgeCount: number): Bound {
  const used = usedIntervals(refutation);
  const core = used
    .map((e) => line.origin[e])
    .filter((edge) => edge < edgeCount)
    .sort((x, y) => x - y);
  const place = new Map(core.map((edge, i) => [edge, i]));
  const nameOf = (e: number): number => place.get(line.origin[e]) ?? core.length + line.origin[e] - edgeCount;
  const rankOf = cutRanks(line, used, edgeCount);
  const spell = ({ topic, a, b }: Claim): WindowClaim => {
    const subject = subjectOf(topic);
    if (kindOf(topic) === AFTER) return ["after", nameOf(subject), rankOf(a)];
    if (kindOf(topic) === BEFORE) return ["before", nameOf(subject), rankOf(b)];
    return [kindOf(topic) === AT_LEAST ? "atLeast" : "atMost", subject, rankOf(a), rankOf(b)];
  };
  const certificate: WindowCertificate = {
    kind: "windows/1",
    k,
    steps: listSteps(refutation, spell, nameOf),
  };
  return { lowerBound: k + 1, core, certificate };
}

/**
 * Moves each cut back to the nearest end of a used interval, and gives that end's rank. The rule only asks
 * whether one cut is at most another, so every step survives this.
 */
function cutRanks(line: Reduced, used: readonly number[], edgeCount: number): (cut: number) => number {
  const { start, end, position, origin } = line;
  const ends = used.flatMap((e) => {
    const first = position[start[e]];
    return [first, origin[e] < edgeCount ? position[end[e]] : first + 1];
  });
  const sorted = [...new Set(ends)].sort((x, y) => x - y);
  return (cut) => Math.max(0, countBelow(sorted, position[cut] + 1) - 1);
}

/** Each lemma goes after the facts that were known when it was learned, and before the rest. */
function listSteps(
  { inferences, lemmas }: Refutation,
  spell: (claim: Claim) => WindowClaim,
  nameOf: (e: number) => number,
): WindowStep[] {
  const steps: WindowStep[] = [];
  // A lemma's facts were undone and their numbers used again, so a later entry rightly replaces theirs.
  const stepOfFact = new Map([[HYPOTHESIS, 0]]);
  const stepOfLemma = new Map<number, number>();
  const write = ({ fact, claim, byLemma, source, premises }: Inference): void => {
    stepOfFact.set(fact, steps.length + 1);
    steps.push([
      claim ? spell(claim) : "clash",
      byLemma ? "lemma" : "edge",
      byLemma ? (stepOfLemma.get(source) as number) : nameOf(source),
      premises.map((premise) => stepOfFact.get(premise) as number),
    ]);
  };
  let next = inferences.length - 1;
  for (const [lemma, derivation] of lemmas) {
    for (; next > 0 && inferences[next].fact < derivation.rootFacts; next--) write(inferences[next]);
    for (const [fact, claim] of derivation.assumptions)
      stepOfFact.set(fact, steps.push([spell(claim), "assumed"]));
    for (const inference of derivation.inferences.toReversed()) write(inference);
    stepOfLemma.set(lemma, steps.length);
  }
  for (; next >= 0; next--) write(inferences[next]);
  return steps;
}
