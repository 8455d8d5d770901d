/** The placemarks of KML that are points. Their name, description, folder and extended data are the columns. */

import { InputError } from "@cf/core";
import { listRows, quote } from "../base/wording.js";
import type { TextFile } from "../bytes/text-file.js";
import type { XmlElement } from "../bytes/xml.js";
import { xmlElements } from "../bytes/xml.js";
import { isBlank } from "../tables/grid.js";
import type { SheetOptions } from "../tables/sheet.js";
import { FeatureList } from "./features.js";
import type { SiteFile, SiteRequest } from "./sites.js";

const FIXES = {
  swapped: "KML puts the longitude first",
  projected: "these are projected coordinates, which KML cannot hold",
};
const SHAPES = ["LineString", "LinearRing", "Polygon", "Model", "Track"];
const TEXTS = ["name", "description", "address"];

export async function readKml(
  file: TextFile,
  options: SheetOptions,
  request: SiteRequest,
): Promise<SiteFile> {
  const list = new FeatureList(file, options, request);
  const fail = failure(file);
  const [lines, shapes]: number[][] = [[], []];
  let placed = 0;
  const { links } = await readPlacemarks(file, ({ place, properties, hasShape, line }) => {
    list.add(place ?? [NaN, NaN], properties);
    lines.push(line);
    if (place) placed++;
    else if (hasShape) shapes.push(list.length);
  });
  if (placed === 0 && shapes.length > 0)
    fail(lines[0], "found only lines and areas, expected placemarks that are points");
  if (placed === 0 && links > 0)
    fail(1, "found only links to other KML files, which are not followed; save the map with its data");
  const remarks = [
    ...(shapes.length > 0 ? [`Lines and areas have no one position: ${listRows(shapes, "placemark")}.`] : []),
    ...(links > 0 ? [`Links to other KML files are not followed: ${links}.`] : []),
  ];
  const source = { description: "KML placemarks", fixes: FIXES, remarks };
  return list.finish({
    ...source,
    placeOf: (feature) => ({ file: file.name, line: lines[feature - 1] }),
  });
}

export interface Placemark {
  /** Absent without a point. */
  readonly place?: readonly number[];
  readonly properties: readonly (readonly [string, string])[];
  readonly hasShape: boolean;
  readonly line: number;
}

/** Visits the placemarks in order, and counts the links to other files. */
export async function readPlacemarks(
  file: TextFile,
  visit: (placemark: Placemark) => void,
): Promise<{ links: number }> {
  const fail = failure(file);
  const folders = new WeakMap<XmlElement, string>();
  let [properties, points]: [[string, string][], XmlElement[]] = [[], []];
  let [hasShape, links] = [false, 0];
  await file.pace.forEach(xmlElements(file), (element) => {
    const { name, parent, attributes, text, line } = element;
    if (name === "NetworkLink") links++;
    else if (name === "name" && parent?.name === "Folder") folders.set(parent, text.trim());
    else if (name === "Placemark") {
      if (points.length > 1) fail(line, `found a placemark with ${points.length} points, expected one`);
      const folder = parent && folders.get(parent);
      if (folder !== undefined) properties.unshift(["folder", folder]);
      visit({ place: points[0] && placeOf(points[0], fail), properties, hasShape, line });
      [properties, points, hasShape] = [[], [], false];
    } else if (!isInPlacemark(element)) return;
    else if (name === "coordinates" && parent?.name === "Point") points.push(element);
    else if (SHAPES.includes(name)) hasShape = true;
    else if (TEXTS.includes(name) && parent?.name === "Placemark") properties.push([name, text.trim()]);
    else if (name === "SimpleData") properties.push([attributes.name ?? "", text.trim()]);
    else if (name === "value" && parent?.name === "Data")
      properties.push([parent.attributes.name ?? "", text.trim()]);
  });
  return { links };
}

export function failure(file: TextFile): (line: number, cause: string) => never {
  return (line, cause) => {
    throw new InputError("invalid", cause, { file: file.name, line });
  };
}

function isInPlacemark({ parent }: XmlElement): boolean {
  return parent !== undefined && (parent.name === "Placemark" || isInPlacemark(parent));
}

/** `longitude,latitude` and perhaps a height. */
function placeOf({ text, line }: XmlElement, fail: (line: number, cause: string) => never): number[] {
  const parts = text.split(",").map((part) => part.trim());
  if (parts.slice(0, 2).every(isBlank)) return [NaN, NaN];
  const place = [0, 1].map((at) => Number(parts[at] || NaN));
  if (parts.length <= 3 && place.every(Number.isFinite)) return place;
  return fail(line, `found ${quote(text.trim())} as the coordinates, expected longitude,latitude`);
}
