/** The clauses of conflict-free coloring. An edge of s vertices takes O(sk) of them. */
import type { CnfBuilder } from "./cnf.js";

/** Up to this many variables, listing the pairs is no longer than a tree of helper variables. */
const PAIRWISE = 5;
const GROUP = 3;

/** At most one of `variables` is true; with `guard`, only while that is true. */
export function addAtMostOne(cnf: CnfBuilder, variables: readonly number[], guard?: number): void {
  const queue = [...variables];
  const forbidPairs = (from: number, to: number): void => {
    for (let i = from; i < to; i++) {
      for (let j = i + 1; j < to; j++) {
        cnf.add(guard ? [-guard, -queue[i], -queue[j]] : [-queue[i], -queue[j]]);
      }
    }
  };
  let head = 0;
  for (; queue.length - head > PAIRWISE; head += GROUP) {
    const anyOfGroup = cnf.newVariables();
    forbidPairs(head, head + GROUP);
    for (let i = head; i < head + GROUP; i++) cnf.add([-queue[i], anyOfGroup]);
    queue.push(anyOfGroup);
  }
  forbidPairs(head, queue.length);
}

/** A vertex has at most one color, or with `allOn` exactly one. Variable `base + c` says that it has color c. */
export function addVertex(cnf: CnfBuilder, base: number, k: number, allOn: boolean): void {
  const colors = Array.from({ length: k }, (_, c) => base + c + 1);
  if (allOn) cnf.add(colors);
  addAtMostOne(cnf, colors);
}

/**
 * Some color occurs exactly once among the vertices with these `bases`. Returns the edge's own base:
 * variable `base + c` says that color c serves it.
 */
export function addEdge(cnf: CnfBuilder, bases: readonly number[], k: number): number {
  const base = cnf.newVariables(k) - 1;
  cnf.add(Array.from({ length: k }, (_, c) => base + c + 1));
  for (let color = 1; color <= k; color++) {
    const holders = bases.map((vertex) => vertex + color);
    cnf.add([-(base + color), ...holders]);
    addAtMostOne(cnf, holders, base + color);
  }
  return base;
}

/**
 * Breaks the symmetry of colors: along the vertices or edges with these `bases`, color c comes only after
 * color c - 1. Any solution can be renamed so. Quadratic, so pass a few dozen.
 */
export function addColorOrder(cnf: CnfBuilder, bases: readonly number[], k: number): void {
  bases.forEach((base, i) => {
    for (let color = 2; color <= k; color++) {
      cnf.add([-(base + color), ...bases.slice(0, i).map((earlier) => earlier + color - 1)]);
    }
  });
}
