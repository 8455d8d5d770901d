/** Brings stations and clients onto one surface on which distances are true. */

import { flag, give, InputError, type ProblemOptions, phrase, type Remark } from "@cf/core";
import { readsAsBefore } from "../base/editions.js";
import type { Pace } from "../bytes/pace.js";
import { decimalsOf } from "../tables/numbers.js";
import { onOneDatum } from "./datums.js";
import type { CoordinateSystem } from "./projections.js";
import type { SiteFile } from "./sites.js";
import { isOffGlobe } from "./sites.js";

const SURFACES = { sphere: "latitude and longitude", flat: "x and y", line: "positions on a line" };
const METERS_IN_DEGREE = (6_371_008.8 * Math.PI) / 180;
/** A map whose scale is this far off is left for the globe. Our sphere itself is up to 0.6% off. */
const MOST_DISTORTION = 0.01;
const PLACES_TRIED = 200;
const AXES_CHANGE = "x and y point east and north; today they point west or south, as their system says.";

/** A projection that is true to scale stays flat. Any other, and a mix of systems, goes onto the globe. */
export async function onOneGround(
  given: readonly SiteFile[],
  options: ProblemOptions,
  pace: Pace,
): Promise<readonly SiteFile[]> {
  // Bare x and y are in the system of the other file.
  const system = given.find((file) => file.system?.toDegrees)?.system;
  const files = given.map((file) =>
    system && file.surface === "flat" && !file.system
      ? { ...file, system, meters: file.meters ?? system.meters }
      : file,
  );
  const maps = files.filter(({ system }) => system?.toDegrees);
  const isEarlier = readsAsBefore(options);
  const isMixed =
    files.some(({ surface }) => surface === "sphere") ||
    new Set(maps.map(({ system }) => system?.name)).size > 1;
  const staysFlat = options.edition === "1" && !isMixed && !files.some(({ rangeMeters }) => rangeMeters);
  const leaves = (all: readonly SiteFile[]): boolean =>
    !staysFlat && (isMixed || all.some((file) => !(distortion(file) <= MOST_DISTORTION)));
  const [leavesToday, leftEarlier] = [leaves(maps), leaves(maps.map(withEarlierAxes))];
  const placed: SiteFile[] = [];
  for (const file of await onOneDatum(files, options, pace)) {
    const moves = maps.includes(file) && (isEarlier ? leftEarlier : leavesToday);
    const moved = moves ? await onGlobe(isEarlier ? withEarlierAxes(file) : file, isMixed, pace) : file;
    // On the map itself, distances are the same whichever way its axes point.
    const isChanged = file.system?.earlierDegrees && (leavesToday || leftEarlier);
    placed.push(isChanged ? { ...moved, changes: [...(moved.changes ?? []), AXES_CHANGE] } : moved);
  }
  if (placed.length > 1) requireSameGround(placed[0], placed[1]);
  return placed;
}

function withEarlierAxes(file: SiteFile): SiteFile {
  const { system } = file;
  return system?.earlierDegrees ? { ...file, system: { ...system, toDegrees: system.earlierDegrees } } : file;
}

/** How far a step on the map differs from that step on the ground, at worst. NaN off the map. */
function distortion({ sites: { x, y }, system }: SiteFile): number {
  const { toDegrees, meters = 1 } = system ?? {};
  let worst = 0;
  for (let site = 0; toDegrees && site < x.length; site += Math.ceil(x.length / PLACES_TRIED)) {
    const [lon, lat] = toDegrees(x[site], y[site]);
    for (const [east, north] of [
      [100, 0],
      [0, 100],
      [60, 80],
    ]) {
      const [nextLon, nextLat] = toDegrees(x[site] + east, y[site] + north);
      const across = (((nextLon - lon + 540) % 360) - 180) * Math.cos((lat * Math.PI) / 180);
      worst = Math.max(
        worst,
        Math.abs((METERS_IN_DEGREE * Math.hypot(across, nextLat - lat)) / (100 * meters) - 1),
      );
    }
  }
  return worst;
}

async function onGlobe(file: SiteFile, isMixed: boolean, pace: Pace): Promise<SiteFile> {
  const { name, sites, system } = file;
  const { toDegrees, title, hasDatum } = system as Required<CoordinateSystem>;
  const fail = (cause: string): never => {
    throw new InputError("invalid", cause, { file: name });
  };
  if (isMixed && !hasDatum)
    fail(
      `found ${title}, whose datum is not known well enough to match another system; save both files in one`,
    );
  const [x, y] = [sites.x.slice(), sites.y.slice()];
  await pace.times(x.length, (site) => {
    [x[site], y[site]] = toDegrees(x[site], y[site]);
    if (Number.isNaN(x[site] + y[site]) || isOffGlobe(x[site], y[site]))
      fail(
        `found ${sites.x[site]}, ${sites.y[site]} in data row ${sites.row[site]}, which is no place in ${title}`,
      );
  });
  const reason = isMixed ? "the two files differ in their system" : "that map is not true to scale there";
  const remarks = [
    ...file.remarks,
    `The places of ${name} are measured on the globe, in meters, since ${reason}.`,
  ];
  // The columns of the table no longer hold the coordinates.
  const table = sites.table && { ...sites.table, columns: { range: sites.table.columns?.range } };
  // Ranges without a unit were read in that of the map.
  const rangeMeters = file.rangeMeters ?? (file.meters === 1 ? undefined : file.meters);
  return {
    ...file,
    surface: "sphere",
    sites: { ...sites, x, y, ...(table && { table }) },
    meters: 1,
    rangeMeters,
    revised: true,
    remarks,
  };
}

/**
 * Degrees that pass for x and y put every station in range of all others. Where the places are also precise and
 * lie far from the origin, they are refused; otherwise this gives a note.
 */
export function doubtsOfDegrees(
  files: readonly SiteFile[],
  ranges: Float64Array | undefined,
  options: ProblemOptions,
): Remark[] {
  const [{ surface, sites, name, meters, system }] = files;
  if (surface !== "flat" || options.crs !== undefined || (system ? !system.toDegrees : meters)) return [];
  if (sites.x.every(Number.isInteger) || sites.x.some((x, site) => isOffGlobe(x, sites.y[site]))) return [];
  const sides = (["x", "y"] as const).map((axis) =>
    extent(
      Float64Array.from(files.flatMap((file) => (file.sites.x.length > 0 ? extent(file.sites[axis]) : []))),
    ),
  );
  const span = Math.max(...sides.map(([least, most]) => most - least));
  const fromOrigin = Math.hypot(...sides.map(([least, most]) => Math.max(0, least, -most)));
  const isLikely = span > 0 && fromOrigin > Math.max(1, span) && sites.x.some((x) => decimalsOf(x) > 2);
  const range = ranges && ranges.reduce((sum, one) => sum + one, 0) / ranges.length;
  const fix = system
    ? give("crs", "EPSG:4326")
    : phrase`name them with ${flag("lonColumn")} and ${flag("latColumn")}`;
  if (range === undefined) return isLikely ? [phrase`x and y look like degrees; if they are, ${fix}.`] : [];
  if (isLikely && range > 2 * span && (options.xColumn ?? options.yColumn) === undefined) {
    const cause = phrase`x and y look like degrees of longitude and latitude, and span less than one range; ${fix}, or ${give("crs", "none")} if they are flat`;
    throw new InputError("ambiguous", cause, { file: name });
  }
  return range > (isLikely ? 2 : 10) * span
    ? [phrase`The range is far more than x and y span; if they are degrees, ${fix}.`]
    : [];
}

function requireSameGround(stations: SiteFile, clients: SiteFile): void {
  const fail = (cause: string): never => {
    throw new InputError("invalid", cause, { file: clients.name });
  };
  if (stations.surface !== clients.surface) {
    fail(`found ${SURFACES[clients.surface]}, expected ${SURFACES[stations.surface]} as for the stations`);
  }
  if (stations.meters && clients.meters && stations.meters !== clients.meters) {
    fail("found coordinates in another unit than those of the stations, expected one unit");
  }
  if (stations.surface !== "sphere") return;
  const [x, y, clientX, clientY] = [stations.sites.x, stations.sites.y, clients.sites.x, clients.sites.y].map(
    extent,
  );
  const meet = (a: number[], b: number[]): boolean => a[0] <= b[1] + 1 && b[0] <= a[1] + 1;
  if (!(meet(x, clientX) && meet(y, clientY)) && meet(x, clientY) && meet(y, clientX)) {
    fail(
      "the clients lie far from all stations, and among them with latitude and longitude exchanged: one of the two files has them swapped",
    );
  }
}

function extent(values: Float64Array): number[] {
  return [
    values.reduce((a, b) => Math.min(a, b), Infinity),
    values.reduce((a, b) => Math.max(a, b), -Infinity),
  ];
}
