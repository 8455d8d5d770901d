/** Edges that come from geometry: they are visited one by one, and need never be held all at once. */

import type { Budget, Coloring } from "@cf/core";
import { type Domain, requireIn, requireLength } from "../arithmetic/columns.js";
import type { Point } from "../disks/disks.js";
import type { Cell, Mark } from "./cell.js";

/** A spot, or with a radius a disk. */
export interface Place {
  readonly at: Point;
  readonly radius?: number;
}

export interface ScanOptions {
  /**
   * Splits each cell into the stations that are on and off. Of the cells with the same stations on, the
   * scan may then skip all but one, which makes checking a plan much cheaper than listing the edges.
   */
  readonly coloring?: Coloring;
  /** Skips nothing, even with a coloring. */
  readonly complete?: boolean;
  /** Only the cells along these stations' circles are needed. A cell's mark starts with its circle's station. */
  readonly along?: ReadonlySet<number>;
}

export interface Scanner {
  readonly stationCount: number;
  /** Visits every edge, some more than once. It yields after each small piece of work. */
  scan(visit: (cell: Cell) => void, options?: ScanOptions): Iterable<void>;
  /** Where a cell is, as exactly as floating point can say. */
  locate(mark: Mark): Place;
  /** Whether exactly these stations, given rising, are an edge at that place, in their group. */
  confirms(place: Place, stations: readonly number[]): boolean;
}

/** Runs a scan to its end, and resolves to true; or to false, once the budget is spent or `enough` says so. */
export async function runScan(
  steps: Iterable<void>,
  budget: Budget,
  enough?: () => boolean,
): Promise<boolean> {
  for (const _ of steps) {
    if (enough?.() || (budget.due && (await budget.pause()))) return false;
  }
  return true;
}

export const ANGLE: Domain = { least: -Number.MAX_VALUE, most: Number.MAX_VALUE };

/** Throws unless a scanner can read each of a mark's numbers. */
export function validateMark(mark: Mark, ...domains: [Domain, Domain, Domain]): void {
  requireLength("mark", mark, 3);
  for (let i = 0; i < 3; i++) requireIn(`mark[${i}]`, mark[i], domains[i]);
}

export function sameStations(a: readonly number[], b: readonly number[]): boolean {
  return a.length === b.length && a.every((v, i) => v === b[i]);
}

/** Whether a scan visits exactly these stations. */
export function visits(
  scan: (visit: (cell: Cell) => void) => Iterable<void>,
  stations: readonly number[],
): boolean {
  if (new Set(stations).size < stations.length) return false;
  let found = false;
  const steps = scan((cell) => {
    found ||= cell.size === stations.length && stations.every((v) => cell.has(v));
  });
  for (const _ of steps) if (found) break;
  return found;
}
