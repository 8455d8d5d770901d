/** LNS gives the same plans after the same work, wherever and whenever its neighborhoods are solved. */
import { Budget, seededRandom, setHypergraph } from "@cf/core";
import { colorHypergraph } from "@cf/hitting";
import { verifyColoring } from "@cf/verify";
import { expect, test } from "vitest";
import { runPortfolio } from "../src/engine/scheduler.js";
import { SharedState } from "../src/engine/shared-state.js";
import { runWhile, within } from "../src/engine/task.js";
import { costsOf } from "../src/model/problem.js";
import { renumbered } from "../src/model/renaming.js";
import { costOf } from "../src/model/served.js";
import { SEARCH_NEIGHBORHOOD } from "../src/subsolvers/lns/lns.js";
import { lowerCostByLns } from "../src/subsolvers/lns/random-centers.js";
import { serveByLns } from "../src/subsolvers/lns/unserved-edges.js";
import { ask, finish } from "./general-support.js";

/** Edges of a few vertices that lie close together on a ring. */
const N = 1500;
const draw = seededRandom(5);
const ring = setHypergraph(
  N,
  Array.from({ length: 2 * N }, (_, e) => [
    ...new Set(Array.from({ length: 4 }, () => ((e >> 1) + Math.floor(12 * draw())) % N)),
  ]),
);

/** Stands for the worker thread. It is ready only now and then, and its replies come late at random. */
function fickleWorker(seed: number) {
  const random = seededRandom(seed);
  return {
    jobs: 0,
    load: 0,
    get isReady() {
      return random() < 0.7;
    },
    start: () => true,
    *run(_name: string, input: object) {
      this.jobs++;
      while (random() < 0.8) yield { elsewhere: Promise.resolve() };
      return {
        result: yield* SEARCH_NEIGHBORHOOD.run({ ...structuredClone(input), host: { budget: new Budget() } }),
      };
    },
  };
}

async function onEachHost(run: (host: object) => Promise<unknown>) {
  const alone = await run({ budget: new Budget() });
  for (const worker of [fickleWorker(1), fickleWorker(2)]) {
    expect(await run({ budget: new Budget(), worker })).toEqual(alone);
    expect(worker.jobs).toBeGreaterThan(2);
  }
  return alone;
}

test("around unserved edges", async () => {
  const { coloring } = await onEachHost(async (host) => {
    let work = 0;
    const count = (done: number) => {
      work = done;
      return true;
    };
    return {
      coloring: await finish(runWhile(count, serveByLns({ ...ask(ring, 3), host }, new Int32Array(N)))),
      work,
    };
  });
  expect(verifyColoring(ring, coloring).valid).toBe(true);
});

test.each([
  ["the active vertices", 6, costsOf("active", N)],
  ["the edges that fail", 1, { failing: new Float64Array(2 * N).fill(1) }],
])("for %s", async (_, k, goal) => {
  const start = colorHypergraph(ring, { allOn: true }).coloring.map((color) => (color <= k ? color : 0));
  const { cost } = await onEachHost(async (host) => {
    const question = { ...ask(ring, k, {}, [goal]), host };
    const state = new SharedState((coloring) => ({
      ...renumbered(coloring),
      cost: costOf(question, coloring),
    }));
    state.add(start);
    await finish(
      within(30_000_000, runPortfolio([{ task: lowerCostByLns(question, state) }], { state, limit: k })),
    );
    return state.best(k);
  });
  expect(cost[0]).toBeLessThan(costOf(ask(ring, k, {}, [goal]), start)[0]);
});
