import type { Coloring, Hypergraph } from "@cf/core";

/** One round of the hitting-set algorithm. Vertices and edges keep the numbers that they have in the input. */
export interface Round {
  /** The vertices still in play. Vertex i of `hypergraph` is `vertices[i]`. */
  readonly vertices: Int32Array;
  /** The edges still in play. Edge i of `hypergraph` is `edges[i]`. */
  readonly edges: Int32Array;
  /** What the round starts from. */
  readonly hypergraph: Hypergraph;
  /** The vertices that go on to the next round. The others get this round's number, from 0, as their color. */
  readonly hittingSet: Int32Array;
  /** On intervals, the disjoint edges whose right ends form the hitting set. */
  readonly independentSet?: Int32Array;
  /** The edges that were hit more than once, over the vertices of `hittingSet`. */
  readonly remaining: Hypergraph;
}

export interface HittingResult {
  readonly coloring: Coloring;
  readonly colors: number;
  /** Present with `trace: true`. */
  readonly rounds?: readonly Round[];
}

/** 0, 1, …, count - 1. */
export function identity(count: number): Int32Array {
  const numbers = new Int32Array(count);
  for (let i = 0; i < count; i++) numbers[i] = i;
  return numbers;
}
