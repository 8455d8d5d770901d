/** The claims of a window certificate, and the one rule that connects them. */
import { insist, isIndex } from "./base/rejection.js";

/** The points between two cuts. */
export interface Span {
  readonly from: number;
  readonly to: number;
}

/**
 * `subject` is a number of colors, which the span holds at least or at most, or an edge, whose witness lies
 * in the span. A witness's span is open on one side.
 */
export interface Claim extends Span {
  readonly kind: "atLeast" | "atMost" | "after" | "before";
  readonly subject: number;
}

export function readClaim(fields: unknown, cutCount: number): Claim {
  insist(Array.isArray(fields), "a claim is malformed");
  const [kind, subject, from, to] = fields;
  insist(isIndex(subject, 2 ** 31) && isIndex(from, cutCount), "a claim has a number that is out of range");
  if (kind === "after" && fields.length === 3) return { kind, subject, from, to: Infinity };
  if (kind === "before" && fields.length === 3) return { kind, subject, from: -Infinity, to: from };
  insist((kind === "atLeast" || kind === "atMost") && fields.length === 4, "a claim is malformed");
  insist(isIndex(to, cutCount) && from <= to, "a claim has a window that does not exist");
  return { kind, subject, from, to };
}

export function opposite({ kind, subject, from, to }: Claim): Claim {
  if (kind === "atLeast") return { kind: "atMost", subject: subject - 1, from, to };
  if (kind === "atMost") return { kind: "atLeast", subject: subject + 1, from, to };
  if (kind === "after") return { kind: "before", subject, from: -Infinity, to: from };
  return { kind: "after", subject, from: to, to: Infinity };
}

export function implies(known: Claim, claim: Claim): boolean {
  if (known.kind !== claim.kind || known.subject !== claim.subject) return false;
  return known.kind === "atMost" ? holds(known, claim) : holds(claim, known);
}

/**
 * Whether the claims leave no place for an edge's witness. Let one window hold at most h colors, and the
 * witness. A window inside it and inside the edge that holds h colors holds all of them, the witness's too;
 * that color is unique in the edge, so it holds the witness itself. Such windows must therefore meet.
 */
export function leaveNoWitness(claims: readonly Claim[], edge: number, extent: Span): boolean {
  const ranges = claims.filter(
    ({ kind, subject }) => (kind === "after" || kind === "before") && subject === edge,
  );
  const range = ranges.reduce<Span>(overlap, extent);
  if (isEmpty(range)) return true;
  const cap = claims.find(({ kind }) => kind === "atMost");
  if (cap === undefined || !holds(cap, range)) return false;
  const full = claims.filter(
    (claim) =>
      claim.kind === "atLeast" && claim.subject >= cap.subject && holds(cap, claim) && holds(extent, claim),
  );
  return cap.subject === 0 || isEmpty(full.reduce<Span>(overlap, range));
}

function holds(outer: Span, inner: Span): boolean {
  return outer.from <= inner.from && inner.to <= outer.to;
}

function overlap(one: Span, other: Span): Span {
  return { from: Math.max(one.from, other.from), to: Math.min(one.to, other.to) };
}

function isEmpty({ from, to }: Span): boolean {
  return from >= to;
}
