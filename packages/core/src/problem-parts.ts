/** The vertices and edges of any kind of problem, as its user counts and calls them. */
import type { Problem } from "./problem.js";
import type { Name } from "./problem-base.js";

/** The stations, vertices or points. Nothing where any position on a line may be chosen. */
export function countVertices(problem: Problem): number | undefined {
  if (problem.kind === "intervals") return problem.points?.position.length ?? problem.pointCount;
  return problem.kind === "plane" ? problem.stations.x.length : problem.vertexCount;
}

/** The edges, intervals, clients or spots. Nothing where the edges come from geometry. */
export function countRows(problem: Problem): number | undefined {
  if (problem.kind === "intervals") return problem.start.length;
  if (problem.kind === "plane") return problem.clients?.x.length;
  return problem.kind === "graph" ? problem.vertexCount : problem.offsets.length - 1;
}

/** The id of each station, in the order of the problem's own columns. */
export function stationIds(problem: Problem): Name[] {
  if (problem.kind === "plane") return Array.from(problem.stations.row);
  const count = problem.kind === "intervals" ? (problem.pointCount ?? 0) : problem.vertexCount;
  const names = problem.kind === "intervals" ? problem.points?.row : problem.vertexNames;
  return names ? Array.from<Name>(names) : Array.from({ length: count }, (_, v) => v + 1);
}

/** Singular and plural. */
export type Noun = readonly [string, string];

/** What the vertices and edges of a problem are to its user. */
export function nounsOf(problem: Problem): { vertex: Noun; edge: Noun } {
  const vertex: Noun = ["vertex", "vertices"];
  if (problem.kind === "intervals") return { vertex: ["point", "points"], edge: ["interval", "intervals"] };
  if (problem.kind === "hypergraph") return { vertex, edge: ["edge", "edges"] };
  if (problem.kind === "graph") return { vertex, edge: ["neighborhood", "neighborhoods"] };
  if (problem.kind === "survey") return { vertex: ["station", "stations"], edge: ["spot", "spots"] };
  const place = problem.options?.anyDisk ? "disk" : "spot";
  const edge = problem.clients ? "client" : place;
  return { vertex: ["station", "stations"], edge: [edge, `${edge}s`] };
}
