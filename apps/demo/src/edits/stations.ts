/** Edits of stations. Each gives a new problem, with a table of its own: the user's rows no longer describe it. */
import type { PlaneProblem } from "@cf/core";

export interface Station {
  readonly name: string;
  readonly x: number;
  readonly y: number;
  readonly range?: number;
}

export function stationsOf({ stations: { x, y, range, names } }: PlaneProblem): Station[] {
  return Array.from(x, (_, i) => ({ name: names?.[i] ?? "", x: x[i], y: y[i], range: range?.[i] }));
}

export function withStations(problem: PlaneProblem, wanted: readonly Station[]): PlaneProblem {
  const list = wanted.map((station) => keptOnSurface(problem, station));
  const ranged = problem.stations.range !== undefined;
  const header = [
    "name",
    ...(problem.surface === "sphere" ? ["lon", "lat"] : ["x", "y"]),
    ...(ranged ? ["range"] : []),
  ];
  const rows = list.map(({ name, x, y, range }) => [name, x, y, range].slice(0, header.length).map(String));
  const stations = {
    x: Float64Array.from(list, ({ x }) => x),
    y: Float64Array.from(list, ({ y }) => y),
    range: ranged ? Float64Array.from(list, ({ range = 0 }) => range) : undefined,
    row: Int32Array.from(list, (_, i) => i + 1),
    names: list.map(({ name }) => name),
    table: { header, rows },
  };
  return { ...problem, notes: undefined, options: { anyDisk: problem.options?.anyDisk }, stations };
}

export function changeStation(problem: PlaneProblem, index: number, change: Partial<Station>): PlaneProblem {
  const list = stationsOf(problem);
  return withStations(problem, list.with(index, { ...list[index], ...change }));
}

export function removeStation(problem: PlaneProblem, index: number): PlaneProblem {
  return withStations(problem, stationsOf(problem).toSpliced(index, 1));
}

/** Rounds to the decimal place of `grain`, so that a drag leaves numbers that a person would type. */
export function snapped(value: number, grain: number): number {
  return Number(value.toFixed(Math.max(0, Math.min(12, -Math.floor(Math.log10(grain))))));
}

function keptOnSurface({ surface }: PlaneProblem, station: Station): Station {
  const range = station.range && Math.max(0, station.range);
  if (surface !== "sphere") return { ...station, range, y: surface === "line" ? 0 : station.y };
  return {
    ...station,
    range,
    x: station.x - 360 * Math.round(station.x / 360),
    y: Math.max(-90, Math.min(90, station.y)),
  };
}
