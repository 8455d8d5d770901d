/** `npm run bench`: builds the benchmarks and runs them. */
import { build, run } from "./workspace.mjs";

build("apps/cli");
build("apps/bench");
process.exit(run("node", ["apps/bench/dist/main.js", ...process.argv.slice(2)]));
