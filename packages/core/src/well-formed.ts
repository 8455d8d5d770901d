/** A hypergraph may be put together by hand, so every entry point passes it through here. Linear time. */
import { InputError, requireInteger } from "./errors.js";
import type { AnyHypergraph, RivalHypergraph, SetHypergraph } from "./hypergraph.js";
import { requireWithinLimit } from "./limits.js";

/**
 * The hypergraph itself, or a copy if members have to be sorted or repeats dropped. Throws if it is malformed,
 * or unless `mayBeEmpty` if nothing can serve some edge.
 */
export function wellFormed<H extends AnyHypergraph>(hypergraph: H, mayBeEmpty?: boolean): H;
export function wellFormed(hypergraph: AnyHypergraph, mayBeEmpty = false): AnyHypergraph {
  if (!["intervals", "sets", "rivals"].includes(hypergraph?.kind)) {
    throw new InputError("usage", "expected a hypergraph of kind intervals, sets or rivals");
  }
  if (hypergraph.kind === "intervals") {
    requireIntervals(hypergraph.vertexCount, hypergraph);
    return hypergraph;
  }
  const isRising = requireMembers(hypergraph, mayBeEmpty);
  if (hypergraph.kind === "rivals") requireInterferers(hypergraph, mayBeEmpty);
  else if (!isRising) return sortMembers(hypergraph);
  const { offsets, members } = hypergraph;
  const incidences = offsets[offsets.length - 1];
  return members.length > incidences
    ? { ...hypergraph, members: members.subarray(0, incidences) }
    : hypergraph;
}

export function requireIntervals(
  vertexCount: number,
  { left, right }: Record<"left" | "right", ArrayLike<number>>,
): void {
  requireSize(vertexCount, left.length);
  if (left.length !== right.length) {
    throw new InputError("invalid", `found ${left.length} left ends and ${right.length} right ends`);
  }
  for (let e = 0; e < left.length; e++) {
    const from = left[e];
    const to = right[e];
    if ((from | 0) === from && (to | 0) === to && from >= 0 && from <= to && to < vertexCount) continue;
    requireInteger(`the left end of interval ${e}`, from, 0, vertexCount - 1);
    requireInteger(`the right end of interval ${e}`, to, from, vertexCount - 1);
  }
}

export function requireSize(vertexCount: number, edges: number): void {
  requireInteger("the number of vertices", vertexCount, 0);
  requireWithinLimit("vertices", vertexCount);
  requireWithinLimit("edges", edges);
}

/** Returns whether the members of every edge rise. */
function requireMembers(
  { vertexCount, offsets, members }: SetHypergraph | RivalHypergraph,
  mayBeEmpty: boolean,
): boolean {
  requireSize(vertexCount, offsets.length - 1);
  if (offsets[0] !== 0) throw new InputError("invalid", `the first offset is ${offsets[0]}, expected 0`);
  requireWithinLimit("incidences", offsets[offsets.length - 1]);
  let isRising = true;
  for (let e = 0; e + 1 < offsets.length; e++) {
    const end = offsets[e + 1];
    if ((end | 0) !== end || end < offsets[e] || end > members.length) {
      requireInteger(`offset ${e + 1}`, end, offsets[e], members.length);
    }
    if (end === offsets[e] && !mayBeEmpty) {
      throw new InputError("invalid", `edge ${e} is empty, expected a vertex in it`);
    }
    for (let at = offsets[e], last = -1; at < end; at++) {
      const vertex = members[at];
      if ((vertex | 0) !== vertex || vertex < 0 || vertex >= vertexCount) {
        requireInteger(`a vertex of edge ${e}`, vertex, 0, vertexCount - 1);
      }
      if (vertex <= last) isRising = false;
      last = vertex;
    }
  }
  return isRising;
}

function requireInterferers(hypergraph: RivalHypergraph, mayBeEmpty: boolean): void {
  const { vertexCount, offsets, members, prefix, stronger, jammed, jams = [] } = hypergraph;
  const seenIn = new Int32Array(vertexCount).fill(-1);
  for (let e = 0; e + 1 < offsets.length; e++) {
    const size = offsets[e + 1] - offsets[e];
    let hasServer = mayBeEmpty;
    for (let i = 0, at = offsets[e]; i < size; i++, at++) {
      if (seenIn[members[at]] === e) throw new InputError("invalid", `edge ${e} holds a vertex twice`);
      seenIn[members[at]] = e;
      if (prefix[at] === 0) continue;
      hasServer = true;
      if (!(prefix[at] > i && prefix[at] <= size))
        requireInteger(`a prefix in edge ${e}`, prefix[at], i + 1, size);
      if (stronger && !(stronger[at] >= 0 && stronger[at] <= i)) {
        requireInteger(`a count of stronger members in edge ${e}`, stronger[at], 0, i);
      }
      if (jammed && !jams[jammed[at]]) requireInteger(`a jam in edge ${e}`, jammed[at], 0, jams.length - 1);
    }
    if (!hasServer) throw new InputError("invalid", `no member of edge ${e} may serve it`);
  }
}

/** Also drops the repeats within an edge. */
export function sortMembers(hypergraph: SetHypergraph): SetHypergraph {
  const from = hypergraph.offsets;
  const offsets = new Int32Array(from.length);
  const members = new Int32Array(hypergraph.members);
  for (let e = 0, end = 0; e + 1 < from.length; e++) {
    for (const vertex of members.subarray(from[e], from[e + 1]).sort()) {
      if (end === offsets[e] || members[end - 1] !== vertex) members[end++] = vertex;
    }
    offsets[e + 1] = end;
  }
  return { ...hypergraph, offsets, members: members.subarray(0, offsets[offsets.length - 1]) };
}
