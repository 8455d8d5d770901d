/** What a zip archive holds: a workbook, a KMZ map, a GTFS feed or one file of data. */

import { InputError } from "@cf/core";
import { quoteAll } from "../base/wording.js";
import type { Zip } from "./zip.js";

export const WORKBOOK_PART = "xl/workbook.xml";
/** Folders, what operating systems add, and what explains the data. */
const BESIDE_DATA = /\/$|^__MACOSX\/|(^|\/)(\.[^/]+|thumbs\.db|(read_?me|licen[sc]e|copying)[^/]*)$/i;
/** What publishers pack beside one file of data. */
const DOCUMENT = /\.(txt|md|html?|pdf|xml|png|jpe?g|csvt|prj)$/i;
/** What a KMZ map packs for its icons, overlays, models and balloons. */
const MAP_PART = /\.(kml|png|jpe?g|gif|bmp|tiff?|svg|ico|webp|tga|dae|xslt?|css|js|html?|mp[34]|wav)$/i;
const FOREIGN: readonly (readonly [RegExp, string])[] = [
  [/^content\.xml$/, "an OpenDocument file; save it as .xlsx or CSV"],
  [/^\[Content_Types\]\.xml$/, "an Office file that is not an xlsx workbook; save it as .xlsx or CSV"],
  [/\.shp$/i, "a shapefile; save it as GeoJSON or CSV"],
];

/** The path of the file to read in an archive that is no workbook. */
export function dataPath(zip: Zip, file: string): string {
  const paths = zip.paths.filter((path) => !BESIDE_DATA.test(path));
  const matching = (pattern: RegExp): string[] => paths.filter((path) => pattern.test(path));
  const foreign = FOREIGN.find(([pattern]) => matching(pattern).length > 0);
  if (foreign) throw new InputError("invalid", `found ${foreign[1]}`, { file });
  const isMap = !zip.has("doc.kml") && (/\.kmz$/i.test(file) || paths.every((path) => MAP_PART.test(path)));
  const layers = isMap
    ? zip.paths.filter((path) => /^(?!__MACOSX\/)(.*\/)?[^./][^/]*\.kml$/i.test(path))
    : [];
  const choices = [
    layers.length > 1 ? layers.filter((path) => hasPlacemark(zip, path)) : layers,
    paths,
    isKmzIndex(zip) ? matching(/^(?!doc\.kml$|style\/style\.kml$).*\.kml$/i) : [],
    matching(/^doc\.kml$/i),
    matching(/(^|\/)(routes|trips)\.txt$/).length > 0 ? matching(/(^|\/)stops\.txt$/) : [],
    paths.filter((path) => !DOCUMENT.test(path)),
  ];
  const [path] = choices.find((found) => found.length === 1) ?? [];
  if (path !== undefined) return path;
  const held = paths.length === 0 ? "no data" : quoteAll(paths);
  const cause = `found a zip archive that is not an xlsx workbook and holds ${held}; unpack it, and name one file`;
  throw new InputError(paths.length === 0 ? "invalid" : "ambiguous", cause, { file });
}

function hasPlacemark(zip: Zip, path: string): boolean {
  const decoder = new TextDecoder();
  let text = "";
  for (const chunk of zip.chunks(path)) {
    // The word may lie across two chunks, and UTF-16 has zeros between its letters.
    text = text.slice(-8) + decoder.decode(chunk).replaceAll("\0", "");
    if (text.includes("Placemark")) return true;
  }
  return false;
}

/** GDAL writes a `doc.kml` that only links to the file of the layer, and puts the styles in a third. */
function isKmzIndex(zip: Zip): boolean {
  if (!zip.has("doc.kml")) return false;
  const [start] = zip.chunks("doc.kml");
  const text = new TextDecoder().decode(start);
  return text.includes("</kml>") && !text.includes("Placemark");
}
