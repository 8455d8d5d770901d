/** A graph or hypergraph with a table of its stations. */
import {
  flag,
  type GraphProblem,
  type HypergraphProblem,
  InputError,
  type Name,
  phrase,
  warning,
} from "@cf/core";
import { count, quote, quoteAll } from "./base/wording.js";
import { Numbering } from "./bytes/numbering.js";
import type { OpenFile } from "./bytes/open.js";
import type { Reading } from "./input/reading.js";
import { idReader, idWriter } from "./plans/id-cells.js";
import type { Row } from "./tables/grid.js";
import { readStationTable, stationRows } from "./terms/station-table.js";
import { readTerms, readWeights, withTerms } from "./terms/term-columns.js";

/** A row that names no vertex adds one. A vertex without a row gets an empty one. */
export async function withStations<P extends GraphProblem | HypergraphProblem>(
  problem: P,
  reading: Reading,
  file: OpenFile,
): Promise<P> {
  const table = await readStationTable(reading, file, []);
  const { sheet, rows, names, nameColumn } = table;
  const own = problem.vertexNames ?? Array.from({ length: problem.vertexCount }, (_, v) => v + 1);
  const vertices = new Numbering<Name>(own);
  const idOf = idReader(problem);
  const rowOf: number[] = own.map(() => -1);
  const listed = names.map((name, row) => {
    const vertex = vertices.add(idOf(name) as Name);
    if (rowOf[vertex] >= 0)
      sheet.fail(
        rows[row].line,
        `found ${quote(name)}, the same station as on line ${rows[rowOf[vertex]].line}`,
      );
    rowOf[vertex] = row;
    return vertex;
  });
  const added = vertices.names.slice(own.length).map(String);
  const unlisted = [...own.keys()].filter((vertex) => rowOf[vertex] < 0);
  const shown = (some: readonly number[]): string => quoteAll(some.map((vertex) => String(own[vertex])));
  if (own.length > 0 && unlisted.length === own.length) {
    const cause = phrase`found no vertex of ${reading.file.name} in ${sheet.label(nameColumn)}, expected names such as ${shown(unlisted)}; see ${flag("nameColumn")}`;
    throw new InputError("usage", cause, { file: file.name });
  }
  if (unlisted.length > 0 && reading.options.costColumn !== undefined)
    throw new InputError("invalid", `found no row, and so no cost, for ${shown(unlisted)}`, {
      file: file.name,
    });
  const idCell = idWriter(problem);
  const blankRow = (vertex: number): Row => ({
    cells: sheet.header.map((_, column) => (column === nameColumn ? idCell(own[vertex]) : "")),
    line: 0,
  });
  const byVertex = rowOf.map((row, vertex) => rows[row] ?? blankRow(vertex));
  const source = { sheet, rows: () => byVertex };
  const all = { ...table, rows: [...rows, ...unlisted.map((vertex) => byVertex[vertex])] };
  const remarks = [
    added.length > 0 &&
      warning(
        "unknown-stations",
        `${reading.file.name} lacks ${count(added.length, "listed station")}, added with no link to another: ${quoteAll(added)}.`,
        { file: file.name },
      ),
    unlisted.length > 0 &&
      warning(
        "unlisted-vertices",
        `${file.name} has no row for ${count(unlisted.length, "vertex", "vertices")}, taken as empty: ${shown(unlisted)}.`,
        { file: file.name },
      ),
  ];
  return withTerms(
    {
      ...problem,
      ...(added.length > 0 && { vertexCount: vertices.names.length, vertexNames: vertices.names }),
      stationRows: stationRows(all, Int32Array.from([...listed, ...unlisted])),
      remarks: [...(problem.remarks ?? []), ...table.remarks, ...remarks.filter((note) => note !== false)],
    },
    await readTerms(
      source,
      Int32Array.from(rowOf, (row) => row + 1),
    ),
    problem.kind === "graph" ? await readWeights(source) : undefined,
  );
}
