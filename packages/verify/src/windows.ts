/**
 * Replays a refutation by window bounds. The rule compares cuts and never counts points, so it holds in the
 * core's own coordinates, whatever the solver compressed. Time O(s log s) for a certificate of size s.
 */
import { type Edges, extentOf } from "./base/core-edges.js";
import { insist, isIndex } from "./base/rejection.js";
import { type Claim, implies, leaveNoWitness, opposite, readClaim, type Span } from "./windows-claims.js";

/** The number of colors that the steps prove. */
export function replayWindows(core: Edges, { k, steps }: Record<string, unknown>, allOn: boolean): number {
  insist(isIndex(k, 2 ** 31), "the certificate's k is not a whole number");
  insist(Array.isArray(steps), "the certificate has no list of steps");
  const { cutCount, extents } = cutLine(core, steps, allOn);
  // By step: the claims that stand, and the assumptions that a clash has shown to be impossible together.
  const standing: (Claim | undefined)[] = [{ kind: "atMost", subject: k, from: 0, to: cutCount - 1 }];
  const lemmas = new Map<unknown, Claim[]>();
  let assumed: Claim[] = [];
  let firstAssumed = 0;

  for (const [fields, reason, source, cited] of steps) {
    const step = standing.length;
    const claim = fields === "clash" ? undefined : readClaim(fields, cutCount);
    if (claim && reason === "assumed") {
      if (assumed.push(claim) === 1) firstAssumed = step;
      standing.push(claim);
      continue;
    }
    standing.push(claim && opposite(claim));
    const premises = premisesOf(cited, standing, step);
    const follows =
      reason === "edge"
        ? leaveNoWitness(premises, source, extents.get(source) as Span)
        : reason === "lemma" && fulfill(premises, lemmas.get(source));
    insist(follows, `step ${step} of the certificate does not follow from its premises`);
    standing[step] = claim;
    if (claim) continue;
    if (assumed.length === 0) {
      insist(step === steps.length, "the certificate goes on after its final clash");
      return k + 1;
    }
    lemmas.set(step, assumed);
    standing.fill(undefined, firstAssumed);
    assumed = [];
  }
  insist(false, "the certificate does not end in a clash");
}

/** Ranks the ends of the edges that the steps cite. */
function cutLine(
  core: Edges,
  steps: unknown[],
  allOn: boolean,
): { cutCount: number; extents: Map<unknown, Span> } {
  const extents = new Map<unknown, Span>();
  for (const step of steps) {
    insist(Array.isArray(step), "a step of the certificate is malformed");
    const [, reason, edge] = step;
    if (reason !== "edge" || extents.has(edge)) continue;
    const { first, last, members } = extentOf(core, edge, allOn);
    insist(
      !members || members.length === last - first + 1,
      "the certificate cites an edge that is no interval",
    );
    extents.set(edge, { from: first, to: last + 1 });
  }
  const cuts = new Set([...extents.values()].flatMap(({ from, to }) => [from, to]));
  const rank = new Map([...cuts].sort((a, b) => a - b).map((cut, i) => [cut, i]));
  for (const [edge, { from, to }] of extents) {
    extents.set(edge, { from: rank.get(from) as number, to: rank.get(to) as number });
  }
  return { cutCount: cuts.size, extents };
}

function premisesOf(cited: unknown, standing: readonly (Claim | undefined)[], step: number): Claim[] {
  insist(Array.isArray(cited), `step ${step} of the certificate has no list of premises`);
  return Array.from(cited, (premise) => {
    const claim = isIndex(premise, standing.length) && standing[premise];
    insist(claim, `step ${step} of the certificate cites a step that does not stand`);
    return claim;
  });
}

/** Whether the premises imply a lemma's assumptions, one by one. */
function fulfill(premises: readonly Claim[], lemma: readonly Claim[] | undefined): boolean {
  return lemma?.length === premises.length && lemma.every((claim, i) => implies(premises[i], claim));
}
