/** The waypoints of GPX. Clients may also be the points of a route or a track, where there are no waypoints. */

import { flag, InputError, phrase } from "@cf/core";
import { count, describe } from "../base/wording.js";
import { integers } from "../bytes/column.js";
import type { TextFile } from "../bytes/text-file.js";
import type { XmlElement } from "../bytes/xml.js";
import { xmlElements } from "../bytes/xml.js";
import { isBlank } from "../tables/grid.js";
import type { SheetOptions } from "../tables/sheet.js";
import { FeatureList } from "./features.js";
import type { SiteFile, SiteRequest } from "./sites.js";

const FIXES = {
  swapped: "check the attributes lat and lon",
  projected: "these are projected coordinates, which GPX cannot hold",
};
const POINTS = ["wpt", "rtept", "trkpt"];

export async function readGpx(
  file: TextFile,
  options: SheetOptions,
  request: SiteRequest,
): Promise<SiteFile> {
  const [waypoints, path] = [0, 1].map(() => ({
    list: new FeatureList(file, options, request),
    lines: integers(),
  }));
  let properties: [string, string][] = [];
  await file.pace.forEach(xmlElements(file), (element) => {
    const { name, attributes, text, line } = element;
    if (!POINTS.includes(name)) {
      if (!isBlank(text) && isInPoint(element)) properties.push([name, text.trim()]);
      return;
    }
    const place = (["lon", "lat"] as const).map((side) => {
      const angle = attributes[side]?.trim();
      if (angle === "" || Number.isFinite(Number(angle))) return Number(angle || NaN);
      throw new InputError("invalid", `found ${describe(angle)} as "${side}" of a point, expected degrees`, {
        file: file.name,
        line,
      });
    });
    const { list, lines } = name === "wpt" ? waypoints : path;
    list.add(place, properties);
    lines.push(line);
    properties = [];
  });
  const isPath = waypoints.list.length === 0 && path.list.length > 0;
  if (isPath && request.role === "Stations")
    file.fail(
      0,
      phrase`found only routes and tracks, expected waypoints as stations; the points of a track can be ${flag("clients")}`,
    );
  const { list, lines } = isPath ? path : waypoints;
  return list.finish({
    description: isPath ? "the points of GPX routes and tracks" : "GPX waypoints",
    fixes: FIXES,
    placeOf: (feature) => ({ file: file.name, line: lines.values[feature - 1] }),
    remarks:
      !isPath && path.list.length > 0
        ? [`Left out ${count(path.list.length, "point")} of routes and tracks.`]
        : [],
  });
}

function isInPoint({ parent }: XmlElement): boolean {
  return parent !== undefined && (POINTS.includes(parent.name) || isInPoint(parent));
}
