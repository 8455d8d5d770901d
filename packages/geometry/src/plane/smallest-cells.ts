/** A few small cells of some kind, from all over. Small edges constrain a coloring most, and cost least. */
import { Budget, type RunOptions } from "@cf/core";
import type { Cell, Mark } from "./cell.js";
import { runScan, type Scanner, type ScanOptions } from "./scanner.js";

export interface FoundCell {
  /** In no order. */
  readonly stations: Int32Array;
  readonly mark: Mark;
}

export interface SmallestOptions extends RunOptions, ScanOptions {
  /** About how many incidences the cells may have together. */
  readonly room: number;
}

/** At most one wanted cell from each step of a scan. Resolves to nothing if it is stopped. */
export async function smallestCells(
  scanner: Scanner,
  wanted: (cell: Cell) => boolean,
  options: SmallestOptions,
): Promise<FoundCell[] | undefined> {
  const found: FoundCell[] = [];
  let [incidences, largest] = [0, Infinity];
  let best: FoundCell | undefined;
  const consider = (cell: Cell): void => {
    if (!wanted(cell) || cell.size >= (best?.stations.length ?? largest)) return;
    best = { stations: new Int32Array(cell.size), mark: [...cell.mark] };
    cell.copyTo(best.stations, 0);
  };
  const keep = (most: number): boolean => {
    if (best) found.push(best);
    incidences += best?.stations.length ?? 0;
    best = undefined;
    if (incidences <= most) return false;
    found.sort((a, b) => a.stations.length - b.stations.length);
    while (incidences > options.room && found.length > 1) {
      largest = found.pop()?.stations.length ?? 0;
      incidences -= largest;
    }
    return false;
  };
  const steps = scanner.scan(consider, options);
  if (!(await runScan(steps, new Budget(options), () => keep(2 * options.room)))) return undefined;
  keep(options.room);
  return found;
}
