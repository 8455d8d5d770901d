#!/usr/bin/env node
/**
 * Starts the bundle of `run.ts` from the bytecode that the build saved. Node 20 has no compile cache of its own.
 * V8 accepts bytecode from another build of Node and then crashes on it, so the file is named after its build.
 */
import { existsSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { Script } from "node:vm";

type Bundle = typeof import("./run.js");

const filename = join(__dirname, "run.js");
// Distributors build one version of Node in different ways, which the executable's size and date tell apart.
const { size, mtimeMs } = statSync(process.execPath, { throwIfNoEntry: false }) ?? {};
const build = [process.version, process.platform, process.arch, size, Math.floor(mtimeMs ?? 0)].join("-");
const bytecode = join(__dirname, `run-${build}.bytecode`);

const script = new Script(
  `(function (module, require, __filename) {${readFileSync(filename, "latin1")}\n})`,
  {
    filename,
    cachedData: existsSync(bytecode) ? readFileSync(bytecode) : undefined,
  },
);
const bundle = { exports: {} as Bundle };
script.runInThisContext()(bundle, require, filename);

/** For the build: V8 compiles a function when it is first called, so some commands have to run first. */
export async function saveBytecode(commands: readonly string[][]): Promise<void> {
  for (const args of commands) {
    await bundle.exports.run(args);
    if (process.exitCode) return;
  }
  writeFileSync(bytecode, script.createCachedData());
}

// The build loads this file without arguments of the program's own.
if (process.argv.length > 1) void bundle.exports.run(process.argv.slice(2));
