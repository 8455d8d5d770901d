/** The smallest cells of some kind. Small edges constrain a coloring most, and cost least. */

import { Budget, type RunOptions } from "@cf/core";
import { requireIn } from "../arithmetic/columns.js";
import type { Cell, Mark } from "../scan/cell.js";
import { runScan, type Scanner, type ScanOptions } from "../scan/scanner.js";

export interface FoundCell {
  /** In no order. */
  readonly stations: Int32Array;
  readonly mark: Mark;
}

export interface SmallestOptions extends RunOptions, ScanOptions {
  /** About how many incidences the cells may have together. */
  readonly room: number;
  /** Takes one cell at most from each step of the scan, so that they come from all over. */
  readonly spread?: boolean;
}

export interface SmallestCells {
  /** Empty only if no cell that the scan met is wanted. */
  readonly cells: readonly FoundCell[];
  /** False if the scan was stopped. */
  readonly finished: boolean;
}

export async function smallestCells(
  scanner: Scanner,
  wanted: (cell: Cell) => boolean,
  options: SmallestOptions,
): Promise<SmallestCells> {
  requireIn("room", options?.room, { least: 0, most: Infinity });
  const { room, spread = false } = options;
  /** By hash. Two cells that share one only make the choice poorer. */
  const found = new Map<number, FoundCell>();
  let [incidences, largest] = [0, Infinity];
  let inThisStep: number | undefined;
  const sizeOf = (hash: number): number => found.get(hash)?.stations.length ?? 0;
  const drop = (hash: number): void => {
    incidences -= sizeOf(hash);
    found.delete(hash);
  };
  const trim = (): void => {
    for (const hash of [...found.keys()].reverse().sort((a, b) => sizeOf(b) - sizeOf(a))) {
      if (incidences <= room || found.size === 1) return;
      largest = sizeOf(hash);
      drop(hash);
    }
  };
  let toBeat = Infinity;
  const consider = (cell: Cell): void => {
    if (!wanted(cell) || cell.size >= largest || cell.size >= toBeat) return;
    const hash = cell.on.hash ^ cell.off.hash;
    if (found.has(hash)) return;
    if (inThisStep !== undefined) drop(inThisStep);
    const stations = new Int32Array(cell.size);
    cell.copyTo(stations, 0);
    found.set(hash, { stations, mark: [...cell.mark] });
    incidences += cell.size;
    if (spread) [inThisStep, toBeat] = [hash, cell.size];
  };
  function* steps(): Iterable<void> {
    for (const _ of scanner.scan(consider, options)) {
      [inThisStep, toBeat] = [undefined, Infinity];
      if (incidences > 2 * room) trim();
      yield;
    }
  }
  const finished = await runScan(steps(), new Budget(options));
  trim();
  return { cells: [...found.values()], finished };
}
