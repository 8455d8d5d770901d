/** The stations that the current spot of a scan hears. Each step of the scan changes it in O(1). */
import type { Coloring } from "@cf/core";

/** A set of stations, in no order. */
export class Bag {
  readonly items: Int32Array;
  size = 0;
  /** The same for equal sets, however they came about. */
  hash = 0;
  readonly #place: Int32Array;

  constructor(stationCount: number) {
    this.items = new Int32Array(stationCount);
    this.#place = new Int32Array(stationCount);
  }

  has(v: number): boolean {
    return this.#place[v] < this.size && this.items[this.#place[v]] === v;
  }

  add(v: number): void {
    this.#place[v] = this.size;
    this.items[this.size++] = v;
    this.hash ^= scatter(v);
  }

  delete(v: number): void {
    const last = this.items[--this.size];
    this.items[this.#place[v]] = last;
    this.#place[last] = this.#place[v];
    this.hash ^= scatter(v);
  }

  clear(): void {
    this.size = 0;
    this.hash = 0;
  }
}

function scatter(v: number): number {
  const mixed = Math.imul(v + 1, 0x9e3779b1);
  const again = Math.imul(mixed ^ (mixed >>> 15), 0x85ebca6b);
  return again ^ (again >>> 13);
}

/** Where a scan found a cell, in three numbers that only the same scanner can read. */
export type Mark = [number, number, number];

export class Cell {
  /** The stations in reach that are switched on, and the others. */
  readonly on: Bag;
  readonly off: Bag;
  readonly mark: Mark = [0, 0, 0];
  /** Counts the changes to `on`. */
  version = 0;
  /** How many colors are heard exactly once. It guides searches; `@cf/verify` has the last word. */
  uniqueColors = 0;
  readonly #coloring: Coloring;
  readonly #heard: Int32Array;

  /** Colors are at most `stationCount`. Without a coloring, every station is on. */
  constructor(stationCount: number, coloring: Coloring = new Int32Array(stationCount).fill(1)) {
    this.on = new Bag(stationCount);
    this.off = new Bag(stationCount);
    this.#coloring = coloring;
    this.#heard = new Int32Array(stationCount + 2);
  }

  get size(): number {
    return this.on.size + this.off.size;
  }

  has(v: number): boolean {
    return (this.#coloring[v] > 0 ? this.on : this.off).has(v);
  }

  add(v: number): void {
    if (this.#coloring[v] === 0) this.off.add(v);
    else {
      this.on.add(v);
      this.#hear(this.#coloring[v], 1);
    }
  }

  delete(v: number): void {
    if (this.#coloring[v] === 0) this.off.delete(v);
    else {
      this.on.delete(v);
      this.#hear(this.#coloring[v], -1);
    }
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
    for (let i = 0; i < on.size; i++) target[at + i] = on.items[i];
    for (let i = 0; i < off.size; i++) target[at + on.size + i] = off.items[i];
  }

  #hear(color: number, change: number): void {
    if (this.#heard[color] === 1) this.uniqueColors--;
    this.#heard[color] += change;
    if (this.#heard[color] === 1) this.uniqueColors++;
    this.version++;
  }
}
