import { checkPlan, summarizeCheck } from "@cf/solve";
import type { Command } from "commander";
import { Exit } from "../exit.js";
import { addInputFlags, examples, type InputFlags } from "../flags.js";
import { blaming } from "../input.js";
import { loadPlan } from "../stored-plan.js";
import { say } from "../terminal.js";

interface VerifyFlags extends InputFlags {
  readonly json?: boolean;
  readonly requireProof?: boolean;
}

export function defineVerify(program: Command): void {
  const command = program
    .command("verify")
    .description("check a result and replay its proof, or check anyone's plan")
    .argument("<file>", "the problem")
    .argument("<plan>", "a result, any plan that --out writes, or a table of id,color")
    .option("--require-proof", "fail where the lower bound has no certificate")
    .option("--json", "print the findings as JSON, and nothing else")
    .option("--quiet", "print nothing if the plan checks")
    .addHelpText(
      "after",
      examples("verify genes.bed result.json --require-proof", "verify stations.csv plan.csv --range 200"),
    )
    .action(verify);
  addInputFlags(command);
}

async function verify(file: string, planFile: string, flags: VerifyFlags): Promise<void> {
  const { problem, plan } = await loadPlan(file, planFile, flags);
  const check = await blaming(
    planFile,
    checkPlan(problem, plan, { allOn: flags.allOn, requireProof: flags.requireProof }),
  );
  process.exitCode = check.valid ? Exit.ok : Exit.no;
  if (flags.json) say([JSON.stringify(check)]);
  else if (!flags.quiet || !check.valid) say(summarizeCheck(check));
}
