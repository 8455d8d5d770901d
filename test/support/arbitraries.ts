import { intervalHypergraph, setHypergraph } from "@cf/core";
import fc from "fast-check";

/** Settings for `fc.assert` that replay. */
export const seeded = (numRuns: number) => ({ seed: 20_120_427, numRuns });

export const smallIntervals = (maxPoints = 10, maxEdges = 14) =>
  fc.integer({ min: 1, max: maxPoints }).chain((n) => {
    const point = fc.nat(n - 1);
    const interval = fc.tuple(point, point).map(([a, b]) => [Math.min(a, b), Math.max(a, b)] as const);
    return fc
      .array(interval, { maxLength: maxEdges, size: "max" })
      .map((list) => intervalHypergraph(n, list));
  });

export const smallSets = (maxVertices = 7, maxEdges = 14) =>
  fc.integer({ min: 1, max: maxVertices }).chain((n) => {
    const edge = fc.array(fc.nat(n - 1), { minLength: 1, maxLength: n });
    return fc.array(edge, { maxLength: maxEdges, size: "max" }).map((edges) => setHypergraph(n, edges));
  });
