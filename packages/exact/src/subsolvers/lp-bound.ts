/**
 * The bound of the fractional hitting set, by HiGHS's dual simplex. HiGHS blocks the thread, and its integer
 * solver can do so for seconds at a time; the simplex can be run in short slices that resume from their basis.
 */

import { edgeCount, tableEntry } from "@cf/core";
import type { Highs, ModelData } from "highs";
import type { CostBound } from "../engine/shared-state.js";
import { type Task, waitFor } from "../engine/task.js";
import { TUNING } from "../engine/tuning.js";
import { type Instance, mayHave } from "../model/instance.js";
import { needOf, serversOf } from "../model/served.js";

let loading: Promise<Highs | undefined> | undefined;

/** For one goal that tells only off from on. */
export function* raiseByLinearProgram(instance: Instance): Task<void, CostBound> {
  const { members, offsets } = instance.hypergraph;
  if (members.length > TUNING.lpIncidences || instance.goals.length > 1) return;
  // Bundles leave HiGHS out. The SAT cores then give the bound alone.
  loading ??= import("highs").then((module) => module.default({ printErr() {} })).catch(() => undefined);
  const highs = yield* waitFor(loading);
  if (!highs) return;
  const { iterationLimit, timeLimit } = highs.constants.modelStatus;
  const program = covering(instance);
  const model = highs.createModel(program);
  try {
    model.options.set({
      output_flag: false,
      presolve: "off",
      solver: "simplex",
      simplex_iteration_limit: TUNING.lpIterations,
      time_limit: TUNING.lpSliceSeconds,
    });
    // The first slice also compiles the WebAssembly.
    for (let allowedMs = Infinity; ; allowedMs = TUNING.lpOverrunMs) {
      yield 10 * members.length + TUNING.lpIterations * (2000 + offsets.length / 4);
      const start = performance.now();
      model.zeroAllClocks();
      const { modelStatus } = model.run();
      const tookMs = performance.now() - start;
      yield { cost: [boundFromPrices(program, model.getSolution().rowDual)] };
      const unfinished = modelStatus === iterationLimit || modelStatus === timeLimit;
      if (!unfinished || tookMs > allowedMs) return;
    }
  } finally {
    model.dispose();
  }
}

interface Covering extends ModelData {
  readonly offset: number;
  readonly colCost: Float64Array;
  readonly colLower: Float64Array;
  readonly colUpper: Float64Array;
  readonly rowLower: Float64Array;
  readonly matrix: ModelData["matrix"] & { readonly starts: Int32Array; readonly indices: Int32Array };
}

/** A variable for each vertex that says how far it is on. */
function covering(instance: Instance): Covering {
  const { hypergraph, rule, goals } = instance;
  const [numCols, numRows] = [hypergraph.vertexCount, edgeCount(hypergraph)];
  const each = (length: number, value: (i: number) => number): Float64Array =>
    new Float64Array(length).map((_, i) => value(i));
  const costOf = (v: number, color: number): number =>
    goals[0].colors ? tableEntry(goals[0].colors, v, color) : 0;
  const starts = new Int32Array(numRows + 1);
  const all = new Int32Array(hypergraph.members.length);
  for (let e = 0; e < numRows; e++) {
    const servers = serversOf(hypergraph, e);
    all.set(servers, starts[e]);
    starts[e + 1] = starts[e] + servers.length;
  }
  const indices = all.subarray(0, starts[numRows]);
  return {
    numCols,
    numRows,
    offset: each(numCols, (v) => costOf(v, 0)).reduce((sum, cost) => sum + cost, 0),
    colCost: each(numCols, (v) => costOf(v, 1) - costOf(v, 0)),
    colLower: each(numCols, (v) => Number(!mayHave(rule, v, 0))),
    colUpper: each(numCols, (v) => Number(mayHave(rule, v, 1))),
    rowLower: each(numRows, (e) => needOf(instance, e)),
    rowUpper: each(numRows, () => Infinity),
    matrix: { format: "csr", numRows, numCols, starts, indices, values: each(indices.length, () => 1) },
  };
}

/**
 * Any prices on the edges give a bound: what the edges' needs are worth, plus for each vertex the least that its
 * cost less its edges' prices can come to. So the bound holds for an unfinished run, and does not rest on HiGHS's
 * tolerances.
 */
function boundFromPrices(
  { offset, colCost, colLower, colUpper, rowLower, matrix }: Covering,
  prices: Float64Array,
): number {
  const reduced = colCost.slice();
  let bound = offset;
  prices.forEach((price, e) => {
    if (!(price > 0 && price < Infinity)) return;
    bound += price * rowLower[e];
    for (let at = matrix.starts[e]; at < matrix.starts[e + 1]; at++) reduced[matrix.indices[at]] -= price;
  });
  const rounding = 1e-3 + 1e-9 * bound;
  return Math.ceil(
    reduced.reduce((sum, cost, v) => sum + cost * (cost < 0 ? colUpper[v] : colLower[v]), bound) - rounding,
  );
}
