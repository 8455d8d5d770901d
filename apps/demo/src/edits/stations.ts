/**
 * Edits of stations are kept apart from the problem that was read. So they can be applied to it at every step
 * of a drag, and to the same file read with other options.
 */
import type { PlaneProblem, Problem, Terms } from "@cf/core";
import { editedRows, type Station } from "./station-rows.js";

export interface StationEdits {
  readonly base: PlaneProblem;
  /** Those of `base` that are left, in their order, and then the added ones. */
  readonly stations: readonly Station[];
}

export type StationEdit = (edits: StationEdits) => readonly Station[];

export function unedited(base: PlaneProblem): StationEdits {
  const { x, y, range } = base.stations;
  return {
    base,
    stations: Array.from(x, (_, site) => ({ site, x: x[site], y: y[site], range: range?.[site] })),
  };
}

export function addStation(station: Station): StationEdit {
  return ({ base, stations }) => [...stations, keptOnSurface(base, station)];
}

export function changeStation(index: number, change: Partial<Station>): StationEdit {
  return ({ base, stations }) => stations.with(index, keptOnSurface(base, { ...stations[index], ...change }));
}

export function removeStation(index: number): StationEdit {
  return ({ stations }) => stations.toSpliced(index, 1);
}

export function setAllRanges(range: number): StationEdit {
  return ({ stations }) => stations.map((station) => ({ ...station, range }));
}

export function applyEdits({ base, stations }: StationEdits): PlaneProblem {
  const { range, interference, names, group } = base.stations;
  const { options, ...rows } = editedRows(base, stations);
  const reach = ({ site, range = 0 }: Station): number => Math.max(range, interference?.[site ?? -1] ?? 0);
  return {
    ...base,
    notes: undefined,
    remarks: undefined,
    warnings: undefined,
    options,
    terms: base.terms && editedTerms(base.terms, stations, rows.row),
    stations: {
      ...rows,
      x: Float64Array.from(stations, ({ x }) => x),
      y: Float64Array.from(stations, ({ y }) => y),
      range: range && Float64Array.from(stations, ({ range = 0 }) => range),
      interference: interference && Float64Array.from(stations, reach),
      names: names && stations.map(({ site }) => names[site ?? -1] ?? ""),
      group: group && Int32Array.from(stations, ({ site }) => group[site ?? 0]),
    },
  };
}

/** Each station keeps its cells. An added one has empty cells, and costs as much as the dearest. */
function editedTerms(terms: Terms, stations: readonly Station[], row: Int32Array): Terms {
  const { fixed, allowed, forbidden, today, inUse, cost } = terms;
  const cells = (column?: readonly string[]): string[] | undefined =>
    column && stations.map(({ site = -1 }) => column[site] ?? "");
  const dearest = cost?.reduce((most, one) => Math.max(most, one), 0) ?? 0;
  return {
    ...terms,
    fixed: cells(fixed),
    allowed: cells(allowed),
    forbidden: cells(forbidden),
    today: cells(today),
    inUse: cells(inUse),
    cost: cost && Float64Array.from(stations, ({ site = -1 }) => cost[site] ?? dearest),
    row: terms.row && row,
    // The lines were those of the file before the edits.
    line: terms.line && new Int32Array(stations.length),
  };
}

/**
 * The same edits of another reading of the stations, or nothing if it has them at other places.
 * Ranges that were set by hand stay, unless the reading is to `replaceRanges`.
 */
export function rebase(edits: StationEdits, base: Problem, replaceRanges: boolean): StationEdits | undefined {
  if (base.kind !== "plane" || !haveSamePlaces(edits.base, base)) return undefined;
  const [before, after] = [edits.base.stations.range, base.stations.range];
  const rangeOf = ({ site, range }: Station): number | undefined => {
    if (site !== undefined) return replaceRanges || range === before?.[site] ? after?.[site] : range;
    return replaceRanges && base.options?.range ? (after?.[0] ?? range) : (range ?? after?.[0]);
  };
  return { base, stations: edits.stations.map((station) => ({ ...station, range: rangeOf(station) })) };
}

/** Rounds to the decimal place of `grain`, so that a drag leaves numbers that a person would type. */
export function snapped(value: number, grain: number): number {
  return Number(value.toFixed(Math.max(0, Math.min(12, -Math.floor(Math.log10(grain))))));
}

function haveSamePlaces({ surface, stations: a }: PlaneProblem, other: PlaneProblem): boolean {
  const b = other.stations;
  const isSame = (x: number, site: number): boolean => x === b.x[site] && a.y[site] === b.y[site];
  return surface === other.surface && a.x.length === b.x.length && a.x.every(isSame);
}

function keptOnSurface({ surface }: PlaneProblem, station: Station): Station {
  const range = station.range && Math.max(0, station.range);
  if (surface !== "sphere") return { ...station, range, y: surface === "line" ? 0 : station.y };
  const { x, y } = station;
  return {
    ...station,
    range,
    x: Math.abs(x) <= 180 ? x : snapped(x - 360 * Math.round(x / 360), 1e-12),
    y: Math.max(-90, Math.min(90, y)),
  };
}
