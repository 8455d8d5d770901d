import { seededRandom } from "@cf/core";
import { expect, test } from "vitest";
import { CnfBuilder } from "../src/encoding/cnf.js";
import { trim } from "../src/sat/proof/trim.js";
import { solveSmall } from "../src/sat/small-solver.js";

function cnfOf(variableCount: number, clauses: number[][]) {
  const cnf = new CnfBuilder(variableCount);
  for (const clause of clauses) cnf.add(clause);
  return cnf;
}

test("agrees with brute force, and its lemmas are a proof", () => {
  const random = seededRandom(5);
  const below = (count: number) => Math.floor(random() * count);
  let refuted = 0;
  for (let round = 0; round < 500; round++) {
    const variables = 1 + below(10);
    const clauses = Array.from({ length: below(7 * variables) }, () => [
      ...new Set(
        Array.from({ length: below(20) ? 3 : 1 }, () => (1 + below(variables)) * (below(2) ? 1 : -1)),
      ),
    ]);
    const holds = (isTrue: (variable: number) => boolean) =>
      clauses.every((clause) => clause.some((literal) => isTrue(Math.abs(literal)) === literal > 0));
    const hasModel = Array.from({ length: 2 ** variables }).some((_, bits) =>
      holds((variable) => ((bits >> (variable - 1)) & 1) === 1),
    );
    const cnf = cnfOf(variables, clauses);
    const { isTrue, lemmas } = solveSmall(cnf);
    expect([isTrue !== undefined && holds(isTrue), lemmas !== undefined]).toEqual([hasModel, !hasModel]);
    if (!lemmas) continue;
    refuted++;
    const trimming = trim(cnf, lemmas);
    let step = trimming.next();
    while (!step.done) step = trimming.next();
    expect(step.value).toBeDefined();
  }
  expect(refuted).toBeGreaterThan(100);
});

test("gives up on nine pigeons in eight holes", () => {
  const [pigeons, holes] = [9, 8].map((length) => Array.from({ length }, (_, at) => at));
  const sits = (pigeon: number, hole: number) => 1 + 8 * pigeon + hole;
  const clauses = pigeons.flatMap((pigeon) => [
    holes.map((hole) => sits(pigeon, hole)),
    ...pigeons
      .slice(0, pigeon)
      .flatMap((other) => holes.map((hole) => [-sits(pigeon, hole), -sits(other, hole)])),
  ]);
  expect(Object.keys(solveSmall(cnfOf(72, clauses)))).toEqual(["work"]);
});
