/** `npm run tarballs`: a tarball of each package and of the command line, in `tarballs/`. */
import { rmSync } from "node:fs";
import { join } from "node:path";
import { build, root, run } from "./workspace.mjs";

build("apps/cli");
const destination = join(root, "tarballs");
rmSync(destination, { recursive: true, force: true });
const filters = ["--filter", "./packages/*", "--filter", "cfcolor"];
const status = run("pnpm", [...filters, "pack", "--pack-destination", "tarballs"], { quiet: true });
if (status === 0) console.log(`Packed. In your project: npm install ${join(destination, "*.tgz")}`);
process.exit(status);
