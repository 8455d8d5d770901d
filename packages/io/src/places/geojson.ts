/** GeoJSON points as stations or clients: a collection, a list or a sequence of features. ArcGIS's JSON is read alike. */

import { give, phrase } from "@cf/core";
import { describe, quoteAll } from "../base/wording.js";
import { type JsonCursor, limitedCursor, OPEN_LIST } from "../bytes/json-cursor.js";
import type { JsonObject } from "../bytes/json-values.js";
import { isObject } from "../bytes/json-values.js";
import { jsonText } from "../bytes/json-writer.js";
import type { TextFile } from "../bytes/text-file.js";
import { cellOf } from "../tables/records.js";
import type { SheetOptions } from "../tables/sheet.js";
import { withCrs } from "./coordinate-systems.js";
import { FeatureList } from "./features.js";
import type { SiteFile, SiteRequest } from "./sites.js";

const FIXES = {
  swapped: "GeoJSON puts the longitude first",
  projected: phrase`these are projected coordinates, and the file lacks the "crs" that says so; ${give("crs")}`,
};
const NOWHERE = [NaN, NaN] as const;

type Fail = (cause: string) => never;

export interface Features {
  /** The collection. Its `features` are kept only on request. */
  readonly document: JsonObject;
  /** Where each feature starts in the file. */
  readonly offsets: readonly number[];
}

export async function readGeoJson(
  file: TextFile,
  options: SheetOptions,
  request: SiteRequest,
): Promise<SiteFile> {
  const list = new FeatureList(file, options, request);
  const systems = new Set<string>();
  const addSystem = (holder: unknown): void => {
    const name = crsOf(holder);
    if (name !== undefined) systems.add(name);
  };
  let isArcGis = false;
  const { document, offsets } = await readFeatures(file, request.role === "Stations", (feature, fail) => {
    list.add(pointOf(feature.geometry, fail), Object.entries(propertiesOf(feature)));
    addSystem(feature);
    addSystem(feature.geometry);
    isArcGis ||= isObject(feature.geometry) && "x" in feature.geometry;
  });
  if (systems.size === 0) addSystem(document);
  if (systems.size > 1) file.fail(0, `found the coordinate systems ${quoteAll([...systems])}, expected one`);
  // Clients in GeoJSON keep their own system: the option may be meant for a table of stations.
  const crs = request.role === "Stations" ? (options.crs ?? [...systems][0]) : [...systems][0];
  return list.finish({
    description: isArcGis ? "ArcGIS points" : "GeoJSON points",
    fixes: FIXES,
    crs,
    placeOf: (feature) => file.placeWithColumn(offsets[feature - 1] ?? 0),
    geojson: isArcGis
      ? undefined
      : withCrs(document, "crs" in document && options.crs === undefined ? undefined : crs),
  });
}

export async function readFeatures(
  file: TextFile,
  keep: boolean,
  visit: (feature: JsonObject, fail: Fail) => void,
): Promise<Features> {
  const json: JsonCursor = limitedCursor(file);
  json.exactIntegers = true;
  const features: unknown[] = [];
  const offsets: number[] = [];
  const take = (at: number, feature = json.value()): void => {
    if (
      !isObject(feature) ||
      !("geometry" in feature || "attributes" in feature || feature.type === "Feature")
    )
      json.fail(at, `found ${describe(feature)}, expected a GeoJSON Feature with a "geometry"`);
    offsets.push(at);
    visit(feature, (cause) => json.fail(at, `feature ${offsets.length}: ${cause}`));
    if (keep) features.push(feature);
  };
  const takeList = (): Promise<void> => file.pace.forEach(json.items("a list of features"), take);
  json.nextInSequence();
  const { at } = json;
  let document: JsonObject = { type: "FeatureCollection", features };
  if (json.peek() === OPEN_LIST) await takeList();
  else {
    const fields: [string, unknown][] = [];
    for (const key of json.keys("a GeoJSON FeatureCollection")) {
      if (key === "features") await takeList();
      fields.push([key, key === "features" ? features : json.value()]);
    }
    const first = Object.fromEntries(fields);
    if (first.features) document = first;
    else if (first.type !== "Feature")
      json.fail(at, 'found no "features", expected a GeoJSON FeatureCollection of points');
    else {
      take(at, first);
      await file.pace.repeat(() => {
        const hasMore = json.nextInSequence();
        if (hasMore) take(json.at);
        return hasMore;
      });
    }
  }
  json.end();
  return { document, offsets };
}

export function propertiesOf({ properties, attributes }: JsonObject): JsonObject {
  return isObject(properties) ? properties : isObject(attributes) ? attributes : {};
}

/** NaN for a feature without a place. */
export function pointOf(geometry: unknown, fail: Fail): readonly [number, number] {
  if (geometry === null || geometry === undefined) return NOWHERE;
  if (!isObject(geometry)) return fail(`found ${describe(geometry)} as the geometry, expected a Point`);
  const { type, coordinates, geometries, x, y } = geometry;
  const parts =
    type === "MultiPoint" ? (coordinates ?? []) : type === "GeometryCollection" ? geometries : undefined;
  if (Array.isArray(parts) && parts.length < 2)
    return type === "MultiPoint" ? positionOf(parts[0], fail) : pointOf(parts[0], fail);
  if (type === "Point") return positionOf(coordinates, fail);
  if (type === undefined && ("x" in geometry || Object.keys(geometry).length === 0))
    return positionOf([x, y], fail);
  return fail(`found a geometry of type ${describe(type)}, expected a Point`);
}

function positionOf(position: unknown, fail: Fail): readonly [number, number] {
  const isEmpty = (value: unknown): boolean =>
    value === null || value === undefined || value === "" || value === "NaN";
  if (isEmpty(position)) return NOWHERE;
  if (Array.isArray(position)) {
    if (isEmpty(position[0]) && isEmpty(position[1])) return NOWHERE;
    // Converters of tables leave numbers in quotes.
    const isQuoted = position.every((value) => typeof value === "string" && /^-?\d+(\.\d+)?$/.test(value));
    const [x, y] = isQuoted ? position.map(Number) : position;
    if ([x, y].every((value) => typeof value === "number" && Math.abs(value) <= Number.MAX_SAFE_INTEGER))
      return [x, y];
  }
  return fail(
    `found ${describe(jsonText(position))} as the coordinates, expected two numbers: [longitude, latitude]`,
  );
}

/** The system that a collection, a feature or a geometry declares, by name, by code or by a link. */
function crsOf(holder: unknown): string | undefined {
  if (!isObject(holder)) return undefined;
  const { crs, spatialReference: esri } = holder;
  if (isObject(esri)) return cellOf(esri.latestWkid ?? esri.wkid ?? esri.wkt) || undefined;
  const { name, code, href, urn } = isObject(crs) ? propertiesOf(crs) : ({ name: crs } as JsonObject);
  return cellOf(name ?? code ?? href ?? urn) || undefined;
}
