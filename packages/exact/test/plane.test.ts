import { Budget, countActive, countColors, setHypergraph } from "@cf/core";
import { coverageOf } from "@cf/geometry";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { seeded } from "#support/arbitraries";
import { bruteFewestActive, bruteOptimum, isConflictFree, isServed } from "#support/brute-force";
import { bruteSpots, heardAt, probes, scatter, sites } from "#support/plane";
import { CellSample } from "../src/plane/cell-sample.js";
import { type Reduction, reduceToCover } from "../src/plane/cover.js";
import { overlapPlan } from "../src/plane/overlap-plan.js";
import { searchSample } from "../src/plane/sampled-search.js";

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
        const sample = new CellSample(coverageOf("flat", sites(stations)), new Budget());
        const front = await searchSample({ sample, first: allDifferent }, { front: true }, {});
        expect(front[0].lowerBound).toBe(bruteOptimum(hypergraph));
        expect(countColors(front[0].coloring ?? [])).toBe(front[0].lowerBound);
        expect(front.at(-1)?.costBounds?.[0]).toBe(bruteFewestActive(hypergraph, stations.length));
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
          { surface: "flat", circles: sites(stations) },
          new Budget(),
        )) as Reduction;
        const plan = expand(new Int32Array(hypergraph.vertexCount).map((_, v) => v + 1));
        expect(bruteSpots(stations).filter((edge) => !isServed(edge, plan))).toEqual([]);
      }),
      seeded(300),
    ));
});

it("the plan to fall back on gives overlapping stations different colors, and few", async () => {
  const stations = scatter("sphere", 5000, [180, 60], 4000, 1, (random) => 50 + 100 * random);
  const coloring = await overlapPlan({ surface: "sphere", circles: sites(stations) }, {});
  const heard = probes("sphere", stations, 300).map((spot) => heardAt("sphere", stations, spot));
  expect(heard.filter((edge) => new Set(edge.map((v) => coloring[v])).size < edge.length)).toEqual([]);
  expect(countColors(coloring)).toBeLessThan(30);
});
