import { intervalHypergraph } from "@cf/core";
import { compressIntervals, locateIntervals } from "@cf/geometry";
import fc from "fast-check";
import { expect, test } from "vitest";
import { seeded, smallIntervals } from "#support/arbitraries";
import { bruteFewestActive, bruteOptimum } from "#support/brute-force";

const toSpans = (rows) => ({
  start: Float64Array.from(rows, (row) => row.start),
  end: Float64Array.from(rows, (row) => row.end),
  group: Int32Array.from(rows, (row) => row.group),
});
const holds = (row, point) =>
  row.group === point.group && row.start <= point.position && point.position <= row.end;
const rowsAt = (scale) =>
  fc.array(
    fc
      .tuple(fc.integer({ min: -8, max: 8 }), fc.integer({ min: -1, max: 7 }), fc.nat(2))
      .map(([at, size, group]) => ({
        start: at * scale,
        end: size < 0 ? at * scale - 1 : (at + size) * scale,
        group,
      })),
    { maxLength: 30, size: "max" },
  );
const expectSameEdges = (rows, { hypergraph, source }, pointOf) => {
  const edges = rows.map((row) =>
    Array.from({ length: hypergraph.vertexCount }, (_, v) => v).filter((v) => holds(row, pointOf(v))),
  );
  const kept = [...rows.keys()].filter((row) => edges[row].length > 0);
  expect([...source.toSorted()]).toEqual(kept);
  expect(kept.map((_, e) => [hypergraph.left[e], hypergraph.right[e]])).toEqual(
    Array.from(source, (row) => [edges[row][0], edges[row].at(-1)]),
  );
  return kept;
};

test.each([1, 10_007, 2 ** 49 - 1])(
  "each interval holds just the points of its elementary intervals, at scale %d",
  (scale) => {
    const property = fc.property(rowsAt(scale), (rows) => {
      const line = compressIntervals(toSpans(rows));
      expect(expectSameEdges(rows, line, line.pointOf)).toHaveLength(
        rows.filter((row) => row.start <= row.end).length,
      );
    });
    fc.assert(property, seeded(300));
  },
);

test("compression keeps the fewest colors and the fewest active points", () => {
  const property = fc.property(smallIntervals(11, 7), (intervals) => {
    const { hypergraph } = compressIntervals({
      start: new Float64Array(intervals.left),
      end: new Float64Array(intervals.right),
    });
    const optimum = bruteOptimum(intervals);
    expect(bruteOptimum(hypergraph)).toBe(optimum);
    expect(bruteFewestActive(hypergraph, optimum)).toBe(bruteFewestActive(intervals, optimum));
  });
  fc.assert(property, seeded(300));
});

test("an elementary interval between two ends keeps its point", () => {
  const { hypergraph } = compressIntervals({
    start: Float64Array.of(1, 1, 2, 4, 5),
    end: Float64Array.of(1, 2, 4, 5, 5),
  });
  expect(hypergraph).toEqual(intervalHypergraph(5, { left: [0, 0, 1, 3, 4], right: [0, 1, 3, 4, 4] }));
});

test("the largest coordinate is exact", () => {
  const top = 2 ** 53 - 1;
  const line = compressIntervals({ start: Float64Array.of(-top, top), end: Float64Array.of(top, top) });
  expect([0, 1].map((v) => line.pointOf(v).position)).toEqual([top - 1, top]);
});

test("each interval holds just the listed points inside it, with several at one place", () => {
  const points = fc.array(
    fc.record({ position: fc.integer({ min: -16, max: 20 }).map((x) => x / 2), group: fc.nat(1) }),
    { maxLength: 40, size: "max" },
  );
  const property = fc.property(rowsAt(1), points, (rows, listed) => {
    const position = Float64Array.from(listed, (point) => point.position);
    const line = locateIntervals(toSpans(rows), {
      position,
      group: Int32Array.from(listed, (point) => point.group),
    });
    expectSameEdges(rows, line, (v) => listed[line.order[v]]);
  });
  fc.assert(property, seeded(500));
});
