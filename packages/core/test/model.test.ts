import * as core from "@cf/core";
import fc from "fast-check";
import { expect, test } from "vitest";
import { seeded, smallIntervals, smallSets } from "#support/arbitraries";
import { bruteOptimum, edgeLists } from "#support/brute-force";

test.each([
  [
    () => core.intervalHypergraph(4, [[2, 1]]),
    "the right end of interval 0 is 1, expected a whole number from 2 to 3",
  ],
  [() => core.intervalHypergraph(4, [[0, 4]]), "the right end of interval 0 is 4"],
  [() => core.intervalHypergraph(4, [[0.5, 1]]), "the left end of interval 0 is 0.5"],
  [() => core.intervalHypergraph(4, { left: [0], right: [] }), "1 left ends and 0 right ends"],
  [() => core.intervalHypergraph(1e12, []), "past the limit of 25,000,000"],
  [() => core.requireWithinLimit("vertices", 2 ** 60), "more than 9 * 10^15 vertices is past the limit"],
  [() => core.setHypergraph(2, [[0], []]), "edge 1 is empty"],
  [() => core.setHypergraph(2, [[0, 2]]), "a vertex of edge 0 is 2"],
  [() => new core.Budget({ timeLimitMs: Number.NaN }), "timeLimitMs is NaN"],
])("bad input is refused at the door (%#)", (build, message) => {
  expect(build).toThrow(core.InputError);
  expect(build).toThrow(message);
});

test("an error names its place", () => {
  expect(new core.InputError("invalid", "bad", { file: "a.bed", line: 3 }).message).toBe("a.bed:3: bad");
});

test("members are sorted, and count once", () => {
  expect(edgeLists(core.setHypergraph(12, [[11, 2, 11], [1]]))).toEqual([[2, 11], [1]]);
});

test("intervals and sets convert both ways", () => {
  const property = fc.property(smallIntervals(), (intervals) => {
    expect(edgeLists(core.asSets(intervals))).toEqual(edgeLists(intervals));
    expect(core.asIntervals(core.asSets(intervals))).toEqual(intervals);
  });
  fc.assert(property, seeded(100));
  expect(core.asIntervals(core.setHypergraph(3, [[0, 2]]))).toBeUndefined();
});

test("the all-on variant is the ordinary one with every singleton", () => {
  const property = fc.property(fc.oneof(smallIntervals(7), smallSets(6)), (hypergraph) => {
    expect(bruteOptimum(core.withSingletons(hypergraph))).toBe(bruteOptimum(hypergraph, { allOn: true }));
  });
  fc.assert(property, seeded(200));
});

test("edges are selected in the order given, and listed for each vertex", () => {
  const hypergraph = core.setHypergraph(3, [[0, 1], [1, 2], [2]]);
  expect(edgeLists(core.selectEdges(hypergraph, [2, 0]))).toEqual([[2], [0, 1]]);
  expect(core.incidentEdges(hypergraph)).toEqual({
    offsets: Int32Array.of(0, 1, 3, 5),
    edges: Int32Array.of(0, 0, 1, 1, 2),
  });
});

test.each([
  ["closed", [[0, 1], [0, 1, 2], [1, 2], [3]]],
  ["open", [[1], [0, 2], [1, 2], []]],
] as const)("%s neighborhoods, with a repeated link and a loop", (neighborhood, expected) => {
  const links = { from: Int32Array.of(1, 0, 2, 2), to: Int32Array.of(0, 1, 1, 2) };
  const sets = core.neighborhoods({ kind: "graph", vertexCount: 4, ...links, options: { neighborhood } });
  expect(edgeLists({ ...sets, kind: "sets" })).toEqual(expected);
});

test("colors are counted once each, however large", () => {
  expect(core.countColors([0, 3, 3, 30, 31, 2 ** 40])).toBe(4);
  expect(core.countActive([0, 3, 3])).toBe(2);
});

test("the seeded stream differs by seed, in the high bits too", () => {
  const firsts = [0, 1, 2, 2 ** 32, 2 ** 32 + 1].map((seed) => core.seededRandom(seed)());
  expect(new Set(firsts).size).toBe(5);
});

test("a budget lets an abort arrive while work goes on", async () => {
  const controller = new AbortController();
  const budget = new core.Budget({ signal: controller.signal });
  setTimeout(() => controller.abort());
  while (!(budget.due && (await budget.pause())));
  expect(budget.part().timeLimitMs).toBe(0);
});
