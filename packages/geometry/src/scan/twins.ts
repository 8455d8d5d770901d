/** Stations with the same place, range and group act as one, led by the first of them. Time O(n log n). */

import type { Circles } from "../disks/disks.js";
import { orderBy } from "../sort/order-by.js";
import type { Cell } from "./cell.js";

export class Twins {
  /** The representatives, by x and then by y. */
  readonly representatives: Int32Array;
  readonly #follows: Uint8Array;
  readonly #next: Int32Array;

  constructor({ x, y, range, group }: Circles) {
    const compare = (u: number, v: number): number =>
      x[u] - x[v] || y[u] - y[v] || (range ? range[u] - range[v] : 0) || (group ? group[u] - group[v] : 0);
    const order = orderBy(x, compare);
    this.#follows = new Uint8Array(x.length);
    this.#next = new Int32Array(x.length).fill(-1);
    for (let i = 1; i < order.length; i++) {
      if (compare(order[i - 1], order[i]) !== 0) continue;
      this.#next[order[i - 1]] = order[i];
      this.#follows[order[i]] = 1;
    }
    this.representatives = new Int32Array(order).filter((v) => this.leads(v));
  }

  leads(v: number): boolean {
    return this.#follows[v] === 0;
  }

  /** A representative and its twins, rising. */
  of(representative: number): number[] {
    const twins: number[] = [];
    for (let v = representative; v >= 0; v = this.#next[v]) twins.push(v);
    return twins;
  }

  enter(representative: number, cell: Cell): void {
    for (let v = representative; v >= 0; v = this.#next[v]) cell.add(v);
  }

  leave(representative: number, cell: Cell): void {
    for (let v = representative; v >= 0; v = this.#next[v]) cell.delete(v);
  }
}
