/** Channels as planners write them, on a synthetic floor where each two of three access points meet somewhere. */
import { describe, expect, test } from "vitest";
import { workbench } from "./cli.js";

const { run, json, write, read } = workbench();
const SPOTS = ["a,-45,-52,", "b,-53,-46,", "c,,-47,-54", "d,,-55,-48", "e,-56,,-49", "f,-44,,-57"];
write("floor.csv", `spot,North,East,South\n${SPOTS.join("\n")}\n`);

function today(...cells: string[]) {
  const rows = ["North", "East", "South"].map((name, at) => `${name},"${cells[at]}"`);
  write("today.csv", `name,channel\n${rows.join("\n")}\n`);
  return "floor.csv --stations today.csv";
}

describe("a channel cell", () => {
  test.each([
    [6, "11 (20 MHz)", "Channel 11", "2g11/20", ""],
    [6, "44,+1", "5g44/80", "5220", ""],
    [2, "149,80", "149", "153", ""],
    [0, "red", "A1", "1A", ""],
    [6, "2412", "2417 MHz", "3", " --separation 5"],
    [0, "2412", "2437", "2462", " --separation 5"],
    [0, "1", "6", "11", " --channels 2412,2437,2462 --separation 25"],
    [2, "1", "3", "11", " --channels 2412,2422,2462 --separation 25"],
  ])("fails %d spots with %s, %s and %s%s", (failing, a, b, c, flags) => {
    expect(json(`verify ${today(a, b, c)} --channel-column channel${flags}`).conflicts).toHaveLength(failing);
  });

  test.each(["N/A", "auto", "?", "1 or 6"])("%s is refused with its row", (cell) => {
    expect(run(`verify ${today("1", cell, "6")} --channel-column channel`)).toMatchObject({
      code: 2,
      stderr: expect.stringContaining("today.csv:3"),
    });
  });

  test("that is unknown makes a new station under --keep", () => {
    const { stdout } = run(`solve ${today("1", "auto", "6")} --keep channel --all-on --channels 1,6,11`);
    expect(stdout).toContain("taken as new: East (auto)");
    expect(stdout).toContain("Changes: 0 stations");
  });

  test.each([
    ["1,6,11", /^(North|East),6,1$/],
    ["2412,2437,2462", /^(North|East),2437,2412$/],
  ])("is listed among the changes in the unit of --channels %s", (channels, change) => {
    run(
      `solve ${today("2437", "6", "11")} --keep channel --all-on --channels ${channels} --changes changes.csv`,
    );
    expect(read("changes.csv").trim().split(/\r?\n/).slice(1)).toEqual([expect.stringMatching(change)]);
  });
});

describe("--keep without --channels", () => {
  test("takes today's channels as names", () => {
    expect(json(`solve ${today("36", "149", "52")} --keep channel --all-on --out kept.json`)).toMatchObject({
      channels: ["36", "52", "149"],
      goals: { changes: { value: 0, status: "optimal" } },
    });
    expect(run("verify floor.csv kept.json --stations today.csv --require-all-proofs").code).toBe(0);
  });

  test("puts the fewest colors first, and proves the changes for every choice of names", () => {
    expect(json(`solve ${today("36", "149", "52")} --keep channel --out fewer.json`)).toMatchObject({
      colors: 2,
      goals: { changes: { value: 1, status: "optimal" } },
    });
    expect(run("verify floor.csv fewer.json --stations today.csv --require-all-proofs").code).toBe(0);
  });
});

describe("a list of channels", () => {
  const solve = (channels: string, ...flags: string[]) =>
    run(["solve", "floor.csv", "--all-on", "--channels", channels, ...flags]);

  test("may end with a word for and", () => {
    expect(JSON.parse(solve("1, 6 and 11", "--json").stdout).channels).toEqual(["1", "6", "11"]);
  });

  test.each([
    ["52-64", "has only 52, 56, 60, 64"],
    ["1-11", "--separation"],
    ["36,44,165 --channel-width 40", "165 bonds only with 169"],
    ["36,100,132 --channel-width 160", "no 160 MHz block holds channel 132"],
  ])("%s gets a warning, also beside JSON", (args, words) => {
    const [channels, ...flags] = args.split(" ");
    expect(solve(channels, ...flags).stdout).toContain(words);
    expect(solve(channels, ...flags, "--json").stderr).toContain(words);
  });

  test("that Wi-Fi has gets none", () => {
    expect(solve("1,6,11").stdout).not.toContain("Warning");
  });

  test("with too many pairs that clash is refused", () => {
    expect(solve("1-3000", "--separation", "400")).toMatchObject({
      code: 2,
      stderr: expect.stringContaining("pairs"),
    });
  });
});

describe("a survey's summary", () => {
  test("says how many spots fail for the loudest station, as --strongest counts them", () => {
    write("lobby.csv", "spot,North,East,South\na,-40,-45,-60\nb,-50,-41,-62\nc,,,-50\n");
    write("lobby-plan.csv", "id,color\nNorth,1\nEast,1\nSouth,2\n");
    expect(run("verify lobby.csv lobby-plan.csv")).toMatchObject({
      code: 0,
      stdout: expect.stringContaining("this plan fails 2 spots; --strongest"),
    });
    expect(json("verify lobby.csv lobby-plan.csv --strongest").conflicts).toHaveLength(2);
    expect(run("solve lobby.csv --strongest").stdout).not.toContain("A phone joins");
  });

  test("gives the loudest level where none serves", () => {
    write("faint.csv", "spot,North,East\na,-101,-115\nb,-120,-97\n");
    expect(run("solve faint.csv").stdout).toMatch(/loudest level in the file is -97 dBm.*--serve/);
  });
});

describe("weights", () => {
  const weighted = (light: string, heavy: string) => {
    const rows = SPOTS.map((spot, at) => `${spot},${at < 2 ? light : heavy}`);
    write("weighted.csv", `spot,North,East,South,people\n${rows.join("\n")}\n`);
    return "solve weighted.csv --all-on --most-served --weight-column people -k 2";
  };

  test("count in full, however small", () => {
    expect(json(weighted("0.0000002", "5")).goals.failing).toMatchObject({
      value: 0.0000004,
      status: "optimal",
    });
  });

  test("are refused if they cannot be added exactly", () => {
    expect(run(weighted("0.01", "200000000000000"))).toMatchObject({
      code: 2,
      stderr: expect.stringContaining("range from 0.01 to 200000000000000"),
    });
  });
});

test("verify names the k of a result", () => {
  run("solve floor.csv --all-on --most-served -k 2 --out two.json");
  expect(run("verify floor.csv two.json").stdout).toMatch(/^Checked against: .* -k 2$/m);
  expect(run("verify floor.csv two.json -k 3 --require-all-proofs").code).toBe(1);
});
