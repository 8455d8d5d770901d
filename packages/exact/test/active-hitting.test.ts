import { countActive, setHypergraph } from "@cf/core";
import { colorHypergraph } from "@cf/hitting";
import { verifyColoring } from "@cf/verify";
import { expect, test } from "vitest";
import { runPortfolio } from "../src/engine/scheduler.js";
import { type CostBound, SharedState } from "../src/engine/shared-state.js";
import { runWhile, type Task } from "../src/engine/task.js";
import { costsOf } from "../src/model/problem.js";
import { renumbered } from "../src/model/renaming.js";
import { costOf } from "../src/model/served.js";
import { searchCores } from "../src/subsolvers/core-guided.js";
import { lowerCostByLns } from "../src/subsolvers/lns/random-centers.js";
import { raiseByLinearProgram } from "../src/subsolvers/lp-bound.js";
import { TabuSearch, tallyOf } from "../src/subsolvers/tabu/tabu-search.js";
import { ask, finish } from "./general-support.js";

/** Every run of three on a cycle of 3t + 1 vertices: t edges are disjoint, and t + 1 vertices hit all. */
function cycle(t: number, k: number) {
  const n = 3 * t + 1;
  const hypergraph = setHypergraph(
    n,
    Array.from({ length: n }, (_, v) => [v, (v + 1) % n, (v + 2) % n]),
  );
  const plain = ask(hypergraph, k, {}, [costsOf("active", n)]);
  const question = k < Infinity ? plain : { ...plain, k: 1, rule: { ...plain.rule, colorless: true } };
  const known = new SharedState((coloring) => {
    const cost = costOf(question, coloring);
    return cost && { ...renumbered(coloring), cost };
  });
  known.add(colorHypergraph(hypergraph, { allOn: true }).coloring);
  /** Runs a task until the plan has t + 1 vertices on, and resolves to the number of its steps. */
  const run = async (
    task: Task<unknown, Int32Array | CostBound>,
    isDone = () => known.best(k).cost[0] <= t + 1,
  ) => {
    let steps = 0;
    const goesOn = (work: number) => ++steps > 0 && work < 1e8 && !isDone();
    await finish(runWhile(goesOn, runPortfolio([{ task }], { state: known, limit: k })));
    return steps;
  };
  return { hypergraph, question, known, run };
}

test("HiGHS resumes its slices until the fractional bound is reached", async () => {
  const { question, known, run } = cycle(250, Infinity);
  expect(await run(raiseByLinearProgram(question))).toBeGreaterThan(2);
  expect(known.costBound(Infinity)?.cost).toEqual([251]);
});

test.each([Infinity, 5])("SAT cores alone settle k = %d", async (k) => {
  const { question, known, run } = cycle(10, k);
  await run(searchCores(question, { bestCost: () => known.best(k).cost }), () => known.isProven(k));
  expect([known.costBound(k)?.cost, known.best(k).cost]).toEqual([[11], [11]]);
});

test.each([Infinity, 7])("tabu search alone reaches the optimum for k = %d", async (k) => {
  const { hypergraph, question, known, run } = cycle(30, k);
  const { coloring } = known.best(k);
  const search = new TabuSearch(
    question,
    await finish(tallyOf(question, k < Infinity ? coloring : coloring.map(Math.sign))),
    1,
  );
  const { best } = search.prices;
  await run(search.lowerCost(), () => countActive(best) <= 31);
  const distinct = k < Infinity ? best : best.map((on, v) => on * (v + 1));
  expect(verifyColoring(hypergraph, distinct)).toMatchObject({ valid: true, active: 31 });
});

test("LNS alone reaches the optimum", async () => {
  const { hypergraph, question, known, run } = cycle(30, 7);
  await run(lowerCostByLns(question, known));
  expect(verifyColoring(hypergraph, known.best(7).coloring)).toMatchObject({ valid: true, active: 31 });
});
