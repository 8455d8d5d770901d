import { type Bound, intervalHypergraph, setHypergraph } from "@cf/core";
import { type Edges, verifyBound } from "@cf/verify";
import fc from "fast-check";
import { expect, test } from "vitest";
import { seeded, smallSets } from "#support/arbitraries";
import { bruteOptimum, edgeLists } from "#support/brute-force";

const DIGITS = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
const spell = (numbers: number[]) => numbers.map((number) => DIGITS[number]).join("");

// With one color, {0} {1} {0,1} gives the clauses 1: (1), 2: (2), 3: (1 2) and 4: (-1 -2).
const edges = setHypergraph(2, [[0], [1], [0, 1]]);
const proof = { kind: "rup/1", colors: 1, leaders: [], steps: spell([0, 1, 2, 4]) };
const check = (change: object, on: Edges = edges, core = [0, 1, 2], allOn = false) =>
  verifyBound(on, { lowerBound: 2, core, certificate: { ...proof, ...change } } as Bound, { allOn });

test("accepts proofs that are written out from the format", () => {
  expect(check({})).toEqual({ status: "proven" });
  // The lemma (-2) from clauses 1 and 4 stays true, so clause 2 alone is then false.
  expect(check({ steps: spell([5, 0, 1, 4, 0, 2]) })).toEqual({ status: "proven" });
  // With all on, the vertices come first: 1: (1), 2: (2), then 3: (1 2) and 4: (-1 -2).
  expect(check({}, edges, [2], true)).toEqual({ status: "proven" });
  expect(check({}, edges, [2]).status).toBe("invalid");
});

test("stored proofs keep checking", () => {
  const stored = {
    vertexCount: 13,
    edges: [
      [1, 2, 3, 4, 5, 6, 8, 9, 10, 11, 12],
      [0, 1, 2, 3, 4, 5, 6, 7, 9, 12],
      [1, 3, 5, 6, 9, 11, 12],
      [2, 12],
      [0, 2, 9],
      [2],
      [9],
      [12],
    ],
    certificate: {
      kind: "rup/1",
      colors: 2,
      leaders: [10, 2, 7, 0, 1, 3, 9, 4, 6, 8, 5],
      steps: "tBAkFqBAjFLA4EMAhF0BAuBgBAiFhBiDqElCMgErDxDjCsEgBA0FCAgF5BA0D3BAtCAlC",
    },
  };
  const hypergraph = setHypergraph(stored.vertexCount, stored.edges);
  const core = [...stored.edges.keys()];
  const bound = { lowerBound: 3, core, certificate: stored.certificate } as Bound;
  expect(verifyBound(hypergraph, bound)).toEqual({ status: "proven" });
  expect(verifyBound(hypergraph, { ...bound, lowerBound: 4 }).status).toBe("invalid");
});

test("intervals of any length cost no more than their ends", () => {
  const far = 2 ** 53 - 2;
  const long = {
    kind: "intervals",
    vertexCount: 0,
    left: [0, 2 ** 52, 0],
    right: [2 ** 52 - 1, far, far],
  } as const;
  expect(check({}, long)).toEqual({ status: "proven" });
  expect(check({}, { ...long, left: [0, 2 ** 52 + 1, 0] }).status).toBe("invalid");
  expect(check({}, { ...long, left: [0, far + 1, 0] })).toMatchObject({
    reason: expect.stringMatching(/empty edge/),
  });
});

test.each([
  [{ steps: "" }, /ends before/],
  [{ steps: spell([0, 1, 2]) }, /ends before/],
  [{ steps: spell([2, 0, 1]) }, /ends before/],
  [{ steps: spell([0, 4]) }, /forces nothing/],
  [{ steps: spell([0, 5]) }, /does not exist/],
  [{ steps: spell([0, 0]) }, /does not exist/],
  [{ steps: spell([6, 0, 1]) }, /malformed/],
  [{ steps: spell([1, 0, 1]) }, /malformed/],
  [{ steps: "C".repeat(1e6) }, /malformed/],
  [{ steps: "/".repeat(1e6) }, /malformed/],
  [{ steps: "A€" }, /malformed/],
  [{ steps: [0, 1, 2, 4] }, /malformed/],
  [{ colors: 0 }, /1 color or more/],
  [{ colors: 1.5 }, /1 color or more/],
  [{ colors: 2 }, /too few vertices/],
  [{ colors: 1e12 }, /too large/],
  [{ leaders: [2] }, /not a vertex/],
  [{ leaders: Array(257).fill(0) }, /at most 256/],
])("rejects flaw %#", (change, reason) => {
  expect(check(change)).toMatchObject({ status: "invalid", reason: expect.stringMatching(reason) });
});

test("refuses a formula that is too large before building it", () => {
  const nested = intervalHypergraph(
    1e7,
    Array.from({ length: 200 }, (_, i) => [0, 1000 * i] as const),
  );
  const core = Array.from({ length: 200 }, (_, e) => e);
  expect(check({ colors: 255 }, nested, core)).toEqual({
    status: "invalid",
    reason: expect.stringMatching(/too large/),
    isTooLarge: true,
  });
});

test("any JSON in any field gives a verdict", () => {
  fc.assert(
    fc.property(fc.constantFrom("colors", "leaders", "steps"), fc.jsonValue(), (field, value) => {
      const harmless = field === "leaders" ? Array.isArray(value) : value === proof[field];
      if (check({ [field]: value }).status !== "invalid") expect(harmless).toBe(true);
    }),
    seeded(1000),
  );
});

test("random steps never prove more than the optimum", () => {
  const steps = fc.array(fc.nat(7), { minLength: 3, maxLength: 12 }).map((numbers) => spell([0, ...numbers]));
  let accepted = 0;
  fc.assert(
    fc.property(
      smallSets(3, 4),
      fc.boolean(),
      fc.array(steps, { minLength: 40 }),
      (hypergraph, allOn, texts) => {
        const core = [...edgeLists(hypergraph).keys()];
        if (texts.every((text) => check({ steps: text }, hypergraph, core, allOn).status === "invalid"))
          return;
        accepted++;
        expect(bruteOptimum(hypergraph, { allOn })).toBeGreaterThan(1);
      },
    ),
    seeded(400),
  );
  expect(accepted).toBeGreaterThan(0);
});
