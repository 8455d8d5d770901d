import type { Bound, DisjointCertificate, RuleOptions } from "@cf/core";
import { type AnyEdges, areDisjoint, coreEdges, extentOf } from "./base/core-edges.js";
import { insist, isIndex, isRecord, Rejection, TooLarge } from "./base/rejection.js";
import { replayNesting } from "./nesting.js";
import { replayRup } from "./rup/colors.js";
import { replayWindows } from "./windows.js";

/** `unchecked` means that there was no certificate to replay. */
export type BoundCheck =
  | { readonly status: "proven" | "unchecked" }
  | {
      readonly status: "invalid";
      readonly reason: string;
      /** The certificate is past a limit of the checker, and may be right. */
      readonly isTooLarge?: true;
    };

/** Replays the proof of a lower bound on the colors, without search. Any JSON may be passed as the bound. */
export function verifyBound(edges: AnyEdges, bound: Bound, rule: RuleOptions = {}): BoundCheck {
  return judge(() => {
    const { lowerBound, core, certificate, impossible } = bound;
    insist(isIndex(lowerBound, Infinity), "the lower bound is not a whole number");
    const cited = coreEdges(edges, core);
    if (certificate === undefined) return lowerBound === 0 && !impossible;
    const fields: unknown = certificate;
    insist(isRecord(fields), "the certificate is not an object");
    const proven = replay(cited, fields, rule);
    insist(proven >= lowerBound, `the certificate proves a lower bound of ${proven}, not ${lowerBound}`);
    insist(!impossible || proven === Infinity, "the certificate does not rule out every number of colors");
    return true;
  });
}

/** The number of colors that a certificate proves for its core. */
function replay(core: AnyEdges, certificate: Record<string, unknown>, rule: RuleOptions): number {
  const { kind } = certificate;
  if (kind === "rup/1" || kind === "rup/2") return replayRup(core, certificate, rule);
  insist(kind === "nesting/1" || kind === "windows/1", "the certificate is of an unknown kind");
  // These two speak of the plain rule. Other rules only ask for more, but a member with few rivals asks for less.
  const plain = core.kind === "rivals" ? { ...core, kind: "sets" as const } : core;
  const proven = (kind === "nesting/1" ? replayNesting : replayWindows)(
    plain,
    certificate,
    rule.allOn === true,
  );
  return core.kind === "rivals" ? Math.min(proven, 1) : proven;
}

/** Replays the proof that every coloring has at least `activeLowerBound` active vertices. */
export function verifyActiveBound(
  edges: AnyEdges,
  activeLowerBound: number,
  certificate: DisjointCertificate,
): BoundCheck {
  return judge(() => {
    insist(
      isRecord(certificate) && certificate.kind === "disjoint/1" && Array.isArray(certificate.edges),
      "the certificate for the active vertices is of an unknown kind",
    );
    const extents = certificate.edges.map((e) => extentOf(edges, e, false));
    insist(areDisjoint(extents), "two edges of the certificate for the active vertices overlap");
    insist(
      extents.length >= activeLowerBound,
      `the certificate proves ${extents.length} active vertices, not ${activeLowerBound}`,
    );
    return true;
  });
}

export function judge(replay: () => boolean): BoundCheck {
  try {
    return { status: replay() ? "proven" : "unchecked" };
  } catch (error) {
    if (error instanceof TooLarge) return { status: "invalid", reason: error.message, isTooLarge: true };
    if (error instanceof Rejection) return { status: "invalid", reason: error.message };
    throw error;
  }
}
