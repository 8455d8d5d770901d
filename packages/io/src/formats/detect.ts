/** Tells a file's format from its content, then from its extension. Where two readings remain, it asks. */
import { type ProblemOptions, requireWithinLimit } from "@cf/core";
import { JsonCursor, limitedCursor, OPEN_LIST, OPEN_OBJECT } from "../bytes/json-cursor.js";
import { LineScanner } from "../bytes/line-scanner.js";
import type { OpenFile } from "../bytes/open.js";
import type { TextFile } from "../bytes/text-file.js";
import { type Format, isTableOption } from "../options.js";
import { extension } from "../source.js";
import { SEP_LINE, sniffDelimiter } from "../tables/delimited.js";
import { isValue } from "../tables/layout.js";
import { readHeading, usualColumns } from "../tables/roles.js";
import { BED_PREAMBLE } from "./bed.js";
import { isComment } from "./hgr.js";
import { LINK_HEADER } from "./name-lists.js";
import { askFormat, BED_ROW, isBedShaped, unmarkedFormat } from "./unmarked.js";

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
const PROBLEM_LINE = /^\s*p\s+(?:(hs)\b|(?:ds|edge|col|tw|cnf)\b|[a-z]+\s+\d+\s+\d)/;
const MAY_BE_EMPTY: readonly Format[] = ["bed", "table", "edges", "sets"];
const CHROMOSOME = /^(chr|Chr|CHR)[^a-z]/;
const ROWS_TRIED = 100;

export function detectFormat(file: OpenFile, options: ProblemOptions): Format {
  if (file.kind === "archive") return "table";
  const named = BY_EXTENSION.get(extension(file.name));
  const head = file.head();
  if (head.length === 0) {
    if (named === undefined) return unmarkedFormat(file, head, options);
    if (MAY_BE_EMPTY.includes(named) && extension(file.name) !== "xlsx") return named;
    file.fail(0, "the file is empty, expected a problem");
  }
  if (isJson(file)) return jsonFormat(file, named);
  const first = head.find((line) => !/^\s*(c(\s|$)|[%#])/.test(line)) ?? firstStatement(file);
  const problemLine = PROBLEM_LINE.exec(first);
  if (problemLine && named !== "sets" && named !== "edges") return problemLine[1] ? "pace" : "dimacs";
  if (looksLikeBed(file)) return "bed";
  const isText = named === undefined || named === "table";
  if (isText && LINK_HEADER.test(first) && (options.neighborhood || !/^\W*from/i.test(first))) return "edges";
  if (hasKnownHeader(head) && named !== "edges" && named !== "sets") return "table";
  if (named === "hmetis" && /^\s*p\s/.test(first)) return "pace";
  if (named === undefined && head.some((line) => line.startsWith("% cfcolor "))) return "hmetis";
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
    limitedCursor(file).skip();
    json.fail(at, `found a list, expected ${expected}`);
  }
  for (const key of json.keys(expected)) {
    const format = BY_KEY.get(key);
    if (format === "result")
      return json.fail(0, "found a result, expected a problem; name the problem's file first");
    if (format) return format;
    // Only interval JSON, which is never held as values, may be larger.
    if (key !== "n") requireWithinLimit("jsonBytes", file.bytes.length, { file: file.name });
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
  return (
    first !== null &&
    (CHROMOSOME.test(first[1]) || (named === undefined && first[0].includes("\t") && isBedShaped(head)))
  );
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
    if (!named || cells.some(isValue)) return false;
    // The names x and y may well be vertices, so numbers must follow.
    if (delimiter === " ") return rows[at + 1]?.filter(isValue).length > 1;
    return (
      rows.length === 1 ||
      rows.slice(at + 1).some((row) => row.filter((cell) => /^\W*\d/.test(cell)).length > 1)
    );
  };
  return SEP_LINE.test(head[0]) || rows.some(isHeader);
}
