/** Replays the bounds on a result's goals, and after them on its active vertices. */
import { type ChannelChoice, colorTable, type EdgeId } from "@cf/core";
import { type BoundCheck, verifyCostBounds } from "@cf/verify";
import { costsOf, edgeFinder, type Listing, ruleOf } from "../models/listing.js";
import { onChannels, type Planning } from "../problem/planning.js";
import { choicesOf } from "../problem/today.js";
import type { Audit } from "./claims.js";

export const PROVEN: BoundCheck = { status: "proven" };
export const UNCHECKED: BoundCheck = { status: "unchecked" };

type Figures = readonly { readonly value: number; readonly lowerBound: number }[];

/** For the plans with at most `colors` colors. */
export async function checkCosts(audit: Omit<Audit, "asked">, colors: number): Promise<BoundCheck[]> {
  const { problem, model, planning, claims, counts } = audit;
  const listing = await model.list();
  const figures = planning.goals.map(({ name, scale }) => {
    const { value = 0, lowerBound = 0 } = claims.goals?.[name] ?? {};
    const whole = Math.round(lowerBound * scale);
    return { value: Math.round(value * scale), lowerBound: whole / scale < lowerBound ? whole + 1 : whole };
  });
  if (claims.activeLowerBound !== undefined)
    figures.push({ value: counts?.active ?? 0, lowerBound: claims.activeLowerBound });
  const checks = replay(listing, planning, figures, claims.costCertificate, colors);
  if (!planning.keepsNames || checks.some(({ status }) => status === "invalid")) return checks;

  // From the changes on, a bound must hold for every choice among today's channels.
  const at = planning.goals.findIndex(({ name }) => name === "changes");
  const { value, lowerBound } = figures[at];
  const others = Array.isArray(claims.otherChannels) ? claims.otherChannels : [];
  const proofs = new Map([...others, claims].map((one) => [JSON.stringify(one?.channels), one]));
  const holds = figures.map((_, goal) => goal >= at || checks[goal].status === "proven");
  const isOpen = (goal: number): boolean => holds[goal] && figures[goal].lowerBound > 0;
  const matters = (changes: number): boolean =>
    (isOpen(at) && changes < lowerBound) ||
    (changes <= value && holds.some((_, goal) => goal > at && isOpen(goal)));
  for (const { channels, changes } of choicesOf(planning.today ?? [], colors, matters)) {
    const proof = proofs.get(JSON.stringify(channels));
    const own = onChannels(problem, planning, channels);
    const check = (some: Figures): BoundCheck[] =>
      proof ? replay(listing, own, some, proof.costCertificate, colors) : some.map(() => UNCHECKED);
    const met = check(figures);
    if (met[0].status === "invalid") return met;
    const isWorse = (): boolean =>
      check(figures.with(at, { value, lowerBound: value + 1 }))[at].status === "proven";
    met.forEach(({ status }, goal) => {
      if (goal < at || status === "proven" || !isOpen(goal)) return;
      holds[goal] = goal === at ? changes >= lowerBound : changes > value || isWorse();
    });
  }
  return holds.map((isProven) => (isProven ? PROVEN : UNCHECKED));
}

function replay(
  listing: Listing,
  planning: Planning,
  figures: Figures,
  stored: ChannelChoice["costCertificate"],
  palette: number,
): BoundCheck[] {
  const { hypergraph } = listing;
  const goals = costsOf(listing, planning);
  if (figures.length > goals.length)
    goals.push({ colors: colorTable(hypergraph.vertexCount, 2, (_, on) => on) });
  const find = edgeFinder(listing);
  // The certificate comes from a file. What has no proper shape here is rejected when it is replayed.
  const numbered = (ids: readonly EdgeId[] | undefined): number[] =>
    Array.isArray(ids) ? ids.map(find) : [-1];
  const parts = Array.isArray(stored?.parts) ? stored.parts : [undefined];
  const certificate = stored && {
    ...stored,
    parts: parts.map((part) => ({ ...part, edges: numbered(part?.edges) })),
  };
  return verifyCostBounds(hypergraph, goals, figures, certificate, { ...ruleOf(listing, planning), palette });
}
