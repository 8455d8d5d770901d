/**
 * Twins are vertices in the same edges. They cannot be merged: {a} {b} {a,b} {x,y} {a,x,y} {b,x,y} needs 2
 * colors, and 3 with x and y as one. But k of them are enough for k colors: a color that twins repeat serves
 * none of their edges, so those twins may as well be off. If all must be on, k + 1 are enough: they repeat a
 * color, which the others can take without harm. As many as an edge needs stay too.
 * Sound only without interferers and costs, and where all vertices may have the same colors.
 */

import { type Coloring, edgeCount } from "@cf/core";
import { blankColor, type Edges, type Instance, instanceOf } from "../model/instance.js";
import { lift, restrict, support } from "./restrict.js";

export interface WithoutTwins {
  readonly instance: Instance;
  /** A coloring of the vertices that were kept, for all of them. */
  expand(coloring: Coloring): Coloring;
}

export function withoutSpareTwins(instance: Instance, k: number): WithoutTwins {
  const { hypergraph, rule, goals } = instance;
  const unchanged = { instance, expand: (coloring: Coloring): Coloring => coloring };
  if (hypergraph.kind === "rivals" || goals.length > 0 || !rule.isUniform) return unchanged;
  const mustBeOn = blankColor(rule, 0) > 0;
  const classes = twinClasses(hypergraph);
  const seen = new Int32Array(hypergraph.members.length + 1);
  const kept = support(
    classes.map((twins) => Number(seen[twins]++ < Math.max(k, rule.need) + Number(mustBeOn))),
  );
  if (kept.length === classes.length) return unchanged;
  const expand = (some: Coloring): Coloring => {
    const coloring = lift(some, kept, new Int32Array(classes.length));
    if (mustBeOn) switchOnTwins(classes, coloring, k);
    return coloring;
  };
  return { instance: instanceOf(restrict(hypergraph, kept), rule), expand };
}

/** For each vertex a number up to the incidences that it shares with its twins alone. Time O(n + incidences). */
function twinClasses(hypergraph: Edges): Int32Array {
  const { vertexCount, offsets, members } = hypergraph;
  const classes = new Int32Array(vertexCount);
  // Each edge moves its vertices of a class into a new class, named after the first incidence that moved.
  const movedTo = new Int32Array(members.length + 1);
  for (let e = 0; e < edgeCount(hypergraph); e++) {
    for (let at = offsets[e]; at < offsets[e + 1]; at++) {
      const old = classes[members[at]];
      if (movedTo[old] <= offsets[e]) movedTo[old] = at + 1;
      classes[members[at]] = movedTo[old];
    }
  }
  return classes;
}

/** Gives each twin that is off a color that its class repeats. */
function switchOnTwins(classes: Int32Array, coloring: Coloring, k: number): void {
  const seen = new Set<number>();
  const repeated = new Map<number, number>();
  // The kept twins come first in their class.
  coloring.forEach((color, v) => {
    const key = classes[v] * k + color;
    if (color === 0) coloring[v] = repeated.get(classes[v]) ?? 0;
    else if (seen.has(key)) repeated.set(classes[v], color);
    else seen.add(key);
  });
}
