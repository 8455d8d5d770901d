import { countActive, countColors, type RupCertificate } from "@cf/core";
import { countCosts, verifyBound, verifyColoring, verifyCostBounds } from "@cf/verify";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { seeded } from "#support/arbitraries";
import {
  bruteColors,
  bruteValues,
  colorings,
  hypergraphOf,
  type Shape,
  serves,
  type Tiny,
  tinyGoals,
  tinyProblems,
  valuesOf,
} from "#support/rules";
import { listedClauses } from "../src/api/encode-cnf.js";
import { optimize } from "../src/index.js";
import { costsOf } from "../src/model/problem.js";
import { isServed } from "../src/model/served.js";
import { loadSolver } from "../src/sat/cadical.js";
import { ColorMasks } from "../src/subsolvers/annealing/color-masks.js";
import { tallyOf } from "../src/subsolvers/tabu/tabu-search.js";
import { ask, finish } from "./general-support.js";

const FREE: Record<string, Shape> = {
  plain: {},
  "need 2": { rule: { need: 2 } },
  "need 3": { rule: { need: 3 } },
  "unique max": { rule: { uniqueMax: true } },
  rivals: { rivals: true },
  "rivals, need 2": { rivals: true, rule: { need: 2 } },
  "rivals, unique max": { rivals: true, rule: { uniqueMax: true } },
  strongest: { rivals: true, strongest: true },
  "strongest, unique max": { rivals: true, strongest: true, rule: { uniqueMax: true } },
};
const NAMED: Record<string, Shape> = {
  "3 channels": { palette: 3 },
  "3 channels, need 2": { palette: 3, rule: { need: 2 } },
  "3 channels, unique max": { palette: 3, rule: { uniqueMax: true } },
  "1 channel, rivals": { palette: 1, rivals: true },
  "3 channels, rivals": { palette: 3, rivals: true },
  "2 channels, strongest": { palette: 2, rivals: true, strongest: true },
};
const stored = <T>(value: T): T => JSON.parse(JSON.stringify(value));
const withColors = (shape: Shape) =>
  fc.tuple(tinyProblems(shape), shape.palette ? fc.constant(shape.palette) : fc.integer({ min: 1, max: 3 }));

describe.each(Object.entries({ ...FREE, ...NAMED }))("%s", (_, shape) => {
  test("the checker, the count and the clauses agree with the definition", async () => {
    const create = await loadSolver();
    fc.assert(
      fc.property(withColors(shape), ([tiny, k]) => {
        const hypergraph = hypergraphOf(tiny);
        const question = ask(hypergraph, k, tiny.rule);
        const solver = create();
        solver.add(listedClauses(hypergraph, k, tiny.rule).literals);
        const all = Array.from(colorings(tiny, k), (coloring) => Int32Array.from(coloring));
        for (const coloring of all.filter((_, i) => i % Math.ceil(all.length / 40) === 0)) {
          const failing = [...tiny.edges.keys()].filter((e) => !serves(tiny.edges[e], tiny.rule, coloring));
          const fixed = Array.from({ length: tiny.n * k }, (_, i) =>
            coloring[Math.floor(i / k)] === (i % k) + 1 ? i + 1 : -i - 1,
          );
          expect([
            verifyColoring(hypergraph, coloring, tiny.rule).conflicts,
            [...tiny.edges.keys()].filter((e) => !isServed(question, e, coloring)),
            solver.solve(() => false, fixed),
          ]).toEqual([failing, failing, failing.length > 0 ? "unsatisfiable" : "satisfiable"]);
        }
        solver.dispose();
      }),
      seeded(30),
    );
  });

  test.each([0, 30, 62])("a tally's costs stay equal to a recount, with %d more colors", (more) =>
    fc.assert(
      fc.asyncProperty(
        withColors(shape),
        fc.array(fc.tuple(fc.nat(), fc.nat(), fc.nat()), { minLength: 20 }),
        async ([tiny, few], changes) => {
          const { n, edges } = tiny;
          const k = few + more;
          const clashes = tiny.rule.clashes?.map(([a, b]) => [a, b + more] as const);
          const rule = { ...tiny.rule, clashes, palette: tiny.rule.palette && k };
          const tally = await finish(tallyOf(ask(hypergraphOf(tiny), k, rule), new Int32Array(n)));
          for (const [v, color, e] of changes) {
            tally.recolor(v % n, (color % (few + 1)) + (e % 2) * more);
            if (edges.length > 0) tally.addWeight(e % edges.length, 1);
          }
          const unserved = (coloring: Int32Array) =>
            [...edges.keys()].filter((e) => !serves(edges[e], rule, coloring));
          const weight = (v: number, color: number) =>
            unserved(tally.coloring.with(v, color)).reduce((sum, e) => sum + tally.weights[e], 0);
          const fromOff = (cost: (v: number, color: number) => number) =>
            tally.costs.map(
              (_, i) => cost(Math.floor(i / (k + 1)), i % (k + 1)) - cost(Math.floor(i / (k + 1)), 0),
            );
          expect([...tally.unserved.slice(0, tally.unservedCount).sort()]).toEqual(unserved(tally.coloring));
          expect(fromOff((v, color) => tally.costs[v * (k + 1) + color])).toEqual(fromOff(weight));
        },
      ),
      seeded(more > 0 ? 25 : 60),
    ),
  );

  test("the masks of annealing give the same costs as a recount", () =>
    fc.assert(
      fc.property(
        withColors(shape),
        fc.array(fc.tuple(fc.nat(), fc.nat()), { minLength: 20 }),
        ([tiny, k], changes) => {
          const { n, edges, rule } = tiny;
          const weights = Float64Array.from(edges, (_, e) => 1 + (e % 3));
          const masks = new ColorMasks(ask(hypergraphOf(tiny), k, rule), weights);
          const failing = (coloring: Int32Array) =>
            weights.reduce((sum, weight, e) => sum + (serves(edges[e], rule, coloring) ? 0 : weight), 0);
          for (const [vertex, color] of changes) {
            const [v, costs] = [vertex % n, new Float64Array(k + 1)];
            masks.weigh(v, costs);
            const off = failing(masks.coloring.with(v, 0));
            expect(costs.map((cost) => cost - costs[0])).toEqual(
              costs.map((_, c) => failing(masks.coloring.with(v, c)) - off),
            );
            masks.recolor(v, color % (k + 1));
            expect(masks.failing).toBe(failing(masks.coloring));
          }
        },
      ),
      seeded(150),
    ));

  test("k colors are decided, with a proof of every no", () =>
    fc.assert(
      fc.asyncProperty(
        withColors(shape),
        fc.constantFrom("auto", "sat" as const),
        async ([tiny, k], method) => {
          const hypergraph = hypergraphOf(tiny);
          const [outcome] = await optimize(hypergraph, { k }, { ...tiny.rule, method });
          const suffice = bruteValues(tiny, [], k) !== undefined;
          const { coloring, lowerBound } = outcome;
          expect([coloring !== undefined && Math.max(...coloring) <= k, lowerBound > k]).toEqual([
            suffice,
            !suffice,
          ]);
          if (coloring) expect(valuesOf(tiny, [], coloring)).toEqual([]);
          if (outcome.impossible) expect(bruteColors(tiny)).toBe(Infinity);
          expect(verifyBound(hypergraph, stored(outcome), tiny.rule)).toEqual({ status: "proven" });
        },
      ),
      seeded(40),
    ));

  test("goals are met in their order, and proven", () =>
    fc.assert(
      fc.asyncProperty(
        withColors(shape).chain(([tiny, k]) =>
          fc.tuple(fc.constant(tiny), fc.constant(k), tinyGoals(tiny, k), fc.boolean()),
        ),
        async ([tiny, k, goals, lean]) => {
          const hypergraph = hypergraphOf(tiny);
          const [{ coloring = [], costBounds, costCertificate, lowerBound }] = await optimize(
            hypergraph,
            { k, goals, lean, proofs: true },
            tiny.rule,
          );
          const best = bruteValues(tiny, goals, k);
          if (!best) return void expect(lowerBound).toBeGreaterThan(k);
          const rule = { ...tiny.rule, palette: k };
          expect(Math.max(...coloring)).toBeLessThanOrEqual(k);
          expect([
            valuesOf(tiny, goals, coloring),
            countCosts(hypergraph, coloring, goals, rule),
            costBounds,
          ]).toEqual([best, best, best]);
          const check = (more: number) =>
            verifyCostBounds(
              hypergraph,
              goals,
              best.map((value) => ({ value, lowerBound: value + more })),
              costCertificate && stored(costCertificate),
              rule,
            );
          expect(check(0)).toEqual(best.map(() => ({ status: "proven" })));
          expect(check(1)).toEqual(best.map(() => ({ status: "unchecked" })));
          if (lean)
            expect(countActive(coloring)).toBe(
              bruteValues(tiny, [...goals, costsOf("active", tiny.n)], k)?.at(-1),
            );
        },
      ),
      seeded(Number(process.env.RUNS ?? 60)),
    ));
});

describe.each(Object.entries(FREE))("%s", (_, shape) => {
  test("the fewest colors are found and proven, or shown not to exist", () =>
    fc.assert(
      fc.asyncProperty(tinyProblems(shape), async (tiny) => {
        const hypergraph = hypergraphOf(tiny);
        const [outcome] = await optimize(hypergraph, {}, tiny.rule);
        const fewest = bruteColors(tiny);
        expect(outcome.impossible ? Infinity : outcome.lowerBound).toBe(fewest);
        expect(outcome.coloring ? countColors(outcome.coloring) : Infinity).toBe(fewest);
        expect(bruteColors({ ...tiny, edges: outcome.core.map((e) => tiny.edges[e]) })).toBe(fewest);
        expect(verifyBound(hypergraph, stored(outcome), tiny.rule)).toEqual({ status: "proven" });
      }),
      seeded(50),
    ));

  test("the front equals brute force", () =>
    fc.assert(
      fc.asyncProperty(tinyProblems(shape), async (tiny) => {
        const front = await optimize(hypergraphOf(tiny), { front: true }, tiny.rule);
        const fewest = [...Array(tiny.n + 1).keys()].map(
          (k) => bruteValues(tiny, [costsOf("active", tiny.n)], k)?.[0] ?? Infinity,
        );
        const expected = fewest.flatMap((active, k) =>
          active < (fewest[k - 1] ?? Infinity) ? [[k, active, active]] : [],
        );
        expect(
          front.flatMap(({ coloring, costBounds = [] }) =>
            coloring ? [[countColors(coloring), countActive(coloring), ...costBounds]] : [],
          ),
        ).toEqual(expected);
      }),
      seeded(25),
    ));
});

/** The same problem with one edge, role or rule changed. */
function mutate(tiny: Tiny, [i, j, kind]: [number, number, number]): Tiny {
  const edges = structuredClone(tiny.edges);
  const edge = edges[i % edges.length];
  const at = j % edge.members.length;
  if (kind === 0) edges[i % edges.length] = edges[j % edges.length];
  if (kind === 1) Object.assign(edge.prefix, { [at]: tiny.hasRivals ? at + 1 : edge.prefix[at] });
  if (kind === 2 && edge.stronger) Object.assign(edge.stronger, { [at]: 0 });
  const relaxed = [
    { allOn: false },
    { need: 1 },
    { uniqueMax: false },
    { clashes: [] },
    { allowed: undefined },
  ][kind - 3];
  return { ...tiny, edges, rule: { ...tiny.rule, ...relaxed } };
}

const changes = fc.array(fc.tuple(fc.nat(), fc.nat(), fc.nat(10)), { minLength: 15, maxLength: 15 });
const anyShape = fc.oneof(...Object.values({ ...FREE, ...NAMED }).map(withColors));
const garble = (steps: string, i: number, j: number) =>
  steps.slice(0, i % steps.length) + "ABCDEFGHgh"[j % 10] + steps.slice(1 + (i % steps.length));

test("no change to a rup/2 proof or its problem proves more than is true", async () => {
  let [tried, rejected] = [0, 0];
  await fc.assert(
    fc.asyncProperty(anyShape, changes, async ([original, k], changes) => {
      const [outcome] = await optimize(hypergraphOf(original), { k }, original.rule);
      fc.pre(outcome.certificate?.kind === "rup/2");
      for (const [i, j, kind] of changes) {
        const tiny = mutate(original, [i, j, kind]);
        const certificate = { ...(outcome.certificate as RupCertificate) };
        if (kind === 8) certificate.colors++;
        if (kind === 9) certificate.leaders = [j % tiny.n, ...certificate.leaders];
        if (kind === 0 && j % 2) certificate.steps = garble(certificate.steps, i, j);
        const bound = {
          lowerBound: certificate.colors + 1,
          core: outcome.core,
          certificate,
          impossible: kind === 10 || undefined,
        };
        tried++;
        if (verifyBound(hypergraphOf(tiny), bound, tiny.rule).status === "invalid") rejected++;
        else
          expect(
            bruteValues(tiny, [], Math.min(tiny.n + 3, bound.impossible ? tiny.n : certificate.colors)),
          ).toBeUndefined();
      }
    }),
    seeded(80),
  );
  expect(rejected).toBeGreaterThan(tried / 5);
  expect(rejected).toBeLessThan(tried);
});

test("no change to a cores/1 proof or its problem proves more than is true", async () => {
  let [tried, rejected] = [0, 0];
  await fc.assert(
    fc.asyncProperty(
      anyShape.chain(([tiny, k]) => fc.tuple(fc.constant(tiny), fc.constant(k), tinyGoals(tiny, k))),
      changes,
      async ([original, k, goals], changes) => {
        const [{ costCertificate }] = await optimize(
          hypergraphOf(original),
          { k, goals, proofs: true },
          original.rule,
        );
        fc.pre(costCertificate?.parts.some(({ cores }) => cores.flat().length > 0) === true);
        for (const [i, j, kind] of changes) {
          const tiny = mutate(original, [i, j, kind]);
          const certificate = stored(costCertificate);
          const [part] = certificate.parts;
          const cores = part.cores.findLast((some) => some.length > 0) ?? [];
          if (kind === 8) cores.push(cores[i % cores.length]?.slice(1) ?? []);
          if (kind === 9) certificate.parts.push(part);
          if (kind === 10) part.colors = j % 5;
          const best = bruteValues(tiny, goals, k);
          if (!best) continue;
          const claims = best.map((value) => ({ value, lowerBound: value + 1 }));
          const checks = verifyCostBounds(hypergraphOf(tiny), goals, claims, certificate, {
            ...tiny.rule,
            palette: k,
          });
          tried++;
          if (checks.some(({ status }) => status === "invalid")) rejected++;
          expect(checks.filter(({ status }) => status === "proven")).toEqual([]);
        }
      },
    ),
    seeded(80),
  );
  expect(rejected).toBeGreaterThan(tried / 5);
  expect(rejected).toBeLessThan(tried);
});
