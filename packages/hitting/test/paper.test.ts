import { countColors, type Hypergraph, type IntervalHypergraph, intervalHypergraph } from "@cf/core";
import { colorIntervals, deepestNesting } from "@cf/hitting";
import {
  complete,
  completeColoring,
  ladder,
  length,
  nested,
  tight,
  tightColoring,
  tightLevels,
} from "@cf/instances";
import { verifyBound, verifyColoring } from "@cf/verify";
import fc from "fast-check";
import { expect, test } from "vitest";
import { seeded, smallIntervals } from "#support/arbitraries";
import { bruteOptimum } from "#support/brute-force";

const ks = [2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12];
const pairs = (hypergraph: Hypergraph) => {
  const { vertexCount, left, right } = hypergraph as IntervalHypergraph;
  return [vertexCount, Array.from(left, (from, e) => [from, right[e]])];
};

test("the figure of I_4: the algorithm's coloring and the optimal one", () => {
  expect(colorIntervals(tight(4)).coloring.join("")).toBe("0120013000120014000");
  expect(tightColoring(4).join("")).toBe("1012101001012101000");
});

test.each(ks)("len(I_k) = 5·2^(k−2) − 1, k = %i", (k) => {
  expect(length(tight(k))).toBe(5 * 2 ** (k - 2) - 1);
});

test.each(ks.slice(1))(
  "the level k interval starts at the last level 1 interval of the left half, k = %i",
  (k) => {
    const lastOfLevelOne = tightLevels(k - 1).lastIndexOf(1);
    expect(tightLevels(k).at(-1)).toBe(k);
    expect(tight(k).left.at(-1)).toBe(tight(k - 1).left[lastOfLevelOne]);
    expect(tight(k).left.at(-1)).toBe(length(tight(k - 1)) - (k - 1));
  },
);

test.each(ks)("I_k takes k colors against an optimum of ⌈k/2⌉, k = %i", (k) => {
  expect(colorIntervals(tight(k)).colors).toBe(k);
  expect(verifyColoring(tight(k), tightColoring(k))).toMatchObject({ valid: true, colors: Math.ceil(k / 2) });
  const bound = deepestNesting(tight(k));
  expect(bound.lowerBound).toBe(Math.ceil(k / 2));
  expect(verifyBound(tight(k), bound).status).toBe("proven");
});

test.each(ks)("no two intervals of I_k share a right end, k = %i", (k) => {
  expect(new Set(tight(k).right).size).toBe(2 ** k - 1);
});

test.each(ks)("the rounds on I_k see I_k, L_(k−1), …, L_0, k = %i", (k) => {
  const { rounds = [] } = colorIntervals(tight(k), { trace: true });
  expect(pairs(rounds[0].hypergraph)).toEqual(pairs(tight(k)));
  expect(rounds.map((round) => pairs(round.remaining))).toEqual(
    Array.from({ length: k }, (_, i) => pairs(ladder(k - 1 - i))),
  );
  const levels = tightLevels(k);
  expect([...(rounds[0].independentSet ?? [])]).toEqual([...levels.keys()].filter((e) => levels[e] === 1));
});

test.each([0, 1, ...ks])(
  "L_k has length 2^k, takes k colors and is first hit at its even points, k = %i",
  (k) => {
    const { colors, coloring } = colorIntervals(ladder(k));
    expect(length(ladder(k))).toBe(2 ** k);
    expect(colors).toBe(k);
    expect([...coloring].map(Math.sign)).toEqual([...coloring].map((_, point) => point % 2));
  },
);

test("k colors used implies a J_⌈k/2⌉, so the algorithm is a 2-approximation", () => {
  const property = fc.property(smallIntervals(60, 80), (intervals) => {
    expect(deepestNesting(intervals).lowerBound).toBeGreaterThanOrEqual(
      Math.ceil(colorIntervals(intervals).colors / 2),
    );
  });
  fc.assert(property, seeded(1000));
});

test.each([1, 2, 3, 4])("a J_k configuration needs k colors, k = %i", (k) => {
  expect(bruteOptimum(nested(k))).toBe(k);
  expect(deepestNesting(nested(k)).lowerBound).toBe(k);
});

test.each([1, 2, 3, 4, 7, 8, 9, 31, 32, 100])("the optimum of H_n is ⌊log2 n⌋ + 1, n = %i", (n) => {
  const optimum = Math.floor(Math.log2(n)) + 1;
  expect(verifyColoring(complete(n), completeColoring(n), { allOn: true }).valid).toBe(true);
  expect(countColors(completeColoring(n))).toBe(optimum);
  expect(deepestNesting(complete(n)).lowerBound).toBe(optimum);
});

test("J_k is not always tight", () => {
  const intervals = intervalHypergraph(17, { left: [4, 8, 13, 8, 0], right: [8, 16, 16, 15, 15] });
  expect([deepestNesting(intervals).lowerBound, bruteOptimum(intervals)]).toEqual([1, 2]);
});
