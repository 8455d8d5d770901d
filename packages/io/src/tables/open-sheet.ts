/** Opens the tables of a file, and picks the one to read. */

import { flag, InputError, LIMITS, type ProblemOptions, phrase } from "@cf/core";
import { quote, quoteAll } from "../base/wording.js";
import type { Archive, OpenFile } from "../bytes/open.js";
import { mayBeJson } from "../input/evidence.js";
import type { Reading } from "../input/reading.js";
import { delimitedRows, findDelimiter, namedDelimiter } from "./delimited.js";
import type { Grid } from "./grid.js";
import type { Role } from "./roles.js";
import { type HeaderTest, Sheet, type SheetOptions } from "./sheet.js";

/** Opens the table in a text file, or the one sheet of a workbook that has a fitting header. */
export async function openSheet(file: OpenFile, options: SheetOptions, test: HeaderTest): Promise<Sheet> {
  const grids = await openGrids(file, options);
  const all = grids.map((grid) => new Sheet(grid, options, test));
  const filled = all.filter((sheet) => sheet.header.length > 0);
  const fitting = filled.filter((sheet) => sheet.recognized);
  const candidates = fitting.length > 0 ? fitting : filled;
  if (candidates.length > 1) {
    const names = quoteAll(candidates.map(({ grid }) => grid.sheet ?? ""));
    const fix =
      options.beside || options.allData ? "keep one in this file" : phrase`choose one with ${flag("sheet")}`;
    throw new InputError("ambiguous", phrase`found the sheets ${names}; ${fix}`, { file: file.name });
  }
  return candidates[0] ?? all[0] ?? new Sheet({ file: file.name, pace: file.pace, rows: [] }, options, test);
}

/** A side file takes the sheet if the main file has none, and the delimiter if it has that character. */
export function sideOptions(
  { file, options }: Reading,
  side: OpenFile,
  shared: readonly Role[],
): SheetOptions {
  const delimiter = namedDelimiter(options.delimiter);
  const holdsIt =
    delimiter !== undefined && side.kind === "text" && side.head().some((line) => line.includes(delimiter));
  return {
    ...options,
    beside: true,
    shared,
    sheet: file.kind === "text" ? options.sheet : undefined,
    delimiter: holdsIt ? delimiter : undefined,
  };
}

/** The one grid of delimited text; of sheets or lists of records, the one that `options.sheet` names, or all visible. */
export async function openGrids(file: OpenFile, options: ProblemOptions): Promise<Grid[]> {
  const records =
    file.kind === "text" && mayBeJson(file) && (await (await import("./records.js")).recordGrids(file));
  if (file.kind === "text" && !records) {
    await file.requireLinesWithin(LIMITS.edges);
    const delimiter = findDelimiter(file, options);
    return [
      { file: file.name, delimiter, text: file, pace: file.pace, rows: await delimitedRows(file, delimiter) },
    ];
  }
  const sheets: Grid[] = file.kind === "text" ? records || [] : await sheetsOf(file);
  const wanted = options.sheet;
  if (wanted === undefined) return sheets.filter(({ hidden }) => !hidden);
  const named =
    sheets.find(({ sheet = "" }) => sheet.trim().toLowerCase() === wanted.trim().toLowerCase()) ??
    sheets[Number(wanted) - 1];
  if (named) return [named];
  const cause = phrase`found no sheet ${quote(wanted)}; ${flag("sheet")} takes ${quoteAll(sheets.map(({ sheet = "" }) => sheet))}, or a number from 1`;
  throw new InputError("usage", cause, { file: file.name });
}

/** Detection may have looked at a workbook already, and its strings are costly to read. */
const OPENED = new WeakMap<Archive, Grid[]>();

async function sheetsOf(file: Archive): Promise<Grid[]> {
  const sheets = OPENED.get(file) ?? (await (await import("./xlsx-reader.js")).readWorkbook(file));
  OPENED.set(file, sheets);
  return sheets;
}
