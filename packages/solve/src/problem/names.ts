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

type Namer = <Id>(id: Id) => Id | string;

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

type Finder = (id: unknown) => number | undefined;

/** Finds indexes by name, or without names by number from 1. */
export function nameFinder(count: number, names?: ArrayLike<unknown>): Finder {
  if (names) return keyFinder(count, (index) => names[index]);
  return (id) =>
    typeof id === "number" && Number.isInteger(id) && id >= 1 && id <= count ? id - 1 : undefined;
}

/** Finds the index whose id has the same key. The ids are made on first use, which often never comes. */
export function keyFinder<Id>(
  count: number,
  idOf: (index: number) => Id,
  keyOf = (id: Id): unknown => id,
): Finder {
  let indexes: Map<unknown, number> | undefined;
  return (id) => {
    indexes ??= new Map(Array.from({ length: count }, (_, index) => [keyOf(idOf(index)), index]));
    return indexes.get(keyOf(id as Id));
  };
}

/** Adds its label to an id that is a code. */
export function byId(ids: readonly Name[] = [], labels?: PackedNames): Namer {
  const find = nameFinder(ids.length, ids);
  return (id) => (labels ? withLabel(id, labels, find(id) ?? -1) : id);
}

function withLabel<Id>(id: Id, labels: PackedNames | undefined, at: number): Id | string {
  const label = unpackName(labels, at);
  return label ? `${label} (${id})` : id;
}

function byRow(labels: PackedNames | undefined, withRow = false): Namer {
  return (id) => {
    const name = typeof id === "number" ? unpackName(labels, id - 1) : "";
    if (name === "" || (withRow && name === String(id))) return id;
    return withRow ? `${name} (row ${id})` : name;
  };
}

function bySite({ row, names }: Sites): Namer {
  const find = nameFinder(row.length, row);
  return (id) => names?.[find(id) ?? -1] || id;
}
