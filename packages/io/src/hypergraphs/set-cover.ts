/**
 * Set cover from the OR-Library: `ROWS COLUMNS`, the cost of each column, and for each row its number of columns
 * and those. The `rail` files give for each column its cost, its number of rows and those. Lines break anywhere.
 * A row is an edge, and a column a vertex. Time O(bytes), apart from sorting each edge.
 */

import type { HypergraphProblem } from "@cf/core";
import { InputError } from "@cf/core";
import { count } from "../base/wording.js";
import { integers } from "../bytes/column.js";
import { isCommentStart, LineScanner } from "../bytes/line-scanner.js";
import type { TextFile } from "../bytes/text-file.js";
import { EdgeLists, groupByEdge } from "./edge-lists.js";

/** A list can hold millions. */
const LISTS_BETWEEN_PAUSES = 1;

export async function readSetCover(file: TextFile): Promise<HypergraphProblem> {
  try {
    return await readCover(file, byRows);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return readCover(file, byColumns).catch((other) =>
      Promise.reject(other instanceof InputError ? error : other),
    );
  }
}

interface Numbers {
  readonly file: TextFile;
  readonly rowCount: number;
  readonly columnCount: number;
  readonly skipCost: () => void;
  /** Reads a count, and visits that many numbers from 1 to `most`, counted from 0. */
  readonly list: (what: string, most: number, visit: (index: number) => void) => void;
}

async function readCover(
  file: TextFile,
  read: (numbers: Numbers) => Promise<EdgeLists>,
): Promise<HypergraphProblem> {
  const scanner = new LineScanner(file);
  /** Moves to the next number, on whatever line. */
  const next = (): LineScanner => {
    while (isCommentStart(scanner.nextLine())) scanner.skipLine();
    return scanner;
  };
  const [rowCount, columnCount] = [next().size("rows", "edges"), next().size("columns", "vertices")];
  let incidences = 0;
  const list: Numbers["list"] = (what, most, visit) => {
    const size = next().integer(`the number of ${what}s`, 0, most);
    incidences += size;
    file.requireWithin("incidences", incidences, scanner.at);
    const label = `a ${what}`;
    for (let at = 0; at < size; at++) visit(next().integer(label, 1, most) - 1);
  };
  const edges = await read({
    file,
    rowCount,
    columnCount,
    list,
    skipCost: () => void next().number("a cost"),
  });
  if (next().nextLine() >= 0)
    scanner.expected(`the end of the file after the ${count(rowCount, "row")} that its header promises`);
  const remarks = ["Each row is an edge of the columns that cover it. Costs are ignored."];
  return { kind: "hypergraph", vertexCount: columnCount, ...edges.finish(), remarks };
}

async function byRows({ file, rowCount, columnCount, skipCost, list }: Numbers): Promise<EdgeLists> {
  const edges = new EdgeLists();
  await file.pace.times(columnCount, skipCost);
  await file.pace.times(
    rowCount,
    () => {
      list("column", columnCount, (column) => edges.members.push(column));
      edges.close();
    },
    LISTS_BETWEEN_PAUSES,
  );
  return edges;
}

async function byColumns({ file, rowCount, columnCount, skipCost, list }: Numbers): Promise<EdgeLists> {
  const [rows, columns] = [integers(), integers()];
  await file.pace.times(
    columnCount,
    (column) => {
      skipCost();
      list("row", rowCount, (row) => {
        rows.push(row);
        columns.push(column);
      });
    },
    LISTS_BETWEEN_PAUSES,
  );
  return groupByEdge(rowCount, rows.finish(), columns.finish(), file.pace);
}
