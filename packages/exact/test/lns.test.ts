/** LNS and annealing give the same plans after the same work, wherever and whenever their jobs are run. */

import { Budget, seededRandom, setHypergraph } from "@cf/core";
import { colorHypergraph } from "@cf/hitting";
import { verifyColoring } from "@cf/verify";
import { afterAll, beforeAll, expect, test, vi } from "vitest";
import { runPortfolio } from "../src/engine/scheduler.js";
import { SharedState } from "../src/engine/shared-state.js";
import { runWhile, within } from "../src/engine/task.js";
import { TUNING } from "../src/engine/tuning.js";
import { costsOf } from "../src/model/problem.js";
import { renumbered } from "../src/model/renaming.js";
import { costOf } from "../src/model/served.js";
import { ANNEAL, annealInRounds, serveByAnnealing } from "../src/subsolvers/annealing/rounds.js";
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

beforeAll(() => void vi.spyOn(TUNING, "workBeforeWorker", "get").mockReturnValue(0));
afterAll(() => void vi.restoreAllMocks());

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
    *run(name: string, input: object) {
      this.jobs++;
      while (random() < 0.8) yield { elsewhere: Promise.resolve() };
      return {
        result: yield* (name === ANNEAL.name ? ANNEAL : SEARCH_NEIGHBORHOOD).run({
          ...structuredClone(input),
          host: { budget: new Budget() },
        }),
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
  ["the active vertices", 6, costsOf("active", N), lowerCostByLns],
  ["the edges that fail", 1, { failing: new Float64Array(2 * N).fill(1) }, lowerCostByLns],
  [
    "the edges that fail, by annealing",
    1,
    { failing: new Float64Array(2 * N).fill(1) },
    (question, state) => annealInRounds(question, state.best(1).coloring),
  ],
])("for %s", async (_, k, goal, subsolver) => {
  const start = colorHypergraph(ring, { allOn: true }).coloring.map((color) => (color <= k ? color : 0));
  const { cost } = await onEachHost(async (host) => {
    const question = { ...ask(ring, k, {}, [goal]), host };
    const state = new SharedState((coloring) => ({
      ...renumbered(coloring),
      cost: costOf(question, coloring),
    }));
    state.add(start);
    await finish(
      within(30_000_000, runPortfolio([{ task: subsolver(question, state) }], { state, limit: k })),
    );
    return state.best(k);
  });
  expect(cost[0]).toBeLessThan(costOf(ask(ring, k, {}, [goal]), start)[0]);
});

test("annealing alone serves every edge where the colors suffice", async () => {
  const coloring = await finish(within(1e8, serveByAnnealing(ask(ring, 3), new Int32Array(N))));
  expect(verifyColoring(ring, coloring)).toMatchObject({ valid: true });
});
