import { countActive, countColors, type EdgeSource, type Hypergraph, type VariantOptions } from "@cf/core";
import { listedWitnesses, streamWitnesses } from "./witnesses.js";

export interface ColoringCheck {
  readonly valid: boolean;
  readonly colors: number;
  readonly active: number;
  /** The edges in which no positive color occurs exactly once. A stream's edges count in the order visited. */
  readonly conflicts: readonly number[];
  /** With `allOn`, the vertices that are off. */
  readonly off: readonly number[];
}

/** Checks any coloring. Time O(n + incidences); on intervals O(n + mk) for k colors. */
export function verifyColoring(
  edges: Hypergraph | EdgeSource,
  coloring: ArrayLike<number>,
  { allOn = false }: VariantOptions = {},
): ColoringCheck {
  const conflicts: number[] = [];
  if (edges.kind === "stream") {
    let e = 0;
    streamWitnesses(edges, coloring, (witness) => {
      if (witness < 0) conflicts.push(e);
      e++;
    });
  } else {
    const witnesses = listedWitnesses(edges, coloring);
    for (let e = 0; e < witnesses.length; e++) if (witnesses[e] < 0) conflicts.push(e);
  }
  const off: number[] = [];
  for (let v = 0; allOn && v < coloring.length; v++) if (coloring[v] === 0) off.push(v);
  const valid = conflicts.length === 0 && off.length === 0;
  return { valid, colors: countColors(coloring), active: countActive(coloring), conflicts, off };
}
