/** A hypergraph with the names of an edge on each line. Time O(bytes), apart from sorting each edge. */

import type { HypergraphProblem, Name, ProblemOptions } from "@cf/core";
import { LIMITS, requireWithinLimit } from "@cf/core";
import { Numbering, nameFromText } from "../bytes/numbering.js";
import type { TextFile } from "../bytes/text-file.js";
import { forEachList } from "../tables/name-lists.js";
import { EdgeLists } from "./edge-lists.js";

export async function readSets(file: TextFile, options: ProblemOptions): Promise<HypergraphProblem> {
  const vertices = new Numbering<Name>();
  const edges = new EdgeLists();
  await file.requireLinesWithin(LIMITS.edges);
  const remarks = await forEachList(file, options, (names, line) => {
    const place = { file: file.name, line };
    requireWithinLimit("edges", edges.count + 1, place);
    requireWithinLimit("incidences", edges.members.length + names.length, place);
    for (const name of names) edges.members.push(vertices.add(nameFromText(name)));
    requireWithinLimit("vertices", vertices.names.length, place);
    edges.close();
  });
  const vertexNames = vertices.names;
  return { kind: "hypergraph", vertexCount: vertexNames.length, ...edges.finish(), vertexNames, remarks };
}
