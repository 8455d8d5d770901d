/** Tells a file's format from its content, then from its extension. Where two readings remain, it asks. */
import { InputError, type ProblemOptions } from "@cf/core";
import { JsonCursor, OPEN_LIST, OPEN_OBJECT } from "../bytes/json-cursor.js";
import { LineScanner } from "../bytes/line-scanner.js";
import type { OpenFile } from "../bytes/open.js";
import type { TextFile } from "../bytes/text-file.js";
import { type Format, isTableOption } from "../options.js";
import { extension } from "../source.js";
import { SEP_LINE, sniffDelimiter } from "../tables/delimited.js";
import { readHeading, usualColumns } from "../tables/roles.js";
import { isValue } from "../tables/sheet.js";
import { BED_PREAMBLE } from "./bed.js";
import { isComment } from "./hgr.js";
import { LINK_HEADER, LIST_COMMENT, listDelimiter } from "./name-lists.js";

const BY_EXTENSION: ReadonlyMap<string, Format> = new Map(
  Object.entries({
    json: "json",
    hif: "hif",
    geojson: "geojson",
    bed: "bed bed3 bed6 bed12 bedgraph bdg narrowpeak broadpeak",
    table: "csv tsv tab xlsx",
    hmetis: "hgr",
    dimacs: "col gr clq dimacs",
    edges: "edges edgelist el",
    sets: "sets",
  }).flatMap(([format, names]) => names.split(" ").map((name) => [name, format as Format])),
);
const BY_KEY: ReadonlyMap<string, Format | "result"> = new Map([
  ["intervals", "json"],
  ["incidences", "hif"],
  ["network-type", "hif"],
  ["features", "geojson"],
  ["geometry", "geojson"],
  ["coloring", "result"],
  ["front", "result"],
  ["lowerBound", "result"],
]);
const BED_ROW = /^\s*(\S+)\s+\d+\s+\d+(\s|$)/;
const ROWS_TRIED = 100;

export function detectFormat(file: OpenFile, options: ProblemOptions): Format {
  if (file.kind === "archive") return "table";
  const named = BY_EXTENSION.get(extension(file.name));
  const head = file.head();
  if (head.length === 0)
    throw new InputError("invalid", "the file is empty, expected a problem", { file: file.name, line: 1 });
  if (isJson(file)) return jsonFormat(file, named);
  const first = head.find((line) => !/^\s*(c(\s|$)|[%#])/.test(line)) ?? firstStatement(file);
  const problemLine = /^\s*p\s+([a-z]+)\s+\d+\s+\d/i.exec(first);
  if (problemLine) return problemLine[1] === "hs" ? "pace" : "dimacs";
  if (looksLikeBed(file)) return "bed";
  const isText = named === undefined || named === "table";
  if (isText && LINK_HEADER.test(first) && (options.neighborhood || !/^\W*from/i.test(first))) return "edges";
  if (hasKnownHeader(head) && named !== "edges" && named !== "sets") return "table";
  if (named === "hmetis" && /^\s*p\s/.test(first)) return "pace";
  if (named === "table" && options.neighborhood) return "edges";
  if (named === "table" && isBedShaped(head) && !Object.keys(options).some(isTableOption)) {
    askFormat(file, "a name and two whole numbers on each line", "bed (half-open, from 0)", "table");
  }
  return named ?? unmarkedFormat(file, head, options);
}

export function isJson(file: TextFile): boolean {
  const json = new JsonCursor(file);
  const opening = json.peek();
  json.at++;
  // A title such as "[Draft] Sites" is no JSON.
  const next = String.fromCharCode(json.peek());
  return opening === OPEN_OBJECT
    ? /["'}\uffff]/.test(next) || extension(file.name).endsWith("json")
    : opening === OPEN_LIST && /["[\]{\uffff]/.test(next);
}

/** Looks at the keys of the outer object until one tells. */
export function jsonFormat(file: TextFile, named?: Format): Format {
  const json = new JsonCursor(file);
  const expected = 'an object with "n" and "intervals", with "incidences" (HIF) or with "features" (GeoJSON)';
  if (json.peek() === OPEN_LIST) {
    const { at } = json;
    json.skip();
    json.fail(at, `found a list, expected ${expected}`);
  }
  for (const key of json.keys(expected)) {
    const format = BY_KEY.get(key);
    if (format === "result")
      return json.fail(0, "found a result, expected a problem; name the problem's file first");
    if (format) return format;
    json.skip();
  }
  return named === "hif" || named === "geojson"
    ? named
    : json.fail(0, `found no known field, expected ${expected}`);
}

/** BED by its extension, its `track` or `browser` line, or rows that no other format would have. */
export function looksLikeBed(file: TextFile): boolean {
  const named = BY_EXTENSION.get(extension(file.name));
  if (named !== undefined && named !== "table") return named === "bed";
  const head = file.head();
  if (/^(track .*=|browser (position|hide|pack|dense|full))/.test(head.find((line) => line[0] !== "#") ?? ""))
    return true;
  const first = BED_ROW.exec(head.find((line) => !BED_PREAMBLE.test(line)) ?? "");
  return first !== null && (/^chr/i.test(first[1]) || (named === undefined && isBedShaped(head)));
}

/** Every row has a name and two whole numbers, and not all of the text is numbers. */
function isBedShaped(head: readonly string[]): boolean {
  const rows = head.filter((line) => !BED_PREAMBLE.test(line));
  return rows.every((line) => BED_ROW.test(line)) && rows.some((line) => /[^\d\s]/.test(line));
}

/** The first line after comments that fill the head of the file. */
function firstStatement(file: TextFile): string {
  const scanner = new LineScanner(file);
  while (isComment(scanner.nextLine())) scanner.skipLine();
  return file.preview(scanner.at, file.lineEnd(scanner.at));
}

function hasKnownHeader(head: readonly string[]): boolean {
  const delimiter = sniffDelimiter(head) ?? ",";
  const rows = head
    .slice(0, ROWS_TRIED)
    .map((line) => line.trim().split(delimiter === " " ? / +/ : delimiter, 1000));
  const isHeader = (cells: string[], at: number): boolean => {
    const headings = cells.map(readHeading);
    const pairs = [
      ["start", "end"],
      ["lat", "lon"],
      ["x", "y"],
      ["position", "range"],
    ] as const;
    const named = pairs.some((pair) => pair.every((role) => usualColumns(headings, role).length > 0));
    // The names x and y may well be vertices, so numbers must follow.
    return (
      named &&
      !cells.some(isValue) &&
      (rows[at + 1]?.filter(isValue).length > 1 || (delimiter !== " " && rows.length === 1))
    );
  };
  return SEP_LINE.test(head[0]) || rows.some(isHeader);
}

/** Text whose extension says nothing. */
function unmarkedFormat(file: TextFile, head: readonly string[], options: ProblemOptions): Format {
  if (options.neighborhood) return "edges";
  if (Object.keys(options).some(isTableOption)) return "table";
  const lines = head.filter((line) => !LIST_COMMENT.test(line));
  const delimiter = listDelimiter(head);
  const rows = lines.map((line) => line.trim().split(delimiter === " " ? /\s+/ : delimiter));
  const isEven = rows.every((cells) => cells.length === rows[0].length);
  const hasValues =
    rows.length > 1 && rows.slice(1, ROWS_TRIED).every((cells) => cells.filter(isValue).length > 1);
  const isWhole = rows.length > 0 && rows.every((cells) => cells.every((cell) => /^\d+$/.test(cell)));
  if (isEven && hasValues && !isWhole && (delimiter !== " " || !rows[0].some(isValue))) return "table";
  const fit = isWhole && delimiter === " " ? hmetisFit(file, rows) : undefined;
  const graph = "edges (a graph)";
  const sets = "sets (an edge of a hypergraph on each line)";
  if (fit === "exact" && !(isEven && rows[0].length === 2)) return "hmetis";
  if (rows.length > 0 && isEven && rows[0].length === 2) {
    askFormat(
      file,
      "two names on every line",
      graph,
      sets,
      ...(isWhole ? ["table (intervals)"] : []),
      ...(fit ? ["hmetis"] : []),
    );
  }
  if (fit) askFormat(file, "what may be an hMETIS file that is cut short", "hmetis", sets);
  if (isEven && rows[0]?.length >= 3) {
    const isRange = isWhole && rows.every((cells) => Number(cells[1]) <= Number(cells[2]));
    if (isRange && lines[0].includes("\t"))
      askFormat(file, "three numbers between tabs on each line", "bed", sets);
    const isWeight = (cell: string): boolean => cell[0] === "{" || isValue(cell);
    if (!isWhole && rows.every((cells) => isWeight(cells[2])))
      askFormat(file, "two names and a weight on every line", graph, sets);
  }
  return "sets";
}

/** Whether the first line could be an hMETIS header, with just enough lines after it or too few. */
function hmetisFit(file: TextFile, [header, ...rows]: readonly string[][]): "exact" | "short" | undefined {
  const [edges, vertices, code = 0] = header.map(Number);
  if (header.length < 2 || header.length > 3 || ![0, 1, 10, 11].includes(code)) return undefined;
  const inRange = (cell: string): boolean => Number(cell) >= 1 && Number(cell) <= vertices;
  if (!rows.slice(0, edges).every((cells) => cells.slice(code % 10).every(inRange))) return undefined;
  const scanner = new LineScanner(file);
  let lines = 0;
  for (let byte = scanner.nextLine(); byte >= 0; byte = scanner.nextLine()) {
    if (!isComment(byte) || file.preview(scanner.at + 2, scanner.at + 15) === "cfcolor empty") lines++;
    scanner.skipLine();
  }
  const promised = 1 + edges + (code >= 10 ? vertices : 0);
  return lines === promised ? "exact" : lines < promised ? "short" : undefined;
}

function askFormat(file: TextFile, found: string, ...readings: string[]): never {
  const choices = readings.map((reading) => `--format ${reading}`).join(" or ");
  return file.fail(0, `found ${found}, which has more than one reading; give ${choices}`, "ambiguous");
}
