import { readFileSync } from "node:fs";
import type { PlaneProblem, Result, Spot } from "@cf/core";
import { readProblem } from "@cf/io";
import { describe, expect, it } from "vitest";
import { isServed } from "#support/brute-force";
import { heardAt, probeDisks, probes, type Site, scatter } from "#support/plane";
import { hasSamples, samplePath } from "#support/samples";
import { checkPlan, convertProblem, decide, solve } from "../src/index.js";
import { anyDisk, coloringOf, everywhere, expectChecks } from "./plane-support.js";

function expectServes({ surface, stations }: PlaneProblem, result: Result, places: (list: Site[]) => Site[]) {
  const list = Array.from(stations.x, (x, v) => [x, stations.y[v], stations.range?.[v] ?? 0]);
  const coloring = coloringOf(result, list.length);
  const heard = places(list).map((place) => heardAt(surface, list, place));
  expect(heard.filter((edge) => edge.length > 0 && !isServed(edge, coloring))).toEqual([]);
}

describe("edges that are added lazily", () => {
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

describe("many stations for every disk", () => {
  const places = scatter("sphere", 600, [179.9, -40], 50_000, 1);
  const problem = anyDisk([...places, ...places.slice(0, 50), ...places.slice(0, 20)], "sphere");

  it.each([false, true])("are peeled and bounded (all on: %s)", async (allOn) => {
    const result = await solve(problem, { allOn, fewestActive: true });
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
