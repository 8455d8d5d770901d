/** `npm start`: the command line, built first if need be. Without arguments it shows the example. */
import { spawn } from "node:child_process";
import { constants } from "node:os";
import { join } from "node:path";
import { build, root } from "./workspace.mjs";

build("apps/cli");
const args = process.argv.length > 2 ? process.argv.slice(2) : ["example"];
// A process of its own, so that the build does not count against its time limit.
const child = spawn(process.execPath, [join(root, "apps/cli/dist/main.js"), ...args], {
  // npm runs scripts in the root, but the user's paths are relative to where they are.
  cwd: process.env.INIT_CWD,
  stdio: "inherit",
});
for (const signal of ["SIGINT", "SIGHUP", "SIGTERM", "SIGUSR2"]) process.on(signal, () => child.kill(signal));
child.on("exit", (code, signal) => process.exit(code ?? 128 + constants.signals[signal]));
