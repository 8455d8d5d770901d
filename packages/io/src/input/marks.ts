/** Marks of formats that both detection and a reader need. They stand here so that detection loads no reader. */

import { asksFor, type Format } from "../base/options.js";
import type { Evidence } from "./evidence.js";

/** Lines of BED that carry no interval. */
export const BED_PREAMBLE: RegExp = /^\s*(#|(track|browser)(\s|$))/;
export const BED_ROW: RegExp = /^\s*(\S+)\s+\d+\s+\d+(\s|$)/;
export const CHROMOSOME: RegExp = /^(chr|Chr|CHR)[^a-z]/;
/** The header of an edge list that was saved as a table. */
export const LINK_HEADER: RegExp = /^\W*(source\W+target|src\W+dst|node_?1\W+node_?2|from\W+to)\b/i;

const LINK_ENDS = ["source target", "src dst", "node1 node2", "from to"];

/** Where a header has the two ends of a link. */
export function linkColumns(header: readonly string[]): number[] | undefined {
  const keys = header.map((cell) => cell.toLowerCase().replace(/[^\p{L}\p{N}]/gu, ""));
  const pairs = LINK_ENDS.map((pair) => pair.split(" ").map((end) => keys.indexOf(end)));
  return pairs.find((columns) => !columns.includes(-1));
}

export const MATRIX_MARKET: RegExp = /^\s*%+\s*MatrixMarket\b/i;
/** Sequence, source, type, start, end, score, strand and phase. */
export const GFF_ROW: RegExp =
  /^(?:[^\t]+\t[^\t]*\t[^\t]+\t|(?:\S+ +){3})\d+\s+\d+\s+\S+\s+[-+.?]\s+[012.](\s|$)/;

/** RepeatMasker's table opens with a bin and four scores, and so could pass for BED. */
const REPEAT_ROW = /^(?:\d+\t){5}(?=[^\t]+\t\d+\t\d+\t-?\d+\t[-+]\t)/;
/** The rows of UCSC's database dumps. Each pattern ends where the chromosome starts, and says how far off the start is. */
const UCSC_ROWS: readonly (readonly [RegExp, number])[] = [
  // Genes: perhaps a bin or a symbol, then name, chromosome, strand, four positions, and the exons.
  [/^(?:[^\t]+\t){1,2}(?=[^\t]+\t[-+]\t(?:\d+\t){5}[\d,]+\t)/, 2],
  // A bin before BED.
  [/^\d{1,4}\t(?=chr[^\ta-z][^\t]*\t\d+\t\d+(\t|$))/, 1],
  [REPEAT_ROW, 1],
];

/** The columns of the chromosome and the start in a row of a UCSC table; the end follows the start. */
export function ucscColumns(line: string): { chromosome: number; start: number } | undefined {
  for (const [pattern, gap] of UCSC_ROWS) {
    const chromosome = (pattern.exec(line)?.[0].split("\t").length ?? 0) - 1;
    if (chromosome > 0) return { chromosome, start: chromosome + gap };
  }
  return undefined;
}

/** BED by its extension, its `track` or `browser` line, or rows that no other format would have. */
export function looksLikeBed(head: readonly string[], named: Format | undefined): boolean {
  if (named !== undefined && named !== "table") return named === "bed";
  if (/^(track .*=|browser (position|hide|pack|dense|full))/.test(head.find((line) => line[0] !== "#") ?? ""))
    return true;
  const first = BED_ROW.exec(head.find((line) => !BED_PREAMBLE.test(line)) ?? "");
  return (
    first !== null &&
    !REPEAT_ROW.test(first.input) &&
    (CHROMOSOME.test(first[1]) || (named === undefined && first[0].includes("\t") && isBedShaped(head)))
  );
}

/** Every row has a name and two whole numbers, and not all of the text is numbers. */
export function isBedShaped(head: readonly string[]): boolean {
  const rows = head.filter((line) => !BED_PREAMBLE.test(line));
  return rows.every((line) => BED_ROW.test(line)) && rows.some((line) => /[^\d\s]/.test(line));
}

/** A negative level, a word for one, or an address. */
const SURVEY_SIGN = /[-−] ?\d\d|rssi|signal|ssid|(?:[0-9a-f]{2}:){5}/i;

/** Whether it is worth loading the code that tells a survey. With `--range` and its like, the rows are stations. */
export function mayBeSurvey({ file, options, named = "table", json, lines, statement }: Evidence): boolean {
  if (asksFor(options, "intervals", "intervalTable", "stepped", "grouped", "graph", "stations", "positions"))
    return false;
  if (named !== "table" && !json) return false;
  if (file.kind === "archive" || asksFor(options, "survey", "wideSurvey", "longSurvey")) return true;
  if (json) return SURVEY_SIGN.test(file.preview(0, Infinity));
  return !LINK_HEADER.test(statement) && (!!options.stations || lines.some((line) => SURVEY_SIGN.test(line)));
}
