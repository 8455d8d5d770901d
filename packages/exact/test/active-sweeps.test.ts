import { Budget, countActive, countColors, type IntervalHypergraph, seededRandom } from "@cf/core";
import { randomIntervals } from "@cf/instances";
import { verifyColoring } from "@cf/verify";
import fc from "fast-check";
import { expect, test } from "vitest";
import { seeded, smallIntervals } from "#support/arbitraries";
import { bruteFewestActive } from "#support/brute-force";
import { minimizeColors } from "../src/index.js";
import { improve } from "../src/intervals/active/beam-sweep.js";
import { excessBefore, layOut } from "../src/intervals/active/excess.js";
import { recolorFew } from "../src/intervals/active/recolor.js";
import { relax } from "../src/intervals/active/relaxed-sweep.js";
import { widen } from "../src/intervals/active/zones.js";
import { finish } from "./general-support.js";

const ALL_STATES = 2 ** 15;

/** Sweeps from a coloring with the fewest colors. With `wasteful`, one more color is on all other points. */
async function sweepsOf(intervals: IntervalHypergraph, wasteful = false) {
  const { coloring, colors } = await minimizeColors(intervals);
  const k = colors + Number(wasteful);
  const guide = coloring.map((color) => color || Number(wasteful) * k);
  const line = layOut(intervals);
  const excess = excessBefore(line, guide);
  const plan = (width: number, radius: number) => ({ k, width, zones: widen(line, [], excess, radius) });
  const checked = (coloring: Int32Array) => {
    expect(verifyColoring(intervals, coloring).valid).toBe(true);
    expect(countColors(coloring)).toBeLessThanOrEqual(k);
    expect(countActive(coloring)).toBeLessThanOrEqual(countActive(guide));
    return countActive(coloring);
  };
  const upper = async (width: number, radius: number, budget = new Budget()) => {
    let active = NaN;
    await finish(
      improve(line, guide, plan(width, radius), (found) => {
        active = checked(found);
      }),
      budget,
    );
    return active;
  };
  const lower = async (width: number, radius: number, budget = new Budget()) => {
    let bound = NaN;
    await finish(
      relax(line, excess, plan(width, radius), (zones) => {
        bound = zones.reduce((sum, zone) => sum + zone.bound, line.hitsFrom[0]);
      }),
      budget,
    );
    return bound;
  };
  return { k, guide, hits: line.hitsFrom[0], upper, lower, checked };
}

test("sweeps that keep all states equal brute force", async () => {
  const property = fc.asyncProperty(smallIntervals(10, 18), fc.boolean(), async (intervals, wasteful) => {
    fc.pre(intervals.left.length > 0);
    const { k, upper, lower } = await sweepsOf(intervals, wasteful);
    const fewest = bruteFewestActive(intervals, k);
    expect([await lower(ALL_STATES, 11), await upper(ALL_STATES, 11)]).toEqual([fewest, fewest]);
  });
  await fc.assert(property, seeded(200));
});

test("narrow sweeps in small zones enclose the optimum", async () => {
  let provenExcess = 0;
  for (let seed = 1; seed <= 80; seed++) {
    const { k, hits, upper, lower } = await sweepsOf(
      randomIntervals("short", { n: seed % 8 ? 200 : 30, m: seed % 8 ? 120 : 60, seed }),
    );
    if (k > (seed % 8 ? 2 : 3)) continue;
    const fewest = await upper(ALL_STATES, 100);
    expect(await lower(ALL_STATES, 100)).toBe(fewest);
    for (const [width, radius] of [
      [1, 100],
      [6, 100],
      [40, 100],
      [500, 0],
      [500, 3],
      [40, 9],
    ]) {
      const bound = await lower(width, radius);
      expect(bound).toBeLessThanOrEqual(fewest);
      expect(await upper(width, radius)).toBeGreaterThanOrEqual(fewest);
      if (radius < 100 && bound > hits) provenExcess++;
    }
  }
  expect(provenExcess).toBeGreaterThan(0);
});

test("a sweep that is stopped midway keeps its gains", async () => {
  const { guide, upper, lower } = await sweepsOf(randomIntervals("short", { n: 20_000, m: 10_000 }), true);
  const stopped = () => new Budget({ timeLimitMs: 0 });
  const [early, full] = [await upper(4, 50, stopped()), await upper(4, 50)];
  expect(early).toBeLessThan(countActive(guide));
  expect(early).toBeGreaterThan(full);
  expect(await lower(64, 50, stopped())).toBeLessThanOrEqual(full);
});

test("placing a few colors anew gains on long intervals", async () => {
  const intervals = randomIntervals("multiscale", { n: 500, m: 500 });
  const { k, guide, hits, checked } = await sweepsOf(intervals, true);
  const random = seededRandom(1);
  let coloring = guide;
  for (let i = 0; i < 20; i++)
    coloring = await finish(recolorFew(intervals, coloring, k, random), new Budget());
  expect(checked(coloring)).toBeLessThan(1.2 * hits);
});
