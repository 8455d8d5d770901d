import { CONVERSIONS, type Conversion, convertProblem } from "@cf/solve";
import { type Command, Option } from "commander";
import {
  addInputFlags,
  examples,
  type InputFlags,
  planningOptions,
  sideFiles,
  wholeNumber,
} from "../steps/flags.js";
import { blaming, loadProblem } from "../steps/input.js";
import { checkOutputs, deliver } from "../system/output.js";
import { warn } from "../system/terminal.js";

interface ConvertFlags extends InputFlags {
  readonly to: Conversion;
  readonly k?: number;
  readonly out?: string;
}

export function defineConvert(program: Command): void {
  const command = program
    .command("convert")
    .description("write a problem in another format, or as a SAT formula")
    .argument("<file>", "the problem")
    .addOption(
      new Option("--to <format>", "json is interval JSON").choices(CONVERSIONS).makeOptionMandatory(),
    )
    .option("-k <colors>", "for cnf: the formula asks whether this many colors suffice", wholeNumber(0))
    .option("--out <file>", "write here, not to standard output")
    .option("--quiet", "no notes on standard error")
    .addHelpText(
      "after",
      examples("convert network.col --to hif --out network.hif.json", "convert genes.bed --to cnf -k 2"),
    )
    .action(convert);
  addInputFlags(command);
}

async function convert(file: string, flags: ConvertFlags): Promise<void> {
  checkOutputs([flags.out], [file, ...sideFiles(flags)]);
  const problem = await loadProblem(file, flags);
  const { chunks, notes } = await blaming(
    file,
    convertProblem(problem, flags.to, { k: flags.k, ...planningOptions(flags) }),
  );
  await deliver(flags.out, chunks);
  if (!flags.quiet) warn([...(problem.notes ?? []), ...notes]);
}
