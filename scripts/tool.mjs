/** Runs one of the workspace's tools, installed first if need be. */
import { install, run } from "./workspace.mjs";

install();
process.exit(run(process.argv[2], process.argv.slice(3)));
