/** The direct integer model of "fewest active vertices with k colors", solved by HiGHS. */
import { asSets, edgeCount, type Hypergraph } from "@cf/core";
import type { Highs, ModelData } from "highs";

export interface DirectAnswer {
  /** Absent if HiGHS found none. */
  readonly coloring?: Int32Array;
  /** The coloring is optimal, or there is none. */
  readonly proven: boolean;
}

/**
 * Column `v k + c` says that vertex v has color c, and a column for each edge and color that the color serves
 * the edge. Each edge also asks outright for an active vertex, which gives the relaxation the hitting bound.
 */
function directModel(hypergraph: Hypergraph, k: number): ModelData {
  const { vertexCount, offsets, members } = asSets(hypergraph);
  const numCols = (vertexCount + edgeCount(hypergraph)) * k;
  const [starts, indices, values, rowLower, rowUpper]: number[][] = [[0], [], [], [], []];
  const addRow = (lower: number, upper: number, ones: number[], extra?: [number, number]): void => {
    for (const column of ones) values[indices.push(column) - 1] = 1;
    if (extra) values[indices.push(extra[0]) - 1] = extra[1];
    starts.push(indices.length);
    rowLower.push(lower);
    rowUpper.push(upper);
  };
  const columnsOf = (item: number): number[] => Array.from({ length: k }, (_, c) => item * k + c);
  for (let v = 0; v < vertexCount; v++) addRow(0, 1, columnsOf(v));
  for (let e = 0; e < edgeCount(hypergraph); e++) {
    const edge = [...members.subarray(offsets[e], offsets[e + 1])];
    addRow(1, Infinity, columnsOf(vertexCount + e));
    addRow(1, Infinity, edge.flatMap(columnsOf));
    columnsOf(vertexCount + e).forEach((serves, c) => {
      const holders = edge.map((v) => v * k + c);
      addRow(0, Infinity, holders, [serves, -1]);
      if (edge.length > 1) addRow(0, edge.length, holders, [serves, edge.length - 1]);
    });
  }
  const numRows = rowLower.length;
  return {
    numCols,
    numRows,
    colCost: new Float64Array(numCols).fill(1, 0, vertexCount * k),
    colLower: new Float64Array(numCols),
    colUpper: new Float64Array(numCols).fill(1),
    integrality: new Int32Array(numCols).fill(1),
    rowLower,
    rowUpper,
    matrix: { format: "csr", numRows, numCols, starts, indices, values },
  };
}

export function solveDirectly(
  highs: Highs,
  hypergraph: Hypergraph,
  k: number,
  limitMs: number,
): DirectAnswer {
  return highs.withModel(directModel(hypergraph, k), (model) => {
    model.options.set({ output_flag: false, time_limit: limitMs / 1000, mip_rel_gap: 0, mip_abs_gap: 0.99 });
    const { modelStatus } = model.run();
    const { optimal, infeasible } = highs.constants.modelStatus;
    const proven = modelStatus === optimal || modelStatus === infeasible;
    if (model.info.get("primal_solution_status") !== highs.constants.solutionStatus.feasible)
      return { proven };
    const { colValue } = model.getSolution();
    const colorOf = (v: number): number => colValue.subarray(v * k, v * k + k).findIndex((x) => x > 0.5) + 1;
    return { proven, coloring: new Int32Array(hypergraph.vertexCount).map((_, v) => colorOf(v)) };
  });
}
