import { asSets, intervalHypergraph } from "@cf/core";
import { verifyActiveBound, verifyBound } from "@cf/verify";
import fc from "fast-check";
import { expect, test } from "vitest";
import { seeded, smallIntervals, smallSets } from "#support/arbitraries";
import { bruteFewestActive, bruteOptimum, edgeLists } from "#support/brute-force";

const j2 = intervalHypergraph(3, { left: [0, 0, 2, 1], right: [2, 1, 2, 2] });
const bound = (lowerBound, [top, a, b], core = [0, 1, 2, 3]) => ({
  lowerBound,
  core,
  certificate: { kind: "nesting/1", tree: { edge: top, children: [{ edge: a }, { edge: b }] } } as const,
});

test.each([j2, asSets(j2)])("a J_2 proves 2 colors, and no more ($kind)", (edges) => {
  expect(verifyBound(edges, bound(2, [0, 1, 2]))).toEqual({ status: "proven" });
  const reason = (forged) => verifyBound(edges, forged).reason;
  expect(reason(bound(3, [0, 1, 2]))).toContain("proves a lower bound of 2, not 3");
  expect(reason(bound(2, [0, 1, 3]))).toContain("overlap");
  expect(reason(bound(2, [3, 1, 2]))).toContain("does not hold");
  expect(reason(bound(2, [0, 1, 2], [0, 1]))).toContain("outside its core");
  expect(reason(bound(2, [0, 1, 2], [0, 1, 9]))).toContain("does not exist");
});

test("a bound without a certificate is unchecked", () => {
  expect(verifyBound(j2, { lowerBound: 2, core: [0] })).toEqual({ status: "unchecked" });
});

test("intervals may have any coordinates", () => {
  const far = 2 ** 53 - 1;
  const intervals = {
    kind: "intervals",
    vertexCount: 0,
    left: [-far, -far, far],
    right: [far, far - 1, far],
  } as const;
  expect(verifyBound(intervals, bound(2, [0, 1, 2], [0, 1, 2])).status).toBe("proven");
});

test("no tree and no list of edges proves more than is true", () => {
  const { tree } = fc.letrec((tie) => ({
    tree: fc.oneof(
      { maxDepth: 2 },
      fc.record({ edge: fc.nat(7) }),
      fc.record({ edge: fc.nat(7), children: fc.tuple(tie("tree"), tie("tree")) }),
    ),
  }));
  const instance = fc.oneof(smallIntervals(5, 8), smallSets(5, 8));
  const property = fc.property(
    instance,
    fc.array(tree, { minLength: 50 }),
    fc.array(fc.nat(7), { maxLength: 4 }),
    fc.boolean(),
    (hypergraph, trees, edges, allOn) => {
      const core = [...edgeLists(hypergraph).keys()];
      const lowerBound = bruteOptimum(hypergraph, { allOn }) + 1;
      for (const forged of trees) {
        expect(
          verifyBound(
            hypergraph,
            { lowerBound, core, certificate: { kind: "nesting/1", tree: forged } },
            { allOn },
          ).status,
        ).toBe("invalid");
      }
      expect(
        verifyActiveBound(hypergraph, bruteFewestActive(hypergraph, 5) + 1, { kind: "disjoint/1", edges })
          .status,
      ).toBe("invalid");
    },
  );
  fc.assert(property, seeded(300));
});

test("any JSON is rejected without a crash, however deep", () => {
  let deep = { edge: 0 };
  for (let level = 0; level < 100_000; level++) deep = { edge: 0, children: [deep, deep] };
  const property = fc.property(fc.oneof(fc.jsonValue(), fc.constant(deep)), (junk) => {
    for (const certificate of [junk, { kind: "nesting/1", tree: junk }]) {
      expect(verifyBound(j2, { lowerBound: 3, core: [0], certificate }).status).toBe("invalid");
    }
  });
  fc.assert(property, seeded(300));
});
