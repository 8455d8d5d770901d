import { Budget, intervalHypergraph, type Progress, selectEdges } from "@cf/core";
import { colorIntervals } from "@cf/hitting";
import { FAMILIES, ladder, randomIntervals, tight } from "@cf/instances";
import { describe, expect, it } from "vitest";
import { bruteOptimum } from "#support/brute-force";
import { minimizeColors } from "../src/index.js";
import { minimizeIntervalColors } from "../src/intervals/colors/portfolio.js";
import { problemOf } from "../src/model/problem.js";
import { highestColor } from "../src/model/renaming.js";
import { finish } from "./general-support.js";
import { bandedIntervals, expectSound } from "./intervals-cases.js";

const fromOne = (n: number, pairs: number[][]) =>
  intervalHypergraph(
    n,
    pairs.map(([a, b]) => [a - 1, b - 1] as const),
  );

describe.each([false, true])("optimal colorings of intervals, allOn %s", (allOn) => {
  it("match brute force, and no interval of a core can be dropped", async () => {
    let beyondNesting = 0;
    for (const intervals of bandedIntervals(2000, allOn ? 10 : 12, 24)) {
      const result = await minimizeColors(intervals, { allOn });
      const optimum = bruteOptimum(intervals, { allOn });
      expectSound(intervals, result, allOn);
      expect([result.colors, result.lowerBound]).toEqual([optimum, optimum]);
      for (const dropped of result.core) {
        const rest = selectEdges(
          intervals,
          result.core.filter((e) => e !== dropped),
        );
        expect(bruteOptimum(rest, { allOn })).toBeLessThan(optimum);
      }
      if (result.certificate?.kind === "windows/1") beyondNesting++;
    }
    expect(beyondNesting).toBeGreaterThan(20);
  });

  it("match Algorithm 2", async () => {
    for (const intervals of bandedIntervals(300, 22, 30)) {
      const { colors, status } = await minimizeColors(intervals, { allOn, method: "sweep" });
      expect(await minimizeColors(intervals, { allOn })).toMatchObject({ colors, status });
    }
  });

  it("are proven on longer lines, some by cases", async () => {
    let byCases = 0;
    for (const intervals of bandedIntervals(200, 150, 400)) {
      const result = await minimizeColors(intervals, { allOn });
      expectSound(intervals, result, allOn);
      expect(result.status).toBe("optimal");
      const { certificate } = result;
      if (certificate?.kind === "windows/1" && certificate.steps.some((step) => step[1] === "lemma"))
        byCases++;
    }
    expect(byCases).toBeGreaterThan(3);
  });

  it("keep their proofs when stretches are long", async () => {
    for (const { vertexCount, left, right } of bandedIntervals(300, 14, 20)) {
      const at = (cut: number) => cut + 5 * (cut >> 2);
      const ends = { left: left.map(at), right: right.map((point) => at(point + 1) - 1) };
      const intervals = intervalHypergraph(at(vertexCount), ends);
      const result = await minimizeColors(intervals, { allOn });
      expectSound(intervals, result, allOn);
      expect(result.status).toBe("optimal");
    }
  });

  it("answer for every k", async () => {
    for (const intervals of bandedIntervals(200, 40, 80)) {
      const optimum = (await minimizeColors(intervals, { allOn })).colors;
      for (let k = 0; k <= optimum + 1; k++) {
        const result = await narrowIntervals(intervals, { allOn, k, budget: new Budget() });
        expectSound(intervals, result, allOn);
        expect([result.colors <= k, result.lowerBound > k]).toEqual([k >= optimum, k < optimum]);
      }
    }
  });
});

describe("known instances", () => {
  it("needs a point that is no interval's end", async () => {
    const { coloring } = await minimizeColors(
      fromOne(5, [
        [1, 1],
        [1, 2],
        [2, 4],
        [4, 5],
        [5, 5],
      ]),
    );
    expect([...coloring]).toEqual([1, 0, 1, 0, 1]);
  });

  it("proves 2 colors where there is no J_2", async () => {
    const intervals = fromOne(17, [
      [5, 9],
      [9, 17],
      [14, 17],
      [9, 16],
      [1, 16],
    ]);
    const result = await minimizeColors(intervals);
    expectSound(intervals, result);
    expect(result).toMatchObject({ colors: 2, lowerBound: 2, certificate: { kind: "windows/1" } });
  });

  it.each([2, 3, 4, 7, 10, 11, 12])("colors I_k and L_k with half of k = %i", async (k) => {
    for (const intervals of [tight(k), ladder(k)]) {
      expect(await minimizeColors(intervals)).toMatchObject({ colors: Math.ceil(k / 2), status: "optimal" });
    }
  });

  it.each(FAMILIES)("solves %s the same way twice", async (family) => {
    const intervals = randomIntervals(family, { n: 1500, m: 2000, seed: 5 });
    const result = await minimizeColors(intervals);
    expectSound(intervals, result);
    expect(result.status).toBe("optimal");
    expect(await minimizeColors(intervals)).toEqual(result);
  });

  it("takes a line without intervals or points", async () => {
    expect((await minimizeColors(intervalHypergraph(0, []), { allOn: true })).colors).toBe(0);
    expect((await minimizeColors(intervalHypergraph(3, []), { allOn: true })).colors).toBe(1);
  });
});

describe("limits", () => {
  /** Stops at the given pause, whatever the clock says. */
  class CountingBudget extends Budget {
    pauses = 0;
    override get expired() {
      return this.pauses-- <= 0;
    }
  }

  it("leave a sound result at every pause, also between pieces", async () => {
    const pieces = [tight(6), tight(4), tight(5)];
    const pairs = pieces.flatMap(({ left, right }, i) =>
      Array.from(left, (from, e) => [from + 100 * i, right[e] + 100 * i] as const),
    );
    const intervals = intervalHypergraph(300, pairs);
    const counts = new Set<number>();
    for (let pauses = 0; !counts.has(3); pauses++) {
      const result = await narrowIntervals(intervals, {
        allOn: false,
        budget: Object.assign(new CountingBudget(), { pauses }),
      });
      expectSound(intervals, result);
      counts.add(result.colors);
    }
    expect([...counts]).toEqual([6, 5, 3]);
  });

  it.each([{ timeLimitMs: 0 }, { signal: AbortSignal.abort() }])(
    "give the 2-approximation at once: %o",
    async (options) => {
      const result = await minimizeColors(tight(8), options);
      expectSound(tight(8), result);
      expect(result).toMatchObject({
        coloring: colorIntervals(tight(8)).coloring,
        lowerBound: 4,
        status: "feasible",
      });
    },
  );

  it("report the bounds as they close", async () => {
    const reports: Progress[] = [];
    await minimizeColors(tight(8), { onProgress: (progress) => reports.push(progress) });
    expect(reports[0]).toMatchObject({ colors: 8, lowerBound: 4 });
    expect(reports.at(-1)).toMatchObject({ colors: 4, lowerBound: 4 });
  });
});

async function narrowIntervals(edges: IntervalHypergraph, { allOn, k, budget }) {
  const outcome = await finish(minimizeIntervalColors(problemOf(edges, { k }, { allOn }, { budget }), edges));
  return { ...outcome, colors: highestColor(outcome.coloring) };
}
