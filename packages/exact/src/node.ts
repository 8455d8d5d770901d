/** What needs Node: SAT solvers that are programs. */
/// <reference types="node" />
import { spawn } from "node:child_process";
import { mkdtempSync, readdirSync, readFileSync, rmSync, statSync } from "node:fs";
import { writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { basename, join, resolve } from "node:path";
import { createInterface } from "node:readline";
import { InputError } from "@cf/core";
import { dimacs } from "./encoding/dimacs.js";
import type { SatSolver } from "./engine/outside-solver.js";
import { GIVEN_UP, readAnswer } from "./sat/answer.js";

/** How long a solver has to end by itself, and a cluster's launcher to stop its jobs, before it is killed. */
const KILL_AFTER_MS = 100;
/** How much of a failed program's error output is shown. */
const ERROR_LINES = 10;
const ERROR_CHARACTERS = 2000;

export interface ProgramOptions {
  /** The program's working directory. A relative path to the program is still taken from ours. */
  readonly cwd?: string;
  /** Where the formula is written, such as a folder that all machines of a cluster see. By default a temporary one. */
  readonly formulaFolder?: string;
}

/**
 * A program that follows the SAT competition's conventions, started without a shell. The path of a DIMACS
 * file replaces `{}` in `args`, or else comes last. An abort ends the program and, on Linux, all it started.
 */
export function satProgram(
  program: string,
  args: readonly string[] = [],
  options: ProgramOptions = {},
): SatSolver {
  const { cwd, formulaFolder = tmpdir() } = options;
  const who = `the SAT solver ${JSON.stringify(program)}`;
  for (const folder of [options.cwd, options.formulaFolder]) {
    if (folder === undefined || attempt(() => statSync(folder).isDirectory())) continue;
    throw new InputError("usage", `expected a folder for ${who}, and there is none of this name`, {
      file: folder,
    });
  }
  const path = basename(program) === program ? program : resolve(program);
  return async (formula, signal) => {
    const folder = attempt(() => mkdtempSync(join(resolve(formulaFolder), "cfcolor-")));
    if (!folder)
      throw new InputError("usage", `cannot write the formula for ${who} here`, { file: formulaFolder });
    const file = join(folder, "formula.cnf");
    const removeFolder = (): void => rmSync(folder, { recursive: true, force: true });
    const filled = args.map((arg) => arg.replaceAll("{}", () => file));
    if (!args.some((arg) => arg.includes("{}"))) filled.push(file);
    process.once("exit", removeFolder);
    let errorOutput = "";
    try {
      await writeFile(file, dimacs(formula), { signal });
      signal.throwIfAborted();
      const { lines, errors, exitCode, killedBy } = await run(path, filled, cwd, signal).catch((error) => {
        const cause = error.code === "ENOENT" ? "was not found" : `could not be started (${error.code})`;
        throw new InputError("usage", `${who} ${cause}, expected a program's path or a name on the PATH`);
      });
      errorOutput = errors.trim().split(/\r?\n/).slice(-ERROR_LINES).join("\n  ");
      // Ctrl-C reaches the program as well as us, and maybe sooner.
      if (signal.aborted || killedBy === "SIGINT") return { status: "unknown" };
      if (exitCode === null) throw new InputError("invalid", `${who} was ended by ${killedBy}`);
      return readAnswer(who, formula, lines, exitCode);
    } catch (error) {
      if (signal.aborted) return { status: "unknown" };
      if (!(error instanceof InputError) || errorOutput === "") throw error;
      throw new InputError(error.code, `${error.message}. Its error output ends with:\n  ${errorOutput}`);
    } finally {
      process.off("exit", removeFolder);
      removeFolder();
    }
  };
}

interface Outcome {
  /** The lines of standard output that may answer. */
  readonly lines: string[];
  /** The end of standard error. */
  readonly errors: string;
  readonly exitCode: number | null;
  readonly killedBy: string | null;
}

async function run(
  program: string,
  args: readonly string[],
  cwd: string | undefined,
  signal: AbortSignal,
): Promise<Outcome> {
  const child = spawn(program, args, { cwd, stdio: ["ignore", "pipe", "pipe"] });
  const lines: string[] = [];
  createInterface({ input: child.stdout }).on(
    "line",
    (line) => (/^[sv]\s/.test(line) || GIVEN_UP.test(line)) && lines.push(line),
  );
  let errors = "";
  child.stderr.setEncoding("utf8").on("data", (text) => {
    errors = (errors + text).slice(-ERROR_CHARACTERS);
  });
  let family: number[] = [];
  let timer: NodeJS.Timeout | undefined;
  const send = (name: NodeJS.Signals): void => {
    const alive = child.pid !== undefined && child.exitCode === null && child.signalCode === null;
    if (alive) family = [...new Set([...family, ...descendants(child.pid)])];
    child.kill(name);
    for (const pid of family) attempt(() => process.kill(pid, name));
  };
  const kill = (): void => {
    send("SIGKILL");
    child.stdout.destroy();
    child.stderr.destroy();
  };
  const terminate = (): void => {
    send("SIGTERM");
    timer = setTimeout(kill, KILL_AFTER_MS);
  };
  signal.addEventListener("abort", terminate);
  process.once("exit", kill);
  try {
    return await new Promise((done, reject) => {
      child.on("error", reject);
      child.on("close", (exitCode, killedBy) => done({ lines, errors, exitCode, killedBy }));
    });
  } finally {
    signal.removeEventListener("abort", terminate);
    process.off("exit", kill);
    clearTimeout(timer);
    if (signal.aborted) kill();
  }
}

/**
 * What a wrapper script has started. A process group would be simpler, but would take the program out of
 * reach of the terminal, so that it would outlive a caller who dies of Ctrl-C.
 */
function descendants(root: number): number[] {
  const processes = (attempt(() => readdirSync("/proc")) ?? []).map(Number).filter((pid) => pid > 0);
  const parents = processes.map((pid) => {
    const stat = attempt(() => readFileSync(`/proc/${pid}/stat`, "latin1")) ?? "";
    return Number(stat.slice(stat.lastIndexOf(")")).split(" ")[2]);
  });
  const found = [root];
  for (const parent of found) found.push(...processes.filter((_, i) => parents[i] === parent));
  return found.slice(1);
}

/** A process may end at any moment, and not every system has /proc. */
function attempt<T>(action: () => T): T | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}
