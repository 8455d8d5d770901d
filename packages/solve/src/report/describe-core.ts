import {
  type EdgeId,
  type IntervalProblem,
  type Noun,
  nounsOf,
  type Problem,
  pointId,
  type ResultBase,
  stationIds,
  type VertexId,
} from "@cf/core";
import { byId, labelsOf, stationNamer } from "../problem/names.js";
import { COLOR, count, listIds, risingOnce } from "../problem/wording.js";

/** Which part of the input forces the lower bound, so that a person knows what to change. */
export function describeCore(problem: Problem, result: ResultBase, heard: readonly VertexId[] = []): string {
  const { core, lowerBound, impossible, channels, problem: stamp } = result;
  const { vertex, edge } = nounsOf(problem);
  const colors = count(lowerBound, COLOR);
  if (core.length === 0) return `with every ${vertex[0]} on, there must be ${colors}`;
  const needs = impossible
    ? "cannot be served with any number of colors"
    : lowerBound > (channels?.length ?? Infinity)
      ? "cannot be served with these channels"
      : `${core.length === 1 ? "needs" : "need"} ${colors}`;
  const verdict = `alone ${needs}${stamp.options.allOn ? ` with every ${vertex[0]} on` : ""}`;
  const names = labelsOf(problem);
  const around = risingOnce(core.flatMap((id) => (typeof id === "object" ? id.stations : [])));
  if (around.length > 0)
    return `${count(core.length, edge)} around ${listed(vertex, around, names.vertex)} ${verdict}`;
  const sorted = core.every((id) => typeof id === "number") ? core.toSorted((a, b) => a - b) : core;
  const noun = edge[core.length === 1 ? 0 : 1];
  if (problem.kind === "intervals")
    return `${listed(edge, sorted, names.edge)} (${extent(problem, core)}) ${verdict}`;
  if (problem.kind === "graph") return `the ${noun} of ${listIds(sorted.map(names.edge))} ${verdict}`;
  const isPlaced = problem.kind !== "hypergraph";
  const edges = isPlaced
    ? listed(edge, sorted, names.edge, !("edgeNames" in problem && problem.edgeNames))
    : `${noun} ${listIds(sorted, names.edge)}`;
  if (heard.length === 0 || (!isPlaced && !problem.vertexNames)) return `${edges} ${verdict}`;
  const stations = isPlaced
    ? listed(vertex, heard, names.vertex)
    : listIds(heard, byId(problem.vertexNames, problem.labels?.vertices));
  return `${edges} ${verdict}. ${core.length === 1 ? "It" : "They"} ${isPlaced ? "hear" : "hold"}${core.length === 1 ? "s" : ""} ${stations}`;
}

/** The fixed, allowed and forbidden channels of the stations that a core hears. */
export function describeAllowedColors(problem: Problem, heard: readonly VertexId[]): string | false {
  const { fixed, allowed, forbidden } = problem.terms ?? {};
  if (!fixed && !allowed && !forbidden) return false;
  const [inCore, nameOf] = [new Set(heard), stationNamer(problem)];
  const cells = Object.entries({ "fixed to": fixed, "allowed only": allowed, forbidden });
  const limited = stationIds(problem).flatMap((id, site) => {
    const own = cells.flatMap(([words, column]) => (column?.[site] ? `${words} ${column[site]}` : []));
    return inCore.has(id) && own.length > 0 ? `${nameOf(id)} (${own.join("; ")})` : [];
  });
  return limited.length > 0 && `Pinned there: ${listIds(limited)}.`;
}

/** By name where they have any, and else by row. */
function listed<Id extends EdgeId | VertexId>(
  noun: Noun,
  ids: readonly Id[],
  labelOf: (id: Id) => Id,
  areRows = true,
): string {
  const rows =
    areRows && typeof labelOf(ids[0]) === "number" ? `in ${ids.length === 1 ? "row" : "rows"} ` : "";
  return `the ${noun[ids.length === 1 ? 0 : 1]} ${rows}${listIds(ids, labelOf)}`;
}

function extent(problem: IntervalProblem, core: readonly EdgeId[]): string {
  const indexes = core.map((id) => Number(id) - 1);
  const from = indexes.reduce((least, e) => Math.min(least, problem.start[e]), Infinity);
  const to = indexes.reduce((most, e) => Math.max(most, problem.end[e]), -Infinity);
  const show = (position: number): string =>
    listIds([pointId(problem, problem.group?.[indexes[0]] ?? 0, position)]);
  return `from ${show(from)} to ${show(to)}`;
}
