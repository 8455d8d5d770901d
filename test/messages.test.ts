/** Errors and warnings are data: no source reads a message, and each option that a message names is carried with it. */
import { readdirSync, readFileSync, statSync } from "node:fs";
import { join, relative } from "node:path";
import { flag, InputError, type Remark, type Warning, wordPhrase, wordRemark } from "@cf/core";
import { type ReadOptions, readProblem } from "@cf/io";
import { advise, channelWarnings, type SolveOptions, solve } from "@cf/solve";
import ts from "typescript";
import { beforeAll, describe, expect, test } from "vitest";
import { hasSamples, samplePath } from "#support/samples";
import { root } from "#support/scratch";
import { findings, matchesMessage, namesFlag, programOf, turnsPhraseToText } from "#support/sources";

const members = ["packages", "apps"].flatMap((kind) =>
  readdirSync(join(root, kind)).map((name) => `${kind}/${name}`),
);

describe("the sources", () => {
  const sourcesOf = (member: string): string[] =>
    readdirSync(join(root, member, "src"), { recursive: true, encoding: "utf8" })
      .filter((file) => /\.tsx?$/.test(file))
      .map((file) => join(root, member, "src", file));
  let program: ts.Program;
  beforeAll(() => {
    program = programOf(members.flatMap(sourcesOf));
  });
  const found = (member: string, rule: Parameters<typeof findings>[2]): string[] =>
    sourcesOf(member).flatMap((file) =>
      findings(program, file, rule).map((line) => `${relative(root, file)}:${line}`),
    );

  test.each(members)("%s matches no message", (member) => {
    expect(found(member, matchesMessage)).toEqual([]);
  });

  test.each(members)("%s names options as data, and keeps them so", (member) => {
    expect(found(member, turnsPhraseToText)).toEqual([]);
    // The help of a command line is about flags, but its errors are data like any others.
    const hasHelp = member === "apps/cli" || member === "apps/bench";
    const isInError = (node: ts.Node): boolean =>
      ts.findAncestor(node, (up) => ts.isNewExpression(up) && up.expression.getText() === "InputError") !==
      undefined;
    expect(found(member, (node) => namesFlag(node) && (!hasHelp || isInError(node)))).toEqual([]);
  });

  test("every option that they name is a flag of the command line", () => {
    const text = (member: string): string =>
      sourcesOf(member)
        .map((file) => readFileSync(file, "utf8"))
        .join("\n");
    const cli = text("apps/cli").replace(/column\("(\w+)"/g, '"--$1-column ');
    const named = members.flatMap((member) => [...text(member).matchAll(/\b(?:flag|give)\("(\w+)"/g)]);
    const flags = new Set(named.map(([, option]) => wordPhrase(flag(option))));
    expect(flags.size).toBeGreaterThan(40);
    expect([...flags].filter((one) => !new RegExp(`"${one}[" ]`).test(cli))).toEqual([]);
  });
});

test.each([
  'error.message.includes("no range");',
  'check.reason.endsWith("is too large");',
  'notes.filter((note) => note.startsWith("Warning"));',
  'saved.filter((line) => !line.startsWith("Saved "));',
  "report.filter((line) => URGENT.test(line));",
  "/^Warning:/.test(text);",
  'error.message === "stopped";',
  'message.replace(place, "");',
  "[...String(error).matchAll(FLAG)];",
])("a source with %s is found out", (text) => {
  const program = programOf(["source.ts"], text);
  expect(findings(program, "source.ts", matchesMessage)).toEqual([1]);
});

test("a flag in plain text, and a phrase that becomes text, are found out", () => {
  const lines = [
    "const fix = { parts: [] };",
    '"give --range";',
    "`see $" + "{fix}`;",
    '"see " + fix;',
    "[fix].join();",
  ];
  const program = programOf(["source.ts"], lines.join("\n"));
  expect(findings(program, "source.ts", namesFlag)).toEqual([2]);
  expect(findings(program, "source.ts", turnsPhraseToText)).toEqual([3, 4, 5]);
});

const source = (name: string, text: string | Buffer) => ({ name, bytes: new Uint8Array(Buffer.from(text)) });

/** Every error and warning on the way from a file to its summary. */
async function complaints(
  text: string,
  options: ReadOptions & SolveOptions,
): Promise<(InputError | Warning)[]> {
  const said: (InputError | Warning)[] = [];
  try {
    const problem = await readProblem(source("a.csv", text), options);
    said.push(...(problem.warnings ?? []), ...channelWarnings(problem, options));
    await advise(problem, await solve(problem, options), (remark: Remark) => {
      if (typeof remark === "object" && "code" in remark) said.push(remark);
      return wordRemark(remark);
    });
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    said.push(error);
  }
  return said;
}

function expectCarried(complaint: InputError | Warning): void {
  const text = complaint instanceof InputError ? complaint.cause : complaint.message;
  const named = text.replace(/"[^"]*"/g, "").match(/(?<=^|[\s(])(--[a-z-]+|-k\b)/g) ?? [];
  expect(
    complaint.options?.map((option) => wordPhrase(flag(option))),
    text,
  ).toEqual(expect.arrayContaining(named));
  expect(complaint.option).toBe(complaint.options?.[0]);
}

const STATIONS = "x,y\n0,0\n5,0\n";
const SURVEY = "spot,station,rssi,frequency\n1,A,-50,2412\n1,B,-60,2437\n";

test.each<[string, ReadOptions & SolveOptions, object]>([
  [
    STATIONS,
    {},
    {
      code: "usage",
      detail: "no-range",
      file: "a.csv",
      options: ["range", "rangeColumn", "anyDisk", "format"],
    },
  ],
  [
    "name,x,y,rssi\nA,0,0,-50\nB,5,5,-60\n",
    {},
    { code: "ambiguous", detail: "maybe-survey", line: 1, option: "format" },
  ],
  [`${SURVEY}1,C,-60,5180\n`, {}, { code: "ambiguous", detail: "several-bands", options: ["band"] }],
  ["start,end\n01/02/2024,03/04/2024\n", {}, { code: "ambiguous", option: "dateOrder" }],
  [STATIONS, { range: "far" }, { code: "usage", options: ["range"] }],
  [STATIONS, { range: "1", anyDisk: true }, { options: ["anyDisk", "range"] }],
  [STATIONS, { range: "1", need: 0 }, { code: "invalid", option: "need" }],
  [STATIONS, { range: "1", strongest: true }, { options: ["strongest", "clients"] }],
  [
    STATIONS,
    { range: "9", interferenceRange: "1" },
    { code: "short-interference", option: "interferenceRange" },
  ],
  [SURVEY, { channels: ["1", "2"] }, { code: "overlapping-channels", option: "separation" }],
  [
    "spot,AP1,AP2,AP3\nAP1,,-50,-60\nAP2,-50,,-60\nAP3,-60,-60,\n",
    {},
    { code: "maybe-self-scans", option: "selfScans" },
  ],
])("%j with %j is answered with data", async (text, options, expected) => {
  const said = await complaints(text, options);
  expect(said).toContainEqual(expect.objectContaining(expected));
  for (const complaint of said) expectCarried(complaint);
});

test("an error has its cause apart from its place, and a warning stays a note", async () => {
  const [error] = await complaints("start,end\n1,2\n3,x\n", {});
  expect(error.message).toBe(`a.csv:3: ${(error as InputError).cause}`);
  const { notes, warnings = [] } = await readProblem(source("a.bed", ""));
  expect(warnings).toMatchObject([{ code: "no-data", file: "a.bed" }]);
  expect(notes).toContain(`Warning: ${warnings[0].message}`);
});

test.runIf(hasSamples)("all that is said of the awkward sample files carries its options", async () => {
  const names = readdirSync(samplePath("cases")).filter((name) =>
    statSync(samplePath(`cases/${name}`)).isFile(),
  );
  const said: (InputError | Warning)[] = [];
  for (const name of names) {
    const reading = readProblem(source(name, readFileSync(samplePath(`cases/${name}`))));
    said.push(
      ...(await reading.then(
        ({ warnings = [] }) => warnings,
        (error: InputError) => [error],
      )),
    );
  }
  expect(said.filter(({ option }) => option).length).toBeGreaterThan(10);
  for (const complaint of said) expectCarried(complaint);
});
