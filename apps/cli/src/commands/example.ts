import type { IntervalHypergraph, Result } from "@cf/core";
import { tight, tightLevels } from "@cf/instances";
import { intervalProblem, solve, summarize } from "@cf/solve";
import type { Command } from "commander";
import { examples } from "../steps/flags.js";
import { say } from "../system/terminal.js";

const LEVELS = 4;
const MARGIN = 24;

export function defineExample(program: Command): void {
  program
    .command("example")
    .description("color and check a small example")
    .addHelpText("after", examples("example"))
    .action(showExample);
}

async function showExample(): Promise<void> {
  const intervals = tight(LEVELS);
  const problem = intervalProblem(intervals);
  const [paper, best] = [await solve(problem, { method: "hitting" }), await solve(problem)];
  say([
    "Each interval must hold some color exactly once. A dot is a point that stays off.",
    "",
    ...intervalRows(intervals, tightLevels(LEVELS)),
    colorRow("The paper's algorithm", paper, intervals.vertexCount),
    colorRow("cfcolor", best, intervals.vertexCount),
    "",
    ...summarize(problem, best),
    "",
    "Next, try a file of your own: solve FILE. Add --help to see every command.",
  ]);
}

/** Intervals of one level are disjoint, so each level is one row of text. */
function intervalRows({ left, right }: IntervalHypergraph, levels: Int32Array): string[] {
  const rows = Array.from({ length: LEVELS }, () => "");
  levels.forEach((level, e) => {
    const row = LEVELS - level;
    rows[row] = `${rows[row].padEnd(MARGIN + 3 * left[e])}[${"-".repeat(3 * (right[e] - left[e]) + 1)}]`;
  });
  return rows;
}

function colorRow(label: string, { coloring }: Result, pointCount: number): string {
  const colors = new Map(coloring);
  const cells = Array.from({ length: pointCount }, (_, point) => colors.get(point + 1) ?? ".");
  return `${label.padEnd(MARGIN)} ${cells.join("  ")}`;
}
