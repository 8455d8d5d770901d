/** Hypergraphs from plain lists, which are checked and copied. Linear time, apart from sorting members. */
import { InputError, requireInteger } from "./errors.js";
import type { IntervalHypergraph, RivalHypergraph, SetHypergraph } from "./hypergraph.js";
import { requireWithinLimit } from "./limits.js";
import { requireIntervals, requireSize, sortMembers, wellFormed } from "./well-formed.js";

/** Intervals as `[left, right]` pairs, or as two columns. */
export type IntervalList =
  | readonly (readonly [number, number])[]
  | { readonly left: ArrayLike<number>; readonly right: ArrayLike<number> };

/** Validates and copies closed intervals on the points `0..vertexCount - 1`. */
export function intervalHypergraph(vertexCount: number, intervals: IntervalList): IntervalHypergraph {
  const { left, right } =
    "left" in intervals
      ? intervals
      : { left: intervals.map((pair) => pair[0]), right: intervals.map((pair) => pair[1]) };
  requireIntervals(vertexCount, { left, right });
  return { kind: "intervals", vertexCount, left: new Int32Array(left), right: new Int32Array(right) };
}

/** Validates and copies edges over the vertices `0..vertexCount - 1`. A repeated member counts once. */
export function setHypergraph(vertexCount: number, edges: readonly ArrayLike<number>[]): SetHypergraph {
  requireSize(vertexCount, edges.length);
  const incidences = edges.reduce((sum, edge) => sum + edge.length, 0);
  requireWithinLimit("incidences", incidences);
  const offsets = new Int32Array(edges.length + 1);
  const members = new Int32Array(incidences);
  edges.forEach((edge, e) => {
    if (edge.length === 0) throw new InputError("invalid", `edge ${e} is empty, expected a vertex in it`);
    const first = offsets[e];
    for (let i = 0; i < edge.length; i++) {
      const vertex = edge[i];
      if ((vertex | 0) !== vertex || vertex < 0 || vertex >= vertexCount) {
        requireInteger(`a vertex of edge ${e}`, vertex, 0, vertexCount - 1);
      }
      members[first + i] = vertex;
    }
    offsets[e + 1] = first + edge.length;
  });
  return sortMembers({ kind: "sets", vertexCount, offsets, members });
}

export interface RivalEdge {
  readonly members: readonly number[];
  readonly prefix: readonly number[];
  readonly stronger?: readonly number[];
}

/** Validates and copies edges over the vertices `0..vertexCount - 1`. */
export function rivalHypergraph(vertexCount: number, edges: readonly RivalEdge[]): RivalHypergraph {
  const offsets = new Int32Array(edges.length + 1);
  for (const [e, { members }] of edges.entries()) offsets[e + 1] = offsets[e] + members.length;
  // An entry that is missing or fractional must not turn into a valid one.
  const column = (of: (edge: RivalEdge) => readonly number[]): Int32Array =>
    Int32Array.from(
      edges.flatMap((edge) => edge.members.map((_, i) => of(edge)[i])),
      (value) => ((value | 0) === value ? value : -1),
    );
  const isRanked = edges.some((edge) => edge.stronger);
  return wellFormed({
    kind: "rivals",
    vertexCount,
    offsets,
    members: column((edge) => edge.members),
    prefix: column((edge) => edge.prefix),
    ...(isRanked && { stronger: column((edge) => edge.stronger ?? edge.members.map(() => 0)) }),
  });
}
