/** Holds a coloring against a scanner's edges, which are never listed all at once. */
import { Budget, type Coloring, type EdgeSource, type RunOptions, type Spot } from "@cf/core";
import type { Cell } from "../scan/cell.js";
import { runScan, type Scanner } from "../scan/scanner.js";
import { EdgeTable } from "./edge-table.js";
import { spotOf } from "./list-edges.js";

/** `verifyColoring` of `@cf/verify`. The geometry supplies the edges, and leaves the verdict to it. */
export type Judge = (edges: EdgeSource, coloring: Coloring) => { readonly valid: boolean };

/** A faulty plan's conflicts are listed up to these sizes. */
const MOST_CONFLICTS = 10_000;
const MOST_INCIDENCES = 1_000_000;

/** Whether every edge has a unique color. Resolves to nothing if it is stopped. Colors are at most n. */
export async function holdsEverywhere(
  scanner: Scanner,
  coloring: Coloring,
  judge: Judge,
  options?: RunOptions,
): Promise<boolean | undefined> {
  const budget = new Budget(options);
  // An edge that is served while one color is off is served with it on, and most circles then need no scan.
  const fewer = withoutCommonColor(coloring);
  return (
    (fewer && (await checkStream(scanner, fewer, judge, budget))) ||
    checkStream(scanner, coloring, judge, budget)
  );
}

async function checkStream(
  scanner: Scanner,
  coloring: Coloring,
  judge: Judge,
  budget: Budget,
): Promise<boolean | undefined> {
  let show: (members: Int32Array) => void;
  let shown = -1;
  const deciding = new Int32Array(scanner.stationCount);
  const showCell = (cell: Cell): void => {
    if (cell.version !== shown) show(deciding.subarray(0, cell.copyDeciding(deciding)));
    shown = cell.version;
  };
  const steps = scanner.scan(showCell, { coloring })[Symbol.iterator]();
  let done = false;
  const nextSlice: EdgeSource = {
    kind: "stream",
    vertexCount: scanner.stationCount,
    forEachEdge(visit) {
      show = visit;
      const until = performance.now() + 30;
      do done = steps.next().done === true;
      while (!done && performance.now() < until);
    },
  };
  while (judge(nextSlice, coloring).valid) {
    if (done) return true;
    if (await budget.pause()) return undefined;
  }
  return false;
}

function withoutCommonColor(coloring: Coloring): Coloring | undefined {
  const counts = new Int32Array(coloring.length + 1);
  for (const color of coloring) counts[color]++;
  const common = counts.findIndex((count, color) => color > 0 && 2 * count > coloring.length);
  return common < 0 ? undefined : coloring.map((color) => (color === common ? 0 : color));
}

/** The edges without a unique color, or the first of very many. Their stations are vertices. */
export async function conflictsOf(scanner: Scanner, coloring: Coloring): Promise<Spot[]> {
  const table = new EdgeTable(scanner.stationCount);
  const isFull = (): boolean => table.count >= MOST_CONFLICTS || table.incidences >= MOST_INCIDENCES;
  const steps = scanner.scan((cell) => cell.uniqueColors > 0 || isFull() || table.add(cell), {
    coloring,
    complete: true,
  });
  await runScan(steps, new Budget(), isFull);
  return Array.from({ length: table.count }, (_, e) => spotOf(scanner, table, e));
}
