import type { PlanColors, Result } from "@cf/core";
import { describe, expect, it } from "vitest";
import {
  type PlanFormat,
  type ReadOptions,
  readPlan,
  readProblem,
  readStamp,
  writeAssignments,
  writeChanges,
  writeJson,
  writePlan,
} from "../src/index.js";
import { file, read, refusal, text } from "./files.js";
import { resultWith } from "./results.js";
import { address, levelsOf } from "./surveys.js";

const channels = ["1", "6", "11"];
const planned = (coloring: PlanColors): Result => ({
  ...resultWith(coloring),
  format: "cf-result/2",
  channels,
});
const WALK = "spot,A,B,C\nhall,-50,-60,-70\n";
const APS = "ap,x,y,channel\nC,0,0,6\nA,1,0,1\nB,,,11\n";
const withTable = (table: string | Uint8Array, options?: ReadOptions) =>
  read("survey", "a.csv", WALK, { stations: file("aps.csv", table), ...options });
const PLAN: PlanColors = [
  ["C", 3],
  ["A", 1],
];

describe("plans with channels", () => {
  it("hand back the stations' rows", async () => {
    const problem = await withTable(APS);
    expect(text(await writePlan(problem, planned(PLAN), "csv"))).toBe(
      "ap,x,y,channel,color,new_channel\nC,0,0,6,3,11\nA,1,0,1,1,1\nB,,,11,0,off\n",
    );
    expect(text(await writePlan(await read("survey", "a.csv", WALK), resultWith(PLAN), "csv"))).toBe(
      "name,color\nA,1\nB,0\nC,3\n",
    );
  });

  it.each<[string, string, ReadOptions, PlanColors, PlanFormat[]]>([
    ["a.csv", WALK, { stations: file("s.csv", APS) }, PLAN, ["csv", "tsv", "xlsx", "geojson"]],
    [
      "a.csv",
      "spot,=A,007,7\ns,-50,-60,-70\n",
      {},
      [
        ["=A", 1],
        ["007", 2],
        ["7", 3],
      ],
      ["csv", "xlsx"],
    ],
    [
      "a.edges",
      "7 b\nb c\n",
      { stations: file("s.csv", "name\nb\n") },
      [
        ["b", 3],
        [7, 2],
      ],
      ["csv"],
    ],
    ["a.col", "p edge 2 1\ne 1 2\n", { stations: file("s.csv", "id\n2\n1\n") }, [[2, 3]], ["csv"]],
    ["a.edges", "7 b\n", {}, [[7, 2]], ["csv"]],
    [
      "a.csv",
      "x,y,color,new_channel\n0,0,red,x\n,,blue,\n1,1,,\n",
      { range: "1" },
      [[3, 2]],
      ["csv", "geojson"],
    ],
    ["a.bed", "chr1\t0\t9\n", {}, [["chr1:4", 3]], ["bed", "csv"]],
  ])("read back for %s with %j", async (name, content, options, coloring, formats) => {
    const problem = await readProblem(file(name, content), options);
    for (const format of formats) {
      const plan = file(`p.${format}`, await writePlan(problem, planned(coloring), format));
      expect(await readPlan(plan, problem, { channels })).toEqual({ coloring, channels });
      const learned = await readPlan(plan, problem);
      expect(learned.coloring.map(([id, color]) => [id, learned.channels[color - 1]])).toEqual(
        coloring.map(([id, color]) => [id, channels[color - 1]]),
      );
    }
  });

  it("made from an earlier plan keep its columns, and read back against either table", async () => {
    const original = await withTable(APS);
    const second = await withTable(await writePlan(original, planned(PLAN), "csv"), { keep: "new_channel" });
    expect(second.terms?.today).toEqual(["11", "1", "off"]);
    const next = await writePlan(second, planned([["B", 2]]), "csv");
    expect(text(next)).toMatch(
      /^ap,x,y,channel,color,new_channel,cf_color,cf_new_channel\nC,0,0,6,3,11,0,off\n/,
    );
    const plain = await writePlan(second, resultWith([["B", 2]]), "csv");
    for (const problem of [original, second, await withTable(next)]) {
      expect(await readPlan(file("p.csv", next), problem, { channels })).toEqual({
        coloring: [["B", 2]],
        channels,
      });
      expect(await readPlan(file("p.csv", plain), problem)).toEqual({ coloring: [["B", 2]] });
    }
  });

  it("may give channels alone", async () => {
    const plan = file("p.csv", "name,new_channel\nA,11\nB,06\nC,2437\n");
    const problem = await withTable(APS);
    expect((await readPlan(plan, problem, { channels })).coloring).toEqual([
      ["A", 3],
      ["B", 2],
      ["C", 2],
    ]);
    expect(await readPlan(plan, problem)).toEqual({
      coloring: [
        ["A", 2],
        ["B", 1],
        ["C", 1],
      ],
      channels: ["6", "11"],
    });
  });

  it.each([
    ["A,1,1\nB,1,6", true],
    ["A,1,1\nB,2,1", true],
    ["A,1,1\nB,0,6", true],
    ["A,1,1\nB,2,off", true],
    ["A,1,1\nB,2,", true],
    ["A,1,1\nB,3,6", false],
    ["A,1,1\nB,2,7", false],
  ])("refuse the rows %j", async (rows, evenUnaided) => {
    const [plan, problem] = [file("p.csv", `name,color,new_channel\n${rows}\n`), await withTable(APS)];
    expect((await refusal(readPlan(plan, problem, { channels }))).line).toBe(3);
    if (evenUnaided) expect((await refusal(readPlan(plan, problem))).line).toBe(3);
  });
});

describe("a plan on another walk", () => {
  const [hall, lab, zoe] = ["Hall", "Lab", "Zoë"].map((name) => [0, 1, 2].map((last) => address(name, last)));
  const check = async (rows: string, heard: string[]) => {
    const plan = file("p.csv", `name,color\n${rows}\n`);
    const problem = await read("survey", "a.csv", `spot,${heard}\ns,${heard.map(() => -50)}\n`, { plan });
    const { coloring } = await readPlan(plan, problem);
    expect(coloring.every(([id]) => problem.vertexNames.includes(id))).toBe(true);
    return problem;
  };

  it("keeps the stations that the walk lacks, and takes new ones as off", async () => {
    const problem = await check("A,1\nGone,2", ["New", "A"]);
    expect(problem.vertexNames).toEqual(["New", "A", "Gone"]);
    expect(problem.notes?.join()).toMatch(/survey lacks 1 station of the plan: "Gone".*taken as off: "New"/);
  });

  it("finds radios whose lowest address is new or missing, and keeps apart what the plan does", async () => {
    const rows = [hall[1], lab[0], zoe[0], zoe[1]].map((name) => `${name},1`).join("\n");
    const problem = await check(rows, [hall[0], hall[1], lab[1], lab[2], zoe[0], zoe[1]]);
    expect(Object.keys(levelsOf(problem)[0])).toEqual([hall[1], lab[0], zoe[0], zoe[1]]);
  });
});

it("lists the changes", async () => {
  const problem = await withTable("name,now\nA,06\nB,3\nC,1\nD,\nE,\nF,0\n", { keep: "now" });
  const result = planned([
    ["A", 2],
    ["B", 1],
    ["D", 3],
  ]);
  expect(text(await writeChanges(problem, result, "csv"))).toBe(
    "name,old_channel,new_channel\nB,3,1\nC,1,off\nD,,11\n",
  );
  const sites = await read("plane", "a.csv", "name,x,y,now\n,,,1\nMast,0,0,1\n", { range: "1", keep: "now" });
  expect(JSON.parse(text(await writeChanges(sites, resultWith([[2, 2]]), "json")))).toEqual({
    changes: [{ name: "Mast", old_channel: "1", new_channel: "2" }],
  });
  await refusal(writeChanges(await withTable(APS), result, "csv"));
});

it("adds names and channels to assignments", async () => {
  const problem = await withTable(APS);
  expect(
    text(await writeAssignments([{ edge: 1, vertex: "A", color: 2 }], "csv", { problem, channels })),
  ).toBe("edge,vertex,color,channel,edge_name\n1,A,2,6,hall\n");
  const clients = file("c.csv", "name,x,y\nHome,0,0\nFar,9,9\n");
  const sites = await read("plane", "a.csv", "name,x,y\nMast,0,0\n", { range: "1", clients });
  const rows = [{ edge: 1, vertex: 1, color: 3 }, { edge: 2 }];
  expect(JSON.parse(text(await writeAssignments(rows, "json", { problem: sites, channels })))).toEqual([
    { ...rows[0], channel: "11", edge_name: "Home", vertex_name: "Mast" },
    { edge: 2, edge_name: "Far" },
  ]);
});

describe("cf-result/2", () => {
  const stamp = {
    kind: "survey",
    options: { margin: 10, ssid: ["a"], stations: true, later: 1 },
    digest: "x",
  };
  const goals = { cost: { value: 2.5, lowerBound: 2, status: "feasible" } };
  const result = { ...planned(PLAN), problem: stamp, failing: ["hall"], goals, later: { field: [1] } };
  const no = {
    format: "cf-result/2",
    problem: stamp,
    answer: "no",
    impossible: true,
    lowerBound: 0,
    unserved: [],
    core: [1],
  };

  it.each([result, no, { format: "cf-tradeoff/2", front: [result] }])(
    "reads back whole: %#",
    async (value) => {
      const source = file("r.json", writeJson(value));
      expect(await readPlan(source, await withTable(APS))).toEqual(value);
      expect(await readStamp(source)).toEqual(stamp);
    },
  );

  it.each([
    [{ channels: [1] }, "channels[0]"],
    [{ failing: 3 }, "failing"],
    [{ goals: { cost: { ...goals.cost, value: "2" } } }, "goals.cost.value"],
    [{ format: "cf-result/3" }, "format"],
  ])("refuses %j", async (change, place) => {
    const source = file("r.json", JSON.stringify({ ...result, ...change }));
    expect((await refusal(readPlan(source, await withTable(APS)))).message).toContain(` as ${place},`);
  });
});
