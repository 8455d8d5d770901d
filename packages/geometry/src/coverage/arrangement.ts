/**
 * Every set of stations that some spot hears: the faces, arcs and vertices of the arrangement of circles.
 *
 * Each face borders an arc. Ranges are closed, so an arc hears what the face just inside it hears, and a
 * vertex hears something new only where one disk ends just as another begins. So two sweeps of each circle,
 * on it and just outside it, meet every cell. Time O(c log n) for c crossings.
 *
 * A range of 0 has no arcs, but it does border a face: its two sweeps are its center and a spot beside it.
 * A range over the whole sphere borders nothing, and its center stands for the face that is left where no
 * other range has a rim.
 *
 * Each group is an arrangement of its own, since the index finds a circle's neighbors in its group only.
 */

import { type Domain, indexesBelow } from "../arithmetic/columns.js";
import { DiskIndex } from "../disks/disk-index.js";
import {
  type Disks,
  farthest,
  groupOf,
  type Point,
  reaches,
  reachesEastOf,
  shorten,
  travel,
} from "../disks/disks.js";
import { isPlace } from "../disks/validate.js";
import { Cell, type Mark } from "../scan/cell.js";
import { ANGLE, type Place, type Scanner, type ScanOptions, validateMark, visits } from "../scan/scanner.js";
import { Twins } from "../scan/twins.js";
import { type CircleSweep, sweepCircle } from "./circle-sweep.js";

/** A mark is a circle, an angle and one of these. */
const [INSIDE, VERTEX, OUTSIDE, CENTER, BESIDE] = [-1, 0, 1, 2, 3];
const SIDE: Domain = { least: INSIDE, most: BESIDE, whole: true };

export class Arrangement implements Scanner {
  readonly stationCount: number;
  readonly #disks: Disks;
  readonly #index: DiskIndex;
  readonly #twins: Twins;

  constructor(disks: Disks) {
    this.stationCount = disks.count;
    this.#disks = disks;
    this.#index = new DiskIndex(disks);
    this.#twins = new Twins(disks);
  }

  /**
   * With a coloring, only the circles that are on are swept. A spot that hears no station that is on lies in
   * a disk that is off. Either the center of that disk is uncovered too, or the way from there to the spot leaves a
   * range that is on, and the outer sweep of that range finds an uncovered spot.
   */
  *scan(visit: (cell: Cell) => void, { coloring, complete, along }: ScanOptions = {}): Iterable<void> {
    const disks = this.#disks;
    const cell = new Cell(disks.count, coloring);
    const seen = new Uint8Array(disks.count);
    const isSwept = (v: number): boolean => (along ? along.has(v) : !coloring || complete || coloring[v] > 0);
    // From west to east, so that a scan that is cut short has seen one region whole.
    for (const c of this.#twins.representatives) {
      if (!this.#twins.of(c).some(isSwept)) continue;
      const neighbors = this.#neighborsOf(c);
      yield* this.#visitAround(c, neighbors, cell, visit);
      if (along) continue;
      seen[c] = 1;
      for (const d of neighbors) if (!seen[d] && reaches(disks, c, disks, d)) seen[d] = 1;
    }
    for (const c of along ? [] : this.#twins.representatives) {
      if (seen[c]) continue;
      this.#visitCenter(c, cell, visit);
      yield;
    }
  }

  /** A spot well inside the cell, if the cell has room for one. */
  locate(mark: Mark): Place {
    validateMark(mark, indexesBelow(this.stationCount), ANGLE, SIDE);
    const [c, angle, side] = mark;
    const disks = this.#disks;
    if (side === CENTER) return { at: [disks.x[c], disks.y[c]] };
    if (side === BESIDE) return { at: this.#spotBeside(c) };
    const range = disks.range[c];
    if (side === VERTEX) {
      return { at: shorten(disks.surface, travel(disks, c, angle, range), range * 1e-13) };
    }
    const most = side === OUTSIDE ? Math.min(range, farthest(disks.surface) - range) : range;
    const onRim = travel(disks, c, angle, range);
    const room = this.#index.clearance(onRim, groupOf(disks, c), most, this.#twins.of(c));
    return { at: shorten(disks.surface, travel(disks, c, angle, range + (side * room) / 2), room / 8) };
  }

  /** A vertex or a sliver may hold no spot that floats can name. Then the circles that pass by decide. */
  confirms({ at, radius }: Place, stations: readonly number[]): boolean {
    if (radius !== undefined || !isPlace(this.#disks.surface, at)) return false;
    if (this.#index.hearsExactly(at, stations)) return true;
    const borderline = this.#index.borderlineFor(at, stations);
    const cell = new Cell(this.stationCount);
    return borderline.some(
      (c) =>
        this.#twins.leads(c) &&
        visits((visit) => this.#visitAround(c, this.#neighborsOf(c), cell, visit), stations),
    );
  }

  *#visitAround(c: number, neighbors: number[], cell: Cell, visit: (cell: Cell) => void): Iterable<void> {
    const { surface, range } = this.#disks;
    if (range[c] === 0 || range[c] >= farthest(surface)) {
      this.#visitCenter(c, cell, visit);
      if (range[c] === 0) this.#visitBeside(c, cell, visit);
      return yield;
    }
    const sweep = sweepCircle(this.#disks, c, neighbors);
    cell.clear();
    for (const d of sweep.inside) this.#twins.enter(d, cell);
    for (const side of [OUTSIDE, INSIDE]) {
      if (side === INSIDE) this.#twins.enter(c, cell);
      let at = 0;
      do {
        at = this.#advance(c, sweep, at, side, cell, visit);
        yield;
      } while (at < sweep.events.length);
    }
  }

  /** Visits a part of a sweep, from event `from` on, and says where it stopped. */
  #advance(
    c: number,
    sweep: CircleSweep,
    from: number,
    side: number,
    cell: Cell,
    visit: (cell: Cell) => void,
  ): number {
    const { events, angles, tied } = sweep;
    const show = (angle: number, where: number): void => {
      cell.markAt(c, angle, where);
      if (cell.size > 0) visit(cell);
    };
    if (events.length === 0) show(0, side);
    const to = Math.min(from + 256, events.length);
    for (let i = from; i < to; i++) {
      if (events[i] & 1) this.#twins.leave(events[i] >> 1, cell);
      else this.#twins.enter(events[i] >> 1, cell);
      if (tied.size === 0 || !tied.has(i))
        show((angles[i] + (angles[i + 1] ?? angles[0] + 2 * Math.PI)) / 2, side);
      else if (side === INSIDE && (events[i] & 1) < (events[i + 1] & 1)) show(angles[i], VERTEX);
    }
    return to;
  }

  #visitCenter(c: number, cell: Cell, visit: (cell: Cell) => void): void {
    cell.clear();
    for (const v of this.#heardAtCenter(c)) cell.add(v);
    cell.markAt(c, 0, CENTER);
    visit(cell);
  }

  #visitBeside(c: number, cell: Cell, visit: (cell: Cell) => void): void {
    cell.clear();
    for (const v of this.#heardBeside(c)) cell.add(v);
    cell.markAt(c, 0, BESIDE);
    if (cell.size > 0) visit(cell);
  }

  #heardAtCenter(c: number): number[] {
    const disks = this.#disks;
    return this.#index.holding([disks.x[c], disks.y[c]], groupOf(disks, c));
  }

  /** The stations that are heard just east of center c, rising. */
  #heardBeside(c: number): number[] {
    return this.#heardAtCenter(c).filter((v) => reachesEastOf(this.#disks, v, c));
  }

  /** Comes in from the east until it hears those. If floats name no such spot, it ends at the center. */
  #spotBeside(c: number): Point {
    const disks = this.#disks;
    const heard = this.#heardBeside(c);
    const reach = heard.reduce((least, v) => Math.min(least, disks.range[v]), farthest(disks.surface));
    for (let length = reach / 2; length > reach * 2 ** -60; length /= 2) {
      const at = shorten(disks.surface, travel(disks, c, 0, length), length / 8);
      if (this.#index.hearsExactly(at, heard)) return at;
    }
    return [disks.x[c], disks.y[c]];
  }

  #neighborsOf(c: number): number[] {
    return this.#index.near(this.#disks, c).filter((d) => d !== c && this.#twins.leads(d));
  }
}
