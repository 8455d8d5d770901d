/** `npm test`: builds everything, runs every package's tests and adds them up. */
import { existsSync, readFileSync, rmSync } from "node:fs";
import { delimiter, join } from "node:path";
import { install, members, root, run } from "./workspace.mjs";

const BROWSERS = ["chromium", "chromium-browser", "google-chrome"];

install();
const reports = members().map((folder) => join(root, folder, ".reports", "tests.json"));
for (const report of reports) rmSync(report, { force: true });

const onPath = (program) =>
  process.env.PATH.split(delimiter).some((folder) => existsSync(join(folder, program)));
const lacking = [
  !process.env.CFCOLOR_BROWSER &&
    !BROWSERS.some(onPath) &&
    "No Chromium was found, so the site's browser tests were skipped.",
  !onPath("cadical") && "No cadical was found, so the tests with an outside SAT solver were skipped.",
  !existsSync(process.env.CFCOLOR_SAMPLES || join(root, "../shared/data")) &&
    "No sample files were found, so their tests were skipped.",
].filter(Boolean);

// What is lacking is part of turbo's cache key, so that a skipped test never stands in for a real run.
const env = { CFCOLOR_LACKING: lacking.join(" ") };
const status = run(
  "turbo",
  ["run", "test", "--continue", "--concurrency=2", "--log-order=grouped", ...process.argv.slice(2)],
  { env },
);

const results = reports.filter(existsSync).map((report) => JSON.parse(readFileSync(report, "utf8")));
const total = (field) => results.reduce((sum, result) => sum + result[field], 0);
// A build or a test file can fail before any test runs.
const failed = Math.max(total("numFailedTests"), status === 0 ? 0 : 1);
const skipped = total("numPendingTests");
for (const line of lacking) console.log(line);
if (skipped > 0) console.log(`Skipped tests: ${skipped}.`);
console.log(`${total("numPassedTests")} passed, ${failed} failed`);
process.exit(status);
