import { flag, InputError, isTradeoff, type Plan, type Problem, phrase, surveyLevels } from "@cf/core";
import { adviseOnCheck, channelWarnings, checkPlan } from "@cf/solve";
import type { Command } from "commander";
import {
  addInputFlags,
  addSolverFlags,
  asFlags,
  examples,
  type InputFlags,
  planningOptions,
  wholeNumber,
} from "../steps/flags.js";
import { blaming } from "../steps/input.js";
import { loadChannelsInUse, loadPlan } from "../steps/stored-plan.js";
import { Exit } from "../system/exit.js";
import { say, showWarnings } from "../system/terminal.js";

interface VerifyFlags extends InputFlags {
  readonly json?: boolean;
  readonly requireProof?: boolean;
  readonly requireAllProofs?: boolean;
  readonly k?: number;
  readonly strict?: boolean;
  readonly fewestActive?: boolean;
}

export function defineVerify(program: Command): void {
  const command = program
    .command("verify")
    .description("check a result and replay its proof, or check anyone's plan")
    .argument("<file>", "the problem")
    .argument(
      "[plan]",
      "a result, any plan that --out writes, or a table of id,color; or give --channel-column",
    )
    .option("--require-proof", "fail where the lower bound on the colors has no certificate")
    .option("--require-all-proofs", "fail where any bound has none, also on the active vertices or a goal")
    .option("-k <colors>", "fail a plan with more colors", wholeNumber(0))
    .option("--strict", "fail where there is an edge that nothing can serve")
    .option("--fewest-active", "say so if the plan holds no bound on the active vertices")
    .option("--json", "print the findings as JSON, and nothing else")
    .option("--quiet", "print nothing if the plan checks")
    .addHelpText(
      "after",
      examples(
        "verify genes.bed result.json --require-proof",
        "verify stations.csv plan.csv --range 200",
        "verify walk.csv --stations aps.csv --channel-column channel",
      ),
    )
    .action(verify);
  addSolverFlags(
    addInputFlags(command).optionsGroup(
      "Taken so that the flags of solve can be repeated; verify does not search:",
    ),
  );
}

async function verify(file: string, planFile: string | undefined, flags: VerifyFlags): Promise<void> {
  const { k, strict, requireProof, requireAllProofs } = flags;
  if ((planFile === undefined) === (flags.channelColumn === undefined))
    throw new InputError(
      "usage",
      phrase`verify needs either the argument 'plan' or ${flag("channelColumn")}`,
    );
  const { problem, plan } = await (planFile === undefined
    ? loadChannelsInUse(file, flags)
    : loadPlan(file, planFile, flags));
  const options = planningOptions(flags);
  const check = await blaming(
    planFile ?? file,
    checkPlan(problem, plan, { ...options, k, strict, requireProof, requireAllProofs }),
  );
  process.exitCode = check.valid ? Exit.ok : Exit.no;
  if (flags.json) {
    const ofReading = planFile === undefined ? [] : (problem.warnings ?? []);
    showWarnings([...ofReading, ...channelWarnings(problem, options)]);
    return say([JSON.stringify(check)]);
  }
  if (flags.quiet && check.valid) return;
  const isUnbounded = check.valid && check.entries.every((entry) => entry.activeLowerBound === undefined);
  say([
    ...(await adviseOnCheck(problem, plan, check, options)),
    ...(flags.fewestActive && isUnbounded
      ? ["Whether fewer could be on is unchecked: the plan holds no bound on that."]
      : []),
    `Checked against: ${named(file, problem, plan, flags)}`,
  ]);
}

/** A result brings options of its own, which its reader may not have in mind. */
function named(file: string, problem: Problem, plan: Plan, flags: VerifyFlags): string {
  const result = isTradeoff(plan) ? plan.front[0] : plan;
  const stored = result?.format === undefined ? {} : planningOptions(result.problem.options);
  const { points, clients, stations } = flags;
  const words = asFlags({
    points,
    clients,
    stations,
    ...problem.options,
    ...(problem.kind === "survey" && surveyLevels(problem)),
    ...stored,
    ...planningOptions(flags),
  });
  const k = flags.k ?? (result?.format === undefined || stored.channels ? undefined : result.k);
  if (k !== undefined) words.push("-k", String(k));
  if (flags.strict) words.push("--strict");
  return [file, ...words]
    .map((word) => (/^[\w@%+=:,./-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`))
    .join(" ");
}
