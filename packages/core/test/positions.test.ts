import { formatPosition, type IntervalProblem, parsePosition, pointFinder, pointId } from "@cf/core";
import { expect, test } from "vitest";

test.each([
  [3, { notation: "number", step: 1, decimals: 1 }, 0.3],
  [-7, { notation: "number", step: 25, decimals: 2 }, -1.75],
  [2 ** 53 - 1, { notation: "number", step: 1, decimals: 0 }, 2 ** 53 - 1],
  [106_740, { notation: "clock", step: 1, decimals: 0 }, "29:39:00"],
  [5, { notation: "clock", step: 900, decimals: 0 }, "01:15:00"],
  [615, { notation: "clock", step: 1, decimals: 1 }, "00:01:01.5"],
  [19_782, { notation: "date", step: 1, decimals: 0 }, "2024-02-29"],
  [-1, { notation: "datetime", step: 60, decimals: 0 }, "1969-12-31T23:59:00"],
] as const)("position %d on %o is %s", (position, axis, shown) => {
  expect(formatPosition(position, axis)).toBe(shown);
  expect(parsePosition(shown, axis)).toBe(position);
});

test("a value between two steps, or a word, is no position", () => {
  expect(parsePosition(7, { notation: "number", step: 5, decimals: 0 })).toBeUndefined();
  expect(parsePosition("seven")).toBeUndefined();
  expect(parsePosition("")).toBeUndefined();
  expect(parsePosition("2023-02-29", { notation: "date", step: 1, decimals: 0 })).toBeUndefined();
});

test("ids name a base, or a group and a position, and lead back", () => {
  const base: IntervalProblem = { kind: "intervals", start: new Float64Array(), end: new Float64Array() };
  const bed = {
    ...base,
    groupNames: ["chr1", "HLA:01"],
    axis: { notation: "base", step: 1, decimals: 0 },
  } as const;
  expect(pointId(bed, 1, 9)).toBe("HLA:01:9");
  expect(["HLA:01:9", "chr1:0", "chr2:1", 4].map(pointFinder(bed))).toEqual([
    { group: 1, position: 9 },
    undefined,
    undefined,
    undefined,
  ]);
  const grouped = { ...base, groupNames: ["a"] };
  expect(pointFinder(grouped)(pointId(grouped, 0, -3))).toEqual({ group: 0, position: -3 });
  expect([4, 5].map(pointFinder({ ...base, pointCount: 4 }))).toEqual([{ group: 0, position: 4 }, undefined]);
});
