/**
 * A first plan under any rule: a greedy hitting set of the servers goes on, each edge picks its strongest among
 * them, and those differ from their interferers. Linear time for each server needed. It may fail where colors are
 * barred or ordered, so the caller checks it.
 */

import { type Coloring, edgeCount, incidentEdges, type SetHypergraph, setHypergraph } from "@cf/core";
import { greedyHittingSet } from "@cf/hitting";
import { blankColor, type Instance, mayHave, type Rule } from "../model/instance.js";
import { interferersEnd, needOf } from "../model/served.js";

export function greedyPlan(
  instance: Instance,
  mostColors: number,
  on: Int32Array = switchOn(instance),
): Coloring {
  const { hypergraph } = instance;
  const { offsets, members, vertexCount } = hypergraph;
  const pairs = new Set<number>();
  for (let e = 0; e < edgeCount(hypergraph); e++) {
    for (let at = offsets[e], missing = needOf(instance, e); at < offsets[e + 1] && missing > 0; at++) {
      const end = interferersEnd(hypergraph, e, at);
      if (!on[members[at]] || end <= at) continue;
      missing--;
      for (let other = offsets[e]; other < end; other++) {
        if (on[members[other]] && other !== at) pairs.add(members[at] * vertexCount + members[other]);
      }
    }
  }
  const graph = setHypergraph(
    vertexCount,
    Array.from(pairs, (pair) => [Math.floor(pair / vertexCount), pair % vertexCount]),
  );
  return colorGraph(graph, on, instance.rule, mostColors);
}

/** Gives each vertex that is on its lowest color that clashes with no neighbor's, the best connected first. */
export function colorGraph(pairs: SetHypergraph, on: Int32Array, rule: Rule, mostColors: number): Coloring {
  const { offsets, edges } = incidentEdges(pairs);
  const coloring = new Int32Array(on.length);
  const degree = (v: number): number => offsets[v + 1] - offsets[v];
  for (const v of on.map((_, i) => i).sort((a, b) => degree(b) - degree(a))) {
    if (!on[v]) continue;
    const taken = new Set<number>();
    for (let i = offsets[v]; i < offsets[v + 1]; i++) {
      const color = coloring[pairs.members[2 * edges[i]] ^ pairs.members[2 * edges[i] + 1] ^ v];
      for (const barred of [color, ...(rule.clashes[color] ?? [])]) taken.add(barred);
    }
    let color = 1;
    while (color <= mostColors && (taken.has(color) || !mayHave(rule, v, color))) color++;
    coloring[v] = color <= mostColors ? color : blankColor(rule, v);
  }
  return coloring;
}

/** Those that must be on, and then hitting sets of the edges that still lack servers. */
function switchOn(instance: Instance): Int32Array {
  const { hypergraph, rule } = instance;
  const { offsets, members, vertexCount } = hypergraph;
  const on = new Int32Array(vertexCount).map((_, v) => Number(!mayHave(rule, v, 0)));
  const colors = [...Array(rule.allowed.width).keys()].slice(1);
  const mayBeOn = on.map((_, v) => Number(colors.some((color) => mayHave(rule, v, color))));
  for (;;) {
    const starts = [0];
    const candidates = new Int32Array(members.length);
    for (let e = 0, end = 0; e < edgeCount(hypergraph); e++) {
      let missing = needOf(instance, e);
      for (let at = offsets[e]; at < offsets[e + 1]; at++) {
        if (interferersEnd(hypergraph, e, at) <= at) continue;
        if (on[members[at]]) missing--;
        else if (mayBeOn[members[at]]) candidates[end++] = members[at];
      }
      if (missing > 0 && end > starts[starts.length - 1]) starts.push(end);
      end = starts[starts.length - 1];
    }
    if (starts.length === 1) return on;
    const lacking = {
      kind: "sets",
      vertexCount,
      offsets: Int32Array.from(starts),
      members: candidates,
    } as const;
    for (const v of greedyHittingSet(lacking)) on[v] = 1;
  }
}
