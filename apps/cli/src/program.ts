import { Command } from "commander";
import manifest from "../package.json" with { type: "json" };
import { defineConvert } from "./commands/convert.js";
import { defineDraw } from "./commands/draw.js";
import { defineExample } from "./commands/example.js";
import { defineGenerate } from "./commands/generate.js";
import { defineDecide, defineSolve, defineTradeoff } from "./commands/solve.js";
import { defineVerify } from "./commands/verify.js";
import { examples } from "./steps/flags.js";
import { printable } from "./system/terminal.js";

const COMMANDS = [
  defineSolve,
  defineDecide,
  defineTradeoff,
  defineVerify,
  defineDraw,
  defineGenerate,
  defineConvert,
  defineExample,
];

export function buildProgram(): Command {
  const program = new Command("cfcolor")
    .description(
      "Give stations colors, or switch them off, so that every client hears some color exactly once.",
    )
    .version(manifest.version)
    .exitOverride()
    .configureOutput({ outputError: (text, write) => write(text.split("\n").map(printable).join("\n")) })
    .showHelpAfterError("Add --help to see the options.")
    .addHelpText(
      "after",
      examples(
        "example",
        "solve genes.bed.gz",
        "solve stations.csv --range 200 --out plan.csv",
        "solve --help",
      ),
    );
  for (const define of COMMANDS) define(program);
  return program;
}
