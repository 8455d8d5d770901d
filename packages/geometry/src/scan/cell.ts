/** The stations that the current spot of a scan hears. Each step of the scan changes it in O(1). */

import { type Coloring, InputError, LIMITS } from "@cf/core";
import { type Domain, indexesBelow, requireColumn, requireIn } from "../arithmetic/columns.js";
import { SparseSet } from "./sparse-set.js";

/** Where a scan found a cell, in three numbers that only the same scanner can read. */
export type Mark = [number, number, number];

/** Arrays are as long as the number of stations, and as the highest color. */
export const UP_TO_VERTEX_LIMIT: Domain = { least: 0, most: LIMITS.vertices, whole: true };

export class Cell {
  /** The stations in reach that are switched on, and the others. */
  readonly on: SparseSet;
  readonly off: SparseSet;
  readonly mark: Mark = [0, 0, 0];
  /** Counts the changes to `on`. */
  version = 0;
  /** How many colors are heard exactly once. It guides searches; `@cf/verify` has the last word. */
  uniqueColors = 0;
  readonly #coloring: Coloring;
  /** The stations of each color that are in reach, as doubly linked lists that end in -1. */
  readonly #first: Int32Array;
  readonly #next: Int32Array;
  readonly #previous: Int32Array;

  /** Without a coloring, every station is on. */
  constructor(stationCount: number, coloring?: Coloring) {
    requireIn("the number of stations", stationCount, UP_TO_VERTEX_LIMIT);
    if (coloring) requireColumn("coloring", coloring, UP_TO_VERTEX_LIMIT, stationCount);
    else coloring = new Int32Array(stationCount).fill(1);
    this.on = new SparseSet(stationCount);
    this.off = new SparseSet(stationCount);
    this.#coloring = coloring;
    this.#first = new Int32Array(coloring.reduce((most, color) => Math.max(most, color), 0) + 1).fill(-1);
    this.#next = new Int32Array(stationCount);
    this.#previous = new Int32Array(stationCount);
  }

  get size(): number {
    return this.on.size + this.off.size;
  }

  has(v: number): boolean {
    return (this.#coloring[v] > 0 ? this.on : this.off).has(v);
  }

  /** A station that is in the cell already stays there once. */
  add(v: number): void {
    const color = this.#coloring[v];
    if (color === undefined) requireIn("the station", v, indexesBelow(this.#coloring.length));
    if (this.has(v)) return;
    if (color === 0) return void this.off.add(v);
    this.uniqueColors -= this.#isUnique(color);
    const next = this.#first[color];
    if (next >= 0) this.#previous[next] = v;
    this.#next[v] = next;
    this.#first[color] = v;
    this.uniqueColors += this.#isUnique(color);
    this.on.add(v);
    this.version++;
  }

  delete(v: number): void {
    if (!this.has(v)) return;
    const color = this.#coloring[v];
    if (color === 0) return void this.off.delete(v);
    this.uniqueColors -= this.#isUnique(color);
    const next = this.#next[v];
    if (this.#first[color] === v) this.#first[color] = next;
    else this.#next[this.#previous[v]] = next;
    if (next >= 0) this.#previous[next] = this.#previous[v];
    this.uniqueColors += this.#isUnique(color);
    this.on.delete(v);
    this.version++;
  }

  clear(): void {
    while (this.on.size > 0) this.delete(this.on.items[this.on.size - 1]);
    this.off.clear();
  }

  markAt(first: number, second: number, third: number): void {
    this.mark[0] = first;
    this.mark[1] = second;
    this.mark[2] = third;
  }

  /** Writes every station in reach to `target`, from `at` on, in no order. */
  copyTo(target: Int32Array, at: number): void {
    const { on, off } = this;
    if (at >>> 0 !== at) requireIn("at", at, indexesBelow(target.length + 1));
    if (at + this.size > target.length) throw tooShort(target, at + this.size);
    for (let i = 0; i < on.size; i++) target[at + i] = on.items[i];
    for (let i = 0; i < off.size; i++) target[at + on.size + i] = off.items[i];
  }

  /** Writes the stations that decide whether a color is unique: those that are on, or of many, two of each color. */
  copyDeciding(target: Int32Array): number {
    const { on } = this;
    let size = 0;
    if (on.size <= 2 * this.#first.length) for (; size < on.size; size++) target[size] = on.items[size];
    else {
      for (const v of this.#first) {
        if (v >= 0) target[size++] = v;
        if (v >= 0 && this.#next[v] >= 0) target[size++] = this.#next[v];
      }
    }
    if (size > target.length) throw tooShort(target, size);
    return size;
  }

  #isUnique(color: number): number {
    return this.#first[color] >= 0 && this.#next[this.#first[color]] < 0 ? 1 : 0;
  }
}

function tooShort(target: Int32Array, needed: number): InputError {
  return new InputError("invalid", `the target has the length ${target.length}, expected at least ${needed}`);
}
