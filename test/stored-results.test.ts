import { readdirSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { root } from "#support/scratch";
import { readJson, runCfcolor } from "#support/workspace";

/** Each case is `[result, input, side files…]`. These files stand for what users have stored: never regenerate one. */
const folder = join(root, "test/fixtures");
const cases: string[][] = readJson(folder, "cases.json");

test.each(cases)(
  "the stored result %s still verifies against %s, proof included",
  (result, input, ...sides) => {
    const args = ["verify", `inputs/${input}`, `results/${result}`, ...sides];
    const proof = result.endsWith(".json") ? ["--require-proof"] : [];
    const check = JSON.parse(runCfcolor(folder, [...args, ...proof, "--json"]));
    expect(check).toMatchObject({ valid: true, faults: [] });
  },
);

test("every stored result has a case, and every format, problem and certificate a result", () => {
  const results = readdirSync(join(folder, "results")).sort();
  expect(cases.map(([result]) => result).sort()).toEqual(results);
  const stored = results
    .filter((name) => name.endsWith(".json"))
    .map((name) => readJson(folder, "results", name));
  const kinds = stored
    .flatMap((one) => [one, ...(one.front ?? [])])
    .flatMap((one) => [
      one.format,
      ...[one.problem, one.certificate, one.activeCertificate, one.costCertificate].map((part) => part?.kind),
    ]);
  expect([...new Set(kinds.filter(Boolean))].sort()).toEqual([
    "cf-result/1",
    "cf-result/2",
    "cf-tradeoff/1",
    "cf-tradeoff/2",
    "cores/1",
    "disjoint/1",
    "graph",
    "hypergraph",
    "intervals",
    "nesting/1",
    "plane",
    "rup/1",
    "rup/2",
    "survey",
    "windows/1",
  ]);
});

test.each([
  ["keep-numbers.json", "access-points.csv", true],
  ["keep-names.json", "today.csv", false],
])("%s says whether it is read as in an earlier release", (result, stations, isEarlier) => {
  const args = ["verify", "inputs/survey.csv", `results/${result}`, "--stations", `inputs/${stations}`];
  expect(runCfcolor(folder, args).includes("Read as an earlier release did")).toBe(isEarlier);
});
