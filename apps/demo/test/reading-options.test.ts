import { readdirSync, readFileSync, statSync } from "node:fs";
import { flag, give, InputError, phrase, type Remark, wordRemark } from "@cf/core";
import { readProblem } from "@cf/io";
import { expect, test } from "vitest";
import { hasSamples, samplePath } from "#support/samples";
import { questionOfError } from "../src/planning/state/questions.js";
import { withFields } from "../src/words/reading-options.js";
import { messageOf } from "../src/words/wording.js";

const read = (name: string, text: string | Buffer) =>
  readProblem({ name, bytes: new Uint8Array(Buffer.from(text)) });

test.each([
  [
    phrase`name them with ${flag("latColumn")} and ${flag("lonColumn")}`,
    "name them with “Latitude column” and “Longitude column”",
  ],
  [phrase`${give("format", "sets")} if it is an edge`, "set “Format” to sets if it is an edge"],
  [phrase`${give("band", 2.4)} or ${flag("band", 5)}.`, "set “Band (GHz)” to 2.4 or “Band (GHz)” set to 5."],
  [phrase`; ${give("stations")}`, "; set “Table of stations”"],
  [phrase`without ${flag("strict")} such rows stay`, "without “strict” such rows stay"],
])("an option is worded as its field: %#", (words, plain) => {
  expect(withFields(words)).toBe(plain);
});

test("the user's own text stays as it is, even where it looks like a flag", () => {
  const error = new InputError("usage", phrase`found ${"--range"} for ${flag("keep")}`, {
    file: "a --range.csv",
    line: 2,
  });
  expect(messageOf(error)).toBe("a --range.csv:2: found --range for “Today’s channel column”");
});

test("the note on the format leaves out its option", async () => {
  const { remarks = [] } = await read("a.csv", "start,end\n1,2\n");
  expect(withFields(remarks[0])).toBe("Read as a table.");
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
  const said: Remark[] = [];
  for (const [name, path] of paths.filter(([, path]) => statSync(path).isFile()))
    said.push(
      ...(await read(name, readFileSync(path)).then(
        ({ remarks = [] }) => remarks,
        ({ parts }) => [{ parts }],
      )),
    );
  expect(said.filter((line) => /--[a-z]/.test(wordRemark(line))).length).toBeGreaterThan(20);
  expect(said.map(withFields).filter((line) => /--[a-z]/.test(line))).toEqual([]);
});
