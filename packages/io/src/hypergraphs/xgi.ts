/** XGI's JSON: the members of each edge under "edge-dict", and all vertices under "node-data". Time O(bytes). */

import type { HypergraphProblem, Name } from "@cf/core";
import { describe } from "../base/wording.js";
import { limitedCursor, MOST_NAMES, OPEN_OBJECT } from "../bytes/json-cursor.js";
import { Numbering, nameFromText } from "../bytes/numbering.js";
import type { TextFile } from "../bytes/text-file.js";
import { labelIn, labelsOf, packLabels } from "../input/names.js";
import { EdgeLists } from "./edge-lists.js";

export async function readXgi(file: TextFile): Promise<HypergraphProblem> {
  const json = limitedCursor(file);
  const vertices = new Numbering<Name>();
  const edges = new EdgeLists();
  const edgeNames: Name[] = [];
  const remarks = new Set<string>();
  const [nodeLabels, edgeLabels] = [0, 1].map(() => new Map<unknown, string | undefined>());
  let hasEdges = false;
  // The keys of JSON are text, so the node 7 is "7" in one place and may be 7 in the other.
  const vertexOf = (name: string, at: number): number => {
    const vertex = vertices.add(nameFromText(name));
    file.requireWithin("vertices", vertex + 1, at);
    return vertex;
  };
  const readMembers = (): void => {
    for (const at of json.items("a list of nodes")) {
      const node = json.value();
      if (typeof node !== "string" && !Number.isSafeInteger(node))
        json.fail(at, `found ${describe(node)} in an edge, expected the name of a node`);
      file.requireWithin("incidences", edges.members.length + 1, at);
      edges.members.push(vertexOf(String(node), at));
    }
  };
  const readEdge = (name: string): void => {
    file.requireWithin("edges", edgeNames.push(nameFromText(name)), json.at);
    if (json.peek() !== OPEN_OBJECT) readMembers();
    else {
      remarks.add("Directions are ignored: an edge holds its heads and its tails.");
      for (const _ of json.keys("a head and a tail")) readMembers();
    }
    edges.close();
  };
  for (const key of json.keys("an XGI hypergraph")) {
    hasEdges ||= key === "edge-dict";
    if (key === "edge-dict") await file.pace.forEach(json.keys("the edges by name", MOST_NAMES), readEdge);
    else if (key === "node-data") {
      await file.pace.forEach(json.keys("the nodes by name", MOST_NAMES), (name) => {
        vertexOf(name, json.at);
        nodeLabels.set(nameFromText(name), labelIn(json.value()));
      });
    } else if (key === "edge-data" && json.peek() === OPEN_OBJECT) {
      await file.pace.forEach(json.keys("the edges by name", MOST_NAMES), (name) =>
        edgeLabels.set(nameFromText(name), labelIn(json.value())),
      );
    } else await json.skipLong();
  }
  json.end();
  if (!hasEdges) json.fail(0, 'found no "edge-dict", expected an XGI hypergraph');
  const vertexNames = vertices.names;
  return {
    kind: "hypergraph",
    vertexCount: vertexNames.length,
    ...edges.finish(),
    vertexNames,
    edgeNames,
    ...labelsOf(packLabels(edgeNames, edgeLabels), packLabels(vertexNames, nodeLabels)),
    remarks: [...remarks],
  };
}
