/** Writes rows as CSV, TSV or xlsx, so that a spreadsheet runs none of the text as a formula. */

import type { SourceTable } from "@cf/core";
import type { WriteOptions } from "../base/source.js";
import { count, quote } from "../base/wording.js";
import { ByteWriter } from "../bytes/byte-writer.js";

export type TableFormat = "csv" | "tsv" | "xlsx";

/** Apostrophes in front count too, which makes the guard exactly reversible. */
const FORMULA_START = /^'*(?:[\t\r]|\s*[=+\-@＝＋－＠])/;
const SIGNED_NUMBER = /^\s*[+-][\d.,]*\d(e[+-]?\d+)?\s*$/i;
/** What starts like a formula, but has no operation, call or reference to run. */
const HARMLESS = [
  // Signs alone: -, --:--, +/-.
  /^[+-][-+:./ ?_]*$/,
  // A time, an angle or a quantity: +1:00, -33°52'10", -600 kHz, -3 dB/km.
  /^[+-] ?\d(?:[\d:° '"′″]|[.,]\d)*(?:[%‰]|[\p{L}°]+(?:[ /]\p{L}+)*[23²³]?\.?)?$/u,
  // Two coordinates, and a telephone number with blanks.
  /^-\d+\.\d+[,; ] ?-?\d+\.\d+$/,
  /^\+\d{1,3} [\d(][\d() -]*$/,
];
const LONGEST_HARMLESS = 100;
/** Quoting every possible delimiter keeps a cell whole in a spreadsheet of any locale. */
const NEEDS_QUOTES = /[",;\t\r\n]|^\s|\s$/;
/** Where commas are decimal marks, they stay bare, unless a formula would follow a split at one. */
const NEEDS_QUOTES_BESIDE_COMMAS = /[";\t\r\n]|,\s*[=+\-@＝＋－＠]|^\s|\s$/;

function startsLikeFormula(cell: string): boolean {
  return FORMULA_START.test(cell) && !SIGNED_NUMBER.test(cell);
}

function needsGuard(cell: string): boolean {
  return (
    startsLikeFormula(cell) &&
    !(cell.length < LONGEST_HARMLESS && HARMLESS.some((pattern) => pattern.test(cell)))
  );
}

/** It also takes the apostrophe off harmless cells, where release 0.1 put one. */
export function unguardFormula(cell: string): string {
  return cell[0] === "'" && startsLikeFormula(cell.slice(1)) ? cell.slice(1) : cell;
}

/** `own` is the user's table, if the rows are its header and its rows. */
export async function writeTable(
  rows: Iterable<readonly string[]>,
  format: TableFormat,
  { own, onNote }: WriteOptions & { readonly own?: SourceTable } = {},
): Promise<Uint8Array> {
  if (format === "xlsx") return (await import("./xlsx-writer.js")).writeWorkbook(rows, own);
  const delimiter = format === "csv" ? (own?.delimiter ?? ",") : "\t";
  const needsQuotes = format === "csv" && delimiter !== "," ? NEEDS_QUOTES_BESIDE_COMMAS : NEEDS_QUOTES;
  let [guarded, firstGuarded] = [0, ""];
  const cellText = (cell: string): string => {
    const text = needsGuard(cell) ? `'${cell}` : cell;
    if (text !== cell && guarded++ === 0) firstGuarded = cell;
    return quoted(text, needsQuotes.test(text) || text.includes(delimiter));
  };
  const out = new ByteWriter().text("\ufeff");
  let isAscii = true;
  for (const cells of rows) {
    const line = cells.map(cellText).join(delimiter);
    isAscii &&= !/\P{ASCII}/u.test(line);
    out.text(`${line}\n`);
  }
  if (guarded > 0) {
    onNote?.(
      `Put an apostrophe before ${count(guarded, "cell")} that a spreadsheet would run as a formula, such as ${quote(firstGuarded)}.`,
    );
  }
  // Excel needs the byte-order mark to read UTF-8, and other programs are better off without it.
  return isAscii ? out.finish().slice(3) : out.finish();
}

/** One cell between commas. */
export function writeCell(cell: string): string {
  return quoted(needsGuard(cell) ? `'${cell}` : cell, NEEDS_QUOTES.test(cell));
}

function quoted(text: string, isNeeded: boolean): string {
  return isNeeded ? `"${text.replaceAll('"', '""')}"` : text;
}
