import { InputError, type IntervalHypergraph } from "@cf/core";
import { complete, FAMILIES, type Family, ladder, nested, randomIntervals, tight } from "@cf/instances";
import { writeProblem } from "@cf/io";
import { intervalProblem } from "@cf/solve";
import { Argument, type Command } from "commander";
import { examples, wholeNumber } from "../flags.js";
import { checkOutputs, deliver } from "../output.js";

const SIZES = ["k", "n", "m", "seed"] as const;
type Size = (typeof SIZES)[number];
type GenerateFlags = Partial<Record<Size, number>> & { readonly out?: string };

const BY_LEVEL = { tight, ladder, nested };
type Name = keyof typeof BY_LEVEL | "complete" | Family;

export function defineGenerate(program: Command): void {
  const about = "tight (I_k), ladder (L_k), nested (J_k), complete (H_n), or a random family";
  program
    .command("generate")
    .description("write one of the paper's instances, or a random one, as interval JSON")
    .addArgument(new Argument("<family>", about).choices([...Object.keys(BY_LEVEL), "complete", ...FAMILIES]))
    .option("-k <level>", "for tight, ladder and nested", wholeNumber(0))
    .option("-n <points>", "for complete and the random families", wholeNumber(0))
    .option("-m <intervals>", "for the random families", wholeNumber(0))
    .option("--seed <n>", "for the random families (default: 1)", wholeNumber(0))
    .option("--out <file>", "write here, not to standard output")
    .option("--json", "has no effect: the output is JSON")
    .option("--quiet", "has no effect: nothing else is printed")
    .addHelpText(
      "after",
      examples("generate tight -k 4", "generate medium -n 300 -m 3000 --seed 7 --out medium.json"),
    )
    .action(async (family: Name, flags: GenerateFlags) => {
      checkOutputs([flags.out], []);
      await deliver(flags.out, [writeProblem(intervalProblem(generate(family, flags)), "json")]);
    });
}

function generate(family: Name, flags: GenerateFlags): IntervalHypergraph {
  const take = (...needed: Size[]): number[] => {
    const stray = SIZES.find(
      (size) => size !== "seed" && flags[size] !== undefined && !needed.includes(size),
    );
    const values = needed.map((size) => flags[size]).filter((value) => value !== undefined);
    if (!stray && values.length === needed.length) return values;
    const takes = needed.map((size) => `-${size}`).join(" and ");
    throw new InputError(
      "usage",
      `generate ${family} needs ${takes}${stray ? `, and takes no -${stray}` : ""}`,
    );
  };
  if (family === "complete") return complete(take("n")[0]);
  if (family === "tight" || family === "ladder" || family === "nested") return BY_LEVEL[family](take("k")[0]);
  const [n, m] = take("n", "m");
  return randomIntervals(family, { n, m, seed: flags.seed });
}
