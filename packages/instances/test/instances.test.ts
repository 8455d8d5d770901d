import { InputError } from "@cf/core";
import { complete, FAMILIES, ladder, length, nested, randomIntervals, shift, tight } from "@cf/instances";
import { expect, test } from "vitest";

const fromOne = ({ left, right }) => Array.from(left, (_, e) => `${left[e] + 1}-${right[e] + 1}`).join(" ");

test("the first members of each construction", () => {
  expect(fromOne(tight(3))).toBe("1-2 3-3 2-4 5-6 7-7 6-8 3-9");
  expect(fromOne(ladder(2))).toBe("1-2 3-4 2-4");
  expect(fromOne(nested(2))).toBe("1-1 2-2 1-2");
  expect(fromOne(complete(3))).toBe("1-1 1-2 1-3 2-2 2-3 3-3");
});

test("a shift keeps the length", () => {
  expect(fromOne(shift(tight(2), 10))).toBe("11-12 13-13 12-14");
  expect(length(shift(tight(2), 10))).toBe(4);
});

test.each([() => tight(60), () => tight(1), () => ladder(1e9), () => nested(0), () => complete(1e6)])(
  "a size out of range is refused before anything is built (%#)",
  (build) => expect(build).toThrow(InputError),
);

test.each(FAMILIES)("%s replays from its seed and stays on the line", (family) => {
  const { left, right } = randomIntervals(family, { n: 1000, m: 5000, seed: 5 });
  expect(randomIntervals(family, { n: 1000, m: 5000, seed: 5 }).left).toEqual(left);
  expect(randomIntervals(family, { n: 1000, m: 5000, seed: 6 }).left).not.toEqual(left);
  expect([Math.min(...left), Math.max(...right)]).toEqual([0, 999]);
  const lengths = Array.from(left, (from, e) => right[e] - from + 1).sort((a, b) => a - b);
  const [median, longest] = {
    short: [8.5, 16],
    medium: [32.5, 64],
    wide: [128.5, 256],
    multiscale: [31.6, 1000],
    uniform: [293, 1000],
  }[family];
  expect(lengths[0]).toBe(1);
  expect(lengths[4999]).toBeLessThanOrEqual(longest);
  expect(Math.abs(lengths[2500] / median - 1)).toBeLessThan(0.15);
});
