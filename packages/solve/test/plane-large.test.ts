import { readFileSync } from "node:fs";
import {
  Budget,
  countActive,
  countColors,
  type PlaneProblem,
  type Result,
  type Spot,
  setHypergraph,
} from "@cf/core";
import { coverageOf } from "@cf/geometry";
import { readProblem } from "@cf/io";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { seeded } from "#support/arbitraries";
import { bruteFewestActive, bruteOptimum, isConflictFree, isServed } from "#support/brute-force";
import { bruteSpots, heardAt, probeDisks, probes, type Site, scatter, sites } from "#support/plane";
import { hasSamples, samplePath } from "#support/samples";
import { checkPlan, convertProblem, decide, solve } from "../src/index.js";
import { type Reduction, reduceToCover } from "../src/plane/cover.js";
import { LazySearch } from "../src/plane/lazy-search.js";
import { stationsOf } from "../src/plane/stations.js";
import { stopgapPlan } from "../src/plane/stopgap.js";
import { anyDisk, coloringOf, everywhere, expectChecks } from "./plane-support.js";

function expectServes({ surface, stations }: PlaneProblem, result: Result, places: (list: Site[]) => Site[]) {
  const list = Array.from(stations.x, (x, v) => [x, stations.y[v], stations.range?.[v] ?? 0]);
  const coloring = coloringOf(result, list.length);
  const heard = places(list).map((place) => heardAt(surface, list, place));
  expect(heard.filter((edge) => edge.length > 0 && !isServed(edge, coloring))).toEqual([]);
}

describe("edges that are added lazily", () => {
  const circles = fc.array(fc.tuple(fc.nat(6), fc.nat(6), fc.nat(4)), {
    minLength: 1,
    maxLength: 7,
    size: "max",
  });

  it("lead from an empty sample to the front of brute force", () =>
    fc.assert(
      fc.asyncProperty(circles, async (stations) => {
        const hypergraph = setHypergraph(stations.length, bruteSpots(stations));
        const allDifferent = Int32Array.from(stations, (_, v) => v + 1);
        const search = new LazySearch(
          coverageOf("flat", sites(stations)),
          allDifferent,
          undefined,
          {},
          new Budget(),
        );
        const front = await search.run({ kind: "front" });
        expect(front[0].lowerBound).toBe(bruteOptimum(hypergraph));
        expect(countColors(front[0].coloring ?? [])).toBe(front[0].lowerBound);
        expect(front.at(-1)?.activeLowerBound).toBe(bruteFewestActive(hypergraph, stations.length));
        for (const { coloring = allDifferent } of front) {
          expect(isConflictFree(hypergraph, coloring)).toBe(true);
          expect(countActive(coloring)).toBe(bruteFewestActive(hypergraph, countColors(coloring)));
        }
      }),
      seeded(25),
    ));

  it("start from a cover that loses no spot", () =>
    fc.assert(
      fc.asyncProperty(circles, async (stations) => {
        const { hypergraph, expand } = (await reduceToCover(
          stationsOf(everywhere(stations)),
          new Budget(),
        )) as Reduction;
        const plan = expand(new Int32Array(hypergraph.vertexCount).map((_, v) => v + 1));
        expect(bruteSpots(stations).filter((edge) => !isServed(edge, plan))).toEqual([]);
      }),
      seeded(300),
    ));

  it.each([false, true])("prove a plan for a deep overlap (all on: %s)", async (allOn) => {
    const large = [0, 1, 2].map((i) => [Math.cos(2 * i), Math.sin(2 * i), 10]);
    const problem = everywhere([...scatter("flat", 200, [0, 0], 1, 1, (random) => 2 + random), ...large]);
    const result = await solve(problem, { allOn });
    expect(result).toMatchObject({
      status: "optimal",
      colors: 3,
      active: allOn ? 203 : 3,
      deepestOverlap: 203,
    });
    expectServes(problem, result, (list) => probes("flat", list, 1000));
    await expectChecks(problem, result);
    expect((await decide(problem, 2, { allOn })).answer).toBe("no");
  });

  it("are thinned out where every station is needed", async () => {
    const problem = everywhere(Array.from({ length: 160 }, (_, i) => [Math.cos(i), Math.sin(i), 5]));
    const result = await solve(problem, { method: "hitting" });
    expect(result.active).toBe(160);
    expect(result.colors).toBeLessThanOrEqual(11);
    expectServes(problem, result, (list) => probes("flat", list, 3000));
    await expectChecks(problem, result);
  });
});

describe("a stopped run", () => {
  const stations = scatter("sphere", 2000, [0, 0], 2000, 1, () => 100);

  it.each([everywhere(stations, "sphere"), anyDisk(stations, "sphere")])(
    "still has a valid plan",
    async (problem) => {
      const result = await solve(problem, { signal: AbortSignal.abort() });
      expect(result).toMatchObject({ status: "feasible", stopped: "abort" });
      expect((await checkPlan(problem, result)).faults).toEqual([]);
    },
  );
});

it("the stopgap gives overlapping stations different colors, and few", async () => {
  const stations = scatter("sphere", 5000, [180, 60], 4000, 1, (random) => 50 + 100 * random);
  const coloring = await stopgapPlan(stationsOf(everywhere(stations, "sphere")), {});
  const heard = probes("sphere", stations, 300).map((spot) => heardAt("sphere", stations, spot));
  expect(heard.filter((edge) => new Set(edge.map((v) => coloring[v])).size < edge.length)).toEqual([]);
  expect(countColors(coloring)).toBeLessThan(30);
});

describe("many stations for every disk", () => {
  const places = scatter("sphere", 600, [179.9, -40], 50_000, 1);
  const problem = anyDisk([...places, ...places.slice(0, 50), ...places.slice(0, 20)], "sphere");

  it.each([false, true])("are peeled and bounded (all on: %s)", async (allOn) => {
    const result = await solve(problem, { allOn, fewestActive: true, timeLimitMs: 4000 });
    expect(result).toMatchObject({ active: allOn ? 670 : 600, activeStatus: "optimal" });
    expectServes(problem, result, (list) => probeDisks("sphere", list, 1000, 100_000));
    expect((await checkPlan(problem, result)).faults).toEqual([]);
  });

  it("check under other names for the colors, and not with two colors merged", async () => {
    const { coloring } = await solve(problem, { method: "hitting" });
    const renamed = (name: (color: number) => number) => ({
      coloring: coloring.map(([id, color]) => [id, name(color)] as const),
    });
    expect(
      (
        await checkPlan(
          problem,
          renamed((color) => (color < 6 ? 50 - color : color)),
        )
      ).valid,
    ).toBe(true);
    const { conflicts } = await checkPlan(
      problem,
      renamed((color) => (color === 4 ? 3 : color)),
    );
    const [{ at, radius = 0, stations }] = conflicts as Spot[];
    const all = Array.from(problem.stations.x, (x, v) => [x, problem.stations.y[v]]);
    expect(heardAt("sphere", all, [...at, radius]).map((v) => v + 1)).toEqual(stations);
    await expect(convertProblem(problem, "pace")).rejects.toThrow("too many edges");
  });

  it("give proofs that check where places differ in their last digit", async () => {
    const noisy = anyDisk(
      scatter("sphere", 20, [0.01, 0.01], 500, 1)
        .flatMap(([x, y]) => [
          [x, y],
          [x * (1 + 2 ** -52), y],
        ])
        .concat([[40, 40]]),
      "sphere",
    );
    await expectChecks(noisy, await solve(noisy, { method: "hitting" }));
  });

  it("rest their bound on disks that can be named, on a grid of degrees", async () => {
    const grid = anyDisk(
      Array.from({ length: 9 }, (_, i) => [10 + (i % 3), 50 + Math.floor(i / 3)]),
      "sphere",
    );
    const result = await solve(grid);
    expectServes(grid, result, (list) => probeDisks("sphere", list, 2000, 1e6));
    await expectChecks(grid, result);
    expect(result.lowerBound).toBeGreaterThanOrEqual(4);
  });
});

describe.skipIf(!hasSamples)("the sample stations", () => {
  const source = (name: string) => ({ name, bytes: readFileSync(samplePath(`stations/${name}`)) });
  const read = async (name: string, options = {}) =>
    (await readProblem(source(name), options)) as PlaneProblem;

  it.each([
    ["site-optus-melbCBD.csv", "100", 4, 9],
    ["NYC_Wi-Fi_Hotspot_Locations.csv", "100", 4, 17],
    ["cell_towers.csv.gz", undefined, 3, 163],
  ])("%s serves every spot", async (name, range, colors, deepestOverlap) => {
    const problem = await read(name, { range });
    const result = await solve(problem);
    expect(result).toMatchObject({ status: "optimal", colors, deepestOverlap });
    expectServes(problem, result, (list) => probes("sphere", list, 2000));
    await expectChecks(problem, result);
  });

  it.each([
    ["100", 3, 133],
    ["200", 2, 0],
  ])("serves Melbourne's clients within %s m", async (range, colors, unserved) => {
    const problem = await read("site-optus-melbCBD.csv", {
      range,
      clients: source("users-melbcbd-generated.csv"),
    });
    const result = await solve(problem);
    expect(result).toMatchObject({ status: "optimal", colors });
    expect(result.unserved).toHaveLength(unserved);
    await expectChecks(problem, result);
  });
});
