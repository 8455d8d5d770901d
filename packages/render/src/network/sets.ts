/** A graph or hypergraph with its plan, by index and by name. */
import { type GraphProblem, type HypergraphProblem, type Name, neighborhoods } from "@cf/core";
import type { Scene } from "../canvas/scene.js";
import type { DrawnPlan } from "../canvas/types.js";

export interface Sets {
  readonly isGraph: boolean;
  readonly vertexCount: number;
  readonly edgeCount: number;
  readonly hypergraph: HypergraphProblem;
  readonly membersOf: (edge: number) => Int32Array;
  readonly vertexId: (vertex: number) => Name;
  readonly edgeId: (edge: number) => Name;
  readonly colors: Int32Array;
  /** Who serves each edge, by their ids, where the plan says so. */
  readonly servers: ReadonlyMap<unknown, unknown>;
}

export function setsOf(
  problem: GraphProblem | HypergraphProblem,
  { coloring = [], assignments = [] }: DrawnPlan,
): Sets {
  const hypergraph = problem.kind === "graph" ? neighborhoods(problem) : problem;
  const { vertexCount, offsets, members, vertexNames, edgeNames } = hypergraph;
  const vertexId = (vertex: number): Name => vertexNames?.[vertex] ?? vertex + 1;
  const given = new Map(coloring);
  return {
    isGraph: problem.kind === "graph",
    vertexCount,
    edgeCount: offsets.length - 1,
    hypergraph,
    servers: new Map(assignments.map(({ edge, vertex }) => [edge, vertex])),
    membersOf: (edge) => members.subarray(offsets[edge], offsets[edge + 1]),
    vertexId,
    edgeId: (edge) => edgeNames?.[edge] ?? edge + 1,
    colors: new Int32Array(vertexCount).map((_, vertex) => given.get(vertexId(vertex)) ?? 0),
  };
}

/** The server that the plan names, or else the last member of an edge whose color occurs in it once. */
export function witnessOf(
  { membersOf, colors, servers, vertexId, edgeId }: Sets,
  edge: number,
  { conflicts }: Scene,
): number | undefined {
  if (conflicts.has(edgeId(edge))) return undefined;
  if (servers.size > 0)
    return membersOf(edge).find((vertex) => vertexId(vertex) === servers.get(edgeId(edge)));
  const counts = new Map<number, number>();
  for (const vertex of membersOf(edge)) counts.set(colors[vertex], (counts.get(colors[vertex]) ?? 0) + 1);
  return membersOf(edge).findLast((vertex) => colors[vertex] > 0 && counts.get(colors[vertex]) === 1);
}
