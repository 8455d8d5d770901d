/** What "served" means, for counting. The tallies keep the same counts up to date as colors change. */

import { type Coloring, edgeCount, tableEntry } from "@cf/core";
import { asksForUniqueColor, type Edges, type Instance, type Rule } from "./instance.js";

/** Whether an interferer's positive color spoils a server's. */
export function clash({ uniqueMax, clashes, colorless }: Rule, server: number, interferer: number): boolean {
  if (colorless) return false;
  return (
    interferer === server ||
    (uniqueMax ? interferer > server : clashes.length > 0 && clashes[server].includes(interferer))
  );
}

/** The place in `members` just past the interferers of the member at `at`; the start of the edge if it may not serve. */
export function interferersEnd(hypergraph: Edges, e: number, at: number): number {
  return hypergraph.kind === "sets"
    ? hypergraph.offsets[e + 1]
    : hypergraph.offsets[e] + hypergraph.prefix[at];
}

/** The place in `members` just past those that spoil the member at `at` whatever their color. */
export function strongerEnd({ hypergraph, rule }: Instance, e: number, at: number): number {
  const { offsets } = hypergraph;
  return offsets[e] + ((hypergraph.kind === "rivals" && !rule.colorless && hypergraph.stronger?.[at]) || 0);
}

const NO_COLORS: readonly number[] = [];

/** The colors with which the member at `at` cannot serve its edge. */
export function jammedColors({ hypergraph, rule }: Instance, at: number): readonly number[] {
  if (hypergraph.kind === "sets" || !hypergraph.jammed || rule.colorless) return NO_COLORS;
  return hypergraph.jams?.[hypergraph.jammed[at]] ?? NO_COLORS;
}

/** The members that may serve edge e. */
export function serversOf(hypergraph: Edges, e: number): Int32Array {
  const { offsets, members } = hypergraph;
  const all = members.subarray(offsets[e], offsets[e + 1]);
  return hypergraph.kind === "sets" ? all : all.filter((_, i) => hypergraph.prefix[offsets[e] + i] > 0);
}

/** Their places in `members`. */
export function serverPlaces(hypergraph: Edges, e: number): number[] {
  const places: number[] = [];
  for (let at = hypergraph.offsets[e]; at < hypergraph.offsets[e + 1]; at++) {
    if (interferersEnd(hypergraph, e, at) > at) places.push(at);
  }
  return places;
}

/** Whether only colors spoil the servers of edge e, and each has at least the interferers of those before it. */
export function interferersAreNested(hypergraph: Edges, e: number): boolean {
  if (hypergraph.kind === "sets") return true;
  const { prefix, stronger } = hypergraph;
  return serverPlaces(hypergraph, e).every(
    (at, i, places) => !stronger?.[at] && (i === 0 || prefix[places[i - 1]] <= prefix[at]),
  );
}

export function needOf({ hypergraph, rule }: Instance, e: number): number {
  if (rule.need === 1) return 1;
  let servers = 0;
  for (let at = hypergraph.offsets[e]; at < hypergraph.offsets[e + 1] && servers < rule.need; at++) {
    if (interferersEnd(hypergraph, e, at) > at) servers++;
  }
  return servers;
}

/** The last member that serves edge e, or -1 if it has fewer servers than it needs. */
export function witnessOf(instance: Instance, e: number, coloring: Coloring): number {
  const { hypergraph, rule } = instance;
  const { offsets, members } = hypergraph;
  const quick = asksForUniqueColor(instance) ? lastUniqueMember(hypergraph, e, coloring) : undefined;
  if (quick !== undefined) return quick;
  let witness = -1;
  for (let at = offsets[e + 1] - 1, missing = needOf(instance, e); at >= offsets[e]; at--) {
    const color = coloring[members[at]];
    const end = interferersEnd(hypergraph, e, at);
    if (color === 0 || end <= at || jammedColors(instance, at).includes(color)) continue;
    const stronger = strongerEnd(instance, e, at);
    let other = offsets[e];
    for (; other < end; other++) {
      const interferer = coloring[members[other]];
      if (interferer > 0 && other !== at && (other < stronger || clash(rule, color, interferer))) break;
    }
    if (other < end) continue;
    if (witness < 0) witness = members[at];
    if (--missing === 0) return witness;
  }
  return -1;
}

export function isServed(instance: Instance, e: number, coloring: Coloring): boolean {
  return witnessOf(instance, e, coloring) >= 0;
}

/** Each goal's value, or nothing if an edge fails that may not. */
export function costOf(instance: Instance, coloring: Coloring): number[] | undefined {
  const { hypergraph, goals } = instance;
  const cost = goals.map(({ colors }) =>
    colors ? coloring.reduce((sum, c, v) => sum + tableEntry(colors, v, c), 0) : 0,
  );
  const failing = goals.map((goal) => goal.failing);
  for (let e = edgeCount(hypergraph) - 1; e >= 0; e--) {
    if (isServed(instance, e, coloring)) continue;
    if (!failing.some(Boolean)) return undefined;
    for (let goal = 0; goal < cost.length; goal++) cost[goal] += failing[goal]?.[e] ?? 0;
  }
  return cost;
}

/** In linear time, by bit masks. Gives nothing if a color is too high for those. */
function lastUniqueMember({ offsets, members }: Edges, e: number, coloring: Coloring): number | undefined {
  let seen = 0;
  let repeated = 1;
  for (let at = offsets[e]; at < offsets[e + 1]; at++) {
    const color = coloring[members[at]];
    if (color > 31) return undefined;
    repeated |= seen & (1 << color);
    seen |= 1 << color;
  }
  if ((seen & ~repeated) === 0) return -1;
  let at = offsets[e + 1] - 1;
  while ((repeated >> coloring[members[at]]) & 1) at--;
  return members[at];
}
