import { readdirSync, readFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { hasSamples, samplePath } from "#support/samples";
import { readProblem, writeProblem } from "../src/index.js";
import { essence, file, read, refused } from "./files.js";

const bytesOf = (name: string) => readFileSync(samplePath(name));
const folder = (name: string) =>
  hasSamples ? readdirSync(samplePath(name)).map((entry) => `${name}/${entry}`) : [];

describe.skipIf(!hasSamples)("public sample files", () => {
  it.each([
    ["knownGene.hg18.chr21.bed", 828, 9928614, 0],
    ["refseq.chr1.exons.bed.gz", 43424, 11874, 0],
    ["simpleRepeats.chr1.bed.gz", 72670, 10001, 0],
    ["hg19.refGene.chr22.bed.gz", 1267, 16150529, 0],
    ["hg19.snps147.chr22.bed.gz", 10000, 35314250, 485],
    ["cairns_trip_stats.csv", 1339, 21000, 0],
  ])("reads the intervals of %s", async (name, rows, first, empty) => {
    const { start, end } = await read("intervals", name, bytesOf(`intervals/${name}`));
    expect([start.length, start[0], start.filter((from, e) => from > end[e]).length]).toEqual([
      rows,
      first,
      empty,
    ]);
  });

  it.each([
    ["ibm01.hgr", 12752, 14111],
    ["ibm01.weight.hgr", 12752, 14111],
    ["ibm02.hgr", 19601, 19584],
    ["exact_003.hgr", 200, 1093],
    ["exact_004.hgr", 1372, 1372],
    ["exact_096.hgr", 200, 798],
    ["petersen_graph.hgr", 10, 10],
    ["diseasome.json", 516, 938],
    ["lesmis.hif.json", 80, 402],
  ])("reads the hypergraph %s", async (name, vertices, edges) => {
    const { vertexCount, offsets } = await read("hypergraph", name, bytesOf(`hypergraphs/${name}`));
    expect([vertexCount, offsets.length - 1]).toEqual([vertices, edges]);
  });

  it("reads the graphs with the sizes that their headers state", async () => {
    for (const name of folder("graphs")) {
      const { vertexCount, from } = await read("graph", name, bytesOf(name));
      expect(bytesOf(name).toString()).toMatch(new RegExp(`^p \\w+ ${vertexCount} ${from.length}$`, "m"));
    }
  });

  it("tells every format from the content alone", async () => {
    for (const name of ["intervals", "hypergraphs", "graphs"].flatMap(folder)) {
      const [named, piped] = [
        await readProblem(file(name, bytesOf(name))),
        await readProblem(file("-", bytesOf(name))),
      ];
      expect(JSON.stringify(piped) === JSON.stringify(named), name).toBe(true);
    }
  });

  it("reads the stations", async () => {
    const stations = (name: string, options = {}) =>
      read("plane", name, bytesOf(`stations/${name}`), options);
    const clients = file("users.csv", bytesOf("stations/users-melbcbd-generated.csv"));
    const melbourne = await stations("site-optus-melbCBD.csv", { range: "0.1km", clients });
    expect([melbourne.stations.x.length, melbourne.clients?.x.length, melbourne.stations.range?.[0]]).toEqual(
      [125, 816, 100],
    );
    const newYork = await stations("NYC_Wi-Fi_Hotspot_Locations.csv", { range: "100" });
    expect([newYork.surface, newYork.stations.x.length, newYork.stations.y[0]]).toEqual([
      "sphere",
      1390,
      40.5926531297,
    ]);
    const towers = (await stations("cell_towers.csv.gz")).stations;
    expect([towers.x[0], towers.y[0], towers.range?.[0]]).toEqual([13.28527, 52.521711, 37]);
  });

  it("accepts every compliant HIF file, and keeps it through a round trip", async () => {
    const names = folder("hif-suite/compliant");
    expect(names.length).toBeGreaterThan(10);
    for (const name of names) {
      const problem = await read("hypergraph", name, bytesOf(name));
      expect(essence(await read("hypergraph", "-", writeProblem(problem, "hif")))).toEqual(essence(problem));
    }
  });

  it("refuses every other HIF file with its place and the reason", async () => {
    const names = folder("hif-suite/non-compliant");
    expect(names.length).toBeGreaterThan(10);
    for (const name of names) {
      expect((await refused(name, bytesOf(name))).message).toMatch(
        /json:\d+:\d+: found .*(expected|requires)/,
      );
    }
  });
});
