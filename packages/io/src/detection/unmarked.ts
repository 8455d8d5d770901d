/** The format of text that no row of the table recognizes: by its extension, or by the shape of its lines. */

import { flag, give, phrase, type Words } from "@cf/core";
import { earlierNote, readsAsBefore } from "../base/editions.js";
import type { Format } from "../base/options.js";
import { isTableOption, namesColumns } from "../base/options.js";
import { extension } from "../base/source.js";
import { lacksLineEnd, MAY_BE_CUT } from "../bytes/cut-row.js";
import type { TextFile } from "../bytes/text-file.js";
import type { Evidence } from "../input/evidence.js";
import { isBedShaped } from "../input/marks.js";
import { SEP_LINE } from "../tables/delimited.js";
import { hasKnownHeader } from "../tables/header-marks.js";
import { isValue } from "../tables/layout.js";
import { BRACKETED, hasTuples, LIST_COMMENT, listDelimiter, splitTuples } from "../tables/name-lists.js";
import { askFormat, type Choice, countedFormat, hmetisFit, opensWithCounts } from "./counted.js";
import { foreignKind, unlikeSets } from "./foreign.js";

const ROWS_TRIED = 100;
const GRAPH: Choice = ["edges", "a graph"];
const SETS: Choice = ["sets", "an edge of a hypergraph on each line"];
/** Other programs use these extensions too, so the content must agree. */
const SHARED_EXTENSIONS = ["graph", "mm", "scp"];

/** How the collections SNAP and KONECT open a list of links. */
const LINKS_COMMENT = /^#\s*FromNodeId\s+ToNodeId|^% a?sym \w+\s*$/;

export async function unmarkedFormat(file: TextFile, evidence: Evidence): Promise<Format> {
  const { lines: head, options, xmlRoot } = evidence;
  const named = SHARED_EXTENSIONS.includes(extension(file.name)) ? undefined : evidence.named;
  const isTable = Object.keys(options).some(isTableOption);
  const foreign = named === undefined || xmlRoot !== undefined ? foreignKind(evidence) : undefined;
  // Release 0.1 took any text for sets, and a result shows by its digest whether it was made so.
  const isLenient = options.edition === "1" && xmlRoot === undefined;
  if (foreign && !isLenient && (!isTable || xmlRoot !== undefined)) refuse(file, foreign);
  if (named === undefined && SEP_LINE.test(head[0] ?? "")) return "table";
  if (named === "table" && options.neighborhood) return "edges";
  if (named === "table" && isBedShaped(head) && !isTable)
    askFormat(file, "a name and two whole numbers on each line", ["bed", "half-open, from 0"], "table");
  // With columns named, a genomic file is a plain table.
  if (named) return namesColumns(options) && ["gff", "vcf", "ucsc"].includes(named) ? "table" : named;
  if (isTable) return "table";
  const lines = head.filter((line) => !LIST_COMMENT.test(line));
  if (head.some((line) => LINKS_COMMENT.test(line))) return "edges";
  if (lines.length === 0) return options.neighborhood ? "edges" : "sets";
  if ((await import("../graphs/graph6.js")).fitsGraph6(file)) return "graph6";
  const delimiter = listDelimiter(head);
  const isTuples = hasTuples(head);
  const rows = lines.map((line) =>
    isTuples ? (splitTuples(line) ?? []) : line.trim().split(delimiter === " " ? /\s+/ : delimiter),
  );
  const isWhole = rows.every((cells) => cells.every((cell) => /^\d+$/.test(cell)));
  const counted =
    isWhole && delimiter === " " ? await countedFormat(file, rows, options, evidence.named) : undefined;
  if (counted) return counted;
  if (options.neighborhood) return "edges";

  const width = rows.every((cells) => cells.length === rows[0].length) ? rows[0].length : 0;
  const later = rows.slice(1, ROWS_TRIED);
  const hasValues = 2 * later.filter((cells) => cells.filter(isValue).length > 1).length > later.length;
  if (isBedShaped(head)) askFormat(file, "a name and two whole numbers on each line", "bed", "table", SETS);
  if (hasValues && !isWhole && (delimiter !== " " || (width > 0 && !rows[0].some(isValue)))) return "table";
  const unlike = isLenient || isTuples ? undefined : unlikeSets(namesOf(lines, delimiter));
  const isWeighted = !isWhole && rows.every(([, , weight = ""]) => weight[0] === "{" || isValue(weight));
  if (isWeighted && (!unlike || rows.every((cells) => cells.length <= 3 || cells[2][0] === "{")))
    askFormat(file, "two names and a weight on every line", GRAPH, SETS);
  if (unlike && !(width === 2 && (isWhole || hasValues))) refuse(file, unlike);

  if (width > 2 && !isLenient && hasHeaderOverValues(rows))
    askFormat(file, "a line of words above a column of numbers", "table", GRAPH, SETS);

  const fit = isWhole && delimiter === " " ? await hmetisFit(file, rows) : undefined;
  if (width === 2)
    askFormat(
      file,
      "two names on every line",
      GRAPH,
      SETS,
      (isWhole || hasValues) && ["table", "intervals"],
      fit && "hmetis",
    );
  if (fit) askFormat(file, "what may be an hMETIS file that is cut short", "hmetis", SETS);
  if (
    width >= 3 &&
    isWhole &&
    lines[0].includes("\t") &&
    rows.every(([, start, end]) => Number(start) <= Number(end))
  )
    askFormat(file, "whole numbers between tabs on each line", "bed", SETS);
  if (isWhole && !isLenient && (await opensWithCounts(file, rows))) {
    const fix = phrase`${give("format", "sets")} if it is an edge; if it is "VERTICES EDGES", put "p hs" or "p edge" before it; or see ${flag("format", "metis")}, orlib and mtx`;
    file.fail(
      0,
      phrase`the first line looks like a header of counts, in no known format; ${fix}`,
      "ambiguous",
    );
  }
  // Blanks separate the cells of a table only if all its rows are as wide.
  if (delimiter === " " && head.length > 2 && lacksLineEnd(file) && hasKnownHeader(head.slice(0, -1))) {
    if (!readsAsBefore(options))
      file.fail(
        file.bytes.length,
        phrase`the last row ${MAY_BE_CUT}; ${flag("format", "table")} ${flag("delimiter", "space")} reads it`,
      );
    file.remarks.push(
      earlierNote("the lines are sets; today they are refused as a table that is cut short."),
    );
  }
  return "sets";
}

/** No word of the first line comes again, and below one of them are only values. */
function hasHeaderOverValues([header, ...rows]: readonly string[][]): boolean {
  const later = new Set(rows.flat());
  return (
    rows.length > 2 &&
    header.every((word) => !isValue(word) && !later.has(word)) &&
    header.some((_, column) => rows.every((cells) => isValue(cells[column])))
  );
}

/** The names as the reader of sets would see them. Quotes say that what they hold is a name. */
function namesOf(lines: readonly string[], delimiter: string): string[][] {
  const isBracketed = lines.every((line) => BRACKETED.test(line));
  return lines.map((line) =>
    (isBracketed ? line.replace(/^\s*[{[(]|[}\])],?\s*$/g, "") : line)
      .replace(/(^|[\s,;])"[^"]*"(?=$|[\s,;])/g, (_, before, at) => `${before}q${at}`)
      .replace(/\s#(\s.*)?$/, "")
      .split(delimiter === " " ? /\s+/ : delimiter)
      .map((name) => name.trim())
      .filter((name) => name !== ""),
  );
}

function refuse(file: TextFile, likely: Words): never {
  const fix = phrase`${flag("format")} names a format, such as ${flag("format", "sets")} for the names of an edge on each line`;
  return file.fail(0, phrase`the file is in no known format: it looks like ${likely}. ${fix}`);
}
