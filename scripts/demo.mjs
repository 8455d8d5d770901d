/** `npm run demo`: builds the site and serves it on this machine. */
import { build, run } from "./workspace.mjs";

build("apps/demo");
process.exit(run("pnpm", ["--filter", "cfcolor-demo", "run", "preview", ...process.argv.slice(2)]));
