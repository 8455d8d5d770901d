/** Text with names on each line: the two ends of a graph's link (`edges`), or a hypergraph's edge (`sets`). */

import type { ProblemOptions } from "@cf/core";
import { count } from "../base/wording.js";
import type { TextFile } from "../bytes/text-file.js";
import { delimitedRows, delimiterName, namedDelimiter, splitRows } from "./delimited.js";

export const LIST_COMMENT: RegExp = /^\s*[#%]/;
/** A line such as `{a, b, c}`. */
export const BRACKETED: RegExp = /^\s*[{[(][^{}[\]()]*[}\])],?\s*$/;

/** A tuple as Python writes it, which is one name. */
const TUPLE = /\([^()]*,[^()]*\)/g;
const TUPLE_OR_WORD = /\((?:[^()]|\([^()]*\))*\)|\{['"}].*|[^\s,;(){}[\]]+/g;
/** The attributes that NetworkX writes after a link. */
const ATTRIBUTES = /\s\{'.*\}\s*$/;

/** Whether names are tuples: some line holds more than the one pair of brackets that may enclose a set. */
export function hasTuples(lines: readonly string[]): boolean {
  const data = lines.filter((line) => !LIST_COMMENT.test(line));
  return (
    data.every((line) => /^\s*[{[]?\(/.test(line)) &&
    data.some((line) => (line.match(TUPLE)?.length ?? 0) > 1)
  );
}

/** The names on a line of tuples. */
export function splitTuples(line: string): string[] | null {
  return LIST_COMMENT.test(line) ? [line] : line.match(TUPLE_OR_WORD);
}

/** What separates names: a tab, comma or semicolon that the lines bear out, else blanks. */
export function listDelimiter(lines: readonly string[]): string {
  const data = lines
    .filter((line) => !LIST_COMMENT.test(line))
    .map((line) =>
      line
        .replace(ATTRIBUTES, "")
        .trim()
        .replace(/"[^"]*"/g, "q"),
    );
  if (data.every((line) => /^[\d\s]*$/.test(line))) return " ";
  const separates = (delimiter: string): boolean => {
    const without = data.filter((line) => !line.includes(delimiter));
    const spaced = without.some((line) => /\s/.test(line));
    return spaced ? without.length < data.length / 2 : without.length < data.length;
  };
  return ["\t", ";", ","].find(separates) ?? " ";
}

/** Visits the names of each line, and its cells, which may be blank, and gives notes on how the lines were split. */
export async function forEachList(
  file: TextFile,
  options: ProblemOptions,
  visit: (names: string[], line: number, cells: string[]) => void,
): Promise<string[]> {
  const head = file.head();
  const isTuples = options.delimiter === undefined && hasTuples(head);
  const delimiter = isTuples ? " " : (namedDelimiter(options.delimiter) ?? listDelimiter(head));
  const rows = isTuples ? splitRows(file, splitTuples) : await delimitedRows(file, delimiter);
  const isBracketed = !isTuples && head.every((line) => LIST_COMMENT.test(line) || BRACKETED.test(line));
  let comments = 0;
  await file.pace.forEach(rows, ({ cells, line }) => {
    if (LIST_COMMENT.test(cells[0])) comments++;
    else {
      const bare = cells.map((cell) =>
        (isBracketed ? cell.replace(/^\s*[{[(]|[}\])],?\s*$/g, "") : cell).trim(),
      );
      // A lone # starts a comment after the names.
      const end = bare.indexOf("#");
      const kept = end < 0 ? bare : bare.slice(0, end);
      const names = kept.filter((name) => name !== "");
      if (end < 0 || names.length > 0) visit(names, line, kept);
    }
  });
  const remarks = delimiter === " " ? [] : [`Names are separated by ${delimiterName(delimiter)}.`];
  if (comments > 0) remarks.push(`Skipped ${count(comments, "comment line")} starting with # or %.`);
  return remarks;
}
