/**
 * Matrix Market, sparse or dense. A square matrix is a graph with a link for each entry that is not 0; any other
 * is a hypergraph with an edge in each row. Time O(bytes), apart from sorting each edge.
 */
import {
  flag,
  type GraphProblem,
  type HypergraphProblem,
  LIMITS,
  type ProblemOptions,
  phrase,
  type Remark,
  requireWithinLimit,
  warning,
} from "@cf/core";
import { quote } from "../base/wording.js";
import { integers } from "../bytes/column.js";
import { noteCutLine } from "../bytes/cut-row.js";
import { isCommentStart, LineScanner } from "../bytes/line-scanner.js";
import type { Pace } from "../bytes/pace.js";
import type { TextFile } from "../bytes/text-file.js";
import { groupByEdge } from "../hypergraphs/edge-lists.js";
import { MATRIX_MARKET } from "../input/marks.js";

/** Writers add their own types of number to the standard's, as SciPy does `unsigned-integer`. All are read alike. */
const FIELD =
  /pattern|(?:(?:un)?signed[-_ ]?|u)?(?:integer|int|long)\d*|unsigned|(?:real|double|single|float|complex)\d*|bool(?:ean)?|binary|logical/;
const BANNER = new RegExp(
  `^matrix (coordinate|array) (${FIELD.source})(?: (general|symmetric|skew-symmetric|hermitian))?\\b(?: (\\w\\S*))?`,
);

/** The places of the entries that are not 0, counted from 0. */
interface Entries {
  readonly rowCount: number;
  readonly columnCount: number;
  readonly rows: Int32Array;
  readonly columns: Int32Array;
  /** Only one triangle is listed. */
  readonly isHalf: boolean;
  readonly remarks: readonly Remark[];
}

export async function readMatrixMarket(
  file: TextFile,
  options: ProblemOptions,
): Promise<GraphProblem | HypergraphProblem> {
  const entries = await readEntries(file);
  const { rowCount, columnCount, rows, columns, isHalf, remarks } = entries;
  if (rowCount !== columnCount) {
    if (options.neighborhood)
      file.fail(
        0,
        phrase`${flag("neighborhood")} applies to a graph, and this matrix is not square; leave it out`,
        "usage",
      );
    return rowsAsEdges(entries, file.pace);
  }
  const reading = isHalf
    ? []
    : [
        phrase`The matrix is square, so it is a graph, without directions; ${flag("format", "incidence")} takes its rows as edges.`,
      ];
  return { kind: "graph", vertexCount: rowCount, from: rows, to: columns, remarks: [...reading, ...remarks] };
}

export async function readMatrixMarketRows(file: TextFile): Promise<HypergraphProblem> {
  return rowsAsEdges(await readEntries(file), file.pace);
}

async function rowsAsEdges(
  { rowCount, columnCount, rows, columns, isHalf, remarks }: Entries,
  pace: Pace,
): Promise<HypergraphProblem> {
  const joined = (first: Int32Array, second: Int32Array): Int32Array => {
    if (!isHalf) return first;
    const both = new Int32Array(2 * first.length);
    both.set(first);
    both.set(second, first.length);
    return both;
  };
  const lists = await groupByEdge(rowCount, joined(rows, columns), joined(columns, rows), pace);
  requireWithinLimit("incidences", lists.members.length);
  const reading = "Each row of the matrix is an edge, and each column a vertex.";
  return { kind: "hypergraph", vertexCount: columnCount, ...lists.finish(), remarks: [reading, ...remarks] };
}

async function readEntries(file: TextFile): Promise<Entries> {
  const { isDense, field, symmetry } = readBanner(file);
  const scanner = new LineScanner(file);
  while (isCommentStart(scanner.nextLine())) scanner.skipLine();
  const [rowCount, columnCount] = [scanner.size("rows", "edges"), scanner.size("columns", "vertices")];
  const isHalf = symmetry !== "general";
  if (isHalf && rowCount !== columnCount)
    file.fail(
      scanner.at,
      `found ${rowCount} rows and ${columnCount} columns, expected a ${symmetry} matrix to be square`,
    );
  const below = symmetry === "skew-symmetric" ? 1 : 0;
  const denseCount = isHalf ? ((rowCount - below) * (rowCount - below + 1)) / 2 : rowCount * columnCount;
  const promised = isDense ? denseCount : scanner.size("entries", "incidences");
  scanner.endLine();
  const [rows, columns] = [integers(), integers()];
  let [found, zeros, row, column] = [0, 0, below, 0];
  await scanner.forEachLine((byte) => {
    if (isCommentStart(byte)) return scanner.skipLine();
    if (found++ === promised)
      scanner.expected(`the end of the file after the ${promised} entries that its header promises`);
    if (!isDense) {
      row = scanner.integer("a row", 1, rowCount) - 1;
      column = scanner.integer("a column", 1, columnCount) - 1;
    }
    // Collections of networks write weights under "pattern", or none under "integer".
    let isZero = field !== "pattern" && (isDense || scanner.hasMore());
    for (let part = 0; part < 2 && scanner.hasMore(); part++)
      if (scanner.number("a value") !== 0) isZero = false;
    scanner.endLine();
    if (isZero) zeros++;
    else {
      if (rows.length === LIMITS.incidences) file.requireWithin("incidences", rows.length + 1, scanner.at);
      rows.push(row);
      columns.push(column);
    }
    if (!isDense || ++row < rowCount) return;
    column++;
    row = isHalf ? column + below : 0;
  });
  if (found < promised) scanner.cutShort(`${found} entries`, String(promised));
  // The line before a lone entry is the header.
  if (found > 1) noteCutLine(file);
  const remarks =
    field === "pattern"
      ? []
      : [`Only whether an entry is 0 counts${zeros > 0 && !isDense ? `; ${zeros} listed ones are` : ""}.`];
  return { rowCount, columnCount, rows: rows.finish(), columns: columns.finish(), isHalf, remarks };
}

/** A `.mtx` file without its banner is taken as the list of places that it usually is. */
function readBanner(file: TextFile): { isDense: boolean; field: string; symmetry: string } {
  const [first = ""] = file.head();
  if (!MATRIX_MARKET.test(first)) return { isDense: false, field: "pattern", symmetry: "general" };
  const words = first.replace(MATRIX_MARKET, "").trim().toLowerCase().replace(/\s+/g, " ");
  const [, layout, field, symmetry, other] =
    BANNER.exec(words) ??
    file.fail(0, `found ${quote(words)}, expected a banner such as "matrix coordinate pattern symmetric"`);
  if (!symmetry && other && !/^(a|un|non-?)symmetric\b/.test(other))
    file.remarks.push(
      warning(
        "unknown-symmetry",
        `the banner of ${file.name} has the unknown symmetry ${quote(other)}; read as general.`,
        { file: file.name },
      ),
    );
  return { isDense: layout === "array", field, symmetry: symmetry ?? "general" };
}
