/** Which columns of a table give the places. Options decide; then latitude and longitude, x and y, and one position. */

import { flag, type PlaneProblem, phrase, type Words } from "@cf/core";
import { quoteAll } from "../base/wording.js";
import { readDegrees, tidy } from "../tables/numbers.js";
import type { Role } from "../tables/roles.js";
import { degreePairs, POINT_HEADING, readHeading, usualColumns } from "../tables/roles.js";
import type { HeaderTest, Sheet } from "../tables/sheet.js";
import { degreePlaces, splitDegrees } from "./degree-columns.js";
import type { PointColumn } from "./point-cells.js";
import { anglesReader, findPointColumn, isLongitudeFirst, wktReader } from "./point-cells.js";
import type { PlaceColumns, PlaceReader } from "./sites.js";

type Surface = PlaneProblem["surface"];

export const PLACE_ROLES: Readonly<Record<Surface, readonly Role[]>> = {
  sphere: ["lon", "lat"],
  flat: ["x", "y"],
  line: ["position"],
};
const WANTED: Readonly<Record<Surface, readonly [string, Words]>> = {
  sphere: [
    "a latitude and a longitude",
    phrase`name them with ${flag("latColumn")} and ${flag("lonColumn")}`,
  ],
  flat: ["x and y", phrase`name them with ${flag("xColumn")} and ${flag("yColumn")}`],
  line: ["a position", phrase`name it with ${flag("positionColumn")}`],
};

export const hasPlaces: HeaderTest = (has, cells) => {
  if (has("lat", "lon") || has("x", "y") || has("position")) return true;
  const headings = cells.map(readHeading);
  return degreePairs(headings).length > 0 || headings.some(({ key }) => POINT_HEADING.test(key));
};

/** `wanted` is the surface of the stations, for their clients. */
export function findPlaces(sheet: Sheet, wanted?: Surface): PlaceColumns {
  const surface = wanted ?? namedSurface(sheet);
  if (surface === "line" || surface === "flat") {
    const isPointed =
      surface === "line" ? wanted === undefined : !sheet.has("x", "y") && !namedSurface(sheet);
    const point = isPointed ? findPointColumn(sheet) : undefined;
    return point ? pointPlaces(sheet, point) : usualPlaces(sheet, surface);
  }
  const usual = surface ?? usualSurface(sheet);
  const spelled = sheet.has("lat", "lon")
    ? namedSurface(sheet)
      ? undefined
      : splitDegrees(sheet)
    : otherDegrees(sheet);
  const revised = spelled !== undefined && usual !== undefined && usual !== "sphere";
  const yields =
    revised && (sheet.options.edition === "1" || (spelled.surface === "flat" && usual === "flat"));
  const places = spelled && !yields ? { revised, ...spelled } : usual && usualPlaces(sheet, usual);
  if (!places) {
    const fix = phrase`name them with ${flag("latColumn")} and ${flag("lonColumn")}, ${flag("xColumn")} and ${flag("yColumn")}, or ${flag("positionColumn")}`;
    return sheet.missing(
      phrase`the places of stations, which ${flag("range")}, ${flag("clients")} and ${flag("anyDisk")} apply to`,
      fix,
    );
  }
  if (surface === undefined && places.surface === "sphere") noteOthers(sheet, places);
  return places;
}

function namedSurface({ options }: Sheet): Surface | undefined {
  if ((options.latColumn ?? options.lonColumn) !== undefined) return "sphere";
  if ((options.xColumn ?? options.yColumn) !== undefined) return "flat";
  return options.positionColumn === undefined ? undefined : "line";
}

function usualSurface(sheet: Sheet): Surface | undefined {
  if (sheet.has("lat", "lon")) return "sphere";
  if (sheet.has("x", "y")) return "flat";
  if (sheet.has("lat") || sheet.has("lon")) return "sphere";
  if (sheet.has("y")) return "flat";
  return sheet.has("position") || (!sheet.hasHeader && sheet.header.length <= 1) ? "line" : undefined;
}

function noteOthers(sheet: Sheet, { description }: PlaceColumns): void {
  const [roles, flags] = sheet.has("x", "y")
    ? [PLACE_ROLES.flat, phrase`${flag("xColumn")} and ${flag("yColumn")} choose those`]
    : [PLACE_ROLES.line, phrase`${flag("positionColumn")} chooses that`];
  const values = sheet.valueColumns();
  const others = roles
    .flatMap(
      (role) =>
        usualColumns(sheet.headings, role)
          .flat()
          .find((column) => values.includes(column)) ?? [],
    )
    .filter((column) => !/date|time/.test(sheet.headings[column].key))
    .map((column) => sheet.label(column))
    .filter((label) => !description.includes(label));
  if (others.length > 0)
    sheet.remarks.add(phrase`Latitude and longitude win over ${others.join(" and ")}; ${flags}.`);
}

function usualPlaces(sheet: Sheet, surface: Surface): PlaceColumns {
  const isBare =
    sheet.header.length === 0 || (surface === "line" && !sheet.hasHeader && sheet.header.length === 1);
  const [x, y] = isBare
    ? [0, 0]
    : PLACE_ROLES[surface].map((role) => sheet.column(role) ?? sheet.missing(...WANTED[surface]));
  if (x === y && !isBare)
    sheet.fail(sheet.line, `found ${sheet.label(x)} named for both coordinates`, "usage");
  if (surface === "sphere") return degreePlaces(sheet, y, x);
  if (surface === "line") {
    const read: PlaceReader = (cells, row) => [cells.number(row, x), 0];
    return {
      surface,
      description: `position ${sheet.label(x)}`,
      unit: sheet.unitOf(x),
      columns: { x },
      read,
    };
  }
  requireOneZone(sheet);
  sheet.requireSameUnit(sheet.unitOf(x), sheet.unitOf(y));
  return {
    surface,
    description: `x ${sheet.label(x)}, y ${sheet.label(y)}`,
    columns: { x, y },
    unit: sheet.unitOf(x) ?? sheet.unitOf(y),
    read: (cells, row) => [cells.number(row, x), cells.number(row, y)],
  };
}

/** Each zone of UTM has an origin of its own. A plain "zone" is one only with the letter of its band, as in 32U. */
function requireOneZone(sheet: Sheet): void {
  const { crs, group, edition } = sheet.options;
  const column = sheet.headings.findIndex(
    ({ key }, at) =>
      key === "utmzone" || (key === "zone" && /^\d\d ?[C-X]$/.test(sheet.sample[0]?.cells[at] ?? "")),
  );
  if (column < 0 || crs !== undefined || edition === "1") return;
  if (group !== undefined && sheet.column("group") === column) return;
  const zones = new Set<number>();
  for (const { cells, line } of sheet.rows()) {
    const zone = Number.parseInt(cells[column], 10);
    if (!zone || zones.add(zone).size === 1) continue;
    const fix = phrase`give latitude and longitude, or ${flag("crs")} if x and y are on one map`;
    sheet.fail(
      line,
      phrase`found the UTM zones ${[...zones].join(" and ")} in ${sheet.label(column)}; ${fix}`,
    );
  }
}

/** Latitude and longitude under longer names, or together in one column. */
function otherDegrees(sheet: Sheet): PlaceColumns | undefined {
  const holdsAngles = (column: number): boolean =>
    sheet.sample.length === 0 ||
    sheet.sample.some(({ cells }) => Math.abs(readDegrees(tidy(cells[column] ?? "x") || "x", "NSEW")) <= 360);
  const named = (role: Role): number | undefined =>
    sheet.options[role === "lat" ? "latColumn" : "lonColumn"] && !sheet.lacksNamed(role)
      ? sheet.column(role)
      : undefined;
  const [lat, lon] = [named("lat"), named("lon")];
  const pairs = degreePairs(sheet.headings).filter(
    (pair) => pair.lat === (lat ?? pair.lat) && pair.lon === (lon ?? pair.lon) && holdsAngles(pair.lat),
  );
  const located = pairs.filter((pair) => /location|position/.test(sheet.headings[pair.lat].key));
  const [pair, ...otherPairs] = located.length === 1 ? located : pairs;
  if (otherPairs.length > 0) {
    if (sheet.options.edition === "1" || sheet.has("x", "y")) return undefined;
    const names = quoteAll(pairs.map(({ lat }) => sheet.header[lat]));
    sheet.fail(
      sheet.line,
      phrase`found the columns ${names}, expected one latitude; name it with ${flag("latColumn")}`,
      "ambiguous",
    );
  }
  if (pair) return degreePlaces(sheet, pair.lat, pair.lon);
  const point = lat === undefined && lon === undefined ? findPointColumn(sheet) : undefined;
  return point && pointPlaces(sheet, point);
}

function pointPlaces(sheet: Sheet, point: PointColumn): PlaceColumns {
  const label = sheet.label(point.column);
  if (point.isWkt) {
    const isProjected = point.sample.some((pair) => pair.some((value) => Math.abs(value) > 360));
    const description = `${isProjected ? "x and y" : "longitude and latitude"} in the points of ${label}`;
    return {
      surface: isProjected ? "flat" : "sphere",
      description,
      isWkt: true,
      crs: point.crs,
      read: wktReader(point),
    };
  }
  const longitudeFirst = isLongitudeFirst(sheet, point);
  const description = `${longitudeFirst ? "longitude, then latitude" : "latitude, then longitude"} in ${label}`;
  return { surface: "sphere", description, read: anglesReader(point.column, longitudeFirst) };
}
