import { intervalHypergraph, setHypergraph } from "@cf/core";
import { decideColors, minimizeColors, traceSweep } from "@cf/exact";
import { ladder, randomIntervals, tight } from "@cf/instances";
import { verifyBound } from "@cf/verify";
import fc from "fast-check";
import { expect, test } from "vitest";
import { seeded, smallIntervals } from "#support/arbitraries";
import { bruteOptimum, isConflictFree } from "#support/brute-force";

test("Algorithm 2 keeps a state to the end exactly when k colors suffice", () => {
  const property = fc.property(smallIntervals(), fc.nat(3), fc.boolean(), (intervals, k, allOn) => {
    const last = [...traceSweep(intervals, k, { allOn })].at(-1);
    expect(last.stateCount > 0).toBe(bruteOptimum(intervals, { allOn }) <= k);
    for (const { coloring } of last.states) expect(isConflictFree(intervals, coloring)).toBe(true);
  });
  fc.assert(property, seeded(1000));
});

test("the sweep minimizes and decides like brute force, with a proof for every bound", async () => {
  const property = fc.asyncProperty(
    smallIntervals(12, 16),
    fc.nat(3),
    fc.boolean(),
    async (intervals, k, allOn) => {
      const options = { method: "sweep", allOn } as const;
      const optimum = bruteOptimum(intervals, { allOn });
      const minimum = await minimizeColors(intervals, options);
      const decision = await decideColors(intervals, k, options);
      expect(minimum).toMatchObject({ colors: optimum, lowerBound: optimum, status: "optimal" });
      expect(decision.answer).toBe(optimum <= k ? "yes" : "no");
      for (const bound of [minimum, decision])
        expect(verifyBound(intervals, bound, { allOn }).status).toBe("proven");
    },
  );
  await fc.assert(property, seeded(500));
});

test("a no that J_k cannot show still gets a certificate", async () => {
  const intervals = intervalHypergraph(17, { left: [4, 8, 13, 8, 0], right: [8, 16, 16, 15, 15] });
  const decision = await decideColors(intervals, 1, { method: "sweep" });
  expect([decision.answer, verifyBound(intervals, decision).status]).toEqual(["no", "proven"]);
});

test.each([1, 2, 3, 4, 5, 6])(
  "the optimum of L_k, and of I_(k+1), is half of what the 2-approximation uses, k = %i",
  async (k) => {
    expect(await minimizeColors(ladder(k), { method: "sweep" })).toMatchObject({
      colors: Math.ceil(k / 2),
      status: "optimal",
    });
    expect(await minimizeColors(tight(k + 1), { method: "sweep" })).toMatchObject({
      colors: Math.ceil((k + 1) / 2),
      status: "optimal",
    });
  },
);

test("past its memory bound or its time the sweep answers unknown", async () => {
  const intervals = randomIntervals("medium", { n: 300, m: 3000 });
  const { colors } = await minimizeColors(intervals);
  expect(await decideColors(intervals, colors, { method: "sweep", maxStates: 50 })).toMatchObject({
    answer: "unknown",
    outOfMemory: true,
  });
  expect(await decideColors(intervals, colors, { method: "sweep", timeLimitMs: 0 })).toMatchObject({
    answer: "unknown",
    outOfMemory: false,
  });
});

test("the sweep refuses edges that are not intervals", async () => {
  await expect(minimizeColors(setHypergraph(3, [[0, 2]]), { method: "sweep" })).rejects.toThrow(
    "needs intervals",
  );
});
