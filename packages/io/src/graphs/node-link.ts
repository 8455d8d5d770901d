/**
 * Graphs in JSON with "nodes" and "links" or "edges", as NetworkX, D3, Cytoscape, vis and the JSON Graph Format
 * write them, or with NetworkX's "adjacency". With that format's "hyperedges" it is a hypergraph. Time O(bytes).
 */

import type { GraphProblem, HypergraphProblem, Name, ProblemOptions } from "@cf/core";
import { readsAsBefore, withChanges } from "../base/editions.js";
import { describe } from "../base/wording.js";
import { integers } from "../bytes/column.js";
import { JsonCursor, limitedCursor, MOST_NAMES, OPEN_LIST, OPEN_OBJECT } from "../bytes/json-cursor.js";
import { isObject } from "../bytes/json-values.js";
import { jsonText } from "../bytes/json-writer.js";
import { Numbering } from "../bytes/numbering.js";
import type { TextFile } from "../bytes/text-file.js";
import { GRAPH_LIST, GRAPH_WRAPPERS } from "../input/json-outline.js";
import { labelIn } from "../input/names.js";
import { DIRECTIONS_IGNORED } from "./directions.js";
import { linksAsEdges, NO_NEIGHBORHOODS } from "./hyperedges.js";
import { NamedGraph } from "./named-graph.js";

const ID_KEYS = ["id", "key", "name", "label"];

export async function readNodeLink(
  file: TextFile,
  options: ProblemOptions,
): Promise<GraphProblem | HypergraphProblem> {
  const json: JsonCursor = limitedCursor(file);
  json.exactIntegers = true;
  const graph = new NamedGraph(file, (at) => file.placeWithColumn(at));
  const remarks = new Set<string>();
  /** The nodes' names. They may repeat where links go by place, and are then of no use. */
  const names: (Name | undefined)[] = [];
  const offsets = integers();
  let adjacencyAt: number | undefined;
  let [hasNodes, hasLinks] = [false, false];
  /** Where the lists of hyperedges start. They are read last, so that the links before them are edges of two. */
  const hyperedgesAt: number[] = [];

  const readNodes = (): Promise<void> => {
    hasNodes = true;
    const add = (name: Name | undefined, at: number): void => {
      file.requireWithin("vertices", names.push(name), at);
      offsets.push(at);
    };
    if (json.peek() !== OPEN_OBJECT)
      return file.pace.forEach(json.items("a list of nodes"), (at) => {
        const node = json.value();
        const [name, label] = [nameOf(node), labelIn(unwrapped(node))];
        add(name, at);
        if (label) graph.labels.set(name, label);
      });
    return file.pace.forEach(json.keys("nodes", MOST_NAMES), (name) => {
      add(name, json.at);
      json.skip();
    });
  };
  const readLink = (at: number): void => {
    const link = unwrapped(json.value());
    const ends = isObject(link)
      ? [link.source ?? link.from, link.target ?? link.to]
      : Array.isArray(link)
        ? link
        : [];
    const [from, to] = [nameOf(ends[0]), nameOf(ends[1])];
    if (from === undefined || to === undefined)
      json.fail(at, `found ${describe(link)} as a link, expected one with "source" and "target"`);
    graph.addLink(from, to, at);
  };
  const readFields = async (isOuter: boolean): Promise<void> => {
    for (const key of json.keys("a graph")) {
      if (key === "nodes") await readNodes();
      else if (key === "links" || key === "edges") {
        hasLinks = true;
        await file.pace.forEach(json.items("a list of links"), readLink);
      } else if (key === "directed") {
        if (json.value() === true) remarks.add(DIRECTIONS_IGNORED);
      } else if (isOuter && GRAPH_WRAPPERS.includes(key) && (await holdsGraph(json))) await readFields(false);
      else if (isOuter && key === GRAPH_LIST && !hasNodes && (await listsGraphs(json))) await readOnlyGraph();
      else {
        if (key === "adjacency") adjacencyAt = json.at;
        if (key === "hyperedges") hyperedgesAt.push(json.at);
        await json.skipLong();
      }
    }
  };
  const readOnlyGraph = async (): Promise<void> => {
    let graphs = 0;
    for (const at of json.items("a list of graphs")) {
      if (++graphs > 1) json.fail(at, "found a second graph, expected one in the file", "ambiguous");
      await readFields(false);
    }
  };
  await readFields(true);
  json.end();
  if (!hasNodes && hyperedgesAt.length === 0)
    json.fail(0, 'found no "nodes", expected a graph with "nodes" and "links"');

  const distinct = new Numbering<Name>();
  await file.pace.forEach(names, (name) => name !== undefined && distinct.add(name));
  const isNamed =
    !names.includes(undefined) &&
    (distinct.names.length === names.length || !graph.linksCountUpTo(names.length));
  await file.pace.times(names.length, (node) =>
    graph.addVertex(isNamed ? (names[node] as Name) : node, offsets.values[node]),
  );
  if (adjacencyAt !== undefined) {
    json.at = adjacencyAt;
    let node = 0;
    await file.pace.forEach(json.items("a list for each node"), (at) => {
      const from = names[node++] ?? json.fail(at, "found more lists of neighbors than nodes");
      for (const at of json.items("a list of neighbors"))
        graph.addLink(from, nameOf(json.value()) ?? json.fail(at, 'found a neighbor without "id"'), at);
    });
  }
  const isGraphToo = hasNodes && (hasLinks || adjacencyAt !== undefined);
  const lists = hyperedgesAt.filter((at) => !isGraphToo || holdsItems(file, at));
  const isHypergraph = lists.length > 0 && !(isGraphToo && readsAsBefore(options));
  if (isHypergraph && options.neighborhood) json.fail(lists[0], NO_NEIGHBORHOODS, "usage");
  const ends = isHypergraph ? await readHyperedges(json, lists, graph, remarks) : undefined;
  const goesByPlace = graph.linksCountUpTo(names.length) && !graph.linksAreListed();
  if (goesByPlace) remarks.add("The links give the places of their nodes in the list, from 0.");
  const linked = await graph.finish([...remarks], goesByPlace ? Number : undefined);
  return withChanges(ends ? await linksAsEdges(linked, ends, file.pace) : linked, options, [
    isGraphToo &&
      lists.length > 0 &&
      "hyperedges beside links are skipped; today both are the edges of a hypergraph.",
  ]);
}

/** Adds their members to the `graph`, and gives the ends for `linksAsEdges`. */
async function readHyperedges(
  json: JsonCursor,
  lists: readonly number[],
  graph: NamedGraph,
  remarks: Set<string>,
): Promise<Int32Array> {
  const ends = integers();
  while (ends.length < graph.linkCount) ends.push(ends.length + 1);
  const readHyperedge = (at: number): void => {
    const edge = json.value();
    const isDirected = isObject(edge) && edge.nodes === undefined;
    const sides = isDirected ? [edge.source, edge.target] : [isObject(edge) ? edge.nodes : edge];
    if (!sides.every(Array.isArray))
      json.fail(
        at,
        `found ${describe(edge)} as a hyperedge, expected a list "nodes", or the lists "source" and "target"`,
      );
    if (isDirected) remarks.add("Directions are ignored: a hyperedge holds its sources and its targets.");
    for (const node of sides.flat()) {
      const name =
        nameOf(node) ?? json.fail(at, `found ${describe(node)} in a hyperedge, expected a node's id`);
      graph.addLink(name, name, at);
    }
    json.file.requireWithin("edges", ends.length + 1, at);
    ends.push(graph.linkCount);
  };
  for (const at of lists) {
    json.at = at;
    await json.file.pace.forEach(json.items("a list of hyperedges"), readHyperedge);
  }
  return ends.finish();
}

function cursorAt(file: TextFile, at: number): JsonCursor {
  const json = new JsonCursor(file);
  json.at = at;
  return json;
}

function holdsItems(file: TextFile, at: number): boolean {
  const json = cursorAt(file, at);
  return json.peek() === OPEN_LIST && json.enter(OPEN_LIST, "a list");
}

async function listsGraphs({ file, at }: JsonCursor): Promise<boolean> {
  const ahead = cursorAt(file, at);
  return ahead.peek() === OPEN_LIST && ahead.enter(OPEN_LIST, "a list") && holdsGraph(ahead);
}

/** NetworkX keeps a graph's attributes under "graph", and others the graph itself. */
async function holdsGraph(json: JsonCursor): Promise<boolean> {
  if (json.peek() !== OPEN_OBJECT) return false;
  const ahead = cursorAt(json.file, json.at);
  for (const key of ahead.keys("an object")) {
    if (key === "nodes" && [OPEN_LIST, OPEN_OBJECT].includes(ahead.peek())) return true;
    if (key === "hyperedges" && ahead.peek() === OPEN_LIST) return true;
    await ahead.skipLong();
  }
  return false;
}

/** Cytoscape keeps the fields under "data". */
function unwrapped(value: unknown): unknown {
  const isWrapped =
    isObject(value) && isObject(value.data) && !["id", "source", "from"].some((key) => key in value);
  return isWrapped ? value.data : value;
}

/** A node is its name, or an object with one. A tuple of Python is a list, and its JSON is the name. */
function nameOf(value: unknown): Name | undefined {
  const node = unwrapped(value);
  const id = isObject(node) ? ID_KEYS.map((key) => node[key]).find((field) => field !== undefined) : node;
  if (id === undefined || id === null) return undefined;
  return typeof id === "string" || typeof id === "number" ? id : jsonText(id);
}
