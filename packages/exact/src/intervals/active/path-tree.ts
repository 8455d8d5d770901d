import type { Coloring } from "@cf/core";
import { COLOR, type Layer, NODE } from "./layer.js";

const [PARENT, POINT, PAINT, SIZE] = [0, 1, 2, 3];

/** The active points behind the states of a sweep, as a tree. Branches that died are collected. */
export class PathTree {
  #nodes = new Int32Array(SIZE * 4096);
  #count = 0;

  /** Adds a node for each state that turned `point` on. */
  record(layer: Layer, point: number): void {
    if (SIZE * (this.#count + layer.count) > this.#nodes.length) this.#collect(layer);
    const { rows, stride } = layer;
    const nodes = this.#nodes;
    for (let row = 0; row < layer.draft; row += stride) {
      if (rows[row + COLOR] === 0) continue;
      nodes[SIZE * this.#count + PARENT] = rows[row + NODE];
      nodes[SIZE * this.#count + POINT] = point;
      nodes[SIZE * this.#count + PAINT] = rows[row + COLOR];
      rows[row + NODE] = this.#count++;
    }
  }

  /** Colors the points on the way to a node. */
  paint(node: number, coloring: Coloring): void {
    const nodes = this.#nodes;
    for (let at = node; at >= 0; at = nodes[SIZE * at + PARENT]) {
      coloring[nodes[SIZE * at + POINT]] = nodes[SIZE * at + PAINT];
    }
  }

  #collect(layer: Layer): void {
    const { rows, stride } = layer;
    const old = this.#nodes;
    // Entry node + 1 first marks the node as reachable, then holds its new number + 1.
    const moved = new Int32Array(this.#count + 1);
    let live = layer.count;
    for (let row = 0; row < layer.draft; row += stride) {
      for (let at = rows[row + NODE]; at >= 0 && !moved[at + 1]; at = old[SIZE * at + PARENT], live++) {
        moved[at + 1] = 1;
      }
    }
    const nodes = 2 * SIZE * live > old.length ? new Int32Array(3 * SIZE * live) : old;
    let kept = 0;
    for (let at = 0; at < this.#count; at++) {
      if (!moved[at + 1]) continue;
      nodes[SIZE * kept + PARENT] = moved[old[SIZE * at + PARENT] + 1] - 1;
      nodes[SIZE * kept + POINT] = old[SIZE * at + POINT];
      nodes[SIZE * kept + PAINT] = old[SIZE * at + PAINT];
      moved[at + 1] = ++kept;
    }
    for (let row = 0; row < layer.draft; row += stride) rows[row + NODE] = moved[rows[row + NODE] + 1] - 1;
    this.#nodes = nodes;
    this.#count = kept;
  }
}
