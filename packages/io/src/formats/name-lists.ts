/** Text with names on each line: the two ends of a graph's link (`edges`), or a hypergraph's edge (`sets`). */
import {
  type GraphProblem,
  type HypergraphProblem,
  InputError,
  LIMITS,
  type Name,
  type ProblemOptions,
  requireWithinLimit,
} from "@cf/core";
import { integers } from "../bytes/column.js";
import type { TextFile } from "../bytes/text-file.js";
import { delimitedRows, delimiterName, namedDelimiter } from "../tables/delimited.js";
import { count, quote } from "../wording.js";
import { EdgeLists } from "./edge-lists.js";
import { Numbering, nameFromText } from "./numbering.js";

export const LIST_COMMENT: RegExp = /^\s*[#%]/;
/** The header of an edge list that was saved as a table. */
export const LINK_HEADER: RegExp = /^\W*(source\W+target|src\W+dst|node_?1\W+node_?2|from\W+to)\b/i;

/** A line such as `{a, b, c}`. */
const BRACKETED = /^\s*[{[(][^{}[\]()]*[}\])],?\s*$/;

/** What separates names: a tab, comma or semicolon that the lines bear out, else blanks. */
export function listDelimiter(lines: readonly string[]): string {
  const data = lines
    .filter((line) => !LIST_COMMENT.test(line))
    .map((line) => line.trim().replace(/"[^"]*"/g, "q"));
  if (data.every((line) => /^[\d\s]*$/.test(line))) return " ";
  const separates = (delimiter: string): boolean => {
    const without = data.filter((line) => !line.includes(delimiter));
    const spaced = without.some((line) => /\s/.test(line));
    return spaced ? without.length < data.length / 2 : without.length < data.length;
  };
  return ["\t", ";", ","].find(separates) ?? " ";
}

export async function readSets(file: TextFile, options: ProblemOptions): Promise<HypergraphProblem> {
  const vertices = new Numbering<Name>();
  const edges = new EdgeLists();
  file.requireLinesWithin(LIMITS.edges);
  const notes = await forEachList(file, options, (names, line) => {
    const place = { file: file.name, line };
    requireWithinLimit("edges", edges.count + 1, place);
    requireWithinLimit("incidences", edges.members.length + names.length, place);
    for (const name of names) edges.members.push(vertices.add(nameFromText(name)));
    requireWithinLimit("vertices", vertices.names.length, place);
    edges.close();
  });
  const vertexNames = vertices.names;
  notes.unshift("Each line is an edge.");
  return { kind: "hypergraph", vertexCount: vertexNames.length, ...edges.finish(), vertexNames, notes };
}

/** A line with one name is a vertex without a link. A weight may follow the two names. */
export async function readEdgeList(file: TextFile, options: ProblemOptions): Promise<GraphProblem> {
  const vertices = new Numbering<Name>();
  const [from, to] = [integers(), integers()];
  const remarks = new Set<string>();
  let hasHeader = false;
  file.requireLinesWithin(LIMITS.incidences);
  const notes = await forEachList(file, options, (names, line) => {
    const place = { file: file.name, line };
    if (names.length === 0) return;
    if (!hasHeader && vertices.names.length === 0 && LINK_HEADER.test(names.join(" "))) {
      hasHeader = true;
      remarks.add(`Line ${line} is a header.`);
      return;
    }
    if (names.length > 2) {
      if (!hasHeader && !names[2].startsWith("{") && (names.length > 3 || Number.isNaN(Number(names[2])))) {
        const cause = `found ${count(names.length, "name")} in ${quote(names.join(" "))}, expected two and perhaps a weight; for an edge on each line give --format sets`;
        throw new InputError("invalid", cause, place);
      }
      remarks.add("What follows the two names on a line is ignored.");
    }
    const vertex = vertices.add(nameFromText(names[0]));
    if (names.length > 1) {
      from.push(vertex);
      to.push(vertices.add(nameFromText(names[1])));
    }
    requireWithinLimit("incidences", from.length, place);
    requireWithinLimit("vertices", vertices.names.length, place);
  });
  const vertexNames = vertices.names;
  notes.push(...remarks);
  return {
    kind: "graph",
    vertexCount: vertexNames.length,
    from: from.finish(),
    to: to.finish(),
    vertexNames,
    notes,
  };
}

/** Visits the names of each line, and gives notes on how the lines were split. */
async function forEachList(
  file: TextFile,
  options: ProblemOptions,
  visit: (names: string[], line: number) => void,
): Promise<string[]> {
  const head = file.head();
  const delimiter = namedDelimiter(options.delimiter) ?? listDelimiter(head);
  const isBracketed = head.every((line) => LIST_COMMENT.test(line) || BRACKETED.test(line));
  let comments = 0;
  for (const { cells, line } of await delimitedRows(file, delimiter)) {
    if (LIST_COMMENT.test(cells[0])) comments++;
    else {
      const names = cells
        .map((cell) => (isBracketed ? cell.replace(/^\s*[{[(]|[}\])],?\s*$/g, "") : cell).trim())
        .filter((name) => name !== "");
      // A lone # starts a comment after the names.
      const end = names.indexOf("#");
      if (end !== 0) visit(end < 0 ? names : names.slice(0, end), line);
    }
  }
  const notes = delimiter === " " ? [] : [`Names are separated by ${delimiterName(delimiter)}.`];
  if (comments > 0) notes.push(`Skipped ${count(comments, "comment line")} starting with # or %.`);
  return notes;
}
