import { type RivalHypergraph, type SetHypergraph, selectEdges, wellFormed } from "@cf/core";
import { insist, isIndex } from "./rejection.js";

/** Closed intervals of integers in any coordinates up to 2^53 - 1. An `IntervalHypergraph` is one. */
export interface Intervals {
  readonly kind: "intervals";
  /** Matters for the all-on variant alone, where the points are 0..vertexCount - 1. */
  readonly vertexCount: number;
  readonly left: ArrayLike<number>;
  readonly right: ArrayLike<number>;
}

/** What a certificate can be checked against. */
export type Edges = Intervals | SetHypergraph;

export type AnyEdges = Edges | RivalHypergraph;

function countEdges(edges: AnyEdges): number {
  return edges.kind === "intervals" ? edges.left.length : edges.offsets.length - 1;
}

export function requireCore(edges: AnyEdges, core: unknown): asserts core is number[] {
  const isEdge = (e: unknown): boolean => isIndex(e, countEdges(edges));
  insist(Array.isArray(core) && core.every(isEdge), "the core lists an edge that does not exist");
  insist(new Set(core).size === core.length, "the core lists an edge twice");
}

/** The edges that `core` lists, in its order. */
export function coreEdges(edges: AnyEdges, core: unknown): AnyEdges {
  requireCore(edges, core);
  if (edges.kind !== "intervals") return wellFormed(selectEdges(edges, core), true);
  const isPoint = (end: number): boolean => Number.isSafeInteger(end);
  insist(
    core.every((e) => isPoint(edges.left[e]) && isPoint(edges.right[e])),
    "the core has an interval whose ends are not whole numbers",
  );
  return { ...edges, left: core.map((e) => edges.left[e]), right: core.map((e) => edges.right[e]) };
}

/** An edge as its first and last vertex, with its members if it is not an interval. */
export interface Extent {
  readonly first: number;
  readonly last: number;
  readonly members?: Int32Array;
}

/** Edge e as a certificate numbers it: the edges, then with `allOn` a singleton for each vertex. */
export function extentOf(edges: AnyEdges, e: unknown, allOn: boolean): Extent {
  const count = countEdges(edges);
  insist(
    isIndex(e, count + (allOn ? edges.vertexCount : 0)),
    "the certificate names an edge outside its core",
  );
  if (edges.kind === "intervals") {
    const [first, last] = e < count ? [edges.left[e], edges.right[e]] : [e - count, e - count];
    insist(first <= last, "the certificate names an empty edge");
    return { first, last };
  }
  const members =
    e < count ? edges.members.subarray(edges.offsets[e], edges.offsets[e + 1]) : Int32Array.of(e - count);
  insist(members.length > 0, "the certificate names an empty edge");
  return { first: members[0], last: members[members.length - 1], members };
}

export function areDisjoint(extents: readonly Extent[]): boolean {
  if (extents[0]?.members) {
    const all = extents.flatMap(({ members = [] }) => [...members]);
    return new Set(all).size === all.length;
  }
  const sorted = extents.toSorted((a, b) => a.first - b.first);
  return sorted.every((extent, i) => i === 0 || sorted[i - 1].last < extent.first);
}
