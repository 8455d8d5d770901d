import { type EdgeId, type IntervalProblem, type Problem, pointId, type ResultBase } from "@cf/core";
import { COLOR, count, listIds, nounsOf } from "./wording.js";

/** Which part of the input forces the lower bound, so that a person knows what to change. */
export function describeCore(problem: Problem, { core, lowerBound, problem: stamp }: ResultBase): string {
  const { vertex, edge } = nounsOf(problem);
  const colors = count(lowerBound, COLOR);
  if (core.length === 0) return `with every ${vertex[0]} on, there must be ${colors}`;
  const needs = `${core.length === 1 ? "needs" : "need"} ${colors}${stamp.options.allOn ? ` with every ${vertex[0]} on` : ""}`;
  const stations = [...new Set(core.flatMap((id) => (typeof id === "object" ? id.stations : [])))].sort(
    (a, b) => a - b,
  );
  if (stations.length > 0) {
    return `${count(core.length, edge)} around the ${vertex[stations.length === 1 ? 0 : 1]} in ${rows(stations)} alone ${needs}`;
  }
  const sorted = core.every((id) => typeof id === "number") ? core.toSorted((a, b) => a - b) : core;
  const noun = edge[core.length === 1 ? 0 : 1];
  if (problem.kind === "hypergraph") return `${noun} ${listIds(sorted)} alone ${needs}`;
  if (problem.kind === "graph") {
    return `the ${noun} of ${listIds(sorted.map((id) => problem.vertexNames?.[Number(id) - 1] ?? id))} alone ${needs}`;
  }
  const where = problem.kind === "intervals" ? ` (${extent(problem, core)})` : "";
  return `the ${noun} in ${rows(sorted)}${where} alone ${needs}`;
}

function rows(ids: readonly EdgeId[]): string {
  return `${ids.length === 1 ? "row" : "rows"} ${listIds(ids)}`;
}

function extent(problem: IntervalProblem, core: readonly EdgeId[]): string {
  const indexes = core.map((id) => Number(id) - 1);
  const from = indexes.reduce((least, e) => Math.min(least, problem.start[e]), Infinity);
  const to = indexes.reduce((most, e) => Math.max(most, problem.end[e]), -Infinity);
  const show = (position: number): string =>
    listIds([pointId(problem, problem.group?.[indexes[0]] ?? 0, position)]);
  return `from ${show(from)} to ${show(to)}`;
}
