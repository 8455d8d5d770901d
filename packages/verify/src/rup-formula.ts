/**
 * The formula of a "rup/1" certificate. If the core has a coloring with k colors, the formula has a model.
 * Certificates cite variables and clauses by number, so their order here is fixed for good.
 */
import type { Edges } from "./core-edges.js";
import { insist, isIndex } from "./rejection.js";
import { Clauses, TOO_LARGE } from "./rup-clauses.js";
import { formulaEdges } from "./rup-vertices.js";

/** Incidences times colors. */
const MOST_HOLDERS = 2_000_000;

export function buildFormula(
  core: Edges,
  k: number,
  leaders: readonly unknown[],
  allOn: boolean,
): { variableCount: number; clauses: Clauses } {
  const { vertexCount, edges } = formulaEdges(core, allOn ? k + 1 : k);
  insist(k < vertexCount, "the core has too few vertices to need so many colors");
  insist(k * edges.reduce((sum, edge) => sum + edge.length, 0) <= MOST_HOLDERS, TOO_LARGE);
  const clauses = new Clauses();
  const colors = Array.from({ length: k }, (_, i) => i + 1);
  const has = (v: number, color: number): number => v * k + color;
  const hasAny = (v: number): number[] => colors.map((color) => has(v, color));
  let variableCount = vertexCount * k;

  /** Unless a literal of `excuse` holds, at most one variable is true. A new variable stands for three. */
  const atMostOne = (variables: number[], excuse: number[]): void => {
    const noTwo = (group: number[]): void => {
      for (const [a, b] of pairs(group)) clauses.add([...excuse, -a, -b]);
    };
    let done = 0;
    for (; variables.length - done > 8; done += 3) {
      const group = variables.slice(done, done + 3);
      variables.push(++variableCount);
      noTwo(group);
      for (const variable of group) clauses.add([-variable, variableCount]);
    }
    noTwo(variables.slice(done));
  };

  /** Some vertex is on, and where two share a color, a third has another. */
  const smallEdge = (edge: number[]): void => {
    clauses.add(edge.flatMap(hasAny));
    for (const [a, b] of pairs(edge)) {
      const third = edge.filter((v) => v !== a && v !== b).flatMap(hasAny);
      for (const color of colors) {
        clauses.add([-has(a, color), -has(b, color), ...third.filter((_, i) => i !== color - 1)]);
      }
    }
  };

  /** Some color serves the edge, and a color that serves it occurs in it exactly once. */
  const largeEdge = (edge: number[]): void => {
    const serves = colors.map(() => ++variableCount);
    clauses.add(serves);
    serves.forEach((variable, i) => {
      const holders = edge.map((v) => has(v, i + 1));
      clauses.add([-variable, ...holders]);
      atMostOne(holders, [-variable]);
    });
  };

  for (let v = 0; v < vertexCount; v++) {
    if (allOn) clauses.add(hasAny(v));
    atMostOne(hasAny(v), []);
  }
  for (const edge of edges) (edge.length <= 3 ? smallEdge : largeEdge)(edge);

  // Renaming the colors by their first appearance among the leaders makes any coloring obey these.
  const earlier: number[] = [];
  for (const leader of leaders) {
    insist(isIndex(leader, vertexCount), "a leader of the RUP certificate is not a vertex of its formula");
    for (const color of colors.slice(1)) {
      clauses.add([-has(leader, color), ...earlier.map((v) => has(v, color - 1))]);
    }
    earlier.push(leader);
  }
  return { variableCount, clauses };
}

function pairs(items: readonly number[]): [number, number][] {
  const all: [number, number][] = [];
  for (let i = 0; i < items.length; i++) {
    for (let j = i + 1; j < items.length; j++) all.push([items[i], items[j]]);
  }
  return all;
}
