/** One hypergraph from another. Each function is linear in what it returns, or in what it reads. */

import type { AnyHypergraph, RivalHypergraph } from "./hypergraph.js";
import { edgeCount, type Hypergraph, type IntervalHypergraph, type SetHypergraph } from "./hypergraph.js";
import { requireWithinLimit } from "./limits.js";

/**
 * The classic problem, where no vertex may stay off, as an ordinary one: the edge {v} forces v to be on.
 * With m edges before, {v} is edge m + v.
 */
export function withSingletons<H extends Hypergraph>(hypergraph: H): H;
export function withSingletons(hypergraph: Hypergraph): Hypergraph {
  const extend = (array: Int32Array, first: number): Int32Array => {
    const longer = new Int32Array(array.length + hypergraph.vertexCount);
    longer.set(array);
    for (let v = 0; v < hypergraph.vertexCount; v++) longer[array.length + v] = first + v;
    return longer;
  };
  if (hypergraph.kind === "intervals") {
    return { ...hypergraph, left: extend(hypergraph.left, 0), right: extend(hypergraph.right, 0) };
  }
  const { offsets, members } = hypergraph;
  return { ...hypergraph, offsets: extend(offsets, members.length + 1), members: extend(members, 0) };
}

/** The listed edges, in the listed order, over the same vertices. */
export function selectEdges<H extends AnyHypergraph>(hypergraph: H, edges: ArrayLike<number>): H;
export function selectEdges(hypergraph: AnyHypergraph, edges: ArrayLike<number>): AnyHypergraph {
  if (hypergraph.kind === "intervals") {
    const pick = (ends: Int32Array): Int32Array => new Int32Array(edges).map((e) => ends[e]);
    return { ...hypergraph, left: pick(hypergraph.left), right: pick(hypergraph.right) };
  }
  const from = hypergraph.offsets;
  const offsets = new Int32Array(edges.length + 1);
  for (let i = 0; i < edges.length; i++) offsets[i + 1] = offsets[i] + from[edges[i] + 1] - from[edges[i]];
  const pick = (column: Int32Array): Int32Array => {
    const picked = new Int32Array(offsets[edges.length]);
    for (let i = 0, end = 0; i < edges.length; i++) {
      for (let at = from[edges[i]]; at < from[edges[i] + 1]; at++) picked[end++] = column[at];
    }
    return picked;
  };
  const members = pick(hypergraph.members);
  if (hypergraph.kind === "sets") return { ...hypergraph, offsets, members };
  const { prefix, stronger, jammed } = hypergraph;
  const columns = {
    prefix: pick(prefix),
    stronger: stronger && pick(stronger),
    jammed: jammed && pick(jammed),
  };
  return { ...hypergraph, offsets, members, ...columns };
}

/** The same edges as intervals, if each is a run of consecutive vertices. */
export function asIntervals(hypergraph: AnyHypergraph): IntervalHypergraph | undefined {
  if (hypergraph.kind === "rivals") return undefined;
  if (hypergraph.kind === "intervals") return hypergraph;
  const { vertexCount, offsets, members } = hypergraph;
  const left = new Int32Array(edgeCount(hypergraph));
  const right = new Int32Array(left.length);
  for (let e = 0; e < left.length; e++) {
    left[e] = members[offsets[e]];
    right[e] = members[offsets[e + 1] - 1];
    if (right[e] - left[e] + 1 !== offsets[e + 1] - offsets[e]) return undefined;
  }
  return { kind: "intervals", vertexCount, left, right };
}

/** The same edges with their members listed. Intervals are spelled out, so the incidence limit applies. */
export function asSets(hypergraph: Hypergraph): SetHypergraph {
  if (hypergraph.kind === "sets") return hypergraph;
  const { vertexCount, left, right } = hypergraph;
  const incidences = left.reduce((sum, from, e) => sum + right[e] - from + 1, 0);
  requireWithinLimit("incidences", incidences);
  const offsets = new Int32Array(left.length + 1);
  const members = new Int32Array(incidences);
  for (let e = 0, end = 0; e < left.length; e++) {
    for (let v = left[e]; v <= right[e]; v++) members[end++] = v;
    offsets[e + 1] = end;
  }
  return { kind: "sets", vertexCount, offsets, members };
}

/** For each vertex the edges that hold it, rising, laid out like the members of a `SetHypergraph`. */
export function incidentEdges(hypergraph: SetHypergraph | RivalHypergraph): {
  offsets: Int32Array;
  edges: Int32Array;
} {
  const { vertexCount, members } = hypergraph;
  const offsets = new Int32Array(vertexCount + 1);
  for (let at = 0; at < members.length; at++) offsets[members[at]]++;
  for (let v = 0; v < vertexCount; v++) offsets[v + 1] += offsets[v];
  const edges = new Int32Array(members.length);
  for (let e = edgeCount(hypergraph) - 1, at = members.length - 1; e >= 0; e--) {
    for (; at >= hypergraph.offsets[e]; at--) edges[--offsets[members[at]]] = e;
  }
  return { offsets, edges };
}
