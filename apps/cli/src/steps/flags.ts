/** The flags that several commands share. */
import {
  InputError,
  type PlanningOptions,
  type ProblemOptions,
  parseChannels,
  type SurveyOptions,
  type TermOptions,
} from "@cf/core";
import { FORMATS } from "@cf/io";
import type { SolveOptions } from "@cf/solve";
import { type Command, InvalidArgumentError, Option } from "commander";

export interface InputFlags extends ProblemOptions, PlanningOptions {
  readonly points?: string;
  readonly clients?: string;
  readonly stations?: string;
  readonly quiet?: boolean;
}

export interface SearchFlags
  extends InputFlags,
    Pick<SolveOptions, "method" | "seed" | "threads" | "strict" | "fewestActive"> {
  /** Seconds. */
  readonly timeLimit: number;
  readonly stats?: boolean;
  readonly satSolver?: string;
  readonly satArg?: readonly string[];
  readonly satCwd?: string;
  readonly satFormulaDir?: string;
  readonly k?: number;
}

export interface ReportFlags {
  readonly json?: boolean;
  readonly out?: string;
  readonly assignments?: string;
  readonly changes?: string;
}

const column = (name: string, holds: string): Option =>
  new Option(`--${name}-column <name>`, `the column of ${holds}`);

const INPUT_FLAGS: Record<
  Exclude<keyof ProblemOptions, "edition" | keyof SurveyOptions | keyof TermOptions>,
  Option
> = {
  format: new Option("--format <name>", "the kind of file, where it cannot be told").choices(FORMATS),
  halfOpen: new Option("--half-open", "a table's intervals leave out their ends"),
  group: new Option(
    "--group <column>",
    "the column that keeps intervals or stations apart: lines, floors, bands",
  ),
  step: new Option("--step <size>", "the distance between positions, such as 0.1 or 15min"),
  neighborhood: new Option("--neighborhood <kind>", "for graphs; closed by default").choices([
    "closed",
    "open",
  ]),
  range: new Option("--range <distance>", "every station's range, such as 200 or 1.5km"),
  interferenceRange: new Option(
    "--interference-range <distance>",
    "how far stations disturb, such as 300 or 1.5x",
  ),
  anyDisk: new Option("--any-disk", "serve every disk that holds a station"),
  startColumn: column("start", "interval starts"),
  endColumn: column("end", "interval ends"),
  positionColumn: column("position", "positions on a line"),
  latColumn: column("lat", "latitudes"),
  lonColumn: column("lon", "longitudes"),
  xColumn: column("x", "x coordinates"),
  yColumn: column("y", "y coordinates"),
  rangeColumn: column("range", "ranges"),
  nameColumn: column("name", "names"),
  crs: new Option("--crs <system>", "the coordinate system of x and y, such as EPSG:27700, or none"),
  sheet: new Option("--sheet <name>", "the sheet of an xlsx file"),
  encoding: new Option("--encoding <name>", "the text encoding, such as windows-1252"),
  delimiter: new Option("--delimiter <char>", "what separates a table's columns"),
  decimal: new Option("--decimal <mark>", "the decimal mark").choices([".", ","]),
  dateOrder: new Option("--date-order <order>", "how to read 01/02/2024").choices(["dmy", "mdy"]),
};

const SURVEY_FLAGS: Record<keyof SurveyOptions, Option> = {
  serve: new Option("--serve <dBm>", "the least level that serves (default: -67)").argParser(number),
  margin: new Option(
    "--margin <dB>",
    "how much weaker a station must be to be no interferer (default: 19)",
  ).argParser(number),
  ssid: new Option(
    "--ssid <name>",
    "only radios that carry this network are ours; repeat it for more",
  ).argParser(repeated),
  band: new Option("--band <GHz>", "only this band").choices(["2.4", "5", "6"]),
  neighbors: new Option("--neighbors", "radios that are not ours stay on their channels as interferers"),
  selfScans: new Option("--self-scans", "each spot is a station's own scan of the others"),
  separateAddresses: new Option("--separate-addresses", "never take two addresses for one radio"),
  notHeard: new Option("--not-heard <level>", 'the level that stands for "not heard"').argParser(number),
  stationColumns: new Option("--station-columns <names>", "the stations of a wide table, such as 'WAP*'"),
  spotColumn: column("spot", "the spots' names"),
  stationColumn: column("station", "stations, in a table with a row for each reading"),
  levelColumn: column("level", "levels, in such a table"),
  bssidColumn: column("bssid", "each radio's addresses in --stations (default: bssids)"),
};

const TERM_FLAGS: Record<keyof TermOptions, Option> = {
  keep: new Option("--keep <column>", "the column of today's channels, to change as few as can be"),
  fixedColumn: column("fixed", "the channel that a station must have, or off"),
  allowedColumn: column("allowed", "the channels that a station may have"),
  forbiddenColumn: column("forbidden", "the channels that a station may not have"),
  costColumn: column("cost", "what it costs to have a station on"),
  weightColumn: column("weight", "what it costs to fail a client or spot"),
  channelColumn: column("channel", "the channels in use, for verify"),
};

const PLANNING_FLAGS: Record<keyof PlanningOptions, Option> = {
  channels: new Option("--channels <list>", "the channels that there are, such as 1,6,11 or 1-4").argParser(
    channelList,
  ),
  separation: new Option(
    "--separation <n>",
    "channels clash if they differ by less (2.4 GHz Wi-Fi: 5)",
  ).argParser(number),
  channelWidth: new Option(
    "--channel-width <MHz>",
    "40, 80 or 160: Wi-Fi channels in one bonded block clash",
  ).argParser(wholeNumber(20)),
  strongest: new Option("--strongest", "a client takes the strongest station that is on, as phones do"),
  need: new Option("--need <n>", "every client needs this many servers, where it has them").argParser(
    wholeNumber(1),
  ),
  uniqueMax: new Option("--unique-max", "an interferer's color clashes if it is equal or higher"),
  allOn: new Option("--all-on", "no vertex may stay off"),
  mostServed: new Option("--most-served", "clients may fail, but as few as can be"),
  mostActive: new Option("--most-active", "switch off as few as can be"),
};

const PROBLEM_FLAGS: Record<Exclude<keyof ProblemOptions, "edition">, Option> = {
  ...INPUT_FLAGS,
  ...SURVEY_FLAGS,
  ...TERM_FLAGS,
};

/** The flags that name a file to read beside the problem's own. */
export const SIDE_FILES = ["points", "clients", "stations"] as const;

export function sideFiles(flags: InputFlags): (string | undefined)[] {
  return SIDE_FILES.map((side) => flags[side]);
}

export function addInputFlags(command: Command): Command {
  command
    .optionsGroup("Input:")
    .option("--points <file>", "only these positions on the line may be chosen")
    .option("--clients <file>", "the clients that the stations must serve");
  for (const option of Object.values(INPUT_FLAGS)) command.addOption(option);
  command.optionsGroup("Surveys:");
  for (const option of Object.values(SURVEY_FLAGS)) command.addOption(option);
  command
    .optionsGroup("Tables of stations and clients:")
    .option("--stations <table>", "a row for each station of a survey, graph or hypergraph");
  for (const option of Object.values(TERM_FLAGS)) command.addOption(option);
  command.optionsGroup("Rules and goals:");
  for (const option of Object.values(PLANNING_FLAGS)) command.addOption(option);
  return command;
}

export function addSearchFlags(command: Command): Command {
  return addSolverFlags(command.optionsGroup("Search:"))
    .option("--strict", "refuse an edge that nothing can serve, instead of leaving it out")
    .option("--quiet", "no live line and no hints");
}

/** They steer the search, and leave the problem as it is. */
export function addSolverFlags(command: Command): Command {
  return command
    .addOption(
      new Option("--method <name>", "hitting and sweep are the paper's two algorithms")
        .choices(["auto", "hitting", "sweep", "sat"])
        .default("auto"),
    )
    .option("--time-limit <seconds>", "counted from the start; none lifts it", seconds, 60)
    .option("--seed <n>", "the seed of the search (default: 1)", wholeNumber(0))
    .option("--threads <n>", "1, or 2 for a second core; more are not used", wholeNumber(1))
    .option("--stats", "a table of what each subsolver did, on standard error")
    .option(
      "--sat-solver <program>",
      "hand the SAT formulas to this program; intervals only with --method sat",
    )
    .option(
      "--sat-arg <argument>",
      "an argument for it, with {} for the formula's path; repeat it for more",
      repeated,
    )
    .option("--sat-cwd <folder>", "its working directory")
    .option("--sat-formula-dir <folder>", "write the formula here, where other machines can see it");
}

/** The reading options among the flags. */
export function problemOptions(flags: InputFlags): ProblemOptions {
  return Object.fromEntries(Object.entries(flags).filter(([name]) => name in PROBLEM_FLAGS));
}

/** The rules and goals among the flags. */
export function planningOptions(flags: PlanningOptions): PlanningOptions {
  return Object.fromEntries(
    Object.entries(flags).filter(([name, value]) => name in PLANNING_FLAGS && value !== undefined),
  );
}

/** Options as the words of a command that would give them. */
export function asFlags(options: InputFlags): string[] {
  const all: Record<string, Option> = { ...PROBLEM_FLAGS, ...PLANNING_FLAGS };
  return Object.entries(options).flatMap(([name, value]) => {
    const flag = SIDE_FILES.some((side) => side === name)
      ? `--${name}`
      : Object.hasOwn(all, name) && all[name].long;
    if (!flag || value === undefined || value === false) return [];
    if (value === true) return [flag];
    return (name === "channels" ? [[value].flat().join()] : [value].flat()).flatMap((word) => [
      flag,
      String(word),
    ]);
  });
}

export function wholeNumber(least: number): (text: string) => number {
  return (text) => {
    const value = text.trim() === "" ? NaN : Number(text);
    if (Number.isSafeInteger(value) && value >= least) return value;
    throw new InvalidArgumentError(`Expected a whole number of at least ${least}.`);
  };
}

function number(text: string): number {
  const value = text.trim() === "" ? NaN : Number(text.replace("−", "-").replace(/ ?dbm?$/i, ""));
  if (Number.isFinite(value)) return value;
  throw new InvalidArgumentError("Expected a number.");
}

function repeated(value: string, earlier: readonly string[] = []): string[] {
  return [...earlier, value];
}

function channelList(text: string): string[] {
  try {
    return parseChannels(text);
  } catch (error) {
    throw error instanceof InputError ? new InvalidArgumentError(`Here ${error.message}.`) : error;
  }
}

function seconds(text: string): number {
  if (text === "none") return Infinity;
  if (text.trim() !== "" && Number(text) >= 0) return Number(text);
  throw new InvalidArgumentError("Expected a number of seconds, or none.");
}

/** Help text that lists commands. */
export function examples(...commands: readonly string[]): string {
  return `\nExamples:\n${commands.map((command) => `  cfcolor ${command}`).join("\n")}`;
}
