/** Joins stations, clients and ranges into a problem in the plane or on a line. */

import { flag, give, InputError, type PlaneProblem, type ProblemOptions, phrase, type Sites } from "@cf/core";
import { listRows, quote, quoteAll } from "../base/wording.js";
import { convert, METERS, readQuantity } from "../tables/units.js";
import type { SiteFile } from "./sites.js";

/** `files` has the stations, then perhaps their clients. */
export function planeProblem(
  files: readonly SiteFile[],
  options: ProblemOptions,
  groupNames: readonly string[] | undefined,
): PlaneProblem {
  const [stations, clients] = files;
  const meters = stations.meters ?? clients?.meters;
  const system = stations.surface === "flat" ? (stations.system ?? clients?.system) : undefined;
  const crs = system?.toDegrees ? system.name : stations.system?.datum && stations.system.name;
  const unit = stations.surface === "sphere" ? "m" : system?.unit;
  const remarks = files.flatMap((file) => [...file.remarks, ...placeNotes(file)]);
  const [stationSites, clientSites] = files.map((file) => inCoordinateUnits(file, meters));
  const range = options.range === undefined ? undefined : givenDistance("range", options.range, meters);
  if (range !== undefined) remarks.push(`Every station has the range ${range}${unit ? ` ${unit}` : ""}.`);
  else if (!options.anyDisk) remarks.push(rangeSource(files, unit));
  if (groupNames) remarks.push(...groupNotes(files, groupNames));
  return {
    kind: "plane",
    surface: stations.surface,
    stations:
      range === undefined
        ? stationSites
        : { ...stationSites, range: new Float64Array(stationSites.x.length).fill(range) },
    ...(clientSites && { clients: clientSites }),
    ...(groupNames && { groupNames }),
    ...(crs && { crs }),
    ...(files.some(({ revised }) => revised) && { options: { edition: "2" } }),
    remarks,
  };
}

function rangeSource(files: readonly SiteFile[], unit: string | undefined): string {
  const ranged = files.filter(({ sites }) => sites.range);
  if (ranged.length === 2) {
    const cause = phrase`found ranges in both ${ranged[0].name} and ${ranged[1].name}; ${give("range")}, or rename one of the two columns`;
    throw new InputError("ambiguous", cause);
  }
  if (ranged.length === 0) {
    const cause = phrase`found stations but no range; ${give("range")}, such as ${flag("range", "200")}, or ${flag("rangeColumn")}, or ${flag("anyDisk")}; for a survey, ${give("format", "survey")}`;
    throw new InputError("usage", cause, { file: files[0].name, detail: "no-range" });
  }
  const assumed = unit && !ranged[0].rangeMeters ? `, in ${unit === "m" ? "meters" : unit}` : "";
  return `Ranges come from ${ranged[0].rangeLabel} of ${ranged[0].name}${assumed}.`;
}

function groupNotes([stations]: readonly SiteFile[], names: readonly string[]): string[] {
  const used = new Set(stations.sites.group);
  const [own, foreign] = [true, false].map((isUsed) =>
    names.filter((_, group) => used.has(group) === isUsed),
  );
  const remarks = [`Stations disturb each other only within their group: ${quoteAll(own)}.`];
  if (foreign.length > 0)
    remarks.push(`No station is in the clients' groups ${quoteAll(foreign)}; check their spelling.`);
  return remarks;
}

export function givenDistance(option: string, typed: string, meters: number | undefined): number {
  const { value, unit } = readQuantity(option, typed, "200 or 1.5km");
  if (unit === undefined) return value;
  const size = METERS.get(unit);
  if (size && meters) return convert(value, size / meters);
  const cause = size
    ? phrase`has a unit, and the coordinates have none; give a plain number, or a header such as "x (m)", or for degrees ${flag("latColumn")} and ${flag("lonColumn")}`
    : "has an unknown unit, expected m, km, mi, ft or nmi";
  throw new InputError("usage", phrase`${flag(option)} ${quote(typed)} ${cause}`);
}

function inCoordinateUnits(
  { name, sites, rangeMeters, rangeLabel }: SiteFile,
  meters: number | undefined,
): Sites {
  if (!sites.range || !rangeMeters || (!meters && rangeMeters === 1)) return sites;
  if (meters) {
    const rangeUnit = rangeMeters / meters;
    const table = sites.table && { ...sites.table, columns: { ...sites.table.columns, rangeUnit } };
    return {
      ...sites,
      ...(table && { table }),
      range: sites.range.map((range) => convert(range, rangeUnit)),
    };
  }
  const cause = `found a unit in ${rangeLabel} and none for the coordinates; name theirs in the header too, as in "x (km)"`;
  throw new InputError("ambiguous", cause, { file: name });
}

function placeNotes({ name, surface, sites, leftOut }: SiteFile): string[] {
  const unplaced = sites.unplaced?.filter((row) => !leftOut?.has(row)) ?? [];
  const remarks = unplaced.length > 0 ? [`No position in ${listRows(unplaced)} of ${name}; left out.`] : [];
  const atZero =
    surface === "sphere" ? sites.row.filter((_, site) => sites.x[site] === 0 && sites.y[site] === 0) : [];
  if (atZero.length > 0) {
    remarks.push(
      `Latitude and longitude are 0 in ${listRows([...atZero])} of ${name}; kept, though that often means unknown.`,
    );
  }
  return remarks;
}
