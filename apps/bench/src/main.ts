/** Runs the benchmarks beside their peers, and writes the benchmarks page with its chart. */
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { Argument, Command } from "commander";
import { drawChart } from "./chart.js";
import { type Comparison, compareBuilds } from "./compare.js";
import type { Context, Suite } from "./harness/suite.js";
import { describeMachine } from "./machine.js";
import { type Measured, writePage, writeSection } from "./page.js";
import { SUITES } from "./suites/index.js";

const root = fileURLToPath(new URL("../../..", import.meta.url));
/** The last full run of each suite, so that one suite can be measured again alone. */
const STORE = join(root, "docs/benchmarks.json");

async function inContext<T>(
  name: string,
  quick: boolean,
  work: (context: Context) => T | Promise<T>,
): Promise<T> {
  const scratch = mkdtempSync(join(tmpdir(), "cfcolor-bench-"));
  const folder = process.env.CFCOLOR_SAMPLES || join(root, "../shared/data");
  const log = (line: string): void =>
    console.error(`${(performance.now() / 1000).toFixed(0)} s, ${name}: ${line}`);
  try {
    return await work({ quick, scratch, samples: existsSync(folder) ? folder : undefined, log });
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}

async function measure(suite: Suite, quick: boolean): Promise<Measured> {
  const report = await inContext(suite.name, quick, (context) => suite.run(context));
  return { ...report, method: suite.method, machine: describeMachine() };
}

function publish(suite: Suite, measured: Measured): void {
  const stored: Record<string, Measured> = existsSync(STORE) ? JSON.parse(readFileSync(STORE, "utf8")) : {};
  stored[suite.name] = measured;
  const sections = SUITES.filter(({ name }) => name in stored).map((each) => ({
    ...each,
    ...stored[each.name],
  }));
  writeFileSync(STORE, `${JSON.stringify(stored)}\n`);
  writeFileSync(join(root, "docs/benchmarks.md"), writePage(sections));
  writeFileSync(
    join(root, "docs/images/benchmarks.svg"),
    drawChart(sections.flatMap(({ races = [] }) => races)),
  );
}

const comparison = new Command("compare")
  .description("Times this checkout beside another one, or beside itself with other tuning. Writes nothing.")
  .option("--against <folder>", "another checkout, which has been built")
  .option("--without <subsolvers...>", "switches each off in turn; the names are those of --stats")
  .option("--tune <json>", "overrides tuning constants, as in '{\"tabuTenure\":8}'")
  .option("--only <pattern>", "the questions whose suite or label matches")
  .option("--seeds <count>", "how many seeds each question gets", Number, 1)
  .action((options: Comparison) => inContext("compare", false, (context) => compareBuilds(options, context)));

await new Command("bench")
  .addCommand(comparison)
  .description("Measures cfcolor beside its peers and rewrites docs/benchmarks.md.")
  .addArgument(new Argument("[suites...]", "all by default").choices(SUITES.map(({ name }) => name)))
  .option("--quick", "small sizes, and nothing is written")
  .action(async (names: string[], { quick = false }: { quick?: boolean }) => {
    for (const suite of SUITES.filter(({ name }) => names.length === 0 || names.includes(name))) {
      const measured = await measure(suite, quick);
      console.log(writeSection({ ...suite, ...measured }));
      if (!quick) publish(suite, measured);
    }
  })
  .parseAsync();
