import {
  type EdgeSource,
  type Hypergraph,
  InputError,
  type IntervalHypergraph,
  requireInteger,
  type SetHypergraph,
} from "@cf/core";

/**
 * For each edge a vertex whose positive color occurs in it once, or -1 where there is none.
 * Time O(n + incidences); on intervals O(n + mk) for k colors.
 */
export function findWitnesses(edges: Hypergraph | EdgeSource, coloring: ArrayLike<number>): Int32Array {
  const witnesses: number[] = [];
  if (edges.kind !== "stream") return listedWitnesses(edges, coloring);
  streamWitnesses(edges, coloring, (witness) => witnesses.push(witness));
  return Int32Array.from(witnesses);
}

export function listedWitnesses(hypergraph: Hypergraph, coloring: ArrayLike<number>): Int32Array {
  const colors = denseColors(coloring, hypergraph.vertexCount);
  return hypergraph.kind === "intervals"
    ? intervalWitnesses(hypergraph, colors)
    : setWitnesses(hypergraph, colors);
}

export function streamWitnesses(
  source: EdgeSource,
  coloring: ArrayLike<number>,
  visit: (witness: number) => void,
): void {
  const colors = denseColors(coloring, source.vertexCount);
  const counts = new Int32Array(colors.length + 1);
  source.forEachEdge((members) => visit(uniqueMember(members, 0, members.length, colors, counts)));
}

/** Validates the colors and brings them into 0..n, so that they can index arrays. */
function denseColors(coloring: ArrayLike<number>, n: number): Int32Array {
  if (coloring.length !== n) {
    throw new InputError(
      "invalid",
      `the coloring has ${coloring.length} entries, expected one for each of ${n} vertices`,
    );
  }
  let fits = true;
  for (let v = 0; v < n; v++) {
    const color = coloring[v];
    if (!Number.isSafeInteger(color) || color < 0) requireInteger(`the color of vertex ${v}`, color, 0);
    if (color > n) fits = false;
  }
  if (fits) return coloring instanceof Int32Array ? coloring : new Int32Array(coloring);
  const renamed = new Map([[0, 0]]);
  return Int32Array.from(coloring, (color) => {
    if (!renamed.has(color)) renamed.set(color, renamed.size);
    return renamed.get(color) as number;
  });
}

function setWitnesses({ offsets, members }: SetHypergraph, colors: Int32Array): Int32Array {
  const counts = new Int32Array(colors.length + 1);
  const witnesses = new Int32Array(offsets.length - 1);
  for (let e = 0; e < witnesses.length; e++) {
    witnesses[e] = uniqueMember(members, offsets[e], offsets[e + 1], colors, counts);
  }
  return witnesses;
}

/** `counts` is all zero before and after. */
function uniqueMember(
  members: Int32Array,
  from: number,
  to: number,
  colors: Int32Array,
  counts: Int32Array,
): number {
  for (let at = from; at < to; at++) counts[colors[members[at]]]++;
  let witness = -1;
  for (let at = from; at < to; at++) {
    const color = colors[members[at]];
    if (color > 0 && counts[color] === 1) witness = members[at];
    counts[color] = 0;
  }
  return witness;
}

/**
 * Sweeps the line with a list of each color's latest point, latest first. An interval that ends here has a
 * witness if one of those points is inside it and the point of the same color before that is not.
 */
function intervalWitnesses(
  { vertexCount: n, left, right }: IntervalHypergraph,
  colors: Int32Array,
): Int32Array {
  const firstEndingAt = new Int32Array(n).fill(-1);
  // Until an interval's turn comes, its entry links to the next interval with the same right end.
  const witnesses = new Int32Array(left.length);
  for (let e = 0; e < left.length; e++) {
    witnesses[e] = firstEndingAt[right[e]];
    firstEndingAt[right[e]] = e;
  }
  const latest = new Int32Array(n + 1).fill(-1);
  const secondLatest = new Int32Array(n + 1);
  // A doubly linked list of colors. Color 0 is both its head and its end.
  const older = new Int32Array(n + 1);
  const newer = new Int32Array(n + 1);
  for (let point = 0; point < n; point++) {
    const color = colors[point];
    if (color > 0) {
      if (latest[color] >= 0) {
        older[newer[color]] = older[color];
        newer[older[color]] = newer[color];
      }
      older[color] = older[0];
      newer[color] = 0;
      newer[older[0]] = color;
      older[0] = color;
      secondLatest[color] = latest[color];
      latest[color] = point;
    }
    for (let e = firstEndingAt[point]; e >= 0; ) {
      const next = witnesses[e];
      let candidate = older[0];
      while (latest[candidate] >= left[e] && secondLatest[candidate] >= left[e]) candidate = older[candidate];
      witnesses[e] = latest[candidate] >= left[e] ? latest[candidate] : -1;
      e = next;
    }
  }
  return witnesses;
}
