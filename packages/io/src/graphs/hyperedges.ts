/** Graph formats that may hold hyperedges. Their readers keep each member as a link from its node to itself. */
import { flag, type GraphProblem, type HypergraphProblem, type Phrase, phrase } from "@cf/core";
import type { Pace } from "../bytes/pace.js";
import { EdgeLists } from "../hypergraphs/edge-lists.js";

export const NO_NEIGHBORHOODS: Phrase = phrase`${flag("neighborhood")} applies to a graph, and this file has hyperedges; leave it out`;

/** `ends` says where the links of each edge or hyperedge end. */
export async function linksAsEdges(
  { vertexCount, vertexNames, from, to, labels, remarks = [] }: GraphProblem,
  ends: Int32Array,
  pace: Pace,
): Promise<HypergraphProblem> {
  const lists = new EdgeLists();
  let link = 0;
  await pace.forEach(ends, (end) => {
    for (; link < end; link++) for (const vertex of [from[link], to[link]]) lists.members.push(vertex);
    lists.close();
  });
  return {
    kind: "hypergraph",
    vertexCount,
    vertexNames,
    ...lists.finish(),
    ...(labels && { labels }),
    remarks: [
      ...remarks,
      "The file has hyperedges, so it is a hypergraph, in which a plain edge has two members.",
    ],
  };
}
