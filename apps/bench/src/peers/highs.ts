/** Direct integer models, solved by the WebAssembly build of HiGHS. Column `v k + c` says that vertex v has color c + 1. */
import { asSets, edgeCount, type Hypergraph } from "@cf/core";
import type { Highs } from "highs";
import type { Attempt } from "../harness/attempt.js";
import type { Question } from "./reception.js";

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

/** A column for each client, server and color. A client picks just one, so one row excludes all that a rival spoils. */
export function goalByHighs(highs: Highs, question: Question, k: number, limitMs: number): Attempt {
  const { stations, clients, allOn, strongest, goal, today = [] } = question;
  const rows = Array.from({ length: stations }, (_, v): Row => [allOn ? 1 : 0, 1, columnsOf(v, k)]);
  const costs: number[] = Array(stations * k).fill(goal === "on" ? 1 : goal === "off" ? -1 : 0);
  if (goal === "changes") for (const [v, color] of today.entries()) costs[v * k + color - 1] = -1;
  for (const servers of clients) {
    const ways = servers.flatMap((server) =>
      columnsOf(0, k).map((c) => ({ ...server, c, column: costs.push(0) - 1 })),
    );
    const where = (holds: (way: (typeof ways)[number]) => boolean): number[] =>
      ways.filter(holds).map(({ column }) => column);
    rows.push([1, 1, [...where(() => true), ...(goal === "failing" ? [costs.push(1) - 1] : [])]]);
    for (const { station, c, column } of ways) rows.push([-1, 0, [column], [station * k + c, -1]]);
    for (const v of new Set(servers.flatMap(({ rivals }) => rivals))) {
      const weaker = where(({ stronger }) => !!strongest && stronger.includes(v));
      if (weaker.length > 0) rows.push([0, 1, [...weaker, ...columnsOf(v, k)]]);
      for (let color = 0; color < k; color++) {
        const spoiled = where(({ c, rivals }) => c === color && rivals.includes(v));
        rows.push([0, 1, [...new Set([...spoiled, ...weaker]), v * k + color]]);
      }
    }
  }
  const { ms, proven, chosen, bound } = minimize(highs, Float64Array.from(costs), rows, limitMs);
  const offset = goal === "off" || goal === "changes" ? stations : 0;
  const value = chosen
    ? costs.reduce((sum, cost, column) => sum + (chosen[column] ? cost : 0), offset)
    : Infinity;
  return { ms, value, lowerBound: proven ? value : Math.max(0, Math.ceil(offset + bound - 1e-6)) };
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
    const start = performance.now();
    const { modelStatus } = model.run();
    const { optimal, infeasible } = highs.constants.modelStatus;
    const isSolved = model.info.get("primal_solution_status") === highs.constants.solutionStatus.feasible;
    return {
      ms: performance.now() - start,
      proven: modelStatus === optimal || modelStatus === infeasible,
      bound: Number(model.info.get("mip_dual_bound")),
      chosen: isSolved ? Array.from(model.getSolution().colValue, (x) => x > 0.5) : undefined,
    };
  });
}
