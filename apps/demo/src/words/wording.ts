import type { Problem, Result } from "@cf/core";
import { withoutFlags } from "./reading-options.js";

export type Noun = readonly [one: string, many: string];

export const COLOR: Noun = ["color", "colors"];

export function count(amount: number, [one, many]: Noun): string {
  return `${amount.toLocaleString("en-US")} ${amount === 1 ? one : many}`;
}

export function nounsOf(problem: Problem): { vertex: Noun; edge: Noun } {
  if (problem.kind === "intervals") return { vertex: ["point", "points"], edge: ["interval", "intervals"] };
  if (problem.kind === "graph")
    return { vertex: ["vertex", "vertices"], edge: ["neighborhood", "neighborhoods"] };
  if (problem.kind === "hypergraph") return { vertex: ["vertex", "vertices"], edge: ["edge", "edges"] };
  if (problem.kind === "survey") return { vertex: ["station", "stations"], edge: ["spot", "spots"] };
  const edge = problem.clients ? "client" : problem.options?.anyDisk ? "disk" : "spot";
  return { vertex: ["station", "stations"], edge: [edge, `${edge}s`] };
}

export function sizeOf(problem: Problem): string {
  const { vertex, edge } = nounsOf(problem);
  if (problem.kind === "graph") return count(problem.vertexCount, vertex);
  if (problem.kind === "hypergraph" || problem.kind === "survey")
    return `${count(problem.vertexCount, vertex)}, ${count(problem.offsets.length - 1, edge)}`;
  if (problem.kind === "plane") {
    return (
      count(problem.stations.x.length, vertex) +
      (problem.clients ? `, ${count(problem.clients.x.length, edge)}` : "")
    );
  }
  const points = problem.points?.row.length ?? problem.pointCount;
  return count(problem.start.length, edge) + (points === undefined ? "" : ` on ${count(points, vertex)}`);
}

export function isProvenOptimal({ status, certificate, lowerBound }: Result): boolean {
  return status === "optimal" && (certificate !== undefined || lowerBound === 0);
}

export function messageOf(error: unknown): string {
  return withoutFlags(error instanceof Error ? error.message : String(error));
}
