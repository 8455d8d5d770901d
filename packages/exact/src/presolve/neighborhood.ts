/** Some vertices as a problem of its own, while all others keep their colors. Sound under every rule. */

import { type Coloring, colorTable, edgeCount, selectEdges } from "@cf/core";
import type { Task } from "../engine/task.js";
import { type Edges, type Instance, instanceOf, mayHave, type Question } from "../model/instance.js";
import { interferersEnd } from "../model/served.js";
import { firstOfEqualEdges } from "./repeated-edges.js";
import { selectRows } from "./subinstance.js";

/** Its first vertices are the free ones, in their order. The others may only keep the color that they have. */
export interface Neighborhood extends Question {
  readonly start: Coloring;
}

/** Up to `count` vertices around the given ones, breadth first. */
export function verticesAround(
  { hypergraph, incident }: Instance,
  centers: Iterable<number>,
  count: number,
  random: () => number,
): number[] {
  const { offsets, members } = hypergraph;
  const near = new Set(centers);
  for (const v of near) {
    const degree = incident.offsets[v + 1] - incident.offsets[v];
    for (let i = 0, shift = Math.floor(random() * degree); i < degree; i++) {
      const e = incident.edges[incident.offsets[v] + ((i + shift) % degree)];
      for (let at = offsets[e]; at < offsets[e + 1]; at++) {
        if (near.size >= count) return [...near];
        near.add(members[at]);
      }
    }
  }
  return [...near];
}

/** The edges that hold one of the vertices. */
export function edgesAt({ incident }: Instance, vertices: readonly number[]): Set<number> {
  const edges = new Set<number>();
  for (const v of vertices)
    for (let i = incident.offsets[v]; i < incident.offsets[v + 1]; i++) edges.add(incident.edges[i]);
  return edges;
}

/** Members that stay off are left out, and so are the edges that then have no server. Equal edges merge. */
export function* cutOut(
  question: Question,
  coloring: Coloring,
  free: readonly number[],
  edges: readonly number[],
): Task<Neighborhood> {
  const { rule, k } = question;
  const vertices = [...free];
  const numbers = new Map(free.map((v, i) => [v, i]));
  const hypergraph = renumberMembers(selectEdges(question.hypergraph, edges), (v) => {
    // How many servers an edge needs can depend on those that are off.
    if (!numbers.has(v) && (coloring[v] > 0 || rule.need > 1)) numbers.set(v, vertices.push(v) - 1);
    return numbers.get(v) ?? -1;
  });
  const first = yield* firstOfEqualEdges(hypergraph);
  const kept = first.filter((e, i) => e === i && hasServer(hypergraph, e));
  const goals = question.goals.map(({ colors, failing }) => {
    const merged = new Float64Array(failing ? first.length : 0);
    for (let e = 0; failing && e < first.length; e++) merged[first[e]] += failing[edges[e]];
    return {
      colors: colors && selectRows(colors, vertices),
      failing: failing && Float64Array.from(kept, (e) => merged[e]),
    };
  });
  const start = Int32Array.from(vertices, (v) => coloring[v]);
  const allowed = colorTable(vertices.length, k + 1, (i, color) =>
    Number(i < free.length ? mayHave(rule, vertices[i], color) : color === start[i]),
  );
  const own = { ...selectEdges(hypergraph, kept), vertexCount: vertices.length };
  yield 20 * own.members.length;
  const { seed, host } = question;
  return { ...instanceOf(own, { ...rule, allowed, isUniform: false }, goals), k, seed, host, start };
}

/** Changes a copy that is ours. A member numbered -1 goes. */
function renumberMembers(hypergraph: Edges, numberOf: (v: number) => number): Edges {
  const { offsets, members } = hypergraph;
  const keptBefore = new Int32Array(members.length + 1);
  for (let at = 0; at < members.length; at++) {
    members[at] = numberOf(members[at]);
    keptBefore[at + 1] = keptBefore[at] + Number(members[at] >= 0);
  }
  const keep = (column: Int32Array): Int32Array => column.filter((_, at) => members[at] >= 0);
  const common = { offsets: offsets.map((at) => keptBefore[at]), members: keep(members) };
  if (hypergraph.kind === "sets") return { ...hypergraph, ...common };
  const { prefix, stronger, jammed } = hypergraph;
  for (let e = 0; e < edgeCount(hypergraph); e++) {
    for (let at = offsets[e]; at < offsets[e + 1]; at++) {
      prefix[at] = keptBefore[offsets[e] + prefix[at]] - keptBefore[offsets[e]];
      if (stronger) stronger[at] = keptBefore[offsets[e] + stronger[at]] - keptBefore[offsets[e]];
    }
  }
  return {
    ...hypergraph,
    ...common,
    prefix: keep(prefix),
    stronger: stronger && keep(stronger),
    jammed: jammed && keep(jammed),
  };
}

function hasServer(hypergraph: Edges, e: number): boolean {
  let at = hypergraph.offsets[e];
  while (at < hypergraph.offsets[e + 1] && interferersEnd(hypergraph, e, at) <= at) at++;
  return at < hypergraph.offsets[e + 1];
}
