/** What a planner calls the stations and spots of a problem. */
import type { EdgeId, Name, Problem, Sites } from "@cf/core";

export interface Named<Id = Name> {
  readonly id: Id;
  readonly name: string;
}

function namedSites({ row, names }: Sites, noun: string): Named[] {
  return Array.from(row, (id, at) => ({ id, name: worded(names?.[at] || String(id), noun) }));
}

function worded(name: string, noun: string): string {
  return /^\d+$/.test(name) ? `${noun} ${name}` : name;
}

/** Where names repeat, the id is a row. */
function toldApart(all: readonly Named[]): Named[] {
  const uses = new Map<string, number>();
  for (const { name } of all) uses.set(name, (uses.get(name) ?? 0) + 1);
  return all.map(({ id, name }) => ({ id, name: uses.get(name) === 1 ? name : `${name} (row ${id})` }));
}

function numbered(
  length: number,
  ids: readonly Name[] | undefined,
  noun: string,
  names?: readonly string[],
): Named[] {
  return Array.from({ length }, (_, at) => {
    const id = ids?.[at] ?? at + 1;
    return { id, name: worded(names?.[at] || String(id), noun) };
  });
}

/** In the order of the problem's terms. */
export function stationsOf(problem: Problem): Named[] {
  if (problem.kind === "intervals") return [];
  if (problem.kind === "plane") return namedSites(problem.stations, "Station");
  return numbered(problem.vertexCount, problem.vertexNames, "Station");
}

/** None where every spot in range is to be served. */
export function spotsOf(problem: Problem): Named[] {
  if (problem.kind === "intervals") return [];
  if (problem.kind === "plane") return problem.clients ? namedSites(problem.clients, "Client") : [];
  if (problem.kind === "graph")
    return stationsOf(problem).map(({ name }, at) => ({ id: at + 1, name: `Around ${name}` }));
  const names = problem.kind === "survey" ? problem.spotNames : undefined;
  return numbered(problem.offsets.length - 1, problem.edgeNames, "Spot", names);
}

export interface Names {
  readonly stations: readonly Named[];
  readonly spots: readonly Named[];
  readonly station: (id: unknown) => string;
  readonly spot: (id: EdgeId) => string;
}

export function namesOf(problem: Problem): Names {
  const [stations, spots] = [stationsOf(problem), spotsOf(problem)].map(toldApart);
  const [station, spot] = [stations, spots].map(
    (all) => new Map<unknown, string>(all.map(({ id, name }) => [id, name])),
  );
  const place = (at: readonly number[]): string => {
    const rounded = at.map((value) => Number(value.toPrecision(8)));
    return (problem.kind === "plane" && problem.surface === "sphere" ? rounded.reverse() : rounded).join(
      ", ",
    );
  };
  return {
    stations,
    spots,
    station: (id) => station.get(id) ?? String(id),
    spot: (id) => (typeof id === "object" ? `The spot at ${place(id.at)}` : (spot.get(id) ?? String(id))),
  };
}
