/** Solves, saves what was asked for, and tells the user. */
import { extname } from "node:path";
import { flag, InputError, isTradeoff, type Problem, phrase, type Result } from "@cf/core";
import { planFormat, writeAssignments, writeChanges, writeJson, writePlan } from "@cf/io";
import { advise, assignments, channelWarnings } from "@cf/solve";
import { checkOutputs, formatOf, writeOutput } from "../system/output.js";
import { emit, say, showWarnings, warn } from "../system/terminal.js";
import { type ReportFlags, type SearchFlags, sideFiles } from "./flags.js";
import { type Answer, type Found, type Solver, search } from "./search.js";

const TABLE_FORMATS = ["csv", "tsv", "xlsx", "json"] as const;

/** A file that was written, with what its writer had to say. */
interface Saved {
  readonly notes: readonly string[];
  readonly receipt: string;
}

export async function searchAndReport(
  file: string,
  flags: SearchFlags & ReportFlags,
  solver: Solver<Answer>,
): Promise<void> {
  checkOutputs([flags.out, flags.assignments, flags.changes], [file, ...sideFiles(flags)]);
  for (const table of [flags.assignments, flags.changes])
    if (table !== undefined) formatOf(table, TABLE_FORMATS);
  if (flags.changes !== undefined && flags.keep === undefined)
    throw new InputError(
      "usage",
      phrase`${flag("changes")} needs ${flag("keep")}, to name the column of today's channels`,
    );
  const found = await search(file, flags, async (problem, options) => {
    if (flags.out !== undefined) planFormat(flags.out, problem);
    return solver(problem, options);
  });
  const { problem, answer } = found;
  const saved: Saved[] = [];
  const errors: unknown[] = [];
  let isSafe = false;
  for (const [output, save] of [
    [flags.out, savePlan],
    [flags.assignments, saveAssignments],
    [flags.changes, saveChanges],
  ] as const) {
    try {
      const notes = output === undefined ? undefined : await save(found, output);
      if (notes) saved.push({ notes, receipt: `Saved ${output}.` });
      isSafe ||= save === savePlan && saved.length > 0;
    } catch (error) {
      errors.push(error);
    }
  }
  const told = saved.flatMap(({ notes, receipt }) => [...notes, receipt]);
  if (flags.json || (errors.length > 0 && !isSafe)) {
    const { options } = (isTradeoff(answer) ? answer.front[0] : answer).problem;
    showWarnings(channelWarnings(problem, options));
    if (!flags.quiet) warn(errors.length > 0 ? told : saved.flatMap(({ notes }) => notes));
    await (flags.json ? emit([writeJson(answer)]) : rescue(answer));
  } else {
    const hints = saved.length > 0 || flags.quiet ? [] : [hint(found)];
    say([...(await advise(problem, answer)), ...told, ...hints]);
  }
  if (errors.length > 0) throw new AggregateError(errors);
}

/** Where a result could not be saved, it is all that goes to standard output. */
export function rescue(answer: Answer): Promise<void> {
  warn(["An output could not be written, so the result goes to standard output as JSON."]);
  return emit([writeJson(answer)]);
}

async function savePlan({ problem, answer }: Found, file: string): Promise<string[] | undefined> {
  const notes: string[] = [];
  const onNote = (note: string): void => void notes.push(note);
  if (extname(file).toLowerCase() === ".json") writeOutput(file, [writeJson(answer)]);
  else if (hasColoring(answer))
    writeOutput(file, [await writePlan(problem, answer, planFormat(file, problem), { onNote })]);
  else return notWritten(file);
  return notes;
}

async function saveAssignments({ problem, answer }: Found, file: string): Promise<string[] | undefined> {
  if (!hasColoring(answer)) return notWritten(file);
  // Programs read the table of a plain problem by its three columns.
  const names = answer.format === "cf-result/1" ? {} : { problem, channels: answer.channels };
  const notes: string[] = [];
  const onNote = (note: string): void => void notes.push(note);
  const rows = await assignments(problem, answer);
  writeOutput(file, [await writeAssignments(rows, formatOf(file, TABLE_FORMATS), { ...names, onNote })]);
  return notes;
}

async function saveChanges({ problem, answer }: Found, file: string): Promise<string[] | undefined> {
  if (!hasColoring(answer)) return notWritten(file);
  writeOutput(file, [await writeChanges(problem, answer, formatOf(file, TABLE_FORMATS))]);
  return [];
}

function hasColoring(answer: Answer): answer is Result {
  return "coloring" in answer;
}

function notWritten(file: string): undefined {
  warn([`${file} was not written: there is no coloring to put in it.`]);
}

function hint({ problem, answer }: Found): string {
  if ("front" in answer)
    return "Save the front with --out front.json, or one plan with: solve --fewest-active -k K --out plan.csv";
  if (!hasColoring(answer)) return "Save the answer and its proof with --out result.json.";
  return `Save the plan with --out plan.${tableExtension(problem)}, or with its proof as result.json. Draw it with: draw FILE --out plan.svg`;
}

function tableExtension(problem: Problem): string {
  return problem.kind === "intervals" && problem.axis?.notation === "base" && !problem.points ? "bed" : "csv";
}
