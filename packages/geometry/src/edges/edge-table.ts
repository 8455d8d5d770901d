/** Distinct edges, each with the mark of a cell where it was found. Adding takes the time of the edge's size. */

import { InputError, type SetHypergraph } from "@cf/core";
import { indexesBelow, requireIn } from "../arithmetic/columns.js";
import { type Cell, type Mark, UP_TO_VERTEX_LIMIT } from "../scan/cell.js";
import { copy, DistinctLists } from "./distinct-lists.js";

export class EdgeTable {
  count = 0;
  readonly #stationCount: number;
  readonly #edges = new DistinctLists<Cell>({
    equals(cell, members, from, to) {
      for (let at = from; at < to; at++) if (!cell.has(members[at])) return false;
      return true;
    },
    write: (cell, members, from, to) => {
      cell.copyTo(members, from);
      sortRun(members, from, to);
      if (members[to - 1] >= this.#stationCount)
        requireIn("a station of the cell", members[to - 1], indexesBelow(this.#stationCount));
    },
  });
  #marks: Float64Array = new Float64Array(3 * 64);

  constructor(stationCount: number) {
    requireIn("the number of stations", stationCount, UP_TO_VERTEX_LIMIT);
    this.#stationCount = stationCount;
  }

  get incidences(): number {
    return this.#edges.length;
  }

  /** The edges so far. Later additions leave it as it is. */
  get hypergraph(): SetHypergraph {
    const { offsets, values } = this.#edges;
    return { kind: "sets", vertexCount: this.#stationCount, offsets, members: values };
  }

  markOf(e: number): Mark {
    requireIn("the edge", e, indexesBelow(this.count));
    return [this.#marks[3 * e], this.#marks[3 * e + 1], this.#marks[3 * e + 2]];
  }

  /** The number of the cell's edge, whether it is new or not. */
  add(cell: Cell): number {
    if (cell.size === 0) throw new InputError("invalid", "the cell is empty, expected a station in it");
    const e = this.#edges.add(cell, cell.size, cell.on.hash ^ cell.off.hash);
    if (e < this.count) return e;
    if (3 * e === this.#marks.length) this.#marks = copy(this.#marks, new Float64Array(6 * e));
    for (let i = 0; i < 3; i++) this.#marks[3 * e + i] = cell.mark[i];
    return this.count++;
  }
}

/** Most edges are short, and for those a call of the native sort costs more than insertion. */
function sortRun(values: Int32Array, from: number, to: number): void {
  if (to - from > 24) return void values.subarray(from, to).sort();
  for (let i = from + 1; i < to; i++) {
    const value = values[i];
    let at = i;
    for (; at > from && values[at - 1] > value; at--) values[at] = values[at - 1];
    values[at] = value;
  }
}
