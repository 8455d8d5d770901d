import type { Instance } from "../../general/question.js";

/** About `count` vertices around a random one, breadth first. */
export function nearbyVertices(
  { hypergraph, incident }: Instance,
  count: number,
  random: () => number,
): Set<number> {
  const { vertexCount, offsets, members } = hypergraph;
  const near = new Set([Math.floor(random() * vertexCount)]);
  for (const v of near) {
    const degree = incident.offsets[v + 1] - incident.offsets[v];
    for (let i = 0, turn = Math.floor(random() * degree); i < degree; i++) {
      const e = incident.edges[incident.offsets[v] + ((i + turn) % degree)];
      for (let at = offsets[e]; at < offsets[e + 1]; at++) {
        if (near.add(members[at]).size >= count) return near;
      }
    }
  }
  return near;
}
