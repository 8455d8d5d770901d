import { type Bound, intervalHypergraph, setHypergraph } from "@cf/core";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { seeded } from "#support/arbitraries";
import { type Edges, verifyBound } from "../src/index.js";

/** Two disjoint intervals inside a third. The cuts are 0, 2, 3 and 5, and 2 colors are needed. */
const NESTED = intervalHypergraph(5, [
  [0, 1],
  [3, 4],
  [0, 4],
]);
const LEFT = [["atLeast", 1, 0, 1], "edge", 0, [1]];
const RIGHT = [["atLeast", 1, 2, 3], "edge", 1, [2]];
const DIRECT = [LEFT, RIGHT, ["clash", "edge", 2, [0, 1, 2]]];
const BY_CASES = [
  LEFT,
  RIGHT,
  [["after", 2, 1], "assumed"],
  ["clash", "edge", 2, [0, 1, 3]],
  [["before", 2, 1], "lemma", 4, [5]],
  ["clash", "edge", 2, [0, 2, 5]],
];

function check(steps: unknown, k: unknown = 1, edges: Edges = NESTED, allOn = false) {
  const bound = { lowerBound: 2, core: [0, 1, 2], certificate: { kind: "windows/1", k, steps } };
  return verifyBound(edges, bound as Bound, { allOn }).status;
}

describe("window certificates", () => {
  it("accepts a direct proof and one by cases", () => {
    expect([check(DIRECT), check(BY_CASES)]).toEqual(["proven", "proven"]);
  });

  it.each<[string, unknown[]]>([
    ["no steps", []],
    ["no clash", [LEFT, RIGHT]],
    ["a missing premise", DIRECT.with(2, ["clash", "edge", 2, [0, 1]])],
    ["one window twice", DIRECT.with(2, ["clash", "edge", 2, [0, 1, 1]])],
    ["windows outside the edge", DIRECT.with(2, ["clash", "edge", 0, [0, 1, 2]])],
    ["a later premise", DIRECT.with(0, [["atLeast", 1, 0, 1], "edge", 0, [1, 2]])],
    ["a window that misses the witness", DIRECT.with(0, [["atLeast", 1, 1, 2], "edge", 0, [1]])],
    ["a reversed window", [[["atMost", 0, 3, 0], "assumed"], ...DIRECT]],
    ["a clash under an assumption", BY_CASES.slice(0, 4)],
    ["a withdrawn assumption", BY_CASES.with(5, ["clash", "edge", 2, [0, 1, 3]])],
    ["a lemma with too few premises", [...BY_CASES.slice(0, 4), ["clash", "lemma", 4, []]]],
    ["more than a lemma gives", BY_CASES.with(4, [["before", 2, 0], "lemma", 4, [5]])],
    ["a lemma on another edge", BY_CASES.with(4, [["before", 1, 1], "lemma", 4, [5]])],
    ["an assumed clash", [LEFT, ["clash", "assumed"]]],
    ["steps after the end", [...DIRECT, LEFT]],
  ])("rejects %s", (_, steps) => {
    expect(check(steps)).toBe("invalid");
  });

  it("rejects a k that the steps do not refute", () => {
    for (const k of [2, 1e9, -1, 1.5, "1", null]) expect(check(DIRECT, k)).toBe("invalid");
  });

  it("takes sets only if they are intervals", () => {
    expect(
      check(
        DIRECT,
        1,
        setHypergraph(5, [
          [0, 1],
          [3, 4],
          [0, 1, 2, 3, 4],
        ]),
      ),
    ).toBe("proven");
    expect(
      check(
        DIRECT,
        1,
        setHypergraph(5, [
          [0, 1],
          [3, 4],
          [0, 4],
        ]),
      ),
    ).toBe("invalid");
  });

  it("takes single points only if all must be on", () => {
    const steps = [LEFT.with(2, 3), RIGHT.with(2, 7), DIRECT[2]];
    expect([check(steps, 1, NESTED, true), check(steps)]).toEqual(["proven", "invalid"]);
  });

  it("rejects garbage without a crash", () => {
    const word = fc.constantFrom("atLeast", "atMost", "after", "before", "clash", "assumed", "edge", "lemma");
    const part = fc.oneof(word, fc.integer({ min: -1, max: 5 }), fc.jsonValue({ maxDepth: 2 }));
    const step = fc.array(fc.oneof(part, fc.array(part, { maxLength: 4 })), { maxLength: 4 });
    const broken = fc
      .tuple(fc.nat(5), fc.nat(3), part)
      .map(([at, field, value]) => BY_CASES.with(at, BY_CASES[at].toSpliced(field, 1, value as number)));
    const steps = fc.oneof(fc.jsonValue(), fc.array(step), broken);
    fc.assert(
      fc.property(steps, (garbage) => check(garbage, 2) === "invalid"),
      seeded(3000),
    );
  });
});
