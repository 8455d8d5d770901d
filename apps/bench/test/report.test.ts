import { expect, test } from "vitest";
import { drawChart } from "../src/chart.js";
import { compare, requireAgreement } from "../src/harness/attempt.js";
import { formatTiming, geometricMean, spread } from "../src/harness/measure.js";
import { writePage } from "../src/page.js";

test("a timing is the median with its range", () => {
  expect(formatTiming(spread([30, 1500, 10]))).toBe("30 ms (10 ms to 1.5 s)");
  expect(spread([1, 2, 4, 9]).medianMs).toBe(3);
  expect(geometricMean([1, 100])).toBeCloseTo(10);
});

test("the page has each suite's method, figures and tables", () => {
  const tables = [{ title: "Times", columns: ["Question", "Time"], rows: [["a|b", "1 s"]] }];
  const page = writePage([
    { name: "a", title: "A", method: "By a clock.", machine: "M", figures: ["Slower."], tables },
  ]);
  expect(page).toContain("## A\n\nSuite `a`. By a clock.\n\n- Slower.\n\n### Times");
  expect(page).toContain("| a\\|b | 1 s |");
});

test("a question that neither side finishes stays out of the ratio, and a loss stays in", () => {
  const done = (ms: number) => ({ ms, lowerBound: 2, value: 2 });
  const open = (value: number) => ({ ms: 8000, lowerBound: 2, value });
  expect(
    compare("P", [
      [done(1000), open(Infinity)],
      [done(200), done(100)],
      [open(4), open(3)],
    ]),
  ).toBe(
    "Beside P: of 3 questions cfcolor finishes 2, the peer 1, and neither 1. The peer's time over ours is 2 (0.5 to 8) on the 2 that either finishes, and 8 (8 to 8) on the 1 of those where it needs a second. Our plan is better on 1 and worse on 1.",
  );
  expect(() => requireAgreement("Q", done(1), { ms: 1, lowerBound: 3, value: 4 })).toThrow("on Q");
});

test("the chart says when a peer ran out of time", () => {
  const chart = drawChart([{ label: "n < 10", peer: "SAT", oursMs: 2, peerMs: 10_000, peerTimedOut: true }]);
  expect(chart).toContain("over 10 s, SAT");
  expect(chart).toContain("n &lt; 10");
});
