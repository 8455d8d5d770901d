import { readFileSync } from "node:fs";
import { readProblem } from "@cf/io";
import { checkPlan, solve } from "@cf/solve";
import { expect, test } from "vitest";
import { hasSamples, samplePath } from "#support/samples";

test.skipIf(!hasSamples).each([
  ["hypergraphs/ibm01.hgr", 3],
  ["hypergraphs/ibm01.weight.hgr", 3],
  ["hypergraphs/ibm02.hgr", 3],
  ["hypergraphs/exact_003.hgr", 4],
  ["hypergraphs/exact_004.hgr", 2],
  ["hypergraphs/exact_096.hgr", 3],
  ["hypergraphs/petersen_graph.hgr", 2],
  ["graphs/petersen_graph.gr", 2],
  ["graphs/exact_016.gr", 2],
  ["graphs/anna.col", 2],
  ["graphs/homer.col", 2],
  ["graphs/queen8_8.col", 2],
  ["graphs/fpsol2.i.1.col", 1],
])("%s needs %i colors, with a proof", async (name, optimum) => {
  const problem = await readProblem({ name, bytes: readFileSync(samplePath(name)) });
  const result = await solve(problem);
  expect(result).toMatchObject({ status: "optimal", colors: optimum, lowerBound: optimum });
  const stored = JSON.parse(JSON.stringify(result));
  expect((await checkPlan(problem, stored, { requireProof: true })).faults).toEqual([]);
});
