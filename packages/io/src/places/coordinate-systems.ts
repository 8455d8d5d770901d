/** Declared coordinate systems. The usual ones are known here; for others the projection library loads. */

import { flag, give, InputError, type ProblemOptions, phrase } from "@cf/core";
import { quote } from "../base/wording.js";
import type { JsonObject } from "../bytes/json-values.js";
import type { CoordinateSystem } from "./projections.js";

/** How GeoJSON says that x and y are in no known system. GDAL and QGIS read this too. */
const LOCAL_SYSTEM = 'LOCAL_CS["unknown"]';
export const WGS_84 = "urn:ogc:def:crs:OGC:1.3:CRS84";

/** `declared` is a code in any of its usual spellings, a PROJ string, well-known text, or `none`. */
export async function coordinateSystem(
  declared: string,
  file: string,
  { edition }: ProblemOptions,
): Promise<CoordinateSystem> {
  const name = declared.trim();
  const local = { name: "none", title: "a plane without a coordinate system", surface: "flat" } as const;
  if (/^(none|local_cs\[.*)$/i.test(name)) return local;
  if (/(^|\W)CRS:?(84h?|83)$|^WGS ?84$/i.test(name)) return { name, title: "degrees", surface: "sphere" };
  if (/(^|\W)CRS:?27$/i.test(name)) return { name, title: "degrees of NAD27", surface: "sphere", datum: {} };
  const code = /^(?:[^[+]*(?:epsg|esri)(?:[:/#]|\.xml#)(?:[\d.]*[:/])?)?(\d{4,6})(?:\/\w*\/?)?$/i.exec(
    name,
  )?.[1];
  if (code === "4326") return { name: "EPSG:4326", title: "degrees", surface: "sphere" };
  const system = (await import("./projections.js")).findSystem(code ?? name);
  if (system || edition === "1") return system ?? local;
  const fix = phrase`${give("crs")} with its PROJ string, or ${flag("crs", "none")} to take x and y as they are, or save the file as WGS 84`;
  throw new InputError(
    "invalid",
    phrase`found the coordinate system ${quote(code ? `EPSG:${code}` : name)}, which is not supported; ${fix}`,
    { file },
  );
}

/** The collection with `crs` as its system, ahead of the features, where readers that stream look for it. */
export function withCrs(document: JsonObject, crs: string | undefined): JsonObject {
  if (crs === undefined) return document;
  const name = crs === "none" ? LOCAL_SYSTEM : crs.replace(/^(?:EPSG:)?(\d+)$/i, "urn:ogc:def:crs:EPSG::$1");
  const { features, ...rest } = document;
  return { ...rest, crs: { type: "name", properties: { name } }, features };
}
