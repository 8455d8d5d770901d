/** CSV and its kin: which delimiter a file uses, and its rows. Papa Parse reads a file with quotes, a block at a time. */
import { flag, InputError, type ProblemOptions, phrase } from "@cf/core";
import type { ParseResult, Parser } from "papaparse";
import { quote } from "../base/wording.js";
import { LONGEST_TEXT, type TextFile } from "../bytes/text-file.js";
import type { Row } from "./grid.js";

/** In the order in which they win a tie: a decimal comma can pass for a delimiter, and a tab cannot be chance. */
const DELIMITERS = new Map([
  ["\t", "tab"],
  [";", "semicolon"],
  ["|", "bar"],
  [",", "comma"],
  [" ", "space"],
]);
/** Excel's way to declare a delimiter. */
export const SEP_LINE: RegExp = /^"?sep=(.)"?[,;\t]*$/i;
const QUOTE = 0x22;
/** From this size on, looking through a file for a quote takes longer than loading the parser. */
const LARGE_BYTES = 1 << 23;
const BLANK_LINES = /^\n*$/;
const WORD = /"([^"]*(?:""[^"]*){0,99})"(?!\S)|\S+/g;

export function delimiterName(delimiter: string): string {
  return DELIMITERS.has(delimiter) ? `${DELIMITERS.get(delimiter)}s` : quote(delimiter);
}

export function namedDelimiter(typed: string | undefined): string | undefined {
  if (typed === undefined || /^[^"\r\n]$/.test(typed)) return typed;
  const named = [...DELIMITERS].find(([, name]) => name === typed.toLowerCase().replace("\\t", "tab"));
  if (named) return named[0];
  throw new InputError(
    "usage",
    phrase`${flag("delimiter")} is ${quote(typed)}, expected one character, tab or space`,
  );
}

/** The delimiter that gives the most rows of one width. */
export function sniffDelimiter(head: readonly string[]): string | undefined {
  const declared = SEP_LINE.exec(head[0] ?? "")?.[1];
  if (declared && declared !== '"') return declared;
  // A lone line that starts with # is a header.
  const text = head.filter((line) => line[0] !== "#" || head.length === 1).join("\n");
  const lines = text.replace(/"[^"]*"/g, "q").split("\n");
  let best: string | undefined;
  let most = 0;
  for (const delimiter of DELIMITERS.keys()) {
    if (!text.includes(delimiter) || (delimiter === " " && best !== undefined)) continue;
    const rowsOfWidth = new Map<number, number>();
    for (const line of lines) {
      const width = (delimiter === " " ? line.trim().split(/ +/) : line.split(delimiter)).length;
      if (width > 1) rowsOfWidth.set(width, (rowsOfWidth.get(width) ?? 0) + 1);
    }
    const rows = Math.max(0, ...rowsOfWidth.values());
    const fits = delimiter === " " ? rows === lines.length : rows > most && 4 * rows > lines.length;
    if (fits) [best, most] = [delimiter, rows];
  }
  return best;
}

export function findDelimiter(file: TextFile, options: ProblemOptions): string {
  const named = namedDelimiter(options.delimiter);
  if (named) return named;
  const head = file.head();
  // One column of numbers with decimal commas, under a header or with --decimal to say so.
  const numbers = head.slice(1).every((line) => /^\s*-?[\d.]+(,\d+)?\s*$/.test(line));
  if (numbers && head.length > 1 && (options.decimal === "," || !/[,;\t]/.test(head[0]))) return ";";
  return sniffDelimiter(head) ?? ",";
}

/** The rows that are not blank. The delimiter " " stands for any run of blanks. */
export async function delimitedRows(file: TextFile, delimiter: string): Promise<Iterable<Row>> {
  if (delimiter === " ") return { [Symbol.iterator]: () => splitRows(file, splitWords) };
  // Loading the parser takes longer than a small question does, and without quotes there is nothing to parse.
  if (file.bytes.length < LARGE_BYTES && !file.bytes.includes(QUOTE)) {
    const split = (text: string, line: number): string[] | null => {
      const cells = splitAt(text, delimiter);
      return holdsData(cells, line) ? cells : null;
    };
    return { [Symbol.iterator]: () => splitRows(file, split) };
  }
  const isSpaced = delimiter === "," && /^[^,]*(, [^,]*)+$/.test(file.head()[0] ?? "");
  const { Parser } = (await import("papaparse")).default;
  const parser = (): Parser => new Parser({ delimiter, newline: "\n" });
  return { [Symbol.iterator]: () => quotedRows(file, delimiter, parser(), isSpaced) };
}

/** As `text.split(delimiter)`, which is slow on short lines. */
function splitAt(text: string, delimiter: string): string[] {
  const cells: string[] = [];
  let from = 0;
  for (let to = text.indexOf(delimiter); to >= 0; to = text.indexOf(delimiter, from)) {
    cells.push(text.slice(from, to));
    from = to + 1;
  }
  cells.push(text.slice(from));
  return cells;
}

function holdsData(cells: readonly string[], line: number): boolean {
  return !(line === 1 && /^sep=.?$/i.test(cells[0])) && cells.some((cell) => cell.trim() !== "");
}

function splitWords(text: string): string[] | null {
  return text.includes('"')
    ? Array.from(text.matchAll(WORD), (match) => match[1]?.replaceAll('""', '"') ?? match[0])
    : text.match(/\S+/g);
}

/** The lines for which `split` gives cells. */
export function* splitRows(
  file: TextFile,
  split: (text: string, line: number) => string[] | null,
): Generator<Row> {
  let line = 0;
  for (const block of file.blocks()) {
    const isBlank = BLANK_LINES.test(block);
    if (isBlank) line += block.length;
    for (const text of isBlank ? [] : block.slice(0, -1).split("\n")) {
      const cells = split(text, ++line);
      if (cells) yield { cells, line };
    }
  }
}

/** `isSpaced` is for `a, "b, c"` as people type it: to a CSV parser, a quote after a space is plain text. */
function* quotedRows(file: TextFile, delimiter: string, parser: Parser, isSpaced: boolean): Generator<Row> {
  let line = 1;
  let pending = "";
  let retryAt = 0;
  const fail = (cause: string): never => {
    throw new InputError("invalid", cause, { file: file.name, line });
  };
  function* parsePending(): Generator<Row> {
    if (isSpaced) pending = pending.replace(/(^|,) *("[^"]*(?:""[^"]*){0,99}(?:"|$(?!\n)))/gm, "$1$2");
    const { data, errors, meta }: ParseResult<string[]> = parser.parse(pending, 0, true);
    const hasQuotes = pending.includes('"');
    const faultyRow = errors[0]?.row ?? Infinity;
    for (let row = 0; row < Math.min(data.length, faultyRow); row++) {
      const cells = data[row];
      if (holdsData(cells, line)) yield { cells, line };
      line += hasQuotes ? cells.reduce((lines, cell) => lines + lineBreaks(cell), 1) : 1;
    }
    if (errors.length > 0)
      fail('found text after a closing quote, expected a delimiter; write a quote inside a cell as ""');
    pending = pending.slice(meta.cursor);
    // A row that is still open waits for twice the text, which keeps the time linear.
    retryAt = 2 * pending.length;
  }
  for (const block of file.blocks()) {
    if (!pending && BLANK_LINES.test(block)) line += block.length;
    else if (!pending && !block.includes('"')) {
      for (const text of block.slice(0, -1).split("\n")) {
        const cells = splitAt(text, delimiter);
        if (holdsData(cells, line)) yield { cells, line };
        line++;
      }
    } else pending += block;
    if (pending.length >= retryAt) yield* parsePending();
    if (retryAt > 2 * LONGEST_TEXT) break;
  }
  if (pending) yield* parsePending();
  if (pending) fail("found a quote that is never closed: the file is cut short, or the quote is stray");
}

function lineBreaks(cell: string): number {
  let breaks = 0;
  for (let at = cell.indexOf("\n"); at >= 0; at = cell.indexOf("\n", at + 1)) breaks++;
  return breaks;
}
