import { asSets, type EdgeSource, intervalHypergraph, setHypergraph } from "@cf/core";
import { findWitnesses, verifyColoring } from "@cf/verify";
import fc from "fast-check";
import { expect, test } from "vitest";
import { seeded, smallIntervals, smallSets } from "#support/arbitraries";
import { edgeLists, isServed } from "#support/brute-force";

test("the conflicts are the edges that the definition names, and each witness is unique in its edge", () => {
  const colors = fc.array(fc.constantFrom(0, 0, 1, 2, 3, 2 ** 40), { minLength: 20, maxLength: 20 });
  const property = fc.property(fc.oneof(smallIntervals(20, 30), smallSets()), colors, (hypergraph, drawn) => {
    const coloring = drawn.slice(0, hypergraph.vertexCount);
    const edges = edgeLists(hypergraph);
    const stream: EdgeSource = {
      kind: "stream",
      vertexCount: coloring.length,
      forEachEdge(visit) {
        for (const edge of edges) visit(Int32Array.from(edge));
      },
    };
    const conflicts = [...edges.keys()].filter((e) => !isServed(edges[e], coloring));
    for (const form of [hypergraph, asSets(hypergraph), stream]) {
      expect(verifyColoring(form, coloring)).toMatchObject({ valid: conflicts.length === 0, conflicts });
      findWitnesses(form, coloring).forEach((witness, e) => {
        const sameColor = edges[e].filter((v) => coloring[v] > 0 && coloring[v] === coloring[witness]);
        expect(sameColor).toEqual(conflicts.includes(e) ? [] : [witness]);
      });
    }
  });
  fc.assert(property, seeded(600));
});

test("with all on, a vertex that is off fails the plan", () => {
  const check = verifyColoring(intervalHypergraph(2, [[0, 1]]), [1, 0], { allOn: true });
  expect(check).toEqual({ valid: false, colors: 1, active: 1, conflicts: [], off: [1] });
});

test.each([[[1]], [[1, -1]], [[1, 0.5]], [[1, Number.NaN]]])(
  "%j is no coloring of two vertices",
  (coloring) => {
    expect(() => verifyColoring(setHypergraph(2, [[0]]), coloring)).toThrow("expected");
  },
);
