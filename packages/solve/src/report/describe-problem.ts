import {
  countVertices,
  type EdgeId,
  flag,
  nounsOf,
  type PlaneProblem,
  type Problem,
  phrase,
  surveyLevels,
} from "@cf/core";
import { labelsOf } from "../problem/names.js";
import { count, type Line, listIds } from "../problem/wording.js";

/** What a problem holds, such as "828 intervals on 1 chromosome". */
export function describeProblem(problem: Problem): string {
  const { vertex, edge } = nounsOf(problem);
  if (problem.kind === "plane") return describePlane(problem);
  if (problem.kind === "survey" || problem.kind === "hypergraph") {
    const size = `${count(problem.vertexCount, vertex)} and ${count(problem.offsets.length - 1, edge)}`;
    if (problem.kind === "hypergraph") return `a hypergraph of ${size}`;
    const { serve, margin } = surveyLevels(problem);
    return `a survey of ${size}, with a serving level of ${serve} dBm and a margin of ${margin} dB`;
  }
  if (problem.kind === "graph") {
    return `a graph of ${count(problem.vertexCount, vertex)}, with ${problem.options?.neighborhood ?? "closed"} neighborhoods`;
  }
  const points = countVertices(problem);
  const line = problem.axis?.notation === "base" ? "chromosome" : "line";
  return [
    count(problem.start.length, edge),
    points !== undefined && `over ${count(points, vertex)}`,
    problem.groupNames && `on ${count(problem.groupNames.length, [line, `${line}s`])}`,
  ]
    .filter(Boolean)
    .join(" ");
}

export function unservedLine(problem: Problem, unserved: readonly EdgeId[] = []): Line {
  const { vertex, edge } = nounsOf(problem);
  if (unserved.length === 0) return false;
  const line = `Unserved: ${count(unserved.length, edge)} that no ${vertex[0]} can serve, left out (${listIds(unserved, labelsOf(problem).edge)}).`;
  if (problem.kind !== "survey" || 2 * unserved.length < problem.offsets.length - 1) return line;
  const { levels, members, vertexCount } = problem;
  const loudest = levels.reduce(
    (most, level, at) => (members[at] < vertexCount ? Math.max(most, level) : most),
    -Infinity,
  );
  if (loudest === -Infinity) return line;
  return phrase`${line} The loudest level in the file is ${loudest} dBm, and serving takes ${surveyLevels(problem).serve} dBm; see ${flag("serve")}.`;
}

function describePlane(problem: PlaneProblem): string {
  const { vertex, edge } = nounsOf(problem);
  const groups = problem.groupNames ? ` in ${count(problem.groupNames.length, ["group", "groups"])}` : "";
  const stations = count(problem.stations.x.length, vertex) + groups;
  if (problem.clients) return `${stations} and ${count(problem.clients.x.length, edge)}`;
  return `${stations}, to serve ${problem.options?.anyDisk ? "every disk that holds one" : "every spot in their range"}`;
}
