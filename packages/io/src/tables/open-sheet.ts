import { InputError } from "@cf/core";
import type { OpenFile } from "../bytes/open.js";
import { quoteAll } from "../wording.js";
import { type HeaderTest, Sheet, type SheetOptions } from "./sheet.js";
import { openGrids } from "./table.js";

/** Opens the table in a text file, or the one sheet of a workbook that has a fitting header. */
export async function openSheet(file: OpenFile, options: SheetOptions, test: HeaderTest): Promise<Sheet> {
  const grids = await openGrids(file, options);
  const all = grids.map((grid) => new Sheet(grid, options, test));
  const filled = all.filter((sheet) => sheet.header.length > 0);
  const fitting = filled.filter((sheet) => sheet.recognized);
  const candidates = fitting.length > 0 ? fitting : filled;
  if (candidates.length > 1) {
    const names = quoteAll(candidates.map(({ grid }) => grid.sheet ?? ""));
    const fix = options.beside || options.allData ? "keep one in this file" : "choose one with --sheet";
    throw new InputError("ambiguous", `found the sheets ${names}; ${fix}`, { file: file.name });
  }
  return candidates[0] ?? all[0] ?? new Sheet({ file: file.name, rows: [] }, options, test);
}
