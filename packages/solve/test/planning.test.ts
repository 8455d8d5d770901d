import { type Decision, isTradeoff, type Plan, type Problem, type Result } from "@cf/core";
import { describe, expect, test } from "vitest";
import {
  advise,
  assignments,
  checkPlan,
  convertProblem,
  decide,
  explainEdge,
  listChanges,
  type SolveOptions,
  solve,
  tradeoff,
} from "../src/index.js";
import { clientsOf, Definition, keyOf, upTo } from "./planning-by-definition.js";
import { type Dice, KINDS, type Kind, tinyPlanning, type Wanted } from "./planning-problems.js";

const EFFORT = Number(process.env.RUNS ?? 1);
const keysOf = (ids: readonly Parameters<typeof keyOf>[0][]) => ids.map(keyOf).sort();

async function forAll(
  kind: Kind,
  runs: number,
  wanted: Wanted,
  check: (truth: Definition, dice: Dice) => Promise<void>,
) {
  for (const seed of upTo(runs * EFFORT)) {
    const { problem, options, dice } = tinyPlanning(kind, seed, wanted);
    await check(new Definition(problem, options), dice).catch((error) => {
      const plain = (_: string, value: unknown) => (ArrayBuffer.isView(value) ? String(value) : value);
      error.message += `\nSeed ${seed}: ${JSON.stringify({ options, problem }, plain)}`;
      throw error;
    });
  }
}

function coloringOf({ stations }: Definition, result: Result) {
  const colors = new Map(result.coloring);
  return stations.map((id) => colors.get(id) ?? 0);
}

async function expectProven(problem: Problem, plan: Exclude<Plan, { format?: undefined }>) {
  const check = await checkPlan(problem, JSON.parse(JSON.stringify(plan)), {
    requireProof: true,
    requireAllProofs: !/\/1$/.test(plan.format),
  });
  expect(check.faults).toEqual([]);
  expect((await advise(problem, plan)).join("\n")).not.toMatch(/undefined|NaN|Infinity|\[object|ended/);
}

/** Holds an answer against the best plan within k colors. */
async function expectBest(truth: Definition, answer: Result | Decision, k: number) {
  const { problem, options } = truth;
  const best = truth.best(k);
  const unserved = clientsOf(problem).filter(({ candidates }) => candidates.length === 0);
  expect(answer.unserved).toEqual(unserved.map(({ id }) => id));
  await expectProven(problem, answer);
  if (!("coloring" in answer)) {
    expect({ best, answer: answer.answer }).toEqual({ best: undefined, answer: "no" });
    const core = truth.clients.filter(({ id }) => keysOf(answer.core).includes(keyOf(id)));
    return expect(new Definition(problem, options, core).suffice(k)).toBe(false);
  }
  const coloring = coloringOf(truth, answer);
  expect(coloring.filter((color, v) => color > k || !truth.mayHave(v, color))).toEqual([]);
  expect(keysOf(answer.failing ?? [])).toEqual(keysOf(truth.failing(coloring).map(({ id }) => id)));
  expect(truth.named(answer.channels).goals(coloring)).toEqual(best);
  const { active, ...goals } = best ?? {};
  const met = Object.entries(goals).map(([name, value]) => [
    name,
    { value, lowerBound: value, status: "optimal" },
  ]);
  expect([answer.goals ?? {}, answer.activeLowerBound]).toEqual([Object.fromEntries(met), active]);
  expect(listChanges(problem, answer).filter(({ from }) => from !== "")).toHaveLength(goals.changes ?? 0);
}

function isSatisfiable(clauses: number[][]): boolean {
  if (clauses.length === 0) return true;
  const [literal, other] = clauses.reduce((a, b) => (b.length < a.length ? b : a));
  const given = (known: number) =>
    clauses.filter((clause) => !clause.includes(known)).map((clause) => clause.filter((l) => l !== -known));
  if (literal === undefined) return false;
  return isSatisfiable(given(literal)) || (other !== undefined && isSatisfiable(given(-literal)));
}

describe.each(Object.keys(KINDS) as Kind[])("%s", (kind) => {
  const counting = test.skipIf(kind === "neighbors");

  test("channels suffice exactly when some plan keeps the rule and the allowed colors", () =>
    forAll(kind, 25, { channels: true, precolored: true }, async (truth) => {
      await expectBest(truth, await solve(truth.problem, truth.options), truth.options.channels?.length ?? 0);
    }));

  test("with channels, the goals are met in their order and proven", () =>
    forAll(kind, 40, { channels: true, precolored: true, goals: true }, async (truth) => {
      await expectBest(truth, await solve(truth.problem, truth.options), truth.options.channels?.length ?? 0);
    }));

  test("any plan fails the clients, breaks the allowed colors and has the values that the definition says", () =>
    forAll(kind, 30, { channels: true, precolored: true, goals: true }, async (truth, dice) => {
      const { problem, stations, clients } = truth;
      const options: SolveOptions = { ...truth.options, fewestActive: false };
      const coloring = stations.map(() => dice.from(0, options.channels?.length ?? 0));
      const plan = { coloring: stations.map((id, v) => [id, coloring[v]] as const).filter(([, c]) => c > 0) };
      const failing = truth.failing(coloring);
      const check = await checkPlan(problem, plan, options);
      const values = Object.entries(check.entries[0].goals ?? {}).map(([name, { value }]) => [name, value]);
      expect([keysOf(check.conflicts), Object.fromEntries(values), check.valid]).toEqual([
        keysOf(failing.map(({ id }) => id)),
        new Definition(problem, options).goals(coloring),
        coloring.every((color, v) => truth.mayHave(v, color)) && (options.mostServed || failing.length === 0),
      ]);
      for (const { edge, vertex } of await assignments(problem, plan, options)) {
        const client = clients.find(({ id }) => keyOf(id) === keyOf(edge));
        const servers = client ? truth.servers(client, coloring).map((v) => stations[v]) : [];
        expect(client && !failing.includes(client) ? servers : [undefined]).toContain(vertex);
        const heard = await explainEdge(problem, plan, edge, options);
        expect(new Set(heard.filter(({ serves }) => serves).map((one) => one.vertex))).toEqual(
          new Set(servers),
        );
      }
    }));

  test("the CNF is satisfiable exactly when the channels suffice", () =>
    forAll(kind, 10, { channels: true, precolored: true }, async (truth) => {
      const { chunks } = await convertProblem(truth.problem, "cnf", truth.options);
      const lines = Buffer.concat(Array.from(chunks, (chunk) => Buffer.from(chunk))).toString();
      const clauses = (lines.match(/^[-\d].*/gm) ?? []).map((line) =>
        line.split(" ").slice(0, -1).map(Number),
      );
      expect(isSatisfiable(clauses)).toBe(truth.suffice(truth.options.channels?.length ?? 0));
    }));

  counting("the fewest colors come first and the goals after, or no number will do", () =>
    forAll(kind, 30, { precolored: true, goals: true }, async (truth) => {
      const answer: Result | Decision = await solve(truth.problem, truth.options);
      const fewest = truth.fewestColors();
      if (fewest !== undefined) expect(answer).toMatchObject({ colors: fewest, status: "optimal" });
      else if (!truth.options.mostServed) expect(answer).toMatchObject({ answer: "no", impossible: true });
      await expectBest(truth, answer, fewest ?? truth.stations.length);
    }),
  );

  counting("k colors are decided", () =>
    forAll(kind, 20, { precolored: true, goals: true }, async (truth, dice) => {
      const k = dice.from(truth.options.mostServed ? 1 : 0, 3);
      await expectBest(truth, await decide(truth.problem, k, truth.options), k);
    }),
  );

  counting("the front has the fewest on for each number of colors", () =>
    forAll(kind, 10, { precolored: true }, async ({ problem, options, stations }) => {
      const truth = new Definition(problem, { ...options, fewestActive: true });
      const fewest = upTo(stations.length + 1).map((k) => truth.best(k)?.active ?? Infinity);
      const answer: Plan = await tradeoff(problem, options);
      expect(isTradeoff(answer) ? answer.front.map((one) => [one.colors, one.active]) : []).toEqual(
        fewest.flatMap((active, k) => (active < (fewest[k - 1] ?? Infinity) ? [[k, active]] : [])),
      );
      await expectProven(problem, answer);
    }),
  );
});
