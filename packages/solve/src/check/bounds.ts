/** Replays a result's certificates against the problem. The problem says what a bound must hold for; a certificate never does. */
import type { EdgeId } from "@cf/core";
import { type BoundCheck, verifyActiveBound, verifyBound } from "@cf/verify";
import { costsOf, edgeFinder } from "../models/listing.js";
import { MOST_FOR_FAILING } from "../problem/goals.js";
import type { Planning } from "../problem/planning.js";
import type { Audit, CheckOptions, Counts } from "./claims.js";
import { checkCosts, PROVEN, UNCHECKED } from "./cost-bounds.js";

export interface BoundsCheck {
  readonly colors: BoundCheck;
  readonly active: BoundCheck;
  /** In the order of the planning's goals. */
  readonly goals: readonly BoundCheck[];
}

/** A certificate that fails for the result's own problem is invalid. If it fails only for what is asked, it is unchecked. */
export async function checkBounds(audit: Audit): Promise<BoundsCheck> {
  const { planning, claims, counts, asked, isInFront } = audit;
  const listed = planning.channels?.names ?? [];
  const addsChannels = asked.channels
    ? !isSubsequence(asked.channels, listed)
    : !planning.options.channels && !planning.keepsNames && listed.length < (asked.k ?? 0);
  const isRelaxed = relaxesRule(planning, asked) || (addsChannels && planning.rule.palette !== undefined);
  const colors = await checkColors(audit);

  const { allowed } = planning.rule;
  const hasCosts = counts && (planning.goals.length > 0 || claims.costCertificate || allowed);
  const limits = hasCosts ? await colorLimits(audit, counts) : undefined;
  const own = limits ? await checkCosts(audit, limits.own) : [];
  const wider =
    limits && !isInFront && limits.asked > limits.own ? await checkCosts(audit, limits.asked) : own;
  const hasOtherNames = addsChannels && planning.channels !== undefined && planning.today !== undefined;
  const bounds = [
    ...planning.goals.map(({ name }) => claims.goals?.[name]?.lowerBound),
    claims.activeLowerBound,
  ];
  const costs = own.map((check, at) =>
    unless(bounds[at] && (isRelaxed || hasOtherNames || wider[at].status !== "proven"), check),
  );
  const active = await checkActive(audit, costs[planning.goals.length]);
  return {
    colors: unless(isRelaxed && claims.lowerBound > 0, colors),
    goals: costs.slice(0, planning.goals.length),
    active: unless(relaxesRule(planning, asked) && claims.activeLowerBound, active),
  };
}

async function checkColors(audit: Audit): Promise<BoundCheck> {
  const { lowerBound, core = [], certificate, impossible } = audit.claims;
  const cited = await audit.model.cite(core, certificate?.kind);
  if (!cited) return missing("the core");
  if (await citesWeightless(audit, core))
    return { status: "invalid", reason: "the core lists an edge of weight 0, which need not be served" };
  const bound = { lowerBound, core: [...core.keys()], certificate, impossible };
  return verifyBound(cited.edges, bound, cited.rule);
}

async function citesWeightless({ model, planning }: Audit, ids: readonly EdgeId[]): Promise<boolean> {
  if (!planning.goals[0]?.weights?.includes(0)) return false;
  const listing = await model.list();
  const [{ failing }] = costsOf(listing, planning);
  return ids.map(edgeFinder(listing)).some((edge) => failing?.[edge] === 0);
}

/** The most colors that bounds on costs speak of: as the solver proves them, and as a reader would take them. */
async function colorLimits(
  { model, planning, claims, asked }: Audit,
  counts: Counts,
): Promise<{ own: number; asked: number }> {
  const { options, goals, keepsNames, rule } = planning;
  const stated = rule.palette ?? claims.k ?? options.channels?.length;
  // With no limit, a plan fails some clients only where no number of colors serves them all.
  const enough = claims.goals?.failing?.value ? (await model.list()).hypergraph.vertexCount : 0;
  const used = Math.max(counts.highest, claims.costCertificate ? 1 : 0, Math.min(enough, MOST_FOR_FAILING));
  // An entry of a front names the channels that the front may use.
  const isEntry = goals.length === 0 && (rule.palette ?? claims.k) === undefined;
  const own = Math.max(isEntry ? used : (stated ?? used), keepsNames ? (claims.channels?.length ?? 0) : 0);
  const given = asked.channels?.length ?? (options.channels ? 0 : (asked.k ?? 0));
  return { own, asked: Math.max(own, stated ?? enough, given) };
}

async function checkActive(audit: Audit, byCores: BoundCheck = UNCHECKED): Promise<BoundCheck> {
  const { model, planning, claims } = audit;
  const { activeLowerBound, activeCertificate } = claims;
  if (activeLowerBound === undefined) return UNCHECKED;
  if (!activeCertificate) return activeLowerBound <= planning.activeByRule ? PROVEN : byCores;
  const ids = Array.isArray(activeCertificate.edges) ? activeCertificate.edges : [];
  const disjoint = await model.cite(ids, activeCertificate.kind);
  if (!disjoint) return missing("the certificate for the active vertices");
  // An edge that may fail needs no vertex.
  const mayFail =
    planning.options.mostServed && (claims.failing?.length !== 0 || (await citesWeightless(audit, ids)));
  const certificate = { ...activeCertificate, edges: [...ids.keys()] };
  return unless(mayFail, verifyActiveBound(disjoint.edges, activeLowerBound, certificate));
}

/** Whether the options admit a plan that the result's own rule does not. A stricter rule keeps every lower bound. */
function relaxesRule({ options: own, hasWeightless }: Planning, asked: CheckOptions): boolean {
  const isLess = (name: "need" | "separation" | "channelWidth"): boolean =>
    (asked[name] ?? Infinity) < (own[name] ?? 0);
  const dropsEdges = asked.mostServed === true && !own.mostServed && hasWeightless;
  return isLess("need") || isLess("separation") || isLess("channelWidth") || dropsEdges;
}

function isSubsequence(some: readonly string[], all: readonly string[]): boolean {
  let from = 0;
  return some.every((name) => {
    from = all.indexOf(name, from) + 1;
    return from > 0;
  });
}

function unless(isDoubtful: unknown, check: BoundCheck): BoundCheck {
  return isDoubtful && check.status === "proven" ? UNCHECKED : check;
}

function missing(what: string): BoundCheck {
  return { status: "invalid", reason: `${what} lists an edge that the problem does not have` };
}
