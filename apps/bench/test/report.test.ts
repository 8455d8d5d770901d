import { expect, test } from "vitest";
import { drawChart } from "../src/chart.js";
import { formatTiming, geometricMean, spread } from "../src/measure.js";
import { writePage } from "../src/page.js";

test("a timing is the median with its range", () => {
  expect(formatTiming(spread([30, 1500, 10]))).toBe("30 ms (10 ms to 1.5 s)");
  expect(spread([1, 2, 4, 9]).medianMs).toBe(3);
  expect(geometricMean([1, 100])).toBeCloseTo(10);
});

test("the page opens with the targets that were missed", () => {
  const targets = [
    { goal: "Twice as fast", measured: "1.5 times", met: false },
    { goal: "Under 1 GB", measured: "20 MB", met: true },
  ];
  const page = writePage([
    { name: "a", title: "Suite A", method: "By a clock.", machine: "M", targets, tables: [] },
  ]);
  expect(page).toContain("## Missed targets\n\n- Suite A. Twice as fast: 1.5 times.\n\n");
  expect(page).toContain("| Under 1 GB | 20 MB | met |");
});

test("the chart says when a peer ran out of time", () => {
  const chart = drawChart([{ label: "n < 10", peer: "SAT", oursMs: 2, peerMs: 10_000, peerTimedOut: true }]);
  expect(chart).toContain("over 10 s, SAT");
  expect(chart).toContain("n &lt; 10");
});
