import {
  Budget,
  countActive,
  countColors,
  type Hypergraph,
  intervalHypergraph,
  seededRandom,
  selectEdges,
  setHypergraph,
} from "@cf/core";
import { FAMILIES, randomIntervals } from "@cf/instances";
import { verifyColoring } from "@cf/verify";
import fc from "fast-check";
import { expect, test } from "vitest";
import { seeded, smallIntervals, smallSets } from "#support/arbitraries";
import { isConflictFree } from "#support/brute-force";
import { optimize, switchOff } from "../src/index.js";
import { randomEdges } from "./general-support.js";

/** A random coloring, with the edges that it serves. */
function plant(all: Hypergraph, colors: number, seed: number) {
  const random = seededRandom(seed);
  const coloring = new Int32Array(all.vertexCount).map(() => 2 * Math.floor(random() ** 2 * (colors + 1)));
  const conflicts = new Set(verifyColoring(all, coloring).conflicts);
  const edges = all.kind === "sets" ? all.offsets.subarray(1) : all.left;
  return {
    coloring,
    hypergraph: selectEdges(
      all,
      [...edges.keys()].filter((e) => !conflicts.has(e)),
    ),
  };
}

async function expectFixedPoint(all: Hypergraph, colors: number, seed: number) {
  const { hypergraph, coloring } = plant(all, colors, seed);
  const before = coloring.slice();
  const lean = await switchOff(hypergraph, coloring, new Budget());
  expect(coloring).toEqual(before);
  expect(isConflictFree(hypergraph, lean)).toBe(true);
  expect(Math.max(...lean)).toBe(countColors(lean));
  const isSpare = (v: number) => lean[v] > 0 && verifyColoring(hypergraph, lean.with(v, 0)).valid;
  expect([...lean.keys()].filter((v) => isSpare(v) || (lean[v] > 0 && coloring[v] === 0))).toEqual([]);
}

test.each([
  ["intervals", smallIntervals(24, 30)],
  ["sets", smallSets(12, 20)],
])("no vertex of small %s can be turned off alone", async (_, instances: fc.Arbitrary<Hypergraph>) => {
  const colors = fc.integer({ min: 1, max: 6 });
  await fc.assert(fc.asyncProperty(instances, colors, fc.nat(), expectFixedPoint), seeded(1000));
});

test.each(FAMILIES)("no point of %s intervals can be turned off alone", async (family) => {
  for (let seed = 1; seed <= 20; seed++) {
    await expectFixedPoint(randomIntervals(family, { n: 200, m: 40 * seed, seed }), 2 + seed, seed);
  }
});

test("a point is tried again when turning another off frees it", async () => {
  const intervals = intervalHypergraph(3, [
    [0, 2],
    [2, 2],
  ]);
  expect([...(await switchOff(intervals, Int32Array.of(2, 1, 1), new Budget()))]).toEqual([0, 0, 1]);
});

test("an expired budget leaves a valid coloring", async () => {
  const { hypergraph, coloring } = plant(randomIntervals("short", { n: 20_000, m: 20_000 }), 9, 1);
  const cut = await switchOff(hypergraph, coloring, new Budget({ timeLimitMs: 0 }));
  expect(verifyColoring(hypergraph, cut).valid).toBe(true);
  expect(countActive(cut)).toBeGreaterThan(countActive(await switchOff(hypergraph, coloring, new Budget())));
});

test("after a goal, a lean plan has no vertex on that could go off without harm to it", async () => {
  for (let seed = 1; seed <= 20; seed++) {
    const sets = setHypergraph(30, randomEdges(30, 60, 2, 5, seed));
    const [{ coloring }] = await optimize(sets, {
      k: 2,
      goals: [{ failing: new Float64Array(60).fill(1) }],
      lean: true,
    });
    const failing = (plan: Int32Array) => verifyColoring(sets, plan).conflicts.length;
    expect(
      [...coloring.keys()].filter(
        (v) => coloring[v] > 0 && failing(coloring.with(v, 0)) <= failing(coloring),
      ),
    ).toEqual([]);
  }
});
