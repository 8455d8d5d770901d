import { Budget, type Coloring, countColors, type IntervalHypergraph, seededRandom } from "@cf/core";
import { deepestNesting } from "@cf/hitting";
import { randomIntervals } from "@cf/instances";
import { verifyBound, verifyColoring } from "@cf/verify";
import { expect, it } from "vitest";
import { bruteOptimum } from "#support/brute-force";
import { minimizeColors } from "../src/index.js";
import { colorLine } from "../src/intervals/colors/color-line.js";
import { Sweep } from "../src/intervals/colors/greedy-sweep.js";
import { COLOR_MIRROR_IMAGE } from "../src/intervals/colors/mirror.js";
import { repair } from "../src/intervals/colors/repair.js";
import { split } from "../src/intervals/colors/split.js";
import { separators } from "../src/intervals/colors/split-at-tops.js";
import { searchWitnesses } from "../src/intervals/colors/witness-search.js";
import type { Line } from "../src/intervals/line/line.js";
import { reduce } from "../src/intervals/line/reduce.js";
import { certify } from "../src/intervals/windows/certify.js";
import { CutSet } from "../src/intervals/windows/cut-set.js";
import { Propagator } from "../src/intervals/windows/propagator.js";
import { settleRule } from "../src/model/instance.js";
import { bandedIntervals, finish } from "./intervals-cases.js";

/** The intervals of a line that end by a cut. */
function upTo({ size, start, end }: Line, cut = size): IntervalHypergraph {
  const right = end.filter((to) => to <= cut).map((to) => to - 1);
  return { kind: "intervals", vertexCount: size, left: start.filter((_, e) => end[e] <= cut), right };
}

const serves = (intervals: IntervalHypergraph, coloring: Coloring, k: number) =>
  verifyColoring(intervals, coloring).valid && countColors(coloring) <= k;

it("finds neighbors in a cut set as a scan does", () => {
  const random = seededRandom(1);
  for (const size of [1, 31, 32, 33, 1023, 1024, 1025, 40_000]) {
    const set = new CutSet(size);
    const members = new Uint8Array(size);
    for (let i = 0; i < 200; i++) {
      const [member, probe] = [Math.floor(random() * size), Math.floor(random() * (size + 1))];
      const changed = i % 3 === 0 ? Math.max(0, members.indexOf(1)) : member;
      members[changed] ^= 1;
      if (members[changed]) set.add(changed);
      else set.delete(changed);
      expect(set.next(probe)).toBe(members.indexOf(1, probe));
      expect(set.previous(probe - 1)).toBe(members.subarray(0, probe).lastIndexOf(1));
    }
  }
});

it("decides by search alone as brute force does, with and without cases", () => {
  const seen = { sweepStuck: 0, refuted: 0, byCases: 0 };
  for (const intervals of bandedIntervals(3000, 13, 24)) {
    const line = reduce(intervals, settleRule(0, {}));
    const optimum = bruteOptimum(intervals);
    if (optimum === 0) continue;
    const coloring = finish(searchWitnesses(new Propagator(line, optimum)));
    expect(coloring && serves(upTo(line), coloring, optimum)).toBe(true);
    if (finish(new Sweep(line, optimum).run())) seen.sweepStuck++;

    const propagator = new Propagator(line, optimum - 1);
    expect(finish(searchWitnesses(propagator))).toBeUndefined();
    const refutation = propagator.refutation();
    const bound = certify({ line, k: optimum - 1, refutation }, intervals.left.length);
    expect(verifyBound(intervals, bound).status).toBe("proven");
    if (deepestNesting(intervals).lowerBound < optimum) seen.refuted++;
    if (refutation.lemmas.size > 0) seen.byCases++;
  }
  expect(Object.entries(seen).filter(([, count]) => count < 30)).toEqual([]);
});

it("repairs a window and keeps the cells before it", () => {
  const seen = { repaired: 0, failed: 0 };
  for (let seed = 1; seed <= 300; seed++) {
    const line = reduce(randomIntervals("short", { n: 300, m: 150 + 2 * seed, seed }), settleRule(0, {}));
    const k = 2 + (seed % 2);
    const sweep = new Sweep(line, k);
    const { prefix } = sweep;
    const trouble = finish(sweep.run());
    const from = Math.max(0, Math.min(prefix.cut, 100) - (seed % 20));
    const to = Math.min(line.size, trouble ? trouble.to + 10 : from + 40);
    const kept = prefix.coloring.slice(0, from);
    const repaired = finish(repair(prefix, from, to));
    expect(prefix.cut).toBe(repaired ? to : from);
    expect(prefix.coloring.subarray(0, from)).toEqual(kept);
    expect(serves(upTo(line, prefix.cut), prefix.coloring, k)).toBe(true);
    seen[repaired ? "repaired" : "failed"]++;
  }
  expect(Math.min(seen.repaired, seen.failed)).toBeGreaterThan(20);
});

it("puts no two separators in an interval", () => {
  let several = 0;
  for (const intervals of bandedIntervals(500, 80, 40)) {
    const line = reduce(intervals, settleRule(0, {}));
    const cells = separators(line, Math.max(1, deepestNesting(intervals).lowerBound)) ?? [];
    const held = Array.from(
      line.start,
      (from, e) => cells.filter((cell) => from <= cell && cell < line.end[e]).length,
    );
    expect(Math.max(0, ...held)).toBeLessThan(2);
    if (cells.length > 1) several++;
  }
  expect(several).toBeGreaterThan(20);
});

it("puts no two separators in an interval, and colors the parts between them", () => {
  let several = 0;
  for (const intervals of bandedIntervals(500, 80, 40)) {
    const line = reduce(intervals, settleRule(0, {}));
    const k = deepestNesting(intervals).lowerBound + 1;
    const coloring = finish(split(line, k));
    if (!coloring) continue;
    expect(serves(upTo(line), coloring, k)).toBe(true);
    const separatorsIn = (from = 0, to = line.size) =>
      coloring.subarray(from, to).filter((color) => color === k).length;
    expect(Math.max(0, ...Array.from(line.start, (from, e) => separatorsIn(from, line.end[e])))).toBeLessThan(
      2,
    );
    if (separatorsIn() > 1) several++;
  }
  expect(several).toBeGreaterThan(20);
});

it.each([
  ["medium", 6000, 4000, 3],
  ["wide", 3000, 9000, 5],
  ["multiscale", 2400, 2400, 7],
] as const)("colors %s lines on which the sweep gets stuck", (family, n, m, k) => {
  let rescued = 0;
  for (let seed = 1; seed <= 8; seed++) {
    const intervals = randomIntervals(family, { n, m, seed });
    const line = reduce(intervals, settleRule(0, {}));
    const outcome = finish(colorLine(line, k));
    if (typeof outcome === "function")
      expect(verifyBound(intervals, certify(outcome(), m)).status).toBe("proven");
    else {
      expect(serves(upTo(line), outcome, k)).toBe(true);
      if (finish(new Sweep(line, k).run())) rescued++;
    }
  }
  expect(rescued).toBeGreaterThan(0);
});

it("the mirror image of a line is colored just when the line can be, and its coloring serves the line", async () => {
  for (let seed = 1; seed <= 40; seed++) {
    const intervals = randomIntervals("multiscale", { n: 200, m: 300, seed });
    const line = reduce(intervals, settleRule(0, {}));
    const { colors } = await minimizeColors(intervals);
    const mirrored = (k: number) =>
      finish(COLOR_MIRROR_IMAGE.run({ host: { budget: new Budget() }, line, k }));
    const cells = {
      kind: "intervals",
      vertexCount: line.size,
      left: line.start,
      right: line.end.map((cut) => cut - 1),
    } as const;
    expect(verifyColoring(cells, mirrored(colors))).toMatchObject({ valid: true, colors });
    expect(mirrored(colors - 1)).toBeUndefined();
  }
});
