/** GraphML: nodes and edges by their ids, or a hypergraph if it has hyperedges. Ports, and data other than labels, are ignored. Time O(bytes). */

import type { GraphProblem, HypergraphProblem, Name, ProblemOptions } from "@cf/core";
import { integers } from "../bytes/column.js";
import { nameFromText } from "../bytes/numbering.js";
import type { TextFile } from "../bytes/text-file.js";
import { xmlElements } from "../bytes/xml.js";
import { DIRECTIONS_IGNORED } from "./directions.js";
import { linksAsEdges, NO_NEIGHBORHOODS } from "./hyperedges.js";
import { NamedGraph } from "./named-graph.js";

export async function readGraphMl(
  file: TextFile,
  options: ProblemOptions,
): Promise<GraphProblem | HypergraphProblem> {
  const graph = new NamedGraph(file, (line) => ({ file: file.name, line }));
  const remarks = new Set<string>();
  /** An endpoint is kept as a link from its node to itself. This is where the links of each edge or hyperedge end. */
  const hyperedges = integers();
  const labelKeys = new Set<string | undefined>();
  let [graphs, edges] = [0, 0];
  await file.pace.forEach(xmlElements(file), ({ name, parent, attributes, line, text }) => {
    const named = (key: string): Name =>
      nameFromText(
        attributes[key] ?? graph.fail(line, `found a <${name}> without "${key}", which GraphML requires`),
      );
    const isInGraph = parent?.name === "graph";
    if (name === "node" && isInGraph) graph.addVertex(named("id"), line);
    else if (name === "edge" && isInGraph) {
      graph.addLink(named("source"), named("target"), line);
      edges++;
      if (attributes.directed ? attributes.directed === "true" : parent.attributes.edgedefault === "directed")
        remarks.add(DIRECTIONS_IGNORED);
    } else if (name === "endpoint" && parent?.name === "hyperedge")
      graph.addLink(named("node"), named("node"), line);
    else if (name === "key" && /^(name|label)$/i.test(attributes["attr.name"] ?? ""))
      labelKeys.add(attributes.id);
    else if (name === "data" && parent?.name === "node" && labelKeys.has(attributes.key))
      graph.labels.set(nameFromText(parent.attributes.id ?? ""), text);
    else if (name === "locator")
      graph.fail(line, "found a <locator>, which points to another file; expected the graph itself");
    else if (name === "graph" && parent?.name === "node")
      remarks.add("Nested graphs are flattened; a node that holds one stays a vertex.");
    else if (name === "graph" && parent?.name === "graphml" && ++graphs > 1)
      graph.fail(line, "found a second graph, expected one in the file", "ambiguous");
    if ((name === "edge" || name === "hyperedge") && isInGraph) hyperedges.push(graph.linkCount);
  });
  if (graphs === 0) graph.fail(1, "found no <graph> in <graphml>, expected GraphML");
  const problem = await graph.finish([...remarks]);
  if (edges === hyperedges.length) return problem;
  if (options.neighborhood) graph.fail(1, NO_NEIGHBORHOODS, "usage");
  return linksAsEdges(problem, hyperedges.finish(), file.pace);
}
