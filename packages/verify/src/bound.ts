import type { Bound, DisjointCertificate, VariantOptions } from "@cf/core";
import { areDisjoint, coreEdges, type Edges, extentOf } from "./core-edges.js";
import { replayNesting } from "./nesting.js";
import { insist, isIndex, isRecord, Rejection } from "./rejection.js";
import { replayRup } from "./rup.js";
import { replayWindows } from "./windows.js";

/** `unchecked` means that there was no certificate to replay. */
export type BoundCheck =
  { readonly status: "proven" | "unchecked" } | { readonly status: "invalid"; readonly reason: string };

/** Gives the number of colors that a certificate proves for its core, or throws a `Rejection`. */
type Replay = (core: Edges, certificate: Record<string, unknown>, allOn: boolean) => number;

const REPLAYS = new Map<unknown, Replay>([
  ["nesting/1", replayNesting],
  ["windows/1", replayWindows],
  ["rup/1", replayRup],
]);

/** Replays the proof of a lower bound on the colors, without search. Any JSON may be passed as the bound. */
export function verifyBound(edges: Edges, bound: Bound, { allOn = false }: VariantOptions = {}): BoundCheck {
  return judge(() => {
    const { lowerBound, core, certificate } = bound;
    insist(isIndex(lowerBound, Infinity), "the lower bound is not a whole number");
    const cited = coreEdges(edges, core);
    if (certificate === undefined) return lowerBound === 0;
    const fields: unknown = certificate;
    insist(isRecord(fields), "the certificate is not an object");
    const replay = REPLAYS.get(fields.kind);
    insist(replay, "the certificate is of an unknown kind");
    const proven = replay(cited, fields, allOn);
    insist(proven >= lowerBound, `the certificate proves a lower bound of ${proven}, not ${lowerBound}`);
    return true;
  });
}

/** Replays the proof that every coloring has at least `activeLowerBound` active vertices. */
export function verifyActiveBound(
  edges: Edges,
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

function judge(replay: () => boolean): BoundCheck {
  try {
    return { status: replay() ? "proven" : "unchecked" };
  } catch (error) {
    if (error instanceof Rejection) return { status: "invalid", reason: error.message };
    throw error;
  }
}
