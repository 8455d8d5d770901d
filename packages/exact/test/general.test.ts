import { countColors, InputError, seededRandom, selectEdges, setHypergraph } from "@cf/core";
import { colorHypergraph } from "@cf/hitting";
import { verifyBound } from "@cf/verify";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { seeded, smallSets } from "#support/arbitraries";
import { bruteOptimum } from "#support/brute-force";
import { expectColoring, expectOptimum, hopeless, narrow, pairsOf, randomEdges } from "./general-support.js";

describe.each([
  { allOn: false, satOnly: false },
  { allOn: true, satOnly: false },
  { allOn: false, satOnly: true },
  { allOn: true, satOnly: true },
])("against brute force, %o", ({ allOn, satOnly }) => {
  test("finds and proves the optimum, with a core that needs it by itself", async () => {
    await fc.assert(
      fc.asyncProperty(smallSets(8, 24), fc.nat(), async (hypergraph, seed) => {
        const optimum = bruteOptimum(hypergraph, { allOn });
        const result = await narrow(hypergraph, { allOn, satOnly, seed });
        expectOptimum(hypergraph, result, optimum, allOn);
        expect(bruteOptimum(selectEdges(hypergraph, result.core), { allOn })).toBe(optimum);
      }),
      seeded(50),
    );
  });

  test("decides k", async () => {
    await fc.assert(
      fc.asyncProperty(smallSets(8, 24), fc.nat(4), async (hypergraph, k) => {
        const result = await narrow(hypergraph, { allOn, satOnly, k });
        const suffice = bruteOptimum(hypergraph, { allOn }) <= k;
        expect([result.colors <= k, result.lowerBound > k]).toEqual([suffice, !suffice]);
        expectColoring(hypergraph, result, allOn);
        expect(verifyBound(hypergraph, result, { allOn }).status).toBe("proven");
      }),
      seeded(50),
    );
  });

  test("reaches the optimum from any start", async () => {
    const colors = fc.array(fc.constantFrom(0, 1, 2, 3, 1000), { minLength: 7, maxLength: 7 });
    await fc.assert(
      fc.asyncProperty(smallSets(7, 20), colors, async (hypergraph, colors) => {
        const start = Int32Array.from(colors.slice(0, hypergraph.vertexCount));
        const result = await narrow(hypergraph, { allOn, satOnly, start });
        expectOptimum(hypergraph, result, bruteOptimum(hypergraph, { allOn }), allOn);
      }),
      seeded(30),
    );
  });
});

test("twins are not merged", async () => {
  const [a, b, x, y] = [0, 1, 2, 3];
  const edges = [[a], [b], [a, b], [x, y], [a, x, y], [b, x, y]];
  const apart = setHypergraph(4, edges);
  const merged = setHypergraph(
    3,
    edges.map((edge) => edge.filter((v) => v !== y)),
  );
  for (const satOnly of [false, true]) {
    expectOptimum(apart, await narrow(apart, { satOnly }), 2);
    expectOptimum(merged, await narrow(merged, { satOnly }), 3);
  }
});

test("without edges, only vertices that must be on need a color", async () => {
  for (const [n, allOn, optimum] of [
    [0, false, 0],
    [0, true, 0],
    [3, false, 0],
    [3, true, 1],
  ] as const) {
    const hypergraph = setHypergraph(n, []);
    expectOptimum(hypergraph, await narrow(hypergraph, { allOn }), optimum, allOn);
  }
});

test("more colors than local search can hold", async () => {
  const hypergraph = setHypergraph(34, pairsOf(34));
  const result = await narrow(hypergraph, { k: 32, allOn: true });
  expect(result.lowerBound).toBe(33);
  expect(verifyBound(hypergraph, result, { allOn: true }).status).toBe("proven");
});

test.each([false, true])("finds the one hard spot of a large input (SAT only: %s)", async (satOnly) => {
  const n = 15_000;
  const chain = Array.from({ length: n - 3 }, (_, v) => [v, v + 1, v + 3]);
  const hypergraph = setHypergraph(n + 100, [...chain, ...chain.slice(0, 50), ...pairsOf(5, 7000)]);
  const result = await narrow(hypergraph, { satOnly });
  expectOptimum(hypergraph, result, 4);
  expect(result.core.length).toBeLessThan(20);
});

test("the hardest of many components sets the colors", async () => {
  const edges = Array.from({ length: 300 }, (_, i) => pairsOf(i === 170 ? 6 : 2 + (i % 4), 10 * i)).flat();
  const hypergraph = setHypergraph(3000, edges);
  const result = await narrow(hypergraph, { satOnly: true });
  expectOptimum(hypergraph, result, 5);
  expect(result.core).toHaveLength(15);
});

test("a seed fixes the result, however the run is sliced", async () => {
  const hypergraph = setHypergraph(60, randomEdges(60, 250, 2, 5));
  const stall = () => {
    for (const until = performance.now() + 10; performance.now() < until; );
  };
  const result = await narrow(hypergraph, { seed: 7 });
  expect(await narrow(hypergraph, { seed: 7, threads: 1, onProgress: stall })).toEqual(result);
  expect((await narrow(hypergraph, { seed: 8 })).coloring).not.toEqual(result.coloring);
});

describe("when stopped", () => {
  test("at once, it gives Algorithm 1's coloring", async () => {
    const hypergraph = hopeless();
    const result = await narrow(hypergraph, { timeLimitMs: 0 });
    expect(result.coloring).toEqual(colorHypergraph(hypergraph).coloring);
    expect(verifyBound(hypergraph, result).status).toBe("proven");
  });

  test("by an abort, it gives the best that it has reported", async () => {
    const hypergraph = hopeless();
    const first = colorHypergraph(hypergraph).colors;
    const abort = new AbortController();
    const seen: [number, number][] = [];
    const result = await narrow(hypergraph, {
      signal: abort.signal,
      onProgress({ colors = first, lowerBound = 0 }) {
        seen.push([lowerBound, colors]);
        if (colors < first && lowerBound > 1) abort.abort();
      },
    });
    expect([result.lowerBound, result.colors]).toEqual(seen.at(-1));
    expect(result.lowerBound).toBeLessThan(result.colors);
    expect(seen.every(([low, high], i) => i === 0 || (low >= seen[i - 1][0] && high <= seen[i - 1][1]))).toBe(
      true,
    );
    expectColoring(hypergraph, result);
    expect(verifyBound(hypergraph, result).status).not.toBe("invalid");
  });
});

test("refuses a bad number of threads and a start of the wrong length", async () => {
  const hypergraph = setHypergraph(4, pairsOf(4));
  await expect(narrow(hypergraph, { threads: 0 })).rejects.toThrow(InputError);
  await expect(narrow(hypergraph, { start: new Int32Array(3) })).rejects.toThrow(InputError);
});

describe("closed neighborhoods keep the published bounds", () => {
  type Graph = (n: number, random: () => number) => number[][];
  const pick = <T>(items: T[], random: () => number) =>
    items.splice(Math.floor(random() * items.length), 1)[0];

  /** Each new vertex goes into a triangle of a triangulation. */
  const planar: Graph = (n, random) => {
    const [links, faces] = [pairsOf(3), [[0, 1, 2]]];
    for (let v = 3; v < n; v++) {
      const [a, b, c] = pick(faces, random);
      links.push([a, v], [b, v], [c, v]);
      faces.push([a, b, v], [b, c, v], [a, c, v]);
    }
    return links.filter(() => random() < 0.7);
  };

  /** Each new vertex goes onto a side of the outer face. */
  const outerplanar: Graph = (n, random) => {
    const [links, sides] = [pairsOf(3), pairsOf(3)];
    for (let v = 3; v < n; v++) {
      const [a, b] = pick(sides, random);
      links.push([a, v], [b, v]);
      sides.push([a, v], [b, v]);
    }
    return links.filter(() => random() < 0.9);
  };

  const interval: Graph = (n, random) => {
    const left = Array.from({ length: n }, () => random() * n);
    const right = left.map((from) => from + 12 * random() ** 2);
    return pairsOf(n).filter(([u, v]) => left[u] <= right[v] && left[v] <= right[u]);
  };

  test.each([
    ["planar", planar, 3],
    ["outerplanar", outerplanar, 2],
    ["interval", interval, 2],
  ] as const)("%s graphs", async (_, graph, bound) => {
    const found = new Set<number>();
    for (let seed = 1; seed <= 8; seed++) {
      const n = 20 * seed;
      const neighborhoods = Array.from({ length: n }, (_, v) => [v]);
      for (const [u, v] of graph(n, seededRandom(seed))) {
        neighborhoods[u].push(v);
        neighborhoods[v].push(u);
      }
      const hypergraph = setHypergraph(n, neighborhoods);
      const result = await narrow(hypergraph);
      expectOptimum(hypergraph, result, countColors(result.coloring));
      found.add(result.colors);
    }
    expect(Math.max(...found)).toBeLessThanOrEqual(bound);
    expect(found).toContain(2);
  });
});
