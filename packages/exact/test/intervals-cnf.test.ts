import { InputError, intervalHypergraph } from "@cf/core";
import fc from "fast-check";
import { expect, it } from "vitest";
import { seeded, smallIntervals } from "#support/arbitraries";
import { isConflictFree } from "#support/brute-force";
import { intervalClauses } from "../src/encoding/interval-formula.js";
import { settleRule } from "../src/model/instance.js";

function clausesOf(literals: Int32Array) {
  const clauses: number[][] = [[]];
  for (const literal of literals)
    literal === 0 ? clauses.push([]) : clauses[clauses.length - 1].push(literal);
  expect(clauses.pop()).toEqual([]);
  return clauses;
}

function isSatisfiable(clauses: number[][]): boolean {
  if (clauses.length === 0) return true;
  const shortest = clauses.reduce((best, clause) => (clause.length < best.length ? clause : best));
  return shortest.some((literal) =>
    isSatisfiable(
      clauses
        .filter((clause) => !clause.includes(literal))
        .map((clause) => clause.filter((other) => other !== -literal)),
    ),
  );
}

it("has just the conflict-free colorings as its models", () => {
  const answers = { true: 0, false: 0 };
  const colors = fc.array(fc.nat(11), { minLength: 9, maxLength: 9 });
  const property = fc.property(
    smallIntervals(9, 4),
    fc.nat(3),
    fc.boolean(),
    colors,
    (intervals, k, allOn, drawn) => {
      const coloring = drawn.slice(0, intervals.vertexCount).map((color) => color % (k + 1));
      const { variableCount, literals } = intervalClauses(intervals, k, settleRule(0, { allOn }));
      const units = coloring.flatMap((color, v) =>
        Array.from({ length: k }, (_, c) => [(color === c + 1 ? 1 : -1) * (v * k + c + 1)]),
      );
      const valid = isConflictFree(intervals, coloring) && !(allOn && coloring.includes(0));
      expect(literals.every((literal) => Math.abs(literal) <= variableCount)).toBe(true);
      expect(isSatisfiable([...clausesOf(literals), ...units])).toBe(valid);
      answers[`${valid}`]++;
    },
  );
  fc.assert(property, seeded(800));
  expect(Math.min(answers.true, answers.false)).toBeGreaterThan(100);
});

it("gives a vertex one color at most", () => {
  const { literals } = intervalClauses(intervalHypergraph(2, [[0, 1]]), 3, settleRule(0, {}));
  expect(isSatisfiable([...clausesOf(literals), [4], [6]])).toBe(false);
});

it("refuses a formula that would not fit", () => {
  expect(() => intervalClauses(intervalHypergraph(50_000, []), 1000, settleRule(0, {}))).toThrow(InputError);
});
