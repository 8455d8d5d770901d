import { spawnSync } from "node:child_process";
import { chmodSync, existsSync, linkSync, readdirSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test, vi } from "vitest";
import { main, workbench } from "./cli.js";

const { folder, run, json, write, read, start } = workbench();
const TIGHT = run("generate tight -k 4").stdout;
write("tight.json", TIGHT);
write("triangle.hgr", "p hs 3 3\n1 2\n2 3\n1 3\n");
const posix = process.platform !== "win32";

describe("bad usage and bad input", () => {
  test.each([
    ["solve missing.bed", "missing.bed: cannot read it: there is no such file"],
    ["solve .", "it is a folder"],
    ["solve tight.json --time-limt 3", "Did you mean --time-limit?"],
    ["slove tight.json", "Did you mean solve?"],
    ["solve tight.json --time-limit soon", "number of seconds"],
    ["decide tight.json", "-k"],
    ["decide tight.json -k 1.5", "whole number"],
    ["generate tight -k 60", "past the limit"],
    ["generate short -n 5", "needs -n and -m"],
    ["convert tight.json --to cnf", "needs -k"],
    ["convert triangle.hgr --to json", "not intervals"],
    ["solve triangle.hgr --method sweep", "needs intervals"],
    ["solve tight.json --out plan.doc", "plan.doc"],
    ["draw tight.json --out plan.gif", ".svg or .png"],
    ["verify - -", "only one"],
  ])("%s", (args, message) => {
    const { code, stdout, stderr } = run(args);
    expect({ code, stdout }).toEqual({ code: 2, stdout: "" });
    expect(stderr).toContain(message);
    expect(stderr).not.toMatch(/^\s+at /m);
  });

  test("a fault in a file comes with its line", () => {
    write("bad.bed", "chr1\t1\t5\nchr1\t9\t2\n");
    expect(run("solve bad.bed")).toMatchObject({ code: 2, stderr: expect.stringMatching(/^bad\.bed:2:/) });
  });

  test.each(["solve", "decide", "tradeoff", "verify", "draw", "generate", "convert"])(
    "%s --help has examples",
    (command) => {
      expect(run(`${command} --help`)).toMatchObject({
        code: 0,
        stdout: expect.stringContaining(`Examples:\n  cfcolor ${command} `),
      });
    },
  );

  test("no control sequence from a file or an argument reaches the terminal", () => {
    const name = "\u001b[2J\u009b1m\u202e";
    write("names.json", JSON.stringify({ incidences: [{ edge: name, node: name }] }));
    for (const args of [
      ["solve", "names.json"],
      ["solve", "names.json", "--json"],
      ["solve", name],
      ["solve", `--${name}`],
    ]) {
      const { stdout, stderr } = run(args);
      expect(stdout + stderr).toContain("[2J");
      expect((stdout + stderr).replaceAll("\n", "")).not.toMatch(/\p{Cc}/u);
    }
  });
});

describe("output files", () => {
  test.runIf(posix)("an input is never overwritten, under any of its names", () => {
    symlinkSync("tight.json", join(folder, "soft.json"));
    linkSync(join(folder, "tight.json"), join(folder, "hard.json"));
    for (const name of ["tight.json", "./tight.json", "soft.json", "hard.json"]) {
      expect(run(`solve tight.json --out ${name}`)).toMatchObject({
        code: 2,
        stderr: expect.stringContaining("never overwritten"),
      });
    }
    expect(read("tight.json")).toBe(TIGHT);
  });

  test("an unwritable path is found before the input is read", () => {
    expect(run("solve missing.bed --out no/such/plan.csv").stderr).toMatch(
      /^no\/such\/plan\.csv: cannot write it/,
    );
    expect(run("solve tight.json --out a.csv --assignments a.csv").stderr).toContain("two outputs");
  });

  test("a run that fails leaves the old file, and no draft", () => {
    write("old.csv", "kept");
    expect(run("decide tight.json -k 1 --out old.csv").code).toBe(1);
    expect(read("old.csv")).toBe("kept");
    expect(readdirSync(folder).filter((name) => name.endsWith(".part"))).toEqual([]);
  });

  test("a closed pipe ends quietly", async () => {
    const { child, ended } = start("generate uniform -n 100000 -m 500000");
    child.stdout.once("data", () => child.stdout.destroy());
    expect(await ended).toMatchObject({ code: 0, stderr: "" });
  });
});

describe("long runs", () => {
  /** An outside solver that never answers keeps a run going for as long as a test needs. */
  const stall = () => {
    write("stall.sh", '#!/bin/sh\necho $$ > "$0.pid"\nexec sleep 600\n');
    chmodSync(join(folder, "stall.sh"), 0o755);
    write("stall.sh.pid", "");
    return "solve hard.hgr --sat-solver ./stall.sh";
  };
  const pairs = Array.from({ length: 36 }, (_, i) => [Math.floor(i / 6) + 1, (i % 6) + 1]).filter(
    ([a, b]) => a < b,
  );
  write("hard.hgr", `p hs 6 ${pairs.length}\n${pairs.map((pair) => pair.join(" ")).join("\n")}\n`);
  const isAlive = (pid) => spawnSync("sh", ["-c", `ps -o stat= -p ${pid} | grep -qv Z`]).status === 0;
  const patiently = { timeout: 60_000, interval: 50 };

  test("at the time limit the best plan so far is a result that checks", () => {
    write("wide.json", run("generate wide -n 2000 -m 20000").stdout);
    expect(json("solve wide.json --time-limit 0 --out result.json")).toMatchObject({
      status: "feasible",
      stopped: "time",
    });
    expect(run("verify wide.json result.json").code).toBe(0);
  });

  test.runIf(posix).each([
    ["SIGINT", 130],
    ["SIGHUP", 129],
    ["SIGTERM", 143],
    ["SIGXCPU", 152],
  ])("%s prints and saves the best plan, and ends the outside solver", async (signal, code) => {
    const { child, ended } = start(`${stall()} --out ${signal}.json`);
    await vi.waitFor(() => expect(read("stall.sh.pid")).toMatch(/\d\n/), patiently);
    child.kill(signal);
    expect(await ended).toMatchObject({
      code,
      stdout: expect.stringContaining("Stopped on request"),
      stderr: "",
    });
    expect(run(`verify hard.hgr ${signal}.json`).code).toBe(0);
    await vi.waitFor(() => expect(isAlive(Number(read("stall.sh.pid")))).toBe(false), patiently);
  });

  test.runIf(posix)("the plan is saved when the terminal has gone", async () => {
    const { child, ended } = start(`${stall()} --out unseen.json`);
    await vi.waitFor(() => expect(read("stall.sh.pid")).toMatch(/\d\n/), patiently);
    child.stdout.destroy();
    child.stderr.destroy();
    child.kill("SIGHUP");
    expect(await ended).toMatchObject({ code: 129 });
    expect(run("verify hard.hgr unseen.json").code).toBe(0);
  });

  test("input that never ends is given up at the time limit", async () => {
    const { ended } = start("solve - --time-limit 0.1");
    expect(await ended).toMatchObject({ code: 3, stderr: expect.stringContaining("before the input ended") });
  });

  test.runIf(process.platform === "linux" && existsSync("/usr/bin/script"))(
    "the live line shows on a terminal alone",
    () => {
      const onTerminal = (flags, env) =>
        spawnSync("script", ["-qec", `"$NODE" "$MAIN" ${stall()} --time-limit 2 ${flags}`, "/dev/null"], {
          cwd: folder,
          env: { PATH: process.env.PATH, TERM: "xterm", NODE: process.execPath, MAIN: main, ...env },
          encoding: "utf8",
        }).stdout;
      const plain = onTerminal("", { NO_COLOR: "1" });
      expect(plain).toMatch(/best \d colors.* s/);
      expect(plain).not.toContain("[2m");
      expect(onTerminal("--quiet", {})).not.toContain("\u001b");
      expect(run(`${stall()} --time-limit 1`).stderr).toBe("");
    },
  );
});

describe.runIf(posix)("an output that cannot be written", () => {
  /** Files may not grow past `blocks` of 512 bytes. */
  const limited = (blocks: number, args: string) =>
    spawnSync(
      "sh",
      [
        "-c",
        `trap '' XFSZ; ulimit -f ${blocks}; exec "$@"`,
        "sh",
        process.execPath,
        main,
        ...args.split(" "),
      ],
      {
        cwd: folder,
        encoding: "utf8",
      },
    );

  test.each([
    "solve tight.json --json --out full.json",
    "solve tight.json --out full.csv",
    "draw tight.json --out full.svg",
  ])("leaves the result of %s on standard output", (args) => {
    const { status, stdout, stderr } = limited(0, args);
    expect({ status, stderr }).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(/full\.\w+: cannot write/),
    });
    expect(run("verify tight.json - --require-proof", stdout).code).toBe(0);
  });

  test("does not keep the others from being written", () => {
    const { status, stdout } = limited(2, "solve triangle.hgr --out large.xlsx --assignments small.csv");
    expect({ status, colors: JSON.parse(stdout).colors }).toEqual({ status: 2, colors: 2 });
    expect(read("small.csv").trim().split("\n")).toHaveLength(4);
  });
});
