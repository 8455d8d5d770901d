/** Sample files that were once misread or refused, each with what is right. */
import { describe, expect, test } from "vitest";
import { hasSamples, samplePath } from "#support/samples";
import { workbench } from "./cli.js";

describe.skipIf(!hasSamples)("the misread samples", () => {
  const { run, read } = workbench();
  const path = (name: string) => samplePath(`faults/${name}`);
  const solve = (line: string, ...more: string[]) => {
    const [name, ...flags] = line.split(" ");
    return run(["solve", path(name), ...flags, ...more]);
  };

  test.each([
    ["airodump.log.csv --all-on", /3 stations and 3 spots.*Left out 1 reading of -1/s],
    ["neighbor-table.json --self-scans", /3 stations and 3 spots/],
    ["cut-row.csv", /Warning: the last row .* may be cut/],
    ["headerless.csv --format survey", /3 stations and 3 spots/],
    ["reference-block.vcf", /Colors: 2, optimal/],
    ["hyperedges.jgf.json", /3 vertices.* 3 edges.*Colors: 2, optimal/s],
    ["unsigned.mtx", /3 vertices/],
  ])("%s is read", (line, summary) => {
    expect(solve(line)).toMatchObject({ code: 0, stdout: expect.stringMatching(summary) });
  });

  test.each([
    ["airodump-no-gps.log.csv", "no row has a place"],
    ["neighbor-table.json", "--self-scans"],
    ["headerless.csv", "--format survey"],
    ["header-only.csv --format survey", "no rows"],
  ])("%s is refused with %j", (line, cause) => {
    expect(solve(line)).toMatchObject({ code: 2, stderr: expect.stringContaining(cause) });
  });

  test("--name-column applies to the table of stations", () => {
    const { stdout } = solve("walk.csv --name-column Gerät --stations", path("aps-odd-heading.csv"));
    expect(stdout).toContain("3 stations");
  });

  test("own-name.kmz gives the result of its KML", () => {
    const [packed, plain] = ["own-name.kmz", "../cases/placemarks.kml"].map((name) =>
      JSON.parse(solve(`${name} --range 300 --json`).stdout),
    );
    expect([packed.problem, packed.colors]).toEqual([plain.problem, plain.colors]);
  });

  test.each([
    ["south-oriented.csv --crs EPSG:2048", ["18.9899", "-27.1116"]],
    ["tokyo-datum.geojson", ["139.6968", "35.6032"]],
  ])("the last station of %s lies at %j", (line, degrees) => {
    expect(solve(`${line} --range 100 --out p.kml`).code).toBe(0);
    const [, place] = [...read("p.kml").matchAll(/<coordinates>(.*?)</g)].at(-1) ?? [];
    expect(place.split(",").map((angle) => Number(angle).toFixed(4))).toEqual(degrees);
  });
});
