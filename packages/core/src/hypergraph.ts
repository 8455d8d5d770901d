/** Hypergraphs on flat typed arrays. Vertices and edges count from 0 throughout the library. */

/** Edge `e` is the run of points `left[e]..right[e]`, both ends included. */
export interface IntervalHypergraph {
  readonly kind: "intervals";
  readonly vertexCount: number;
  readonly left: Int32Array;
  readonly right: Int32Array;
}

/** Edge `e` is `members[offsets[e]]` up to, not including, `members[offsets[e + 1]]`: rising and not empty. */
export interface SetHypergraph {
  readonly kind: "sets";
  readonly vertexCount: number;
  readonly offsets: Int32Array;
  readonly members: Int32Array;
}

export type Hypergraph = IntervalHypergraph | SetHypergraph;

/**
 * Edges laid out as in a `SetHypergraph`, but with their members in order, strongest first. A member serves its
 * edge if it may, if it is on, and if no interferer that is on has a color that clashes with its own.
 *
 *     members   A  B  C
 *     prefix    2  3  0      A's interferer is B. B's interferers are A and C. C may not serve.
 */
export interface RivalHypergraph extends Omit<SetHypergraph, "kind"> {
  readonly kind: "rivals";
  /** For each member 0 if it may not serve, or else how many of the first members are it and its interferers. */
  readonly prefix: Int32Array;
  /** For each member, how many of the first members clash with it whatever their color, if they are on. */
  readonly stronger?: Int32Array;
  /** For each member an index into `jams`: the colors that outsiders spoil for it there. */
  readonly jammed?: Int32Array;
  readonly jams?: readonly (readonly number[])[];
}

export type AnyHypergraph = Hypergraph | RivalHypergraph;

/** Edges that are too many to hold, visited one at a time. `members` is valid during the call alone. */
export interface EdgeSource {
  readonly kind: "stream";
  readonly vertexCount: number;
  forEachEdge(visit: (members: Int32Array) => void): void;
}

export function edgeCount(hypergraph: AnyHypergraph): number {
  return hypergraph.kind === "intervals" ? hypergraph.left.length : hypergraph.offsets.length - 1;
}

/** How many vertices edge e holds. */
export function edgeSize(hypergraph: AnyHypergraph, e: number): number {
  if (hypergraph.kind === "intervals") return hypergraph.right[e] - hypergraph.left[e] + 1;
  return hypergraph.offsets[e + 1] - hypergraph.offsets[e];
}

/** 0 if there is no edge. */
export function largestEdgeSize(hypergraph: AnyHypergraph): number {
  let largest = 0;
  for (let e = edgeCount(hypergraph) - 1; e >= 0; e--) largest = Math.max(largest, edgeSize(hypergraph, e));
  return largest;
}
