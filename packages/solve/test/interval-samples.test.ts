import { readFileSync } from "node:fs";
import { readProblem } from "@cf/io";
import { checkPlan, solve } from "@cf/solve";
import { expect, test } from "vitest";
import { hasSamples, samplePath } from "#support/samples";

test.skipIf(!hasSamples).each([
  ["knownGene.hg18.chr21.bed", 3, 308, 3, 0],
  ["refseq.chr1.exons.bed.gz", 2, 22_514, 2, 0],
  ["simpleRepeats.chr1.bed.gz", 3, 52_669, 3, 0],
  ["hg19.refGene.chr22.bed.gz", 2, 535, 2, 0],
  ["hg19.snps147.chr22.bed.gz", 1, 9514, 1, 485],
  ["cairns_trip_stats.csv", 3, 41, 2, 0],
])(
  "%s: %i colors with %i on by hitting sets, and an optimum of %i",
  async (name, colors, active, optimum, unserved) => {
    const problem = await readProblem({ name, bytes: readFileSync(samplePath(`intervals/${name}`)) });
    expect(await solve(problem, { method: "hitting" })).toMatchObject({ colors, active });
    for (const method of ["auto", "sweep"] as const) {
      const result = await solve(problem, { method });
      expect(result).toMatchObject({ status: "optimal", colors: optimum });
      expect(result.unserved).toHaveLength(unserved);
      expect((await checkPlan(problem, result, { requireProof: true })).faults).toEqual([]);
    }
  },
);
