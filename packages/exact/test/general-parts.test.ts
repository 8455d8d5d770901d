import { edgeCount, type SetHypergraph, selectEdges, setHypergraph } from "@cf/core";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { seeded, smallSets } from "#support/arbitraries";
import { bruteFewestActive, bruteOptimum, edgeLists, isConflictFree, isServed } from "#support/brute-force";
import { listedClauses } from "../src/api/encode-cnf.js";
import { dimacs } from "../src/encoding/dimacs.js";
import { within } from "../src/engine/task.js";
import { isServed as isServedFast } from "../src/model/served.js";
import { components } from "../src/presolve/components.js";
import { distinctEdges } from "../src/presolve/repeated-edges.js";
import { withoutUnused } from "../src/presolve/subinstance.js";
import { withoutSpareTwins } from "../src/presolve/twins.js";
import { attempt } from "../src/sat/attempt.js";
import { loadSolver } from "../src/sat/cadical.js";
import { attemptLazily } from "../src/sat/lazy-edges.js";
import { serveByTabuSearch } from "../src/subsolvers/tabu/runs.js";
import { tallyOf } from "../src/subsolvers/tabu/tabu-search.js";
import { ask, finish, pairsOf, randomEdges } from "./general-support.js";

const suffice = (hypergraph: SetHypergraph, k: number, allOn: boolean) =>
  bruteFewestActive(hypergraph, k, { allOn, any: true }) < Infinity;
const someK = fc.integer({ min: 1, max: 3 });

/** Each vertex of a small hypergraph becomes one to four twins. */
const withTwins = fc
  .tuple(smallSets(4, 10), fc.array(fc.integer({ min: 1, max: 4 }), { minLength: 4, maxLength: 4 }))
  .map(([hypergraph, copies]) => {
    const twins = (v: number) => Array.from({ length: copies[v] }, (_, i) => v + 4 * i);
    return withoutUnused(
      setHypergraph(
        16,
        edgeLists(hypergraph).map((edge) => edge.flatMap(twins)),
      ),
    ).hypergraph;
  })
  .filter(({ vertexCount }) => vertexCount <= 10);

describe("reductions", () => {
  test("keep the first of equal edges, and nothing else goes", async () => {
    await fc.assert(
      fc.asyncProperty(smallSets(4, 30), async (hypergraph) => {
        const keys = edgeLists(hypergraph).map(String);
        const kept = [...(await finish(distinctEdges(hypergraph)))];
        expect(kept).toEqual([...keys.keys()].filter((e) => keys.indexOf(keys[e]) === e));
        expect(bruteOptimum(selectEdges(hypergraph, kept))).toBe(bruteOptimum(hypergraph));
      }),
      seeded(200),
    );
  });

  test("drop unused vertices, however many", () => {
    fc.assert(
      fc.property(smallSets(), fc.constantFrom(1, 2, 1000), (small, gap) => {
        const edges = edgeLists(small).map((edge) => edge.map((v) => gap * v));
        const { hypergraph, vertices } = withoutUnused(setHypergraph(gap * small.vertexCount, edges));
        expect([...vertices]).toEqual([...new Set(edges.flat())].sort((a, b) => a - b));
        expect(edgeLists(hypergraph).map((edge) => edge.map((v) => vertices[v]))).toEqual(edges);
        expect(bruteOptimum(hypergraph)).toBe(bruteOptimum(small));
      }),
      seeded(200),
    );
  });

  test("split into components, of which the hardest decides", async () => {
    await fc.assert(
      fc.asyncProperty(smallSets(4, 8), smallSets(4, 8), async (a, b) => {
        const spread = (part: SetHypergraph, odd: number) =>
          edgeLists(part).map((edge) => edge.map((v) => 2 * v + odd));
        const hypergraph = setHypergraph(8, [...spread(a, 0), ...spread(b, 1)]);
        const parts = (await finish(components(ask(hypergraph, 1)))).map(({ edges }) =>
          selectEdges(hypergraph, edges),
        );
        const vertices = parts.flatMap(({ members }) => [...new Set(members)]);
        expect(new Set(vertices).size).toBe(vertices.length);
        expect(parts.every(({ members }) => members.every((v) => v % 2 === members[0] % 2))).toBe(true);
        expect(parts.reduce((sum, part) => sum + edgeCount(part), 0)).toBe(edgeCount(hypergraph));
        expect(Math.max(0, ...parts.map((part) => bruteOptimum(part)))).toBe(bruteOptimum(hypergraph));
      }),
      seeded(200),
    );
  });

  test("keep k twins of a class, or k + 1 with all on", () => {
    fc.assert(
      fc.property(withTwins, someK, fc.boolean(), (hypergraph, k, allOn) => {
        const edges = edgeLists(hypergraph);
        const signatures = Array.from({ length: hypergraph.vertexCount }, (_, v) =>
          String(edges.map((edge) => edge.includes(v))),
        );
        const { instance, expand } = withoutSpareTwins(ask(hypergraph, k, { allOn }), k);
        const marks = expand(new Int32Array(instance.hypergraph.vertexCount).map((_, v) => v + 1));
        const numbers = marks.map((mark, v) => (mark > 0 && marks.indexOf(mark) === v ? mark - 1 : -1));
        const earlier = signatures.map(
          (own, v) => signatures.slice(0, v).filter((other) => other === own).length,
        );
        expect(Array.from(numbers, (number) => number >= 0)).toEqual(
          earlier.map((count) => count < k + Number(allOn)),
        );
        const fewer = edges.map((edge) => edge.map((v) => numbers[v]).filter((v) => v >= 0));
        expect(suffice(setHypergraph(Math.max(-1, ...numbers) + 1, fewer), k, allOn)).toBe(
          suffice(hypergraph, k, allOn),
        );
      }),
      seeded(200),
    );
  });
});

test.each([attempt, attemptLazily])(
  "%o agrees with brute force, and its models color every twin",
  async (solve) => {
    await fc.assert(
      fc.asyncProperty(
        fc.oneof(withTwins, smallSets(8, 30)),
        someK,
        fc.boolean(),
        async (hypergraph, k, allOn) => {
          const edges = Int32Array.from({ length: edgeCount(hypergraph) }, (_, e) => e);
          const outcome = await finish(solve(ask(hypergraph, k, { allOn }), edges, edges));
          expect(outcome && "colors" in outcome).toBe(suffice(hypergraph, k, allOn));
          if (!outcome || !("colors" in outcome)) return;
          const coloring = new Int32Array(hypergraph.vertexCount);
          for (const [i, v] of outcome.vertices.entries()) coloring[v] = outcome.colors[i];
          expect(isConflictFree(hypergraph, coloring)).toBe(true);
          expect(outcome.colors.every((color) => color >= Number(allOn) && color <= k)).toBe(true);
        },
      ),
      seeded(200),
    );
  },
);

test("the plain formula admits exactly the conflict-free colorings, for short and long edges", async () => {
  const create = await loadSolver();
  fc.assert(
    fc.property(fc.integer({ min: 1, max: 30 }), fc.nat(), someK, fc.boolean(), (size, seed, k, allOn) => {
      const hypergraph = setHypergraph(30, randomEdges(30, 2, size, size, seed));
      const solver = create();
      solver.add(listedClauses(hypergraph, k, { allOn }).literals);
      const color = fc.oneof({ arbitrary: fc.constant(Number(allOn)), weight: 5 }, fc.nat(k));
      for (const coloring of fc.sample(fc.array(color, { minLength: 30, maxLength: 30 }), {
        seed,
        numRuns: 10,
      })) {
        const fixed = Array.from({ length: 30 * k }, (_, i) =>
          coloring[Math.floor(i / k)] === (i % k) + 1 ? i + 1 : -i - 1,
        );
        const valid = isConflictFree(hypergraph, coloring) && !(allOn && coloring.includes(0));
        expect(solver.solve(() => false, fixed)).toBe(valid ? "satisfiable" : "unsatisfiable");
      }
      solver.dispose();
    }),
    seeded(100),
  );
});

test("DIMACS has a true header and a clause a line, across chunks", () => {
  const literals = Int32Array.from({ length: 60_000 }, (_, i) => [1 + (i % 7), -9, 0][i % 3]);
  const [header, ...lines] = Buffer.concat([...dimacs({ variableCount: 9, literals })])
    .toString()
    .trimEnd()
    .split("\n");
  expect(header).toBe("p cnf 9 20000");
  expect(lines).toHaveLength(20_000);
  expect(lines.join(" ")).toBe(literals.join(" "));
});

test("a tally's costs stay equal to a recount", async () => {
  const change = fc.tuple(fc.nat(), fc.nat(), fc.nat());
  await fc.assert(
    fc.asyncProperty(
      smallSets(9, 10),
      fc.integer({ min: 1, max: 5 }),
      fc.array(change, { minLength: 30 }),
      async (hypergraph, k, changes) => {
        const edges = edgeLists(hypergraph);
        const tally = await finish(tallyOf(ask(hypergraph, k), new Int32Array(hypergraph.vertexCount)));
        for (const [v, color, e] of changes) {
          tally.recolor(v % hypergraph.vertexCount, color % (k + 1));
          if (edges.length > 0) tally.addWeight(e % edges.length, 1);
        }
        const unserved = (coloring: Int32Array) =>
          [...edges.keys()].filter((e) => !isServed(edges[e], coloring));
        const weight = (v: number, color: number) =>
          unserved(tally.coloring.with(v, color)).reduce((sum, e) => sum + tally.weights[e], 0);
        expect([...tally.unserved.slice(0, tally.unservedCount).sort()]).toEqual(unserved(tally.coloring));
        const recount = (i: number) =>
          weight(Math.floor(i / (k + 1)), i % (k + 1)) - weight(Math.floor(i / (k + 1)), 0);
        expect(tally.costs).toEqual(tally.costs.map((_, i) => recount(i)));
      },
    ),
    seeded(200),
  );
});

test("edges are judged right with colors past one machine word", () => {
  fc.assert(
    fc.property(fc.array(fc.constantFrom(0, 1, 31, 32, 33, 64, 95), { minLength: 1 }), (colors) => {
      const edge = [...colors.keys()];
      expect(isServedFast(ask(setHypergraph(edge.length, [edge]), 1), 0, Int32Array.from(colors))).toBe(
        isServed(edge, colors),
      );
    }),
    seeded(300),
  );
});

test.each([31, 32, 70])("tabu search alone colors all pairs of one more vertex with %d colors", async (k) => {
  const pairs = setHypergraph(k + 1, pairsOf(k + 1));
  const coloring = await finish(within(1e8, serveByTabuSearch(ask(pairs, k), new Int32Array(k + 1))));
  expect(coloring.toSorted()).toEqual(coloring.map((_, v) => v));
});
