import type { IntervalProblem } from "@cf/core";
import { randomIntervals } from "@cf/instances";
import { assignments, checkPlan, decide, intervalProblem, solve } from "@cf/solve";
import fc from "fast-check";
import { expect, test } from "vitest";
import { seeded, smallIntervals, smallSets } from "#support/arbitraries";
import { bruteOptimum, edgeLists, isConflictFree } from "#support/brute-force";

const toProblem = (hypergraph) =>
  hypergraph.kind === "intervals" ? intervalProblem(hypergraph) : { ...hypergraph, kind: "hypergraph" };
const instances = fc.oneof(smallIntervals(12, 12), smallSets(6, 10));
const stored = (result) => JSON.parse(JSON.stringify(result));

test("a result is optimal, has no needless vertex on, and checks after being stored", async () => {
  const property = fc.asyncProperty(
    instances,
    fc.boolean(),
    fc.constantFrom("auto", "sat"),
    async (hypergraph, allOn, method) => {
      const problem = toProblem(hypergraph);
      const result = await solve(problem, { allOn, method });
      expect(stored(result)).toStrictEqual(result);
      expect(result).toMatchObject({ status: "optimal", colors: bruteOptimum(hypergraph, { allOn }) });
      const colors = new Map(result.coloring);
      const coloring = Array.from({ length: hypergraph.vertexCount }, (_, v) => colors.get(v + 1) ?? 0);
      expect(isConflictFree(hypergraph, coloring)).toBe(true);
      for (const id of allOn ? [] : colors.keys())
        expect(isConflictFree(hypergraph, coloring.with(id - 1, 0))).toBe(false);
      expect(await checkPlan(problem, result, { requireProof: true })).toMatchObject({
        faults: [],
        entries: [{ optimal: true }],
      });
    },
  );
  await fc.assert(property, seeded(400));
});

test("any table of colors checks exactly when it is conflict-free, and each edge is assigned one of its own", async () => {
  const property = fc.asyncProperty(
    instances,
    fc.array(fc.nat(3), { minLength: 12, maxLength: 12 }),
    async (hypergraph, drawn) => {
      const colors = drawn.slice(0, hypergraph.vertexCount);
      const plan = { coloring: colors.map((color, v) => [v + 1, color] as const).reverse() };
      const check = await checkPlan(toProblem(hypergraph), plan);
      expect(check.valid).toBe(isConflictFree(hypergraph, colors));
      const rows = [...(await assignments(toProblem(hypergraph), plan))];
      expect(rows.filter(({ vertex }) => vertex === undefined).map(({ edge }) => edge)).toEqual(
        check.conflicts,
      );
      rows.forEach(({ vertex }, e) => {
        if (vertex !== undefined) expect(edgeLists(hypergraph)[e]).toContain(vertex - 1);
      });
    },
  );
  await fc.assert(property, seeded(400));
});

test.each([0, -(2 ** 52), 2 ** 52])(
  "a proof by window bounds replays in the user's coordinates, from %d",
  async (origin) => {
    const place = (ends) => Float64Array.from(ends, (end) => origin + 1000 * end);
    const problem: IntervalProblem = {
      kind: "intervals",
      start: place([5, 9, 14, 9, 1]),
      end: place([9, 17, 17, 16, 16]),
    };
    const result = await decide(problem, 1);
    expect(result).toMatchObject({ answer: "no", certificate: { kind: "windows/1" } });
    expect((await checkPlan(problem, result, { requireProof: true })).faults).toEqual([]);
  },
);

const problem = intervalProblem(randomIntervals("short", { n: 60, m: 120 }));

test.each([
  [
    "a vertex turned off",
    (r) => ({ coloring: r.coloring.slice(1), active: r.active - 1 }),
    "no unique color",
  ],
  [
    "a vertex listed twice",
    (r) => ({ coloring: [...r.coloring, r.coloring[0]], active: r.active + 1 }),
    "repeats 1 point",
  ],
  [
    "a vertex off the line",
    (r) => ({ coloring: [...r.coloring, [61, 1]], active: r.active + 1 }),
    "does not have",
  ],
  ["a wrong count of colors", (r) => ({ colors: r.colors - 1 }), "but the coloring has"],
  ["a wrong count of active vertices", (r) => ({ active: r.active - 1 }), "are on, but"],
  ["optimal without a matching bound", (r) => ({ lowerBound: r.lowerBound - 1 }), "claims the fewest colors"],
  [
    "a bound above its certificate",
    () => ({ certificate: { kind: "nesting/1", tree: { edge: 0 } } }),
    "proves a lower bound of 1",
  ],
  ["a core of other edges", (r) => ({ core: r.core.map((_, i) => i + 1) }), "J_k"],
  ["a core past the last row", (r) => ({ core: r.core.with(0, 121) }), "does not have"],
  ["a hidden edge", () => ({ unserved: [1] }), "unserved"],
  ["a no with a coloring", () => ({ answer: "no", k: 1 }), "answers no"],
  [
    "all on, with vertices off",
    (r) => ({ problem: { ...r.problem, options: { allOn: true } } }),
    "all must be on",
  ],
  ["the fewest active without a bound", () => ({ activeStatus: "optimal" }), "claims the fewest active"],
  ["another digest", (r) => ({ problem: { ...r.problem, digest: "0" } }), "another problem"],
])("a result with %s does not check", async (_, change, fault) => {
  const result = await solve(problem);
  const check = await checkPlan(problem, { ...result, ...change(result) });
  expect(check).toMatchObject({ valid: false, entries: [{ optimal: false }] });
  expect(check.faults.join("\n")).toContain(fault);
});

test("an abort gives the best plan so far, and says so", async () => {
  const dense = intervalProblem(randomIntervals("wide", { n: 2000, m: 20_000 }));
  const phases: string[] = [];
  const result = await solve(dense, {
    signal: AbortSignal.abort(),
    onProgress: ({ phase }) => phases.push(phase),
  });
  expect(result).toMatchObject({ status: "feasible", stopped: "abort" });
  expect(phases).toContain("hitting sets");
  expect((await checkPlan(dense, result)).faults).toEqual([]);
});

test("a long coloring reads, copies and stores like a short one", async () => {
  const long = intervalProblem(randomIntervals("short", { n: 1_000_000, m: 200_000 }));
  const result = await solve(long, { method: "hitting" });
  expect(result.active).toBeGreaterThan(50_000);
  expect(structuredClone(result).coloring).toHaveLength(result.active);
  expect(result.coloring).toBe(result.coloring);
  expect((await checkPlan(long, stored(result))).faults).toEqual([]);
});
