import {
  asSets,
  Budget,
  countActive,
  countColors,
  type Hypergraph,
  InputError,
  intervalHypergraph,
  seededRandom,
  setHypergraph,
} from "@cf/core";
import { randomIntervals } from "@cf/instances";
import { verifyActiveBound, verifyBound, verifyColoring } from "@cf/verify";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { seeded, smallIntervals, smallSets } from "#support/arbitraries";
import { bruteFewestActive, edgeLists } from "#support/brute-force";
import { type ActiveMinimum, minimizeActive, paretoFront, switchOff } from "../src/index.js";
import { problemOf } from "../src/model/problem.js";
import { minimizeCosts } from "../src/objectives/cost-objective.js";
import { finish } from "./general-support.js";

/** Five points with 2 colors, or four with 3. */
const TRADE: [number, number][] = [
  [1, 2],
  [0, 10],
  [0, 6],
  [0, 1],
  [8, 11],
  [9, 10],
  [0, 0],
  [1, 1],
  [7, 8],
  [2, 11],
  [3, 8],
  [9, 13],
];
const trade = intervalHypergraph(14, TRADE);

const pairs = (front: ActiveMinimum[]) => front.map(({ colors, active }) => [colors, active]);

/** The same hypergraph with its vertices shuffled, so that its edges are no longer intervals. */
function shuffled(hypergraph: Hypergraph) {
  const random = seededRandom(1);
  const keys = Array.from({ length: hypergraph.vertexCount }, random);
  const names = [...keys.keys()].sort((a, b) => keys[a] - keys[b]);
  return setHypergraph(
    names.length,
    edgeLists(hypergraph).map((edge) => edge.map((v) => names[v])),
  );
}

function bruteFront(hypergraph: Hypergraph) {
  const fewest = bruteFewestActive(hypergraph, hypergraph.vertexCount);
  const front: number[][] = [];
  for (let k = 0, last = Infinity; last > fewest; k++) {
    const active = bruteFewestActive(hypergraph, k);
    if (active < last) front.push([k, active]);
    last = active;
  }
  return front;
}

async function expectSound(hypergraph: Hypergraph, entry: ActiveMinimum) {
  const { coloring, colors, active, activeLowerBound, activeCertificate } = entry;
  expect(verifyColoring(hypergraph, coloring)).toMatchObject({ valid: true, colors, active });
  expect(Math.max(0, ...coloring)).toBe(colors);
  expect(verifyBound(hypergraph, entry).status).toBe("proven");
  expect(entry.status).toBe(colors === entry.lowerBound ? "optimal" : "feasible");
  expect(activeLowerBound).toBeLessThanOrEqual(active);
  expect(entry.activeStatus).toBe(active === activeLowerBound ? "optimal" : "feasible");
  expect(countActive(await switchOff(hypergraph, coloring, new Budget()))).toBe(active);
  if (activeCertificate) {
    expect(verifyActiveBound(hypergraph, activeLowerBound, activeCertificate).status).toBe("proven");
  }
}

/** Resolves to the number of entries. */
async function expectBruteFront(hypergraph: Hypergraph) {
  const front = await paretoFront(hypergraph);
  expect(pairs(front)).toEqual(bruteFront(hypergraph));
  for (const entry of front) {
    expect(entry.activeStatus).toBe("optimal");
    await expectSound(hypergraph, entry);
  }
  return front.length;
}

describe("the front equals brute force", () => {
  test.each([
    ["intervals", smallIntervals(10, 16)],
    ["sets", smallSets(7, 14)],
  ])("on small %s", async (_, instances: fc.Arbitrary<Hypergraph>) => {
    await fc.assert(
      fc.asyncProperty(instances, async (hypergraph) => void (await expectBruteFront(hypergraph))),
      seeded(100),
    );
  });

  test("on variations of intervals with a trade", async () => {
    const random = seededRandom(5);
    const below = (count: number) => Math.floor(random() * count);
    let trades = 0;
    for (let run = 0; run < 60; run++) {
      const varied = TRADE.map(([left, right]): [number, number] =>
        random() < 0.8
          ? [left, right]
          : [Math.max(0, left - below(2)), Math.max(left, Math.min(11, right + below(3) - 1))],
      );
      const clipped = varied.map(([left, right]): [number, number] => [left, Math.min(11, right)]);
      if ((await expectBruteFront(intervalHypergraph(12, clipped))) > 1) trades++;
    }
    expect(trades).toBeGreaterThan(10);
  });

  test("on dense sets, where trades are common", async () => {
    const random = seededRandom(6);
    let trades = 0;
    for (let run = 0; run < 60; run++) {
      const edge = () => Array.from({ length: 3 + (run % 3) }, () => Math.floor(random() * 9));
      if ((await expectBruteFront(setHypergraph(9, Array.from({ length: 10 + (run % 20) }, edge)))) > 1)
        trades++;
    }
    expect(trades).toBeGreaterThan(5);
  });
});

test.each([
  ["intervals", trade],
  ["sets that are intervals", asSets(trade)],
  ["sets", shuffled(trade)],
])("a real trade, as %s", async (_, hypergraph) => {
  const front = await paretoFront(hypergraph);
  expect(pairs(front)).toEqual([
    [2, 5],
    [3, 4],
  ]);
  expect(front.map((entry) => entry.status)).toEqual(["optimal", "feasible"]);
  expect(front.map((entry) => entry.activeCertificate?.edges.length)).toEqual([undefined, 4]);
  const proven = { activeStatus: "optimal" };
  expect(await minimizeActive(hypergraph)).toMatchObject({ ...proven, colors: 2, active: 5 });
  expect(await minimizeActive(hypergraph, { k: 2 })).toMatchObject({ ...proven, colors: 2, active: 5 });
  expect(await minimizeActive(hypergraph, { k: 1000 })).toMatchObject({ ...proven, colors: 3, active: 4 });
  const tooFew = await minimizeActive(hypergraph, { k: 1 });
  expect(tooFew.lowerBound).toBe(2);
  await expectSound(hypergraph, tooFew);
});

test("separate copies add up", async () => {
  const copies = [0, 14, 28].flatMap((by) =>
    TRADE.map(([left, right]): [number, number] => [left + by, right + by]),
  );
  const line = intervalHypergraph(44, [...copies, [43, 43]]);
  for (const hypergraph of [line, shuffled(line)]) {
    expect(pairs(await paretoFront(hypergraph))).toEqual([
      [2, 16],
      [3, 13],
    ]);
  }
});

test("sweeps and SAT agree beyond the reach of brute force", async () => {
  let trades = 0;
  for (let seed = 1; trades < 5; seed++) {
    const intervals = randomIntervals("short", { n: 200, m: 120, seed });
    const front = await paretoFront(intervals);
    if (front.length === 1) continue;
    expect(pairs(front)).toEqual(pairs(await paretoFront(shuffled(intervals))));
    trades++;
  }
});

test("a long line with a trade is proven, and a seed replays", async () => {
  const intervals = randomIntervals("short", { n: 30_000, m: 12_000, seed: 1 });
  const front = await paretoFront(intervals);
  expect(front.length).toBe(2);
  for (const entry of front) expect(entry.activeStatus).toBe("optimal");
  const sets = shuffled(randomIntervals("short", { n: 200, m: 200 }));
  expect(await paretoFront(sets, { seed: 3 })).toEqual(await paretoFront(sets, { seed: 3 }));
});

test.each([
  ["intervals", randomIntervals("short", { n: 3000, m: 1000 })],
  ["sets", shuffled(randomIntervals("short", { n: 3000, m: 3000 }))],
])("a run on %s that is stopped at any stage stays sound", async (_, hypergraph) => {
  for (const entry of await paretoFront(hypergraph, { timeLimitMs: 0 })) await expectSound(hypergraph, entry);
  const abort = new AbortController();
  const onProgress = ({ phase }: { phase: string }) => phase === "fewest active" && abort.abort();
  await expectSound(hypergraph, await minimizeActive(hypergraph, { signal: abort.signal, onProgress }));
  expect(abort.signal.aborted).toBe(true);
});

test("fewer colors that turn up on the way are searched as well", async () => {
  const sets = shuffled(trade);
  const coloring = new Int32Array(14).map((_, v) => v + 1);
  const problem = problemOf(sets, { front: true }, {}, { budget: new Budget() });
  const front = await finish(minimizeCosts(problem, coloring, 14, (from) => ({ from, to: Infinity })));
  expect(countColors(front[0].coloring)).toBeLessThan(14);
  for (const { coloring, costBounds } of front) {
    const fewest = bruteFewestActive(sets, countColors(coloring));
    expect([countActive(coloring), ...costBounds]).toEqual([fewest, fewest]);
  }
});

test("with allOn there is nothing to trade", async () => {
  const front = await paretoFront(trade, { allOn: true });
  expect(front).toMatchObject([
    { active: 14, activeLowerBound: 14, activeStatus: "optimal", status: "optimal" },
  ]);
});

test("no edges need no colors and no vertices", async () => {
  expect(await minimizeActive(setHypergraph(3, []), { k: 0 })).toMatchObject({ colors: 0, active: 0 });
  expect(pairs(await paretoFront(intervalHypergraph(0, [])))).toEqual([[0, 0]]);
});

test("k must be a whole number", async () => {
  await expect(minimizeActive(trade, { k: 1.5 })).rejects.toThrow(InputError);
});
