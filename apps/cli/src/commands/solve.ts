/** The three commands that search and report. */
import { flag, InputError, phrase } from "@cf/core";
import { decide, solve, tradeoff } from "@cf/solve";
import type { Command } from "commander";
import {
  addInputFlags,
  addSearchFlags,
  examples,
  type ReportFlags,
  type SearchFlags,
  wholeNumber,
} from "../steps/flags.js";
import { searchAndReport } from "../steps/report.js";
import { formatOf } from "../system/output.js";

type Flags = SearchFlags & ReportFlags;

export function defineSolve(program: Command): void {
  const command = addPlanFlags(searchCommand(program, "solve", "find the fewest colors, with a proof"))
    .option("-k <colors>", "allow at most this many colors", wholeNumber(0))
    .addHelpText(
      "after",
      examples(
        "solve genes.bed.gz --out plan.bed",
        "solve stations.csv --range 1.5km --clients homes.csv --out plan.csv",
        "solve walk.csv --stations aps.csv --channels 1,6,11 --keep channel --out plan.csv",
        "solve trips.csv --fewest-active -k 3 --json",
      ),
    )
    .action((file: string, flags: Flags) =>
      searchAndReport(file, flags, (problem, options) => solve(problem, { ...options, k: flags.k })),
    );
  addInputFlags(addSearchFlags(command));
}

export function defineDecide(program: Command): void {
  const command = addPlanFlags(searchCommand(program, "decide", "tell whether k colors suffice"))
    .option("-k <colors>", "the number of colors; or give --channels", wholeNumber(0))
    .addHelpText("after", examples("decide genes.bed -k 2", "decide network.col -k 2 --out result.json"))
    .action((file: string, flags: Flags) => {
      const k = flags.k ?? flags.channels?.length;
      if (k === undefined)
        throw new InputError(
          "usage",
          phrase`decide needs the option '${flag("k")} <colors>', or ${flag("channels")}`,
        );
      return searchAndReport(file, flags, (problem, options) => decide(problem, k, options));
    });
  addInputFlags(addSearchFlags(command));
}

export function defineTradeoff(program: Command): void {
  const command = searchCommand(
    program,
    "tradeoff",
    "find the fewest active vertices for each number of colors",
  )
    .option("--out <front.json>", "save the front")
    .addHelpText(
      "after",
      examples(
        "tradeoff stations.csv --range 200 --clients homes.csv",
        "tradeoff genes.bed --out front.json",
      ),
    )
    .action((file: string, flags: Flags) => {
      if (flags.out !== undefined) formatOf(flags.out, ["json"]);
      return searchAndReport(file, flags, tradeoff);
    });
  addInputFlags(addSearchFlags(command));
}

function searchCommand(program: Command, name: string, description: string): Command {
  return program
    .command(name)
    .description(description)
    .argument("<file>", "the problem; it may be gzipped, and - is standard input")
    .option("--json", "print the result as JSON, and nothing else");
}

function addPlanFlags(command: Command): Command {
  return command
    .option(
      "--out <plan>",
      "save the plan: .json (with its proof), .csv, .tsv, .xlsx, .bed, .geojson or .kml",
    )
    .option(
      "--assignments <table>",
      "save the vertex and color that serve each edge: .csv, .tsv, .xlsx or .json",
    )
    .option("--changes <table>", "with --keep, save each change as name, old channel and new")
    .option("--fewest-active", "turn on as few vertices as the colors allow");
}
