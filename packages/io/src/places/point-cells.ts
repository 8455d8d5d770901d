/** A whole place in one cell: `POINT (lon lat)` in well-known text, or two angles such as `44.6, -100.4`. */

import { quote } from "../base/wording.js";
import { MISSING } from "../tables/cells.js";
import { readDegrees, tidy } from "../tables/numbers.js";
import { POINT_HEADING } from "../tables/roles.js";
import type { Sheet } from "../tables/sheet.js";
import type { PlaceReader } from "./sites.js";

const WKT_POINT =
  /^(?:srid=(\d+);)? ?(?:multi)?point ?[zm]{0,2} ?(?:empty|\({1,2} ?([^\s(),]+) ([^\s(),]+)(?: [^\s(),]+){0,2} ?\){1,2})$/i;
const WKT_SHAPE = /^(srid=\d+;)? ?(multi)?(point|linestring|polygon) ?[zm]{0,2} ?\(/i;
/** What only an angle has, and "1,5" or "3 4" lack. */
const ANGLE = /\d\.\d|[°º]|\d ?[nsew]$/i;

export interface PointColumn {
  readonly column: number;
  readonly isWkt: boolean;
  /** The coordinate system that the first cell names. */
  readonly crs?: string;
  /** The first rows, each as its two numbers. */
  readonly sample: readonly (readonly number[])[];
}

/** The column that `--position-column` names if it holds places, or else the first that does. */
export function findPointColumn(sheet: Sheet): PointColumn | undefined {
  const isNamed = sheet.options.positionColumn !== undefined && !sheet.lacksNamed("position");
  for (const column of isNamed ? [sheet.column("position") ?? 0] : sheet.header.keys()) {
    const cells = sheet.sample
      .map((row) => tidy(row.cells[column] ?? ""))
      .filter((cell) => !MISSING.test(cell));
    const points = cells.map((cell) => WKT_POINT.exec(cell));
    if (points.some(Boolean) && cells.every((cell, at) => points[at] || WKT_SHAPE.test(cell))) {
      const srid = points.find(Boolean)?.[1];
      const sample = points.flatMap((point) => (point?.[2] ? [[Number(point[2]), Number(point[3])]] : []));
      return { column, isWkt: true, crs: srid && `EPSG:${srid}`, sample };
    }
    if (!isNamed && !POINT_HEADING.test(sheet.headings[column].key)) continue;
    const pairs = cells.map(splitAngles).filter((pair) => pair !== undefined);
    const sample = pairs.map((pair) => pair.map((angle) => readDegrees(angle, "NSEW")));
    if (
      pairs.some((pair, at) => pair.every((angle) => ANGLE.test(angle)) && sample[at].every(Number.isFinite))
    )
      return { column, isWkt: false, sample };
  }
  return undefined;
}

export function wktReader({ column, crs }: PointColumn): PlaceReader {
  return (cells, row) => {
    const text = tidy(row.cells[column]);
    const [point, srid, x, y] = WKT_POINT.exec(text) ?? [];
    if (MISSING.test(text) || (point && x === undefined)) return [NaN, NaN];
    if (!Number.isFinite(Number(x) + Number(y)))
      cells.expected(row, column, "a point such as POINT (13.4 52.5)");
    if (srid && `EPSG:${srid}` !== crs) cells.expected(row, column, "one SRID for all rows");
    return [Number(x), Number(y)];
  };
}

/** The header tells the order, or else an angle that is no latitude, or else custom: text opens with the latitude, GeoJSON's lists do not. */
export function isLongitudeFirst(sheet: Sheet, { column, sample }: PointColumn): boolean {
  const { key } = sheet.headings[column];
  const [lat, lon] = [key.search(/lat/), key.search(/lon|lng/)];
  if (lat >= 0 && lon >= 0) return lon < lat;
  const beyond = [0, 1].map((at) => sample.some((pair) => Math.abs(pair[at]) > 90));
  if (beyond[0] !== beyond[1]) return beyond[0];
  const first = tidy(
    sheet.sample.find(({ cells }) => !MISSING.test(cells[column] ?? ""))?.cells[column] ?? "",
  );
  // R writes a point as c(x, y).
  if (first.startsWith("c(")) return true;
  if (/[nsew]/i.test(first)) return /^[^ns]*[ew]/i.test(first);
  if (first[0] !== "[") return false;
  if (key.endsWith("coordinates")) return true;
  const cause = `found ${quote(first)} in ${sheet.label(column)}, which can be two places; rename that column to lat_lon or lon_lat`;
  return sheet.fail(sheet.line, cause, "ambiguous");
}

export function anglesReader(column: number, longitudeFirst: boolean): PlaceReader {
  return (cells, row) => {
    const text = tidy(row.cells[column]);
    if (MISSING.test(text.replace(/[()[\], ]|null/g, ""))) return [NaN, NaN];
    const pair = splitAngles(text) ?? cells.expected(row, column, "two angles such as 52.52, 13.4");
    const [lon, lat] = longitudeFirst ? pair : pair.reverse();
    return [cells.degrees(row, column, "EW", lon), cells.degrees(row, column, "NS", lat)];
  };
}

/** A height may follow the two, and an address may precede their brackets. */
function splitAngles(cell: string): string[] | undefined {
  const text = (/[([]([^()[\]]*)[)\]]$/.exec(cell)?.[1] ?? cell).trim();
  const splits = [/ ?[;/] ?/, / ?, /, ",", /(?<=\d.{0,3}[nsew]) (?=\d)| (?=[nsew] ?\d)/i, " "].map((mark) =>
    text.split(mark),
  );
  const isPair = (parts: string[]): boolean =>
    parts.length === 2 ||
    (parts.length === 3 && parts.slice(0, 2).every((part) => /^-?\d+\.\d+$/.test(part)));
  return splits.find(isPair)?.slice(0, 2);
}
