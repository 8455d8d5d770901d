import { spawn, spawnSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { root, scratchFolder } from "#support/scratch";

export const main = join(root, "apps/cli/dist/main.js");

/** The built command line in a folder of its own. */
export function workbench() {
  const folder = scratchFolder();
  const run = (args: string | string[], input?: string | Uint8Array) => {
    const words = typeof args === "string" ? args.split(" ") : args;
    const { status, stdout, stderr } = spawnSync(process.execPath, [main, ...words], {
      cwd: folder,
      input,
      encoding: "utf8",
      maxBuffer: 1e9,
    });
    return { code: status, stdout, stderr };
  };
  return {
    folder,
    run,
    json: (args: string, input?: string | Uint8Array) => JSON.parse(run(`${args} --json`, input).stdout),
    write: (name: string, content: string | Uint8Array) => writeFileSync(join(folder, name), content),
    read: (name: string) => readFileSync(join(folder, name), "utf8"),
    start(args: string) {
      const child = spawn(process.execPath, [main, ...args.split(" ")], { cwd: folder });
      const output = { stdout: "", stderr: "" };
      for (const name of ["stdout", "stderr"]) child[name].on("data", (chunk) => (output[name] += chunk));
      const ended = new Promise((resolve) => child.on("close", (code) => resolve({ code, ...output })));
      return { child, ended };
    },
  };
}
