import type { ListedPoints } from "@cf/core";
import { ANY_NUMBER } from "../arithmetic/columns.js";
import { countLines, type LineHypergraph, type Spans } from "./line-hypergraph.js";
import { validatePoints, validateSpans } from "./validate.js";

type Points = Pick<ListedPoints, "position" | "group">;

export interface LocatedLine extends LineHypergraph {
  /** For each vertex, its index among the given points. */
  readonly order: Int32Array;
}

/**
 * Intervals over the given points alone, which become vertices by line, then position, then given order.
 * Edges keep the order of the intervals. Time O((n + m) log n), and about O(n + m) for sorted, even points.
 */
export function locateIntervals(spans: Spans, points: Points): LocatedLine {
  validateSpans(spans, ANY_NUMBER);
  validatePoints(points);
  const { start, end, group } = spans;
  const order = sortPoints(points);
  const index = new PointIndex(points, order, Math.max(countLines(group), countLines(points.group)));
  const [left, right, source] = [0, 1, 2].map(() => new Int32Array(start.length));
  let edges = 0;
  for (let e = 0; e < start.length; e++) {
    const line = group ? group[e] : 0;
    left[edges] = index.countBefore(line, start[e], false);
    right[edges] = index.countBefore(line, end[e], true) - 1;
    source[edges] = e;
    if (left[edges] <= right[edges]) edges++;
  }
  const ends = { left: left.subarray(0, edges), right: right.subarray(0, edges) };
  return {
    hypergraph: { kind: "intervals", vertexCount: order.length, ...ends },
    source: source.subarray(0, edges),
    order,
  };
}

function sortPoints({ position, group }: Points): Int32Array {
  const compare = (a: number, b: number): number =>
    (group ? group[a] - group[b] : 0) || position[a] - position[b] || a - b;
  const order = new Int32Array(position.length);
  let sorted = true;
  for (let i = 0; i < order.length; i++) {
    order[i] = i;
    if (i > 0 && compare(i - 1, i) > 0) sorted = false;
  }
  return sorted ? order : order.sort(compare);
}

/** Splits each line into as many equal cells as it has points, so that a search starts in the right cell. */
class PointIndex {
  readonly #position: Float64Array;
  readonly #firstOfLine: Int32Array;
  readonly #firstOfCell: Int32Array;

  constructor({ position, group }: Points, order: Int32Array, lines: number) {
    this.#position = new Float64Array(order.length);
    this.#firstOfLine = new Int32Array(lines + 1);
    this.#firstOfCell = new Int32Array(order.length + 1);
    for (let v = 0; v < order.length; v++) {
      this.#position[v] = position[order[v]];
      this.#firstOfLine[(group ? group[v] : 0) + 1]++;
    }
    for (let line = 0; line < lines; line++) this.#firstOfLine[line + 1] += this.#firstOfLine[line];
    for (let v = 0; v < order.length; v++)
      this.#firstOfCell[this.#cell(group ? group[order[v]] : 0, this.#position[v]) + 1]++;
    for (let cell = 0; cell < order.length; cell++) this.#firstOfCell[cell + 1] += this.#firstOfCell[cell];
  }

  /** The points on earlier lines, and on this one before `value`, or with `orAt` up to it. */
  countBefore(line: number, value: number, orAt: boolean): number {
    if (this.#firstOfLine[line] === this.#firstOfLine[line + 1]) return this.#firstOfLine[line];
    const cell = this.#cell(line, value);
    let low = this.#firstOfCell[cell];
    for (let high = this.#firstOfCell[cell + 1]; low < high; ) {
      const middle = (low + high) >> 1;
      if (orAt ? this.#position[middle] <= value : this.#position[middle] < value) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  /** Rounding may shift a cell's borders, but a larger value never gets an earlier cell. */
  #cell(line: number, value: number): number {
    const first = this.#firstOfLine[line];
    const last = this.#firstOfLine[line + 1] - 1;
    const share = (value - this.#position[first]) / (this.#position[last] - this.#position[first]);
    if (share >= 1) return last;
    return share > 0 ? first + Math.floor(share * (last - first)) : first;
  }
}
