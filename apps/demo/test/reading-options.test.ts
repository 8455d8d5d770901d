import { readdirSync, readFileSync, statSync } from "node:fs";
import { readProblem } from "@cf/io";
import { expect, test } from "vitest";
import { hasSamples, samplePath } from "#support/samples";
import { questionOfError } from "../src/planning/state/questions.js";
import { withoutFlags } from "../src/words/reading-options.js";

const read = (name: string, text: string | Buffer) =>
  readProblem({ name, bytes: new Uint8Array(Buffer.from(text)) });

test.each([
  ["name them with --lat-column and --lon-column", "name them with “Latitude column” and “Longitude column”"],
  ["give --format sets if it is an edge", "set “Format” to sets if it is an edge"],
  ["give --band 2.4 or --band 5.", "set “Band (GHz)” to 2.4 or “Band (GHz)” set to 5."],
  ["; give --stations", "; set “Table of stations”"],
  ["Read as a survey (--format survey).", "Read as a survey."],
  ["without --strict such rows stay", "without “strict” such rows stay"],
  [
    'a--range.csv:2: found " --range" for --keep',
    'a--range.csv:2: found " --range" for “Today’s channel column”',
  ],
])("%s", (message, plain) => {
  expect(withoutFlags(message)).toBe(plain);
});

test.each([
  ["lat,lon\n50,8\n", { about: "range" }],
  ["name,x,y,rssi\nA,0,0,-50\nB,5,5,-60\n", { about: "rows" }],
  ["spot,station,rssi,frequency\n1,A,-50,2412\n1,B,-60,5180\n", { about: "band", choices: ["2.4", "5"] }],
  ["spot,rssi\n1,-50\n1,-60\n", { about: "fault", fields: ["stationColumn"] }],
])("the readers' refusal of %j becomes a question", async (text, question) => {
  expect(await read("a.csv", text).catch(questionOfError)).toMatchObject(question);
});

test.runIf(hasSamples)("nothing that is said of the awkward sample files keeps a flag", async () => {
  const paths = readdirSync(samplePath("cases")).map((name) => [name, samplePath(`cases/${name}`)]);
  const said: string[] = [];
  for (const [name, path] of paths.filter(([, path]) => statSync(path).isFile()))
    said.push(
      ...(await read(name, readFileSync(path)).then(
        ({ notes = [] }) => notes,
        (error) => [error.message],
      )),
    );
  expect(said.filter((line) => /--[a-z]/.test(line)).length).toBeGreaterThan(20);
  expect(said.map(withoutFlags).filter((line) => /--[a-z]/.test(line))).toEqual([]);
});
