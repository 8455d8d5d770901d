/** Every set of stations that some spot on a line hears, by one sweep over the ends of their ranges. */

import { ANY_NUMBER, indexesBelow } from "../arithmetic/columns.js";
import { onOneScale, signOf } from "../arithmetic/decimals.js";
import { DiskIndex } from "../disks/disk-index.js";
import { type Disks, ROUNDING, shorten } from "../disks/disks.js";
import { isPlace } from "../disks/validate.js";
import { Cell, type Mark } from "../scan/cell.js";
import { type Place, type Scanner, type ScanOptions, validateMark, visits } from "../scan/scanner.js";
import { orderBy } from "../sort/order-by.js";

/** End `2v` is where station v's range begins, and `2v + 1` where it stops. */
function positionOf({ x, range }: Disks, end: number): number {
  return x[end >> 1] + (end & 1 ? range[end >> 1] : -range[end >> 1]);
}

/** Exact. The groups lie one after another, as if on one long line. */
function compareEnds(disks: Disks, p: number, q: number): number {
  const { x, range, group } = disks;
  const u = p >> 1;
  const v = q >> 1;
  if (group && group[u] !== group[v]) return group[u] - group[v];
  const apart = positionOf(disks, p) - positionOf(disks, q);
  if (Math.abs(apart) > ROUNDING * (Math.abs(x[u]) + range[u] + Math.abs(x[v]) + range[v])) return apart;
  if (x[u] === x[v] && range[u] === range[v] && (p & 1) === (q & 1)) return 0;
  const [a, r, b, s] = onOneScale([x[u], range[u], x[v], range[v]]);
  return signOf(a + (p & 1 ? r : -r) - (b + (q & 1 ? s : -s)));
}

/** Whether the ranges begin and stop in the order of the stations. Then every spot hears a run of them. */
export function rangesAreInOrder(disks: Disks): boolean {
  const { x, range, group } = disks;
  if (!group && range.every((own, v) => v === 0 || (own === range[0] && x[v - 1] <= x[v]))) return true;
  for (let end = 2; end < 2 * disks.count; end++) if (compareEnds(disks, end - 2, end) > 0) return false;
  return true;
}

export class LineSweep implements Scanner {
  readonly stationCount: number;
  readonly #disks: Disks;
  #ends: number[] | undefined;
  #index: DiskIndex | undefined;

  constructor(disks: Disks) {
    this.stationCount = disks.count;
    this.#disks = disks;
  }

  hearsRuns(): boolean {
    return rangesAreInOrder(this.#disks);
  }

  /** Time O(n log n). A mark is the two ends that a cell lies between. */
  *scan(visit: (cell: Cell) => void, { coloring }: ScanOptions = {}): Iterable<void> {
    const disks = this.#disks;
    this.#ends ??= orderBy(
      new Float64Array(2 * disks.count).map((_, end) => positionOf(disks, end)),
      (p, q) => compareEnds(disks, p, q) || (p & 1) - (q & 1),
    );
    const cell = new Cell(disks.count, coloring);
    for (let i = 0; i + 1 < this.#ends.length; i++) {
      const [end, next] = [this.#ends[i], this.#ends[i + 1]];
      if (end & 1) cell.delete(end >> 1);
      else cell.add(end >> 1);
      cell.markAt(end, next, 0);
      if (cell.size > 0 && ((end & 1) < (next & 1) || compareEnds(disks, end, next) !== 0)) visit(cell);
      if (i % 16 === 0) yield;
    }
  }

  locate(mark: Mark): Place {
    const ends = indexesBelow(2 * this.stationCount);
    validateMark(mark, ends, ends, ANY_NUMBER);
    const [end, next] = mark;
    const [from, to] = [positionOf(this.#disks, end), positionOf(this.#disks, next)];
    const slack = Math.max((to - from) / 8, ROUNDING * this.#disks.range[end >> 1]);
    return { at: shorten("line", [(from + to) / 2, 0], slack) };
  }

  confirms({ at, radius }: Place, stations: readonly number[]): boolean {
    if (radius !== undefined || !isPlace("line", at) || at[1] !== 0) return false;
    this.#index ??= new DiskIndex(this.#disks);
    if (this.#index.hearsExactly(at, stations)) return true;
    return (
      this.#index.borderlineFor(at, stations).length > 0 && visits((visit) => this.scan(visit), stations)
    );
  }
}
