import { InputError, type IntervalHypergraph } from "@cf/core";
import {
  building,
  complete,
  FAMILIES,
  type Family,
  ladder,
  nested,
  randomIntervals,
  tight,
} from "@cf/instances";
import { writeProblem } from "@cf/io";
import { intervalProblem } from "@cf/solve";
import { Argument, type Command } from "commander";
import { examples, wholeNumber } from "../steps/flags.js";
import { checkOutputs, deliver, writeOutput } from "../system/output.js";

const SIZES = ["k", "n", "m", "seed"] as const;
type Size = (typeof SIZES)[number];
type GenerateFlags = Partial<Record<Size, number>> & BuildingFlags & { readonly out?: string };

interface BuildingFlags {
  readonly floors?: number;
  readonly walk?: number;
  readonly stationsOut?: string;
}

const BUILDING_FLAGS = { floors: "--floors", walk: "--walk", stationsOut: "--stations-out" } as const;

const BY_LEVEL = { tight, ladder, nested };
type Name = keyof typeof BY_LEVEL | "complete" | Family;

export function defineGenerate(program: Command): void {
  const about = "tight (I_k), ladder (L_k), nested (J_k), complete (H_n), a random family, or building";
  program
    .command("generate")
    .description(
      "write intervals as JSON (the paper's, or random), or the survey of a synthetic building as CSV",
    )
    .addArgument(
      new Argument("<family>", about).choices([
        ...Object.keys(BY_LEVEL),
        "complete",
        ...FAMILIES,
        "building",
      ]),
    )
    .option("-k <level>", "for tight, ladder and nested", wholeNumber(0))
    .option("-n <points>", "for complete and the random families; a building's access points", wholeNumber(0))
    .option("-m <intervals>", "for the random families; a building's spots", wholeNumber(0))
    .option("--seed <n>", "for the random families and a building (default: 1)", wholeNumber(0))
    .option("--floors <n>", "of a building (default: one for 40 access points, at most 4)", wholeNumber(1))
    .option(
      "--walk <n>",
      "another number gives another walk through the building (default: 1)",
      wholeNumber(0),
    )
    .option("--stations-out <file>", "write the building's access points here, with today's channels")
    .option("--out <file>", "write here, not to standard output")
    .option("--json", "has no effect: the family decides the format")
    .option("--quiet", "has no effect: nothing else is printed")
    .addHelpText(
      "after",
      examples(
        "generate tight -k 4",
        "generate medium -n 300 -m 3000 --seed 7 --out medium.json",
        "generate building -n 50 -m 2000 --out survey.csv --stations-out access-points.csv",
      ),
    )
    .action(async (family: Name | "building", flags: GenerateFlags) => {
      checkOutputs([flags.out, flags.stationsOut], []);
      if (family === "building") return generateBuilding(flags);
      await deliver(flags.out, [writeProblem(intervalProblem(generate(family, flags)), "json")]);
    });
}

async function generateBuilding(flags: GenerateFlags): Promise<void> {
  const [stations, spots] = sizes("building", flags, "n", "m");
  const survey = building({ stations, spots, floors: flags.floors, seed: flags.seed, walk: flags.walk });
  if (flags.stationsOut !== undefined) writeOutput(flags.stationsOut, [writeProblem(survey, "stations")]);
  await deliver(flags.out, [writeProblem(survey, "survey")]);
}

function generate(family: Name, flags: GenerateFlags): IntervalHypergraph {
  const stray = Object.entries(BUILDING_FLAGS).find(([name]) => name in flags);
  if (stray) throw new InputError("usage", `generate ${family} takes no ${stray[1]}`);
  const take = (...needed: Size[]): number[] => sizes(family, flags, ...needed);
  if (family === "complete") return complete(take("n")[0]);
  if (family === "tight" || family === "ladder" || family === "nested") return BY_LEVEL[family](take("k")[0]);
  const [n, m] = take("n", "m");
  return randomIntervals(family, { n, m, seed: flags.seed });
}

function sizes(family: string, flags: GenerateFlags, ...needed: Size[]): number[] {
  const stray = SIZES.find((size) => size !== "seed" && flags[size] !== undefined && !needed.includes(size));
  const values = needed.map((size) => flags[size]).filter((value) => value !== undefined);
  if (!stray && values.length === needed.length) return values;
  const takes = needed.map((size) => `-${size}`).join(" and ");
  throw new InputError(
    "usage",
    `generate ${family} needs ${takes}${stray ? `, and takes no -${stray}` : ""}`,
  );
}
