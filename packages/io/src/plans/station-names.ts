/** What users call the vertices and edges whose ids are mere numbers. */
import { type EdgeId, type Name, type Problem, type Sites, unpackName, type VertexId } from "@cf/core";

type Namer<Id> = (id: Id) => string;

/** Nothing where the ids are the names, or there are none. */
export function vertexNamer(problem: Problem): Namer<VertexId> | undefined {
  if (problem.kind === "plane") return siteNamer(problem.stations);
  const byRow = problem.kind === "intervals" ? problem.labels?.vertices : undefined;
  return byRow && ((id) => unpackName(byRow, Number(id) - 1));
}

export function edgeNamer(problem: Problem): Namer<EdgeId> | undefined {
  const byRow = problem.kind === "plane" || problem.kind === "intervals" ? problem.labels?.edges : undefined;
  if (byRow) return (id) => unpackName(byRow, Number(id) - 1);
  if (problem.kind === "plane") return problem.clients && siteNamer(problem.clients);
  if (problem.kind !== "survey" || !problem.spotNames) return undefined;
  const { spotNames, edgeNames } = problem;
  const ids = spotNames.map((_, spot) => edgeNames?.[spot] ?? spot + 1);
  return ids.every((id, spot) => String(id) === spotNames[spot]) ? undefined : namer(ids, spotNames);
}

function siteNamer({ row, names }: Sites): Namer<unknown> | undefined {
  return names && namer(row, names);
}

function namer(ids: ArrayLike<Name>, names: readonly string[]): Namer<unknown> {
  const byId = new Map<unknown, string>(names.map((name, at) => [ids[at], name]));
  return (id) => byId.get(id) ?? "";
}
