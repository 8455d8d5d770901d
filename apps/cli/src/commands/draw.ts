import {
  flag,
  give,
  InputError,
  isTradeoff,
  type Plan,
  type PlanningOptions,
  type Problem,
  parseChannels,
  phrase,
  type Tradeoff,
} from "@cf/core";
import type { DrawnPlan, RenderOptions, ViewWindow } from "@cf/render";
import { advise, adviseOnCheck, assignments, checkPlan, coreVertices, planInUse, solve } from "@cf/solve";
import { type Command, InvalidArgumentError, Option } from "commander";
import {
  addInputFlags,
  addSearchFlags,
  examples,
  planningOptions,
  type SearchFlags,
  sideFiles,
  wholeNumber,
} from "../steps/flags.js";
import { blaming } from "../steps/input.js";
import { rescue } from "../steps/report.js";
import { search } from "../steps/search.js";
import { loadChannelsInUse, loadPlan } from "../steps/stored-plan.js";
import { Exit, Stop } from "../system/exit.js";
import { checkOutputs, formatOf, writeOutput } from "../system/output.js";
import { rasterize } from "../system/png.js";
import { say } from "../system/terminal.js";

interface DrawFlags
  extends SearchFlags,
    Pick<RenderOptions, "width" | "theme" | "title" | "window" | "floor"> {
  readonly out: string;
  readonly result?: string;
  readonly core?: boolean;
  readonly line?: string;
}

type OnePlan = Exclude<Plan, Tradeoff>;

interface Subject extends Pick<RenderOptions, "conflicts"> {
  readonly problem: Problem;
  readonly plan: Plan;
  readonly lines: readonly string[];
}

export function defineDraw(program: Command): void {
  const command = program
    .command("draw")
    .description("solve, or take a result, and draw it")
    .argument("<file>", "the problem")
    .requiredOption("--out <picture>", "the picture: .svg or .png")
    .option("--result <plan>", "draw this result, front or plan, with its conflicts, instead of solving")
    .option("-k <colors>", "allow at most this many colors", wholeNumber(0))
    .option("--fewest-active", "turn on as few vertices as the colors allow")
    .option("--core", "highlight the edges that force the lower bound")
    .option("--window <from,to>", "the part of the line to show, or on a map x1,y1,x2,y2", parseWindow)
    .option("--line <name>", "the chromosome or group to show")
    .option("--floor <name>", "the one floor, or group of stations, to show")
    .option(
      "--width <size>",
      "of the SVG; a PNG has twice the pixels, up to a size of 2000 (default: 960)",
      wholeNumber(1),
    )
    .addOption(new Option("--theme <name>", "light by default").choices(["light", "dark"]))
    .option("--title <text>", "a heading above the picture")
    .addHelpText(
      "after",
      examples(
        "draw stations.csv --range 200 --out plan.png",
        "draw walk.csv --stations aps.csv --channels 1,6,11 --keep channel --out change.png",
        "draw walk.csv --stations aps.csv --channel-column channel --out today.png",
        "draw genes.bed --result result.json --core --out why.svg",
        "draw genes.bed --line chr21 --window 9900000,10100000 --out part.svg",
      ),
    )
    .action(draw);
  addInputFlags(addSearchFlags(command));
}

async function draw(file: string, flags: DrawFlags): Promise<void> {
  const format = formatOf(flags.out, ["svg", "png"]);
  checkOutputs([flags.out], [file, ...sideFiles(flags), flags.result]);
  if (flags.result !== undefined && flags.channelColumn !== undefined)
    throw new InputError(
      "usage",
      phrase`${give("result")} or ${flag("channelColumn")}; ${flag("keep")} draws both, side by side`,
    );
  const isGiven = flags.result !== undefined || flags.channelColumn !== undefined;
  const subject = await (isGiven ? given(file, flags) : solved(file, flags));
  try {
    const svg = await picture(subject, flags);
    writeOutput(flags.out, [format === "png" ? await rasterize(svg, flags.width) : Buffer.from(svg)]);
  } catch (error) {
    if (!isGiven && subject.plan.format) await rescue(subject.plan);
    throw error;
  }
  say([...subject.lines, `Saved ${flags.out}.`]);
}

async function picture({ problem, plan, conflicts }: Subject, flags: DrawFlags): Promise<string> {
  const { width, theme, title, floor, line: group } = flags;
  const { renderFront, renderPlan } = await import("@cf/render");
  const window = flags.window || group !== undefined ? { ...flags.window, group } : undefined;
  const options = { width, theme, title, floor, window, conflicts };
  return isTradeoff(plan)
    ? renderFront(plan, options)
    : renderPlan(problem, await withServers(problem, plan, planningOptions(flags)), {
        ...options,
        ...(await coreOf(problem, plan, flags)),
        before: await today(problem, plan, flags),
      });
}

async function solved(file: string, flags: DrawFlags): Promise<Subject> {
  const { problem, answer } = await search(file, flags, (read, options) =>
    solve(read, { ...options, k: flags.k }),
  );
  return { problem, plan: answer, lines: await advise(problem, answer) };
}

/** Conflicts can be drawn. A plan with other faults and no conflicts would only mislead. */
async function given(file: string, flags: DrawFlags): Promise<Subject> {
  const { result, k } = flags;
  const named = { ...flags, channels: flags.channels ?? (k ? parseChannels(`1-${k}`) : undefined) };
  const { problem, plan } = await (result === undefined
    ? loadChannelsInUse(file, named)
    : loadPlan(file, result, named));
  const [source, options] = [result ?? file, planningOptions(named)];
  const check = await blaming(source, checkPlan(problem, plan, options));
  if (!check.valid && (check.conflicts.length === 0 || isTradeoff(plan))) {
    throw new Stop(Exit.no, `${source}: not drawn, since it does not check: ${check.faults.join("; ")}`);
  }
  process.exitCode = check.valid ? Exit.ok : Exit.no;
  const lines = await adviseOnCheck(problem, plan, check, options);
  return { problem, plan, conflicts: check.conflicts, lines };
}

/** A map gives each spot or client the color of the station that serves it. */
async function withServers(problem: Problem, plan: OnePlan, options: PlanningOptions): Promise<DrawnPlan> {
  const isMapped = problem.kind === "survey" || (problem.kind === "plane" && problem.clients);
  if (!isMapped || !("coloring" in plan)) return plan;
  return { ...plan, assignments: [...(await assignments(problem, plan, options))] };
}

/** A "no" has nothing to show but its core. */
async function coreOf(problem: Problem, plan: OnePlan, flags: DrawFlags): Promise<RenderOptions> {
  if (plan.format === undefined || (!flags.core && "coloring" in plan)) return {};
  if (problem.kind !== "survey" && problem.kind !== "plane") return { showCore: true };
  return { highlight: { edges: plan.core, vertices: await coreVertices(problem, plan) } };
}

/** The channels of `--keep`, held against the plan's rule but not its allowed colors or goals. */
async function today(problem: Problem, plan: OnePlan, flags: DrawFlags): Promise<RenderOptions["before"]> {
  const inUse = problem.terms?.today && "coloring" in plan && planInUse(problem, plan.channels);
  if (!inUse) return undefined;
  const { need, uniqueMax, strongest, separation, channelWidth } = {
    ...(plan.format && plan.problem.options),
    ...planningOptions(flags),
  };
  const rule = { need, uniqueMax, strongest, separation, channelWidth };
  const { conflicts } = await checkPlan(problem, inUse, rule);
  return { plan: await withServers(problem, inUse, rule), conflicts, headings: ["Today", "Planned"] };
}

function parseWindow(text: string): ViewWindow {
  const parts = text.split(",").map((part) => part.trim());
  const numbers = parts.map(Number);
  // A time or a date stays text.
  const position = (i: number): number | string => (Number.isFinite(numbers[i]) ? numbers[i] : parts[i]);
  if (!parts.includes("")) {
    if (parts.length === 2) return { x: [position(0), position(1)] };
    if (parts.length === 4 && numbers.every(Number.isFinite))
      return { x: [numbers[0], numbers[2]], y: [numbers[1], numbers[3]] };
  }
  throw new InvalidArgumentError("Expected FROM,TO on a line, or X1,Y1,X2,Y2 on a map.");
}
