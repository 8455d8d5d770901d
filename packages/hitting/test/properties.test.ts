import { asSets, countActive, countColors, setHypergraph, withSingletons } from "@cf/core";
import { colorHypergraph, colorIntervals, deepestNesting, greedyHittingSet, hitIntervals } from "@cf/hitting";
import { verifyBound } from "@cf/verify";
import fc from "fast-check";
import { expect, test } from "vitest";
import { seeded, smallIntervals, smallSets } from "#support/arbitraries";
import { bruteFewestActive, bruteOptimum, edgeLists, isConflictFree } from "#support/brute-force";

test("Algorithm 1 terminates with a conflict-free coloring", () => {
  const property = fc.property(smallSets(12, 30), fc.boolean(), (hypergraph, allOn) => {
    const { coloring, colors, rounds } = colorHypergraph(hypergraph, { allOn, trace: true });
    expect(isConflictFree(hypergraph, coloring)).toBe(true);
    expect([countColors(coloring), rounds?.length]).toEqual([colors, colors]);
    expect(allOn && coloring.includes(0)).toBe(false);
  });
  fc.assert(property, seeded(500));
});

test("the default hitting set is minimal", () => {
  const property = fc.property(smallSets(12, 30), (hypergraph) => {
    const set = [...greedyHittingSet(hypergraph)];
    const hitsAll = (vertices: number[]) =>
      edgeLists(hypergraph).every((edge) => edge.some((v) => vertices.includes(v)));
    expect(hitsAll(set)).toBe(true);
    for (const v of set) expect(hitsAll(set.filter((u) => u !== v))).toBe(false);
  });
  fc.assert(property, seeded(500));
});

test("the interval algorithm is Algorithm 1 with the right ends of the greedy independent set", () => {
  const rightEnds = (hypergraph) => {
    const picks: number[] = [];
    for (const edge of edgeLists(hypergraph).sort((a, b) => a[a.length - 1] - b[b.length - 1])) {
      if (edge[0] > (picks.at(-1) ?? -1)) picks.push(edge[edge.length - 1]);
    }
    return picks;
  };
  const property = fc.property(smallIntervals(30, 40), (intervals) => {
    const literal = colorHypergraph(asSets(intervals), { hittingSet: rightEnds, trace: true });
    expect(colorIntervals(intervals).coloring).toEqual(literal.coloring);
    const { rounds = [] } = colorIntervals(intervals, { trace: true });
    const seen = (round) => [round.vertices, round.edges, round.hittingSet, edgeLists(round.remaining)];
    expect(rounds.map(seen)).toEqual(literal.rounds?.map(seen));
  });
  fc.assert(property, seeded(500));
});

test("J_k ≤ optimum ≤ colors ≤ 2 · optimum", () => {
  const property = fc.property(smallIntervals(), fc.boolean(), (intervals, allOn) => {
    const optimum = bruteOptimum(intervals, { allOn });
    const { coloring, colors } = colorIntervals(intervals, { allOn });
    const bound = deepestNesting(intervals, { allOn });
    expect(isConflictFree(intervals, coloring)).toBe(true);
    expect(bound.lowerBound <= optimum && optimum <= colors && colors <= 2 * optimum).toBe(true);
    expect(verifyBound(intervals, bound, { allOn }).status).toBe("proven");
  });
  fc.assert(property, seeded(600));
});

test("no J_k configuration is deeper than the one found", () => {
  const property = fc.property(smallIntervals(12, 12), fc.boolean(), (intervals, allOn) => {
    const { left, right } = allOn ? withSingletons(intervals) : intervals;
    const edges = [...left.keys()].sort((a, b) => right[a] - left[a] - (right[b] - left[b]));
    const depth = edges.map(() => 1);
    for (const e of edges) {
      const inside = edges.filter((other) => left[e] <= left[other] && right[other] <= right[e]);
      for (const a of inside) {
        for (const b of inside)
          if (right[a] < left[b]) depth[e] = Math.max(depth[e], Math.min(depth[a], depth[b]) + 1);
      }
    }
    expect(deepestNesting(intervals, { allOn }).lowerBound).toBe(Math.max(0, ...depth));
  });
  fc.assert(property, seeded(400));
});

test("the interval hitting set is minimum, and its independent set shows it", () => {
  const property = fc.property(smallIntervals(8), (intervals) => {
    const { hittingSet, independentSet } = hitIntervals(intervals);
    expect(hittingSet.length).toBe(bruteFewestActive(intervals, 8));
    expect(countActive(colorIntervals(intervals).coloring)).toBe(hittingSet.length);
    expect(independentSet.map((e) => intervals.right[e])).toEqual(hittingSet);
    expect(independentSet.every((e, i) => i === 0 || intervals.left[e] > hittingSet[i - 1])).toBe(true);
  });
  fc.assert(property, seeded(300));
});

test("a hitting set that misses an edge, makes no progress or names no vertex is refused", () => {
  const hypergraph = setHypergraph(3, [
    [0, 1],
    [1, 2],
  ]);
  expect(() => colorHypergraph(hypergraph, { hittingSet: () => [0] })).toThrow("misses edge 1");
  expect(() => colorHypergraph(hypergraph, { hittingSet: () => [0, 1, 2] })).toThrow("not minimal");
  expect(() => colorHypergraph(hypergraph, { hittingSet: () => [3] })).toThrow("from 0 to 2");
});
