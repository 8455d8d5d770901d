import { readFileSync } from "node:fs";
import type { Problem } from "@cf/core";
import { readProblem } from "@cf/io";
import { describe, expect, test } from "vitest";
import { hasSamples, samplePath } from "#support/samples";
import { checkPlan, tradeoff } from "../src/index.js";

const sample = (name: string) => ({ name, bytes: readFileSync(samplePath(name)) });

/** The colors and active vertices of a front that must check, with every count proven. */
async function provenFront(problem: Problem) {
  const result = await tradeoff(problem);
  expect(await checkPlan(problem, result)).toMatchObject({ valid: true });
  expect(result.front[0].status).toBe("optimal");
  for (const entry of result.front) expect(entry.activeLowerBound).toBe(entry.active);
  return result.front.map(({ colors, active }) => [colors, active]);
}

describe.skipIf(!hasSamples)("fronts of the sample files", () => {
  test("Melbourne's clients at 200 m", async () => {
    const clients = sample("stations/users-melbcbd-generated.csv");
    const problem = await readProblem(sample("stations/site-optus-melbCBD.csv"), { clients, range: "200" });
    expect(await provenFront(problem)).toEqual([
      [2, 30],
      [3, 26],
    ]);
  });

  test.each([
    ["knownGene.hg18.chr21.bed", 3, 308],
    ["refseq.chr1.exons.bed.gz", 2, 22_514],
    ["simpleRepeats.chr1.bed.gz", 3, 52_669],
    ["hg19.refGene.chr22.bed.gz", 2, 535],
    ["hg19.snps147.chr22.bed.gz", 1, 9514],
  ])("%s has nothing to trade", async (name, colors, active) => {
    expect(await provenFront(await readProblem(sample(`intervals/${name}`)))).toEqual([[colors, active]]);
  });

  test("the trips of Cairns run from 2 colors to the hitting number", async () => {
    const front = await provenFront(await readProblem(sample("intervals/cairns_trip_stats.csv")));
    expect([front[0][0], front.at(-1)?.[1]]).toEqual([2, 41]);
  });
});
