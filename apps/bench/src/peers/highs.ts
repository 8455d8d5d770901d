/** The direct integer model, solved by the WebAssembly build of HiGHS. Column `v k + c` says that vertex v has color c + 1. */
import { asSets, edgeCount, type Hypergraph } from "@cf/core";
import type { Highs } from "highs";

/** The sum of the columns `ones`, and of one more with its factor, lies between the bounds. */
type Row = readonly [
  lower: number,
  upper: number,
  ones: readonly number[],
  extra?: readonly [number, number],
];

export interface DirectAnswer {
  /** Absent if HiGHS found none. */
  readonly coloring?: Int32Array;
  /** The coloring is optimal, or there is none. */
  readonly proven: boolean;
}

const columnsOf = (item: number, k: number): number[] => Array.from({ length: k }, (_, c) => item * k + c);

/**
 * The fewest active vertices with k colors. A column for each edge and color says that the color serves the edge.
 * Each edge also asks outright for an active vertex, which gives the relaxation the hitting bound.
 */
export function fewestActiveByHighs(
  highs: Highs,
  hypergraph: Hypergraph,
  k: number,
  limitMs: number,
): DirectAnswer {
  const { vertexCount, offsets, members } = asSets(hypergraph);
  const rows = Array.from({ length: vertexCount }, (_, v): Row => [0, 1, columnsOf(v, k)]);
  for (let e = 0; e < edgeCount(hypergraph); e++) {
    const edge = [...members.subarray(offsets[e], offsets[e + 1])];
    rows.push(
      [1, Infinity, columnsOf(vertexCount + e, k)],
      [1, Infinity, edge.flatMap((v) => columnsOf(v, k))],
    );
    columnsOf(vertexCount + e, k).forEach((serves, c) => {
      const holders = edge.map((v) => v * k + c);
      rows.push([0, Infinity, holders, [serves, -1]]);
      if (edge.length > 1) rows.push([0, edge.length, holders, [serves, edge.length - 1]]);
    });
  }
  const costs = new Float64Array((vertexCount + edgeCount(hypergraph)) * k).fill(1, 0, vertexCount * k);
  const { proven, chosen } = minimize(highs, costs, rows, limitMs);
  if (!chosen) return { proven };
  const colorOf = (v: number): number => columnsOf(v, k).findIndex((column) => chosen[column]) + 1;
  return { proven, coloring: new Int32Array(vertexCount).map((_, v) => colorOf(v)) };
}

function minimize(highs: Highs, colCost: Float64Array, rows: readonly Row[], limitMs: number) {
  const [numCols, numRows] = [colCost.length, rows.length];
  const [starts, indices, values]: number[][] = [[0], [], []];
  for (const [, , ones, extra] of rows) {
    for (const column of ones) values[indices.push(column) - 1] = 1;
    if (extra) values[indices.push(extra[0]) - 1] = extra[1];
    starts.push(indices.length);
  }
  const data = {
    numCols,
    numRows,
    colCost,
    colLower: new Float64Array(numCols),
    colUpper: new Float64Array(numCols).fill(1),
    integrality: new Int32Array(numCols).fill(1),
    rowLower: rows.map(([lower]) => lower),
    rowUpper: rows.map(([, upper]) => upper),
    matrix: { format: "csr" as const, numRows, numCols, starts, indices, values },
  };
  return highs.withModel(data, (model) => {
    model.options.set({ output_flag: false, time_limit: limitMs / 1000, mip_rel_gap: 0, mip_abs_gap: 0.99 });
    const { modelStatus } = model.run();
    const { optimal, infeasible } = highs.constants.modelStatus;
    const isSolved = model.info.get("primal_solution_status") === highs.constants.solutionStatus.feasible;
    return {
      proven: modelStatus === optimal || modelStatus === infeasible,
      chosen: isSolved ? Array.from(model.getSolution().colValue, (x) => x > 0.5) : undefined,
    };
  });
}
