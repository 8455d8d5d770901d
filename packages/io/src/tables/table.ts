/** Rows of text cells, from delimited text or from the sheets of a workbook. */
import { InputError, LIMITS, type Place, type ProblemOptions } from "@cf/core";
import type { OpenFile } from "../bytes/open.js";
import { quote, quoteAll } from "../wording.js";
import { delimitedRows, findDelimiter } from "./delimited.js";

/** As in a spreadsheet. */
export const MOST_COLUMNS: number = 16_384;

export interface Row {
  readonly cells: string[];
  /** The line of the file on which the row starts, or its number in a sheet. */
  readonly line: number;
}

export interface Grid {
  readonly file: string;
  /** Set for a sheet of a workbook. */
  readonly sheet?: string;
  /** Set for text. */
  readonly delimiter?: string;
  /** Numbers were stored as numbers, so their point is a decimal point. */
  readonly typed?: boolean;
  /** Where a row stands, if its `line` is not a line of the file. */
  readonly placeOf?: (line: number) => Place;
  /** The rows that are not blank. They are parsed anew on each visit, and none is kept. */
  readonly rows: Iterable<Row>;
}

export function isBlank(cell: string): boolean {
  return cell.trim() === "";
}

/** The one grid of a text file; of a workbook, the sheet that `options.sheet` names, or else all visible ones. */
export async function openGrids(file: OpenFile, options: ProblemOptions): Promise<Grid[]> {
  if (file.kind === "text") {
    file.requireLinesWithin(LIMITS.edges);
    const delimiter = findDelimiter(file, options);
    return [{ file: file.name, delimiter, rows: await delimitedRows(file, delimiter) }];
  }
  const sheets = (await import("./xlsx-reader.js")).readWorkbook(file);
  const wanted = options.sheet;
  if (wanted === undefined) return sheets.filter(({ hidden }) => !hidden);
  const named =
    sheets.find(({ sheet }) => sheet.trim().toLowerCase() === wanted.trim().toLowerCase()) ??
    sheets[Number(wanted) - 1];
  if (named) return [named];
  const cause = `found no sheet ${quote(wanted)}; --sheet takes ${quoteAll(sheets.map(({ sheet }) => sheet))}, or a number from 1`;
  throw new InputError("usage", cause, { file: file.name });
}
