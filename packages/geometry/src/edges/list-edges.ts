/** A scanner's edges as a hypergraph, where they fit. Time: one scan, plus the size of each cell. */

import { Budget, edgeSize, type Hypergraph, LIMITS, type RunOptions, type Spot } from "@cf/core";
import { indexesBelow, requireIn } from "../arithmetic/columns.js";
import { LineSweep } from "../coverage/line-sweep.js";
import type { Mark } from "../scan/cell.js";
import { runScan, type Scanner } from "../scan/scanner.js";
import { EdgeTable } from "./edge-table.js";

/** Distinct edges, and where each was found. */
export interface MarkedEdges {
  readonly hypergraph: Hypergraph;
  markOf(edge: number): Mark;
}

export interface ListOptions extends RunOptions {
  /** Says when to give up. By default, past the limits of a hypergraph. */
  readonly tooMany?: (edges: number, incidences: number) => boolean;
}

/** Every edge of a scanner, once. Resolves to nothing if they are too many, or if it is stopped. */
export async function listEdges(
  scanner: Scanner,
  options: ListOptions = {},
): Promise<MarkedEdges | undefined> {
  const { tooMany = (edges, incidences) => edges > LIMITS.edges || incidences > LIMITS.incidences } = options;
  const budget = new Budget(options);
  if (scanner instanceof LineSweep && scanner.hearsRuns()) return listRuns(scanner, budget);
  const table = new EdgeTable(scanner.stationCount);
  const isFull = (): boolean => tooMany(table.count, table.incidences);
  const steps = scanner.scan((cell) => isFull() || table.add(cell));
  return (await runScan(steps, budget, isFull)) && !isFull() ? table : undefined;
}

/** An edge as a place with its stations, which count from 0. */
export function spotOf(scanner: Scanner, edges: MarkedEdges, e: number): Spot {
  const { hypergraph } = edges;
  const place = scanner.locate(edges.markOf(e));
  const stations =
    hypergraph.kind === "sets"
      ? Array.from(hypergraph.members.subarray(hypergraph.offsets[e], hypergraph.offsets[e + 1]))
      : Array.from({ length: edgeSize(hypergraph, e) }, (_, i) => hypergraph.left[e] + i);
  return { ...place, stations };
}

/** The sweep meets the runs in order, and each once. */
async function listRuns(scanner: LineSweep, budget: Budget): Promise<MarkedEdges | undefined> {
  const [left, right, ends]: number[][] = [[], [], []];
  let first = 0;
  const steps = scanner.scan((cell) => {
    while (!cell.has(first)) first++;
    left.push(first);
    right.push(first + cell.size - 1);
    ends.push(cell.mark[0], cell.mark[1]);
  });
  if (!(await runScan(steps, budget))) return undefined;
  const vertexCount = scanner.stationCount;
  return {
    hypergraph: { kind: "intervals", vertexCount, left: new Int32Array(left), right: new Int32Array(right) },
    markOf(e) {
      requireIn("the edge", e, indexesBelow(left.length));
      return [ends[2 * e], ends[2 * e + 1], 0];
    },
  };
}
