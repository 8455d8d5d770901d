import { countVertices, InputError, type Noun, nounsOf, type Problem, type Result } from "@cf/core";
import { withFields } from "./reading-options.js";

export const COLOR: Noun = ["color", "colors"];

export function count(amount: number, [one, many]: Noun): string {
  return `${amount.toLocaleString("en-US")} ${amount === 1 ? one : many}`;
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
  const points = countVertices(problem);
  return count(problem.start.length, edge) + (points === undefined ? "" : ` on ${count(points, vertex)}`);
}

export function isProvenOptimal({ status, certificate, lowerBound }: Result): boolean {
  return status === "optimal" && (certificate !== undefined || lowerBound === 0);
}

export function messageOf(error: unknown): string {
  if (!(error instanceof InputError)) return error instanceof Error ? error.message : String(error);
  const { code, parts } = error;
  return new InputError(code, withFields({ parts }), error).message;
}
