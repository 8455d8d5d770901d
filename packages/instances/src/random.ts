import {
  InputError,
  type IntervalHypergraph,
  requireInteger,
  requireWithinLimit,
  seededRandom,
} from "@cf/core";

/** Lengths 1 to 16, 1 to 64, 1 to 256, log-uniform in 1..n, and both ends drawn. */
export const FAMILIES = ["short", "medium", "wide", "multiscale", "uniform"] as const;
export type Family = (typeof FAMILIES)[number];

export interface RandomOptions {
  /** Points. */
  readonly n: number;
  /** Intervals. */
  readonly m: number;
  readonly seed?: number;
}

const LONGEST = { short: 16, medium: 64, wide: 256 };

/** m intervals on n points, each placed uniformly once its length is drawn. Time O(m). */
export function randomIntervals(family: Family, { n, m, seed = 1 }: RandomOptions): IntervalHypergraph {
  if (!FAMILIES.includes(family)) {
    throw new InputError("usage", `unknown family "${family}", expected one of ${FAMILIES.join(", ")}`);
  }
  requireInteger("n", n, 1);
  requireInteger("m", m, 0);
  requireWithinLimit("vertices", n);
  requireWithinLimit("edges", m);
  const random = seededRandom(seed);
  const below = (count: number): number => Math.floor(random() * count);
  const drawLength = (): number => {
    if (family === "uniform") return Math.abs(below(n) - below(n)) + 1;
    if (family === "multiscale") return Math.min(n, Math.floor((n + 1) ** random()));
    return below(Math.min(n, LONGEST[family])) + 1;
  };
  const left = new Int32Array(m);
  const right = new Int32Array(m);
  for (let e = 0; e < m; e++) {
    const length = drawLength();
    left[e] = below(n - length + 1);
    right[e] = left[e] + length - 1;
  }
  return { kind: "intervals", vertexCount: n, left, right };
}
