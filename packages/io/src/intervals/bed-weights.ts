/** BED with a weight in one of its further columns. */
import { flag, InputError, type IntervalProblem, phrase } from "@cf/core";
import { quote } from "../base/wording.js";
import { floats } from "../bytes/column.js";
import type { TextFile } from "../bytes/text-file.js";
import { readBed } from "./bed.js";

/** As BED, bedGraph and narrowPeak name them. */
const COLUMNS = new Map(
  Object.entries({ name: 4, value: 4, score: 5, signalvalue: 7, pvalue: 8, qvalue: 9 }),
);

export async function readWeightedBed(file: TextFile, typed: string): Promise<IntervalProblem> {
  const header = (file.head().find((line) => /^#?\s*chr\w*\s+\w*start/i.test(line)) ?? "").toLowerCase();
  const named = header.replace(/^#\s*/, "").split(/\s+/).indexOf(typed.toLowerCase()) + 1;
  const column = named || (COLUMNS.get(typed.toLowerCase()) ?? Number(typed));
  if (!Number.isInteger(column) || column < 4) {
    const cause = phrase`${flag("weightColumn")} is ${quote(typed)}, expected "score" or the number of a column of BED from 4`;
    throw new InputError("usage", cause, { file: file.name });
  }
  const weights = floats();
  let isPresent = false;
  const problem = await readBed(file, (offset, rest) => {
    // Between tabs, a name may hold spaces and a cell may be empty.
    const line = file.preview(offset, file.lineEnd(offset));
    const cell = line.includes("\t") ? line.split("\t")[column - 1]?.trim() : rest[column - 4];
    const weight = cell === undefined || cell === "" || cell === "." ? 1 : Number(cell);
    if (!(weight >= 0 && weight < Infinity))
      file.fail(offset, `found ${quote(cell ?? "")} in column ${column}, expected a weight of 0 or more`);
    isPresent ||= cell !== undefined;
    weights.push(weight);
  });
  if (!isPresent && weights.length > 0)
    file.fail(0, phrase`found no column ${column} for ${flag("weightColumn")}`, "usage");
  return { ...problem, terms: { weight: weights.finish() } };
}
