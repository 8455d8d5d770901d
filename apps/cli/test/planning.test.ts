/** A planner's path through the command line, and what `verify` says that it checked. */
import { cpSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { root } from "#support/scratch";
import { workbench } from "./cli.js";

const { folder, run, json, write, read } = workbench();
cpSync(join(root, "examples"), folder, { recursive: true });
const BUILDING = "survey.csv --stations access-points.csv";
write("pair.csv", "name,x,y,pin,ban\nHall,0,0,6,\nLab,30,0,6,\n");

test("verify names every option that it took from a result, and those flags check its table too", () => {
  run("solve pair.csv --range 37 --all-on --out result.json");
  run("solve pair.csv --range 37 --all-on --out plan.csv");
  const [, flags] = /^Checked against: (.*)$/m.exec(run("verify pair.csv result.json").stdout);
  expect(flags).toBe("pair.csv --range 37 --all-on");
  expect(run(`verify ${flags} plan.csv`).code).toBe(0);
});

test("--require-proof asks for the bound on colors, and --require-all-proofs for every bound", () => {
  write("triangle.hgr", "p hs 3 3\n1 2\n2 3\n1 3\n");
  expect(json("solve triangle.hgr --fewest-active --out few.json")).toMatchObject({ activeLowerBound: 2 });
  expect(run("verify triangle.hgr few.json --require-proof").code).toBe(0);
  expect(run("verify triangle.hgr few.json --require-all-proofs")).toMatchObject({
    code: 1,
    stdout: expect.stringContaining("active vertices has no certificate"),
  });
  run("solve triangle.hgr --fewest-active --channels a,b --out named.json");
  expect(run("verify triangle.hgr named.json --require-all-proofs").code).toBe(0);
});

test("a station of range 0 does not cover the range around it", () => {
  write("point.csv", "x,y,range\n5,5,0\n5,5,3\n");
  write("first.csv", "id,color\n1,1\n");
  expect(run("verify point.csv first.csv").code).toBe(1);
});

test("from today's failing spots, by way of a no, to the fewest changes", () => {
  expect(json(`verify ${BUILDING} --channel-column channel`).conflicts).toHaveLength(46);
  const ask = `solve ${BUILDING} --channels 1,6,11 --keep channel`;
  expect(run(ask)).toMatchObject({
    code: 1,
    stdout: expect.stringMatching(/Why not: .*AP\d\d.*--most-served/s),
  });

  const { goals, failing } = json(`${ask} --most-served --out result.json --changes changes.csv`);
  expect([goals.failing.status, goals.changes.status]).toEqual(["optimal", "optimal"]);
  expect(read("changes.csv").trim().split("\n")).toHaveLength(1 + goals.changes.value);
  expect(json(`verify ${BUILDING} result.json --require-all-proofs`)).toMatchObject({
    valid: true,
    conflicts: failing,
  });

  run(`${ask} --most-served --out plan.csv`);
  expect(json("verify survey.csv --stations plan.csv --channel-column new_channel").conflicts).toEqual(
    failing,
  );
});

test("a no names the precolored stations that force it, and contradictory cells their row", () => {
  const flags = "--range 20 --channels 1,6 --fixed-column pin";
  expect(run(`solve pair.csv ${flags}`)).toMatchObject({
    code: 1,
    stdout: expect.stringMatching(/Hall.* 6.*Lab.* 6/s),
  });
  write("banned.csv", "name,x,y,pin,ban\nHall,0,0,,\nLab,30,0,6,6\n");
  expect(run(`solve banned.csv ${flags} --forbidden-column ban`)).toMatchObject({
    code: 2,
    stderr: expect.stringMatching(/banned.csv:3|row 2/),
  });
});

test("where no number of colors will do, that is the answer, with a proof", () => {
  write("loud.csv", "spot,station,rssi\ndesk,Hall,-50\ndoor,Lab,-50\ndoor,Hall,-50\n");
  write("pins.csv", "name,pin\nHall,off\nLab,\n");
  const flags = "loud.csv --stations pins.csv";
  expect(json(`solve ${flags} --fixed-column pin --out never.json`)).toMatchObject({
    answer: "no",
    impossible: true,
    core: ["desk"],
  });
  expect(run(`verify ${flags} never.json --require-proof`).code).toBe(0);
});
