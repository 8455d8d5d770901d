/**
 * Every set of stations that some disk holds. A disk with two places or more can be moved, keeping its
 * stations, until two places alone are on its edge; so it is enough to sweep the disks through each pair.
 * A whole scan takes O(n³ log n).
 */

import { Budget, InputError, type RunOptions, type SetHypergraph, type Spot } from "@cf/core";
import { indexesBelow, requireLength } from "../arithmetic/columns.js";
import { delaunayGraph } from "../delaunay/delaunay-graph.js";
import { DiskIndex } from "../disks/disk-index.js";
import {
  type Circles,
  type Disks,
  disksOf,
  groundDistance,
  oneDisk,
  type Point,
  pickCircles,
  reaches,
  type Surface,
  shorten,
} from "../disks/disks.js";
import { isPlace, validateCircles, validateDisk } from "../disks/validate.js";
import { Cell, type Mark } from "../scan/cell.js";
import {
  ANGLE,
  type Place,
  runScan,
  type Scanner,
  type ScanOptions,
  sameStations,
  validateMark,
} from "../scan/scanner.js";
import { Twins } from "../scan/twins.js";
import { sweepPencil } from "./pencil-sweep.js";
import { type Chart, chartOf } from "./stereographic-chart.js";

export class AllDisks implements Scanner {
  readonly stationCount: number;
  /** One station for each place, in the order that `delaunayPairs` needs. */
  readonly places: Int32Array;
  readonly chart: Chart;
  readonly #stations: Disks;
  readonly #twins: Twins;
  #index: DiskIndex | undefined;

  constructor(surface: Surface, stations: Circles) {
    const [x, y] = [stations?.x, stations?.y];
    validateCircles("stations", surface, { x, y });
    if (stations.group)
      throw new InputError("usage", "stations.group is given, but any disk takes no groups");
    this.stationCount = x.length;
    this.#stations = disksOf(surface, { x, y });
    this.chart = chartOf(surface, this.#stations);
    this.#twins = new Twins(this.chart);
    this.places = this.#twins.representatives;
  }

  /** The stations at one of the `places`, rising. */
  stationsAt(place: number): number[] {
    this.#requirePlace(place);
    return this.#twins.of(place);
  }

  /** The disk that holds one of the `places` alone. */
  diskAt(place: number): Spot {
    const twins = this.stationsAt(place);
    const { at } = this.locate([place, place, 0]);
    // The chart may have rounded two spots into one place.
    return { at, radius: 0, stations: twins.length > 1 ? this.holdings(at, 0) : twins };
  }

  /** The disks of some of the `places` by themselves, on the same chart. Its station i is `places[i]`. */
  only(places: Int32Array): AllDisks {
    return new AllDisks("flat", pickCircles(this.chart, places));
  }

  /**
   * The Delaunay graph of some of the `places`, given in their order. Its vertex i is `among[i]`.
   * Resolves to nothing if it is stopped.
   */
  async delaunayPairs(among: Int32Array, options?: RunOptions): Promise<SetHypergraph | undefined> {
    const inOrder = this.#inOrder(among);
    const at = among.findIndex((place, i) => place !== inOrder[i]);
    if (at >= 0)
      throw new InputError("invalid", `among[${at}] is ${among[at]}, expected the order of places`);
    const pairs: number[] = [];
    const steps = delaunayGraph(pickCircles(this.chart, among), pairs);
    if (!(await runScan(steps, new Budget(options)))) return undefined;
    const offsets = new Int32Array(pairs.length / 2 + 1).map((_, e) => 2 * e);
    return { kind: "sets", vertexCount: among.length, offsets, members: new Int32Array(pairs) };
  }

  scan(visit: (cell: Cell) => void, options?: ScanOptions): Iterable<void> {
    return this.among(this.places).scan(visit, options);
  }

  /** The disks as if only some of the `places` were there. With `pairs`, only those through such a pair. */
  among(places: Int32Array, pairs?: readonly (readonly [number, number])[]): Scanner {
    const inOrder = this.#inOrder(places);
    const stray = pairs?.find(([a, b]) => a === b || !inOrder.includes(a) || !inOrder.includes(b));
    if (stray) throw new InputError("invalid", `a pair is ${stray}, expected two of the given places`);
    return {
      stationCount: this.stationCount,
      scan: (visit, { coloring } = {}) =>
        this.#scan(inOrder, pairs, new Cell(this.stationCount, coloring), visit),
      locate: (mark) => this.locate(mark),
      confirms: (place, stations) => this.confirms(place, stations),
    };
  }

  /** A mark is two places and the angle at which the disk's center is seen from them. */
  locate(mark: Mark): Place {
    validateMark(mark, indexesBelow(this.stationCount), indexesBelow(this.stationCount), ANGLE);
    const [a, b, angle] = mark;
    const stations = this.#stations;
    if (a === b) return { at: [stations.x[a], stations.y[a]], radius: 0 };
    const { x, y, centerOf } = this.chart;
    const slide = Math.tan(angle) / 2;
    const u = (x[a] + x[b]) / 2 - slide * (y[b] - y[a]);
    const v = (y[a] + y[b]) / 2 + slide * (x[b] - x[a]);
    const center = centerOf(u, v, Math.hypot(u - x[a], v - y[a]));
    const spot = oneDisk(stations.surface, center);
    const inner = Math.max(groundDistance(stations, a, spot), groundDistance(stations, b, spot));
    let outer = Math.min(2 * inner, this.#toFarSide(spot));
    for (const place of this.places) {
      const away = groundDistance(stations, place, spot);
      if (away > inner && away < outer) outer = away;
    }
    const slack = Math.abs(outer - inner) / 8;
    return {
      at: shorten(stations.surface, center, slack),
      radius: shorten("flat", [(inner + outer) / 2, 0], slack)[0],
    };
  }

  /** The disk on the surface that a circle of the chart stands for, about. */
  diskOf(u: number, v: number, radius: number): Required<Place> {
    validateDisk("flat", [u, v], radius);
    const { surface } = this.#stations;
    const at = this.chart.centerOf(u, v, radius);
    const rim = oneDisk(surface, this.chart.centerOf(u + radius, v, 0));
    return { at, radius: groundDistance(rim, 0, oneDisk(surface, at)) };
  }

  /** The stations in a disk, rising. Exact. */
  holdings(at: Point, radius: number): number[] {
    const stations = this.#stations;
    validateDisk(stations.surface, at, radius);
    const disk = oneDisk(stations.surface, at, radius);
    this.#index ??= new DiskIndex(stations);
    const held = this.#index.near(disk, 0).filter((v) => reaches(disk, 0, stations, v));
    return held.sort((a, b) => a - b);
  }

  /** On the sphere, a disk must leave out the chart's far side. */
  allows({ at, radius }: Required<Place>): boolean {
    const { surface } = this.#stations;
    return isPlace(surface, at, radius) && radius < this.#toFarSide(oneDisk(surface, at));
  }

  confirms({ at, radius }: Place, stations: readonly number[]): boolean {
    return (
      radius !== undefined && this.allows({ at, radius }) && sameStations(this.holdings(at, radius), stations)
    );
  }

  *#scan(
    places: Int32Array,
    pairs: readonly (readonly [number, number])[] | undefined,
    cell: Cell,
    visit: (cell: Cell) => void,
  ): Iterable<void> {
    for (const a of places) {
      cell.clear();
      this.#twins.enter(a, cell);
      cell.markAt(a, a, 0);
      visit(cell);
    }
    for (const pair of pairs ?? allPairs(places)) {
      sweepPencil(this.chart, this.#twins, places, pair, cell, visit);
      yield;
    }
  }

  /** Some of the `places`, once each and in their order. */
  #inOrder(places: Int32Array): Int32Array {
    const chosen = new Uint8Array(this.stationCount);
    for (let i = requireLength("places", places) - 1; i >= 0; i--) {
      this.#requirePlace(places[i]);
      chosen[places[i]] = 1;
    }
    return this.places.filter((place) => chosen[place]);
  }

  #requirePlace(place: number): void {
    if (typeof place !== "number" || !this.#twins.leads(place))
      throw new InputError("invalid", `${place} is not one of the places, expected the first station at one`);
  }

  #toFarSide(spot: Disks): number {
    const { farSide } = this.chart;
    return farSide ? groundDistance(oneDisk("sphere", farSide), 0, spot) : Infinity;
  }
}

function* allPairs(places: Int32Array): Iterable<readonly [number, number]> {
  for (let i = 0; i < places.length; i++) for (let j = 0; j < i; j++) yield [places[j], places[i]];
}
