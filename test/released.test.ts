/** What a released version stored for the public samples, and the flags and exports that it offered. */
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { hasSamples, samplePath } from "#support/samples";
import { root, scratchFolder } from "#support/scratch";
import { runCfcolor } from "#support/workspace";

const folder = scratchFolder();
const cfcolor = (...args: string[]) => runCfcolor(folder, args);
const melbourne = samplePath("stations/site-optus-melbCBD.csv");

const survey = samplePath("surveys/Training_HCXY_AP_Avg.csv");
const accessPoints = ["--stations", samplePath("surveys/HCXY_access_points.csv")];

function faultsOf(commit: string, result: string, input: string, ...flags: string[]) {
  const proof = result.endsWith(".json") ? ["--require-proof"] : [];
  const stored = samplePath(`released/${commit}/${result}`);
  return JSON.parse(cfcolor("verify", input, stored, ...flags, ...proof, "--json")).faults;
}

describe.skipIf(!hasSamples).each(["68a1b5f", "50b40ae"])("what %s stored", (commit) => {
  test.each([
    ["bed.json", samplePath("intervals/knownGene.hg18.chr21.bed")],
    ["trips.json", samplePath("intervals/cairns_trip_stats.csv")],
    ["hgr.json", samplePath("hypergraphs/exact_096.hgr")],
    ["hif.json", samplePath("hypergraphs/lesmis.hif.json")],
    ["no.json", samplePath("graphs/anna.col")],
    ["open.json", samplePath("graphs/petersen_graph.gr")],
    ["disks.json", melbourne],
    ["front.json", melbourne, "--clients", samplePath("stations/users-melbcbd-generated.csv")],
    ["spots.json", melbourne],
    ["spots.csv", melbourne, "--range", "100"],
    ["spots.xlsx", melbourne, "--range", "100"],
    ["spots.geojson", melbourne, "--range", "100"],
  ])("%s still verifies", (result, input, ...flags) => {
    expect(faultsOf(commit, result, input, ...flags)).toEqual([]);
  });

  test("windows.json still verifies, against an instance that is generated as it was", () => {
    cfcolor(..."generate medium -n 100 -m 300 --seed 4 --out line.json".split(" "));
    expect(faultsOf(commit, "windows.json", "line.json")).toEqual([]);
  });
});

describe.skipIf(!hasSamples)("what was released", () => {
  test.each([
    ["strong.json", samplePath("intervals/knownGene.hg18.chr21.bed")],
    ["survey.json", survey],
    ["survey-no.json", survey, ...accessPoints],
    ["survey-goals.json", survey, ...accessPoints],
    ["survey.csv", survey, ...accessPoints, "--channels", "1,6,11"],
  ])("%s of 50b40ae still verifies", (result, input, ...flags) => {
    expect(faultsOf("50b40ae", result, input, ...flags)).toEqual([]);
  });

  test("every flag, export and type is still offered", async () => {
    const offered = readdirSync(samplePath("released")).flatMap((commit) =>
      readFileSync(samplePath(`released/${commit}/offered.txt`), "utf8")
        .trim()
        .split("\n"),
    );
    const helps = new Map();
    const missing = [];
    for (const line of offered) {
      const [, owner, mark, name] = /^(\w+)([ .:])(.+)$/.exec(line);
      if (mark === " " && !helps.has(owner)) helps.set(owner, cfcolor(owner, "--help"));
      const names =
        mark === " "
          ? helps.get(owner).split(/[\s,]+/)
          : mark === "."
            ? Object.keys(await import(join(root, "packages", owner, "dist/index.js")))
            : readFileSync(join(root, "packages", owner, "api-report.md"), "utf8").split(/\W+/);
      if (!names.includes(name)) missing.push(line);
    }
    expect(offered.length).toBeGreaterThan(400);
    expect(missing).toEqual([]);
  });
});
