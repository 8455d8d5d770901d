import { readFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { describe, expect, test } from "vitest";
import { workbench } from "./cli.js";

const { folder, run, json, write, read } = workbench();
const BED =
  "chr1\t0\t10\ta\nchr1\t20\t30\tb\nchr1\t0\t30\tc\nchr2\t5\t5\tempty\nchr2\t4000000000\t4000000009\td\n";
write("tight.json", run("generate tight -k 4").stdout);
write("genes.bed", BED);
write(
  "front.json",
  '{"n":14,"intervals":[[2,3],[1,11],[1,7],[1,2],[9,12],[10,11],[1,1],[2,2],[8,9],[3,12],[4,9],[10,14]]}',
);
write("triangle.hgr", "p hs 3 3\n1 2\n2 3\n1 3\n");

describe("solve", () => {
  test("the example shows both colorings of I_4", () => {
    const { code, stdout } = run("example");
    expect(code).toBe(0);
    expect(stdout).toContain("0120013000120014000".replaceAll("0", ".").split("").join("  "));
    expect(stdout).toContain("Colors: 2, optimal");
  });

  test.each([
    ["auto", { status: "optimal", colors: 2, lowerBound: 2 }],
    ["sweep", { status: "optimal", colors: 2, lowerBound: 2 }],
    ["sat", { status: "optimal", colors: 2, lowerBound: 2 }],
    ["hitting", { status: "feasible", colors: 4, lowerBound: 2, active: 8 }],
  ])("--method %s, and its result checks", (method, expected) => {
    expect(json(`solve tight.json --method ${method} --out result.json`)).toMatchObject({
      format: "cf-result/1",
      ...expected,
    });
    const { code, stdout } = run("verify tight.json result.json --require-proof");
    expect(code).toBe(0);
    expect(stdout.includes("optimal")).toBe(expected.status === "optimal");
  });

  test("a gzipped BED file on standard input gets a plan in its own coordinates", () => {
    const result = json("solve - --method hitting", gzipSync(BED));
    expect(result.coloring).toEqual(
      [
        ["chr1:10", 2],
        ["chr1:30", 1],
        ["chr2:4000000009", 1],
      ].map(([id]) => [id, expect.any(Number)]),
    );
    expect(result).toMatchObject({ colors: 2, unserved: [4] });
  });

  test("the summary names the rows that force the bound, and those left out", () => {
    const { stdout } = run("solve genes.bed");
    expect(stdout).toContain(
      "Why not fewer: the intervals a (row 1), b (row 2), c (row 3) (from chr1:1 to chr1:30) alone need 2 colors.",
    );
    expect(stdout).toContain("Unserved: 1 interval that no point can serve, left out (empty (row 4)).");
  });

  test.each(["json", "csv", "tsv", "bed", "xlsx"])("a plan saved as .%s checks", (extension) => {
    expect(run(`solve genes.bed --out plan.${extension}`).code).toBe(0);
    expect(run(`verify genes.bed plan.${extension}`)).toMatchObject({
      code: 0,
      stdout: expect.stringContaining("2 colors, 3 on"),
    });
  });

  test("--assignments has a row for each interval", () => {
    run("solve genes.bed --method hitting --assignments served.csv");
    expect(read("served.csv").trim().split(/\r?\n/).slice(1)).toEqual([
      "1,chr1:10,1",
      "2,chr1:30,2",
      "3,chr1:30,2",
      "4,,",
      "5,chr2:4000000009,1",
    ]);
  });

  test("--all-on colors every point, and needs listed points", () => {
    expect(json("solve tight.json --all-on")).toMatchObject({
      active: 19,
      status: "optimal",
      problem: { options: { allOn: true } },
    });
    expect(run("solve genes.bed --all-on")).toMatchObject({
      code: 2,
      stderr: expect.stringContaining("--points"),
    });
  });

  test("--strict refuses an edge that nothing can serve", () => {
    expect(run("solve genes.bed --strict")).toMatchObject({
      code: 2,
      stderr: expect.stringMatching(/^genes\.bed: .*row 4/),
    });
  });

  test("an empty problem takes 0 colors", () => {
    expect(json("solve -", '{"n":0,"intervals":[]}')).toMatchObject({
      status: "optimal",
      colors: 0,
      coloring: [],
    });
  });

  test("--points limits the choice, and verify asks for that file again", () => {
    write("spans.csv", "start,end\n0,5\n4,9\n20,30\n");
    write("masts.csv", "name,position\nfar,12\nnear,4.5\n");
    expect(json("solve spans.csv --points masts.csv --out result.json")).toMatchObject({
      coloring: [[2, 1]],
      unserved: [3],
    });
    expect(run("verify spans.csv result.json")).toMatchObject({
      code: 2,
      stderr: expect.stringContaining("--points"),
    });
    expect(run("verify spans.csv result.json --points masts.csv").code).toBe(0);
  });
});

describe("decide and the trade-off", () => {
  test.each([
    ["-k 2", 0, "yes"],
    ["-k 1", 1, "no"],
    ["-k 2 --method hitting", 3, "unknown"],
  ])("decide %s exits %i with %s, and its result checks", (flags, code, answer) => {
    expect(run(`decide tight.json ${flags} --out result.json`).code).toBe(code);
    const result = JSON.parse(read("result.json"));
    expect([result.answer, "coloring" in result, "status" in result]).toEqual([
      answer,
      answer === "yes",
      answer === "yes",
    ]);
    expect(run("verify tight.json result.json").code).toBe(0);
  });

  test("a front, and single entries of it", () => {
    const { front } = json("tradeoff front.json --out result.json");
    expect(front.map(({ colors, active, activeStatus }) => [colors, active, activeStatus])).toEqual([
      [2, 5, "optimal"],
      [3, 4, "optimal"],
    ]);
    expect(run("verify front.json result.json").code).toBe(0);
    expect(json("solve front.json --fewest-active")).toMatchObject({
      colors: 2,
      active: 5,
      activeLowerBound: 5,
    });
    expect(json("solve front.json --fewest-active -k 3")).toMatchObject({
      colors: 3,
      active: 4,
      activeLowerBound: 4,
    });
    expect(run("solve front.json --fewest-active -k 1").code).toBe(1);
  });
});

describe("verify", () => {
  test("anyone's table is checked at its own points, and its conflicts are named", () => {
    write("mine.csv", "id,color\nchr1:3,7\nchr1:4,7\nchr1:25,9\nchr2:4000000001,7\n");
    expect(run("verify genes.bed mine.csv")).toMatchObject({
      code: 1,
      stdout: expect.stringContaining("no unique color for 1 interval: 1"),
    });
    write("mine.csv", "id,color\nchr1:3,7\nchr1:4,0\nchr1:25,9\nchr2:4000000001,7\n");
    expect(run("verify genes.bed mine.csv").code).toBe(0);
    expect(run("verify genes.bed mine.csv --require-proof").code).toBe(1);
  });

  test("a result for another problem does not check, even where its options do not fit", () => {
    write("sites.csv", "x,y\n0,0\n");
    run("solve sites.csv --range 2 --out result.json");
    expect(run("verify genes.bed result.json")).toMatchObject({
      code: 1,
      stdout: expect.stringContaining("another problem"),
    });
  });

  test("without a certificate the bound is unchecked", () => {
    write("result.json", JSON.stringify({ ...json("solve tight.json"), certificate: undefined }));
    const { code, stdout } = run("verify tight.json result.json");
    expect([code, stdout.includes("unchecked"), stdout.includes("optimal")]).toEqual([0, true, false]);
    expect(run("verify tight.json result.json --require-proof").code).toBe(1);
  });
});

describe("generate, convert and draw", () => {
  test("generate writes interval JSON from 1, and replays a seed", () => {
    expect(JSON.parse(run("generate tight -k 2").stdout)).toEqual({
      n: 4,
      intervals: [
        [1, 2],
        [3, 3],
        [2, 4],
      ],
    });
    const [a, b, c] = [3, 3, 4].map((seed) => run(`generate short -n 50 -m 20 --seed ${seed}`).stdout);
    expect([a === b, a === c]).toEqual([true, false]);
  });

  test.each(["json", "hif", "pace", "hmetis"])("convert --to %s keeps the optimum", (format) => {
    for (const file of ["tight.json", "genes.bed"]) {
      expect(json("solve -", run(`convert ${file} --to ${format}`).stdout)).toMatchObject({
        colors: 2,
        status: "optimal",
      });
    }
  });

  test("convert --to cnf writes as many clauses as its header says", () => {
    for (const file of ["tight.json", "triangle.hgr"]) {
      const [header, ...clauses] = run(`convert ${file} --to cnf -k 2`)
        .stdout.trim()
        .split("\n")
        .filter((line) => !line.startsWith("c"));
      expect(header).toMatch(new RegExp(`^p cnf \\d+ ${clauses.length}$`));
    }
  });

  test("draw writes SVG and PNG, of a new or a stored result", () => {
    run("solve tight.json --out result.json");
    expect(run("draw tight.json --result result.json --core --out plan.svg").code).toBe(0);
    expect(read("plan.svg")).toContain("<svg");
    expect(run("draw triangle.hgr --out plan.png").code).toBe(0);
    expect(readFileSync(join(folder, "plan.png")).toString("latin1", 1, 4)).toBe("PNG");
    expect(run("draw genes.bed --result result.json --out other.svg").code).toBe(1);
  });
});

test("--stats adds a table on standard error, and leaves the result as it is", () => {
  write("pairs.hgr", "p hs 4 6\n1 2\n1 3\n1 4\n2 3\n2 4\n3 4\n");
  const { stdout, stderr } = run("solve pairs.hgr --json --stats");
  expect(stdout).toBe(run("solve pairs.hgr --json").stdout);
  expect(stderr).toMatch(/^Subsolver +Work +Time \(ms\) +Solutions +Bounds$/m);
  expect(stderr).toMatch(/^SAT +[1-9][\d,]* +[\d,]+ +0 +2$/m);
});
