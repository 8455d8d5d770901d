/**
 * A matrix as a table, with or without names above and beside it. An entry that is blank or 0 is none. It is the
 * adjacency matrix of a graph, or the incidence matrix of a hypergraph. Time O(bytes).
 */

import {
  type GraphProblem,
  give,
  type HypergraphProblem,
  InputError,
  type InputErrorCode,
  type Name,
  type ProblemOptions,
  phrase,
  requireWithinLimit,
  type Words,
} from "@cf/core";
import type { Subject } from "../base/options.js";
import { count, quote } from "../base/wording.js";
import { integers } from "../bytes/column.js";
import { Numbering, nameFromText } from "../bytes/numbering.js";
import type { OpenFile } from "../bytes/open.js";
import { EdgeLists } from "../hypergraphs/edge-lists.js";
import { MATRIX_MARKET } from "../input/marks.js";
import type { Reading } from "../input/reading.js";
import { requireOptions } from "../input/reading.js";
import { sniffDelimiter } from "../tables/delimited.js";
import type { Grid, Row } from "../tables/grid.js";
import { isBlank } from "../tables/grid.js";
import { isComment } from "../tables/layout.js";
import { tidy } from "../tables/numbers.js";
import { openGrids } from "../tables/open-sheet.js";
import { DIRECTIONS_IGNORED, Symmetry } from "./directions.js";

const ROWS_TRIED = 30;

interface Layout {
  readonly grid: Grid;
  /** The names above the matrix. */
  readonly names?: readonly string[];
  /** 1 if each row opens with its name. */
  readonly first: number;
  readonly width: number;
  readonly sample: readonly Row[];
}

/** The same names on both sides; or nothing but 0 and 1 in a square; or a symmetric square with 0 on its diagonal. */
export async function isAdjacencyMatrix(file: OpenFile, options: ProblemOptions): Promise<boolean> {
  const layout = await findLayout(file, options).catch((error) =>
    error instanceof InputError ? undefined : Promise.reject(error),
  );
  if (!layout) return false;
  const { names, first, width, sample } = layout;
  const values = sample.map(({ cells }) =>
    Array.from({ length: width }, (_, column) => entryOf(cells[first + column])),
  );
  const fits =
    sample.length === Math.min(width, ROWS_TRIED) &&
    sample.every(({ cells }) => cells.slice(first + width).every(isBlank));
  if (!fits || width < 2 || values.some((row) => row.some(Number.isNaN))) return false;
  if (names && first > 0) return sample.every(({ cells }, row) => sameName(cells[0], names[row]));
  if (width < 3) return false;
  const isSymmetric = values.every(
    (row, u) => row[u] === 0 && values.every((other, v) => other[u] === row[v]),
  );
  return (
    isSymmetric ||
    (values.every((row) => row.every((value) => value === 0 || value === 1)) &&
      (!names || values.every((row, u) => row[u] === 0)))
  );
}

export async function readAdjacency(reading: Reading): Promise<GraphProblem> {
  const { layout, fail } = await openMatrix(reading, "an adjacency matrix", ["graph"]);
  const { names, first, width } = layout;
  const [from, to] = [integers(), integers()];
  const symmetry = new Symmetry();
  let isWeighted = false;
  const labels = await forEachEntry(layout, (u, v, value) => {
    if (u >= width) return;
    from.push(u);
    to.push(v);
    symmetry.add(u, v);
    isWeighted ||= value !== 1;
  });
  const other = phrase`for an edge in each row ${give("format", "incidence")}`;
  if (labels.length !== width)
    fail(
      phrase`found ${count(labels.length, "row")} and ${count(width, "column")}, expected a square matrix; ${other}`,
    );
  const stray = names && first > 0 ? labels.findIndex((label, row) => !sameName(label, names[row])) : -1;
  if (stray >= 0)
    fail(
      phrase`found the row ${quote(labels[stray])}, expected the names of the columns in their order; ${other}`,
    );
  if (isWeighted && from.length >= width * (width - 1) && reading.options.format === undefined)
    fail(
      phrase`found a value for every pair, as in a table of distances; ${give("format", "adjacency")} to link all pairs`,
      "ambiguous",
    );
  const remarks = [
    ...(symmetry.holds ? [] : [`The matrix is not symmetric. ${DIRECTIONS_IGNORED}`]),
    ...(isWeighted ? ["Only whether an entry is 0 counts."] : []),
  ];
  const vertexNames = distinctNames(names ?? (first > 0 ? labels : undefined), fail);
  return { kind: "graph", vertexCount: width, from: from.finish(), to: to.finish(), vertexNames, remarks };
}

export async function readIncidence(reading: Reading): Promise<HypergraphProblem> {
  const { file } = reading;
  if (file.kind === "text" && MATRIX_MARKET.test(file.head()[0] ?? "")) {
    requireOptions(reading, "Matrix Market", ["listed"]);
    return (await import("./matrix-market.js")).readMatrixMarketRows(file);
  }
  const { layout, fail } = await openMatrix(reading, "an incidence matrix", []);
  const edges = new EdgeLists();
  const labels = await forEachEntry(layout, (edge, vertex) => {
    while (edges.count < edge) edges.close();
    edges.members.push(vertex);
  });
  while (edges.count < labels.length) edges.close();
  const [vertexNames, edgeNames] = [layout.names, layout.first > 0 ? labels : undefined].map((names) =>
    distinctNames(names, fail),
  );
  return { kind: "hypergraph", vertexCount: layout.width, ...edges.finish(), vertexNames, edgeNames };
}

type Fail = (cause: Words, code?: InputErrorCode) => never;

async function openMatrix(
  reading: Reading,
  input: string,
  subjects: Subject[],
): Promise<{ layout: Layout; fail: Fail }> {
  const { file, options } = reading;
  requireOptions(reading, input, [...subjects, "listed", file.kind === "text" ? "delimited" : "workbook"]);
  const fail: Fail = (cause, code = "invalid") => {
    throw new InputError(code, cause, { file: file.name, line: 1 });
  };
  return {
    layout: (await findLayout(file, options)) ?? fail(`found no table, or several sheets, expected ${input}`),
    fail,
  };
}

async function findLayout(file: OpenFile, options: ProblemOptions): Promise<Layout | undefined> {
  // A header without its corner is shorter than the rows, so blanks are not found by their count.
  const isSpaced = file.kind === "text" && sniffDelimiter(file.head()) === undefined;
  const delimiter = options.delimiter ?? (isSpaced ? " " : undefined);
  const heads = (await openGrids(file, { ...options, delimiter })).map((grid) => {
    const rows: Row[] = [];
    for (const row of grid.rows) if (!isRemark(row, grid) && rows.push(row) > ROWS_TRIED) break;
    // A title has one cell.
    while (
      rows.length > 2 &&
      rows[0].cells.slice(1).every(isBlank) &&
      Number.isNaN(entryOf(rows[0].cells[0]))
    )
      rows.shift();
    return { grid, rows };
  });
  const [head, ...others] = heads.filter(({ rows }) => rows.length > 0);
  if (!head || others.length > 0) return undefined;
  const { grid, rows } = head;
  const top = rows[0].cells
    .slice(0, rows[0].cells.findLastIndex((cell) => !isBlank(cell)) + 1)
    .map((cell) => cell.trim());
  const isText = (cell: string): boolean => Number.isNaN(entryOf(cell));
  // Programs number the columns from 0 or 1.
  const counts = (cells: readonly string[]): boolean =>
    cells.length > 1 && [0, 1].some((start) => cells.every((cell, at) => cell === String(start + at)));
  const hasHeader =
    top.slice(1).some(isText) ||
    (top[0] === "" && counts(top.slice(1))) ||
    (top.length > 2 && (counts(top) || counts(top.slice(1))));
  const sample = hasHeader ? rows.slice(1) : rows.slice(0, ROWS_TRIED);
  // R leaves out the corner.
  const lacksCorner =
    hasHeader && sample.length > 0 && sample.every(({ cells }) => !isBlank(cells[top.length] ?? ""));
  const hasLabels =
    sample.some(({ cells }) => isText(cells[0])) ||
    lacksCorner ||
    (hasHeader &&
      (top[0] === "" ||
        (top.length > 2 && sample.every(({ cells }, at) => sameName(cells[0], top[at + 1] ?? "")))));
  const first = Number(hasLabels);
  const names = hasHeader ? top.slice(lacksCorner ? 0 : first) : undefined;
  return { grid, names, first, width: names?.length ?? top.length - first, sample };
}

/** Visits the entries that are not 0, and gives the first cell of each row. */
async function forEachEntry(
  { grid, first, width, sample }: Layout,
  visit: (row: number, column: number, value: number) => void,
): Promise<string[]> {
  const labels: string[] = [];
  let entries = 0;
  for (const row of grid.rows) {
    const { cells, line } = row;
    if (line < (sample[0]?.line ?? Infinity) || isRemark(row, grid)) continue;
    const place = { file: grid.file, line };
    const isShort = grid.delimiter !== undefined && cells.length < first + width;
    if (isShort || !cells.slice(first + width).every(isBlank))
      throw new InputError(
        "invalid",
        `found ${count(cells.length - first, "value")}, expected ${width} in each row of the matrix`,
        place,
      );
    for (let column = 0; column < width; column++) {
      const value = entryOf(cells[first + column]);
      if (Number.isNaN(value))
        throw new InputError(
          "invalid",
          `found ${quote(cells[first + column])} in the matrix, expected a number`,
          place,
        );
      if (value === 0) continue;
      visit(labels.length, column, value);
      entries++;
    }
    requireWithinLimit("incidences", entries, place);
    requireWithinLimit("edges", labels.push(cells[0].trim()), place);
    if (width > 100 || grid.pace.due()) await grid.pace.pause();
  }
  return labels;
}

function isRemark(row: Row, { delimiter }: Grid): boolean {
  return delimiter === " " ? /^[#%]/.test(row.cells[0]) : isComment(row);
}

/** NaN for text. */
function entryOf(cell = ""): number {
  if (cell === "0" || cell === "1") return Number(cell);
  const text = tidy(cell).toLowerCase();
  return text === "true"
    ? 1
    : /^(false|-|)$/.test(text)
      ? 0
      : /^[-+.\d]/.test(text)
        ? Number(text.replace(",", "."))
        : NaN;
}

/** In any case. R puts an X before a column that is named by a number, and points for blanks. */
function sameName(row: string, column: string): boolean {
  const plain = (name: string): string =>
    name
      .trim()
      .replace(/^[XV](?=\d)/, "")
      .toLowerCase()
      .replace(/[^\p{L}\p{N}]/gu, ".");
  return plain(row) === plain(column);
}

function distinctNames(texts: readonly string[] | undefined, fail: Fail): Name[] | undefined {
  const names = new Numbering<Name>();
  texts?.forEach((text, at) => {
    if (names.add(nameFromText(text)) < at) fail(`found the name ${quote(text)} twice, expected it once`);
  });
  return texts && names.names;
}
