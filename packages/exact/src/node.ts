/** What needs Node: SAT solvers that are programs. */
/// <reference types="node" />
import { spawn } from "node:child_process";
import { mkdtempSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { InputError } from "@cf/core";
import { readAnswer } from "./sat/answer.js";
import { dimacs } from "./sat/dimacs.js";
import type { SatSolver } from "./sat/outside.js";

/** How long a solver has to end by itself, and a cluster's launcher to stop its jobs, before it is killed. */
const GRACE_MS = 100;

/**
 * A program that follows the SAT competition's conventions, started without a shell. The path of a DIMACS
 * file replaces `{}` in `args`, or else comes last. An abort ends the program and, on Linux, all it started.
 */
export function satProgram(program: string, args: readonly string[] = []): SatSolver {
  const who = `the SAT solver ${JSON.stringify(program)}`;
  return async (formula, signal) => {
    const folder = mkdtempSync(join(tmpdir(), "cfcolor-"));
    const file = join(folder, "formula.cnf");
    const removeFolder = (): void => rmSync(folder, { recursive: true, force: true });
    const filled = args.map((arg) => arg.replaceAll("{}", () => file));
    if (!args.some((arg) => arg.includes("{}"))) filled.push(file);
    process.once("exit", removeFolder);
    try {
      await writeFile(file, dimacs(formula), { signal });
      signal.throwIfAborted();
      const { lines, exitCode, killedBy } = await run(program, filled, signal).catch((error) => {
        const cause = error.code === "ENOENT" ? "was not found" : `could not be started (${error.code})`;
        throw new InputError("usage", `${who} ${cause}, expected a program's path or a name on the PATH`);
      });
      // Ctrl-C reaches the program as well as us, and maybe sooner.
      if (signal.aborted || killedBy === "SIGINT") return { status: "unknown" };
      if (exitCode === null) throw new InputError("invalid", `${who} was ended by ${killedBy}`);
      return readAnswer(who, formula, lines, exitCode);
    } catch (error) {
      if (signal.aborted) return { status: "unknown" };
      throw error;
    } finally {
      process.off("exit", removeFolder);
      removeFolder();
    }
  };
}

interface Outcome {
  /** The `s` and `v` lines of standard output. */
  readonly lines: string[];
  readonly exitCode: number | null;
  readonly killedBy: string | null;
}

async function run(program: string, args: readonly string[], signal: AbortSignal): Promise<Outcome> {
  const child = spawn(program, args, { stdio: ["ignore", "pipe", "ignore"] });
  const lines: string[] = [];
  createInterface({ input: child.stdout }).on("line", (line) => /^[sv]\s/.test(line) && lines.push(line));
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
  };
  const terminate = (): void => {
    send("SIGTERM");
    timer = setTimeout(kill, GRACE_MS);
  };
  signal.addEventListener("abort", terminate);
  process.once("exit", kill);
  try {
    return await new Promise((resolve, reject) => {
      child.on("error", reject);
      child.on("close", (exitCode, killedBy) => resolve({ lines, exitCode, killedBy }));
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
