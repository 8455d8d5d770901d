import { InputError, type PlaneProblem, type Spot, setHypergraph } from "@cf/core";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { seeded } from "#support/arbitraries";
import { bruteFewestActive, bruteOptimum, isConflictFree } from "#support/brute-force";
import { bruteDisks, bruteSpots, distinct, heardAt, type Site, sites } from "#support/plane";
import { assignments, checkPlan, convertProblem, decide, solve, tradeoff } from "../src/index.js";
import { anyDisk, coloringOf, everywhere, expectChecks } from "./plane-support.js";

const circles = fc.array(fc.tuple(fc.nat(5), fc.nat(5), fc.nat(4)), { maxLength: 6, size: "max" });
const points = fc.array(fc.tuple(fc.nat(5), fc.nat(5)), { maxLength: 12, size: "max" });
const onLine = (list: readonly Site[]) => list.map(([x, , ...range]) => [x, 0, ...range]);
const withClients = (problem: PlaneProblem, clients: readonly Site[]) => ({
  ...problem,
  clients: sites(clients),
});

type Case = { problem: PlaneProblem; edges: number[][] };
const CASES: Record<string, (stations: Site[], clients: Site[]) => Case> = {
  "every spot": (stations) => ({ problem: everywhere(stations), edges: bruteSpots(stations) }),
  "every spot of a line": (stations) => ({
    problem: everywhere(onLine(stations), "line"),
    edges: Array.from({ length: 40 }, (_, i) => heardAt("line", onLine(stations), [i / 2 - 5, 0])),
  }),
  clients: (stations, clients) => ({
    problem: withClients(everywhere(stations), clients),
    edges: clients.map((client) => heardAt("flat", stations, client)),
  }),
  "clients with ranges on a line": (stations, clients) => {
    const ranged = clients.map(([x, r]) => [x, 0, r / 2]);
    const places = stations.map(([x]) => [x, 0]);
    const problem = {
      ...withClients(everywhere(places, "line"), ranged),
      stations: { ...sites(places), range: undefined },
    };
    return { problem, edges: ranged.map((client) => heardAt("line", places, client)) };
  },
  "every disk": (stations) => ({ problem: anyDisk(stations), edges: bruteDisks(stations) }),
};

describe.each(Object.entries(CASES))("stations for %s", (_, build) => {
  const forAll = (
    runs: number,
    test: (problem: PlaneProblem, hypergraph: ReturnType<typeof setHypergraph>) => Promise<void>,
  ) =>
    fc.assert(
      fc.asyncProperty(circles, points, (stations, clients) => {
        fc.pre(stations.length > 0 && clients.length > 0);
        const { problem, edges } = build(stations, clients);
        return test(problem, setHypergraph(stations.length, distinct(edges)));
      }),
      seeded(runs),
    );

  it.each([false, true])("get the fewest colors, proven (all on: %s)", (allOn) =>
    forAll(30, async (problem, hypergraph) => {
      const result = await solve(problem, { allOn });
      const coloring = coloringOf(result, hypergraph.vertexCount);
      expect(result).toMatchObject({ status: "optimal", colors: bruteOptimum(hypergraph, { allOn }) });
      expect(isConflictFree(hypergraph, coloring)).toBe(true);
      const needless = [...coloring.keys()].filter(
        (v) => coloring[v] > 0 && isConflictFree(hypergraph, coloring.with(v, 0)),
      );
      if (!allOn) expect(needless).toEqual([]);
      await expectChecks(problem, result);
    }),
  );

  it("get decisions, the hitting-set plan and the front", () =>
    forAll(12, async (problem, hypergraph) => {
      const optimum = bruteOptimum(hypergraph);
      const decision = await decide(problem, 2);
      expect(decision.answer).toBe(optimum <= 2 ? "yes" : "no");
      const curve = await tradeoff(problem);
      expect(curve.front[0].colors).toBe(optimum);
      for (const { colors, active } of curve.front)
        expect(active).toBe(bruteFewestActive(hypergraph, colors));
      for (const plan of [decision, curve, await solve(problem, { method: "hitting" })])
        await expectChecks(problem, plan);
    }));

  it("have anyone's plan judged as by the definition", () =>
    forAll(60, async (problem, hypergraph) => {
      const colors = Array.from(problem.stations.x, (x, v) => ((x + v) % 4) * 1000);
      const check = await checkPlan(problem, { coloring: colors.map((color, v) => [v + 1, color]) });
      expect(check.valid).toBe(isConflictFree(hypergraph, colors));
      expect(check.conflicts.length > 0).toBe(!check.valid);
    }));
});

describe("a result for stations", () => {
  const tangent = everywhere([
    [0.1, 0, 0.1],
    [0.8, 0, 0.6],
  ]);

  it("names the spot where two disks touch", async () => {
    const result = await solve(tangent);
    expect(result).toMatchObject({
      status: "optimal",
      colors: 2,
      deepestOverlap: 2,
      hittingColors: 2,
      unserved: [],
    });
    const touch = { at: [0.2, 0], stations: [1, 2] };
    expect(result.core).toContainEqual(touch);
    expect(
      (
        await checkPlan(tangent, {
          coloring: [
            [1, 1],
            [2, 1],
          ],
        })
      ).conflicts,
    ).toEqual([touch]);
    expect([...(await assignments(tangent, result))].map(({ edge }) => edge)).toContainEqual(touch);
  });

  it("does not check with a spot that the geometry lacks, or for moved stations", async () => {
    const result = await solve(tangent);
    const [first, ...rest] = result.core as Spot[];
    for (const spot of [
      { ...first, at: [9, 9] },
      { ...first, stations: [1, 1] },
      { ...first, stations: [3] },
      { ...first, radius: 1 },
      1,
      null,
    ]) {
      const check = await checkPlan(tangent, { ...result, core: [spot as Spot, ...rest] });
      expect(check.faults).toEqual(["the core lists an edge that the problem does not have"]);
    }
    expect(
      (
        await checkPlan(
          everywhere([
            [0.1, 0, 0.1],
            [0.8, 0, 0.7],
          ]),
          result,
        )
      ).faults[0],
    ).toContain("another problem");
  });

  it("keeps its digest from release to release", async () => {
    const problems = [tangent, withClients(tangent, [[0.2, 0]]), anyDisk([[1, 2]], "sphere")];
    const digests = await Promise.all(problems.map(async (problem) => (await solve(problem)).problem.digest));
    expect(digests).toMatchInlineSnapshot(`
      [
        "220f950d8c31ff45",
        "cecf13d83a08e56c",
        "01faf817c557f89e",
      ]
    `);
  });

  it("lists clients out of range or without a position, and lets a station without one be off", async () => {
    const clients = {
      ...sites([
        [0.2, 0],
        [5, 5],
      ]),
      row: Int32Array.of(1, 3),
      unplaced: [2],
    };
    const problem = { ...tangent, stations: { ...tangent.stations, unplaced: [3] }, clients };
    const result = await solve(problem);
    expect(result).toMatchObject({ colors: 1, active: 1, unserved: [2, 3], deepestOverlap: 2 });
    expect([...(await assignments(problem, result))]).toEqual([
      { edge: 1, vertex: result.coloring[0][0], color: 1 },
      { edge: 2 },
      { edge: 3 },
    ]);
    expect(
      (
        await checkPlan(problem, {
          coloring: [
            [1, 1],
            [2, 0],
            [3, 0],
          ],
        })
      ).valid,
    ).toBe(true);
    await expect(solve(problem, { strict: true })).rejects.toThrow("rows 2, 3");
  });

  it("is empty for no stations", async () => {
    for (const problem of [
      everywhere([]),
      everywhere([], "line"),
      anyDisk([]),
      withClients(everywhere([]), [[1, 1]]),
    ]) {
      const result = await solve(problem);
      expect(result).toMatchObject({ status: "optimal", colors: 0 });
      await expectChecks(problem, result);
    }
  });

  it("converts to intervals on a line, and to a hypergraph", async () => {
    const text = async (problem: PlaneProblem, to: "json" | "pace") =>
      Buffer.concat([...(await convertProblem(problem, to)).chunks]).toString();
    expect(
      JSON.parse(
        await text(
          everywhere(
            [
              [2, 0, 1],
              [0, 0, 1],
            ],
            "line",
          ),
          "json",
        ),
      ),
    ).toEqual({
      n: 2,
      intervals: [
        [1, 1],
        [1, 2],
        [2, 2],
      ],
    });
    expect(await text(tangent, "pace")).toContain("p hs 2 3");
  });

  it.each([
    ["nothing has a range", everywhere([[0, 0]])],
    ["on one side", withClients(tangent, [[0, 0, 1]])],
    ["takes no clients", withClients(anyDisk([[0, 0]]), [[0, 0]])],
    ["latitude of the station in row 1 is 95", everywhere([[0, 95, 1]], "sphere")],
    ["range of the station in row 1 is -1", everywhere([[0, 0, -1]])],
    ["x of the client in row 1 is NaN", withClients(tangent, [[NaN, 0]])],
  ])("is refused where %s", async (message, problem) => {
    await expect(solve(problem)).rejects.toThrow(InputError);
    await expect(solve(problem)).rejects.toThrow(message);
  });
});
