/** For each edge, the vertex and the color that serve it. */
import type { Assignment, Problem } from "@cf/core";
import type { WriteOptions } from "../base/source.js";
import { ByteWriter } from "../bytes/byte-writer.js";
import { jsonText } from "../bytes/json-writer.js";
import { writeTable } from "../tables/write-table.js";
import { edgeNamer, vertexNamer } from "./station-names.js";

/** What adds the user's words to the ids and colors of assignments. */
export interface AssignmentNames {
  /** Adds `edge_name` and `vertex_name`, where it has names besides the ids. */
  readonly problem?: Problem;
  /** Adds `channel`. */
  readonly channels?: readonly string[];
}

type Column = readonly [name: string, value: (row: Assignment) => unknown];

export async function assignmentBytes(
  rows: Iterable<Assignment>,
  format: "csv" | "tsv" | "json" | "xlsx",
  options: AssignmentNames & WriteOptions,
): Promise<Uint8Array> {
  const added = namedColumns(options);
  if (format !== "json") return writeTable(tableRows(rows, added), format, options);
  const out = new ByteWriter().text("[");
  let separator = "\n  ";
  for (const row of rows) {
    const fields = added.map(([name, value]) => [name, value(row)]).filter(([, value]) => value);
    out.text(separator + jsonText(fields.length > 0 ? { ...row, ...Object.fromEntries(fields) } : row));
    separator = ",\n  ";
  }
  return out.text("\n]\n").finish();
}

function namedColumns({ problem, channels }: AssignmentNames): Column[] {
  const [edgeName, vertexName] = [problem && edgeNamer(problem), problem && vertexNamer(problem)];
  const columns: (Column | undefined)[] = [
    channels && ["channel", ({ color = 0 }) => channels[color - 1]],
    edgeName && ["edge_name", ({ edge }) => edgeName(edge)],
    vertexName && ["vertex_name", ({ vertex }) => vertex && vertexName(vertex)],
  ];
  return columns.filter((column) => column !== undefined);
}

function* tableRows(rows: Iterable<Assignment>, added: readonly Column[]): Generator<string[]> {
  const cell = (value: unknown): string =>
    typeof value === "object" ? jsonText(value) : String(value ?? "");
  yield ["edge", "vertex", "color", ...added.map(([name]) => name)];
  for (const row of rows) {
    const cells = [cell(row.edge), cell(row.vertex), cell(row.color)];
    for (const [, value] of added) cells.push(cell(value(row)));
    yield cells;
  }
}
