/** What the user calls each station and spot, where an id is only a row. */
import {
  type EdgeId,
  type Name,
  nounsOf,
  type PackedNames,
  type Problem,
  type Sites,
  unpackName,
  type VertexId,
} from "@cf/core";
import { listIds } from "./wording.js";

/** Each gives the id itself where there is no name. */
export interface Names {
  vertex(id: VertexId): VertexId;
  edge(id: EdgeId): EdgeId;
}

export function namesOf(problem: Problem): Names {
  const same = <Id>(id: Id): Id => id;
  const { edges, vertices } = problem.labels ?? {};
  switch (problem.kind) {
    case "plane":
      return {
        vertex: bySite(problem.stations),
        edge: edges ? byRow(edges) : problem.clients ? bySite(problem.clients) : same,
      };
    case "intervals":
      // The exons of a gene share its name, so the row goes with it.
      return { vertex: byRow(vertices), edge: byRow(edges, true) };
    case "survey":
      return {
        vertex: same,
        edge: problem.edgeNames ? same : (id) => problem.spotNames?.[Number(id) - 1] || id,
      };
    case "graph":
      return {
        vertex: same,
        edge: (id) => withLabel(problem.vertexNames?.[Number(id) - 1] ?? id, vertices, Number(id) - 1),
      };
    case "hypergraph":
      return { vertex: same, edge: byId(problem.edgeNames, edges) };
  }
}

/** Names for sentences. Rows may share a name or lack one, and are then told apart by their number. */
export function labelsOf(problem: Problem): Names {
  const names = namesOf(problem);
  if (problem.kind === "survey" && !problem.edgeNames)
    return { ...names, edge: distinct(names.edge, problem.spotNames) };
  if (problem.kind !== "plane") return names;
  return {
    vertex: distinct(names.vertex, problem.stations.names),
    edge: distinct(names.edge, problem.clients?.names),
  };
}

/** For a station that stands alone in a line, where a bare number would pass for a channel. */
export function stationNamer(problem: Problem): (id: VertexId) => string {
  const { vertex } = labelsOf(problem);
  return (id) => {
    const label = vertex(id);
    return typeof label === "number" ? `${nounsOf(problem).vertex[0]} ${label}` : listIds([label]);
  };
}

function distinct<Id>(nameOf: (id: Id) => Id, all: readonly string[] | undefined): (id: Id) => Id | string {
  let shared: Set<unknown> | undefined;
  return (id) => {
    if (!all) return id;
    const seen = new Set();
    shared ??= new Set(all.filter((name) => seen.size === seen.add(name).size));
    const name = nameOf(id);
    return name === id ? `row ${id}` : shared.has(name) ? `${name} (row ${id})` : name;
  };
}

/** Adds its label to an id that is a code. */
export function byId(
  ids: readonly Name[] | undefined,
  labels: PackedNames | undefined,
): <Id>(id: Id) => Id | string {
  let places: Map<unknown, number> | undefined;
  return (id) => {
    if (!labels) return id;
    places ??= new Map(ids?.map((own, at) => [own, at]));
    return withLabel(id, labels, places.get(id) ?? -1);
  };
}

function withLabel<Id>(id: Id, labels: PackedNames | undefined, at: number): Id | string {
  const label = unpackName(labels, at);
  return label ? `${label} (${id})` : id;
}

function byRow(labels: PackedNames | undefined, withRow = false): <Id>(id: Id) => Id | string {
  return (id) => {
    const name = typeof id === "number" ? unpackName(labels, id - 1) : "";
    if (name === "" || (withRow && name === String(id))) return id;
    return withRow ? `${name} (row ${id})` : name;
  };
}

function bySite({ row, names }: Sites): <Id>(id: Id) => Id | string {
  let named: Map<unknown, string> | undefined;
  return (id) => {
    named ??= new Map(names?.map((name, site) => [row[site], name]));
    return named.get(id) || id;
  };
}
