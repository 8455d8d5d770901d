/** What the goals would come to if no edge asked for anything. */

import { type Coloring, tableEntry } from "@cf/core";
import { compareCosts } from "../engine/shared-state.js";
import { mayHave, type Question } from "./instance.js";

type Vertices = Pick<Question, "rule" | "goals" | "k"> & {
  readonly hypergraph: { readonly vertexCount: number };
};

/** Each vertex's best color by the goals in their order, and the lowest of equal ones. */
export function cheapestColoring({ hypergraph, rule, goals, k }: Vertices): Coloring {
  const width = Math.max(rule.allowed.width, ...goals.map(({ colors }) => colors?.width ?? 2));
  const colors = [...Array(Math.min(width, k + 1)).keys()];
  const costsOf = (v: number, color: number): number[] =>
    goals.map((goal) => (goal.colors ? tableEntry(goal.colors, v, color) : 0));
  return new Int32Array(hypergraph.vertexCount).map((_, v) =>
    colors
      .filter((color) => mayHave(rule, v, color))
      .reduce((best, color) => (compareCosts(costsOf(v, color), costsOf(v, best)) < 0 ? color : best)),
  );
}

/** What the colors of some vertices cost, goal by goal. */
export function colorCosts(
  { goals }: Pick<Question, "goals">,
  coloring: Coloring,
  vertices: Iterable<number>,
): number[] {
  const costs = goals.map(() => 0);
  for (const v of vertices) {
    for (const [goal, { colors }] of goals.entries())
      if (colors) costs[goal] += tableEntry(colors, v, coloring[v]);
  }
  return costs;
}
