/**
 * The clauses of conflict-free coloring. An edge of s vertices takes O(sk) of them.
 * "rup/1" certificates cite these clauses by number, so their shape and order are fixed.
 */
import type { CnfBuilder } from "./cnf.js";

/** Up to this many variables, listing the pairs solves faster than a tree of helper variables. */
const PAIRWISE = 8;
const GROUP = 3;

/** At most one of `variables` is true; with `guard`, only while that is true. */
function addAtMostOne(cnf: CnfBuilder, variables: readonly number[], guard?: number): void {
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
 * Like `addEdge`, but an edge of at most three vertices gets no variables of its own, and solves many times
 * faster for it: some vertex is on, and where two share a color, the third has another.
 */
export function addCompactEdge(cnf: CnfBuilder, bases: readonly number[], k: number): void {
  if (bases.length > 3) {
    addEdge(cnf, bases, k);
    return;
  }
  const someOn: number[] = [];
  for (const base of bases) for (let color = 1; color <= k; color++) someOn.push(base + color);
  cnf.add(someOn);
  for (let i = 0; i < bases.length; i++) {
    for (let j = i + 1; j < bases.length; j++) {
      for (let color = 1; color <= k; color++) {
        const clause = [-(bases[i] + color), -(bases[j] + color)];
        for (let other = 1; bases.length === 3 && other <= k; other++) {
          if (other !== color) clause.push(bases[3 - i - j] + other);
        }
        cnf.add(clause);
      }
    }
  }
}

/**
 * Breaks the symmetry of colors: along the vertices with these `bases`, color c comes only after
 * color c - 1. Any solution can be renamed so. Quadratic, so pass a few dozen.
 */
export function addColorOrder(cnf: CnfBuilder, bases: readonly number[], k: number): void {
  bases.forEach((base, i) => {
    for (let color = 2; color <= k; color++) {
      cnf.add([-(base + color), ...bases.slice(0, i).map((earlier) => earlier + color - 1)]);
    }
  });
}

/** The color in a model of the vertex with this `base`. */
export function colorIn(isTrue: (variable: number) => boolean, base: number, k: number): number {
  let color = k;
  while (color > 0 && !isTrue(base + color)) color--;
  return color;
}
