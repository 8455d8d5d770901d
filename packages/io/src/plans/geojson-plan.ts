/** A plan as GeoJSON: the stations' own features with their colors, and with the fills that map viewers show. */
import { flag, PALETTE, type Problem, phrase, type Result, type Sites, wordPhrase } from "@cf/core";
import type { WriteOptions } from "../base/source.js";
import { isObject, type JsonObject } from "../bytes/json-values.js";
import { jsonFile } from "../bytes/json-writer.js";
import { WGS_84, withCrs } from "../places/coordinate-systems.js";
import { propertiesOf } from "../places/geojson.js";
import { ownRows, placedStations, rowColors } from "./own-rows.js";
import { addedNames, channelName, freeName } from "./plan-columns.js";

const MARKER = "marker-color";
const OFF = "#c4c8cf";

export function markerColor(color: number): string {
  return color > 0 ? PALETTE[(color - 1) % PALETTE.length] : OFF;
}

/** A feature for each data row, with the plan's columns. Its color is 0 for off, and -1 without a position. */
export function plannedFeatures(
  problem: Problem,
  result: Result,
): { document: JsonObject; features: JsonObject[]; colors: Int32Array } {
  const stations = placedStations(problem) as Sites;
  const { row, table } = stations;
  const own = ownRows(problem);
  const [colorName, channelKey] = addedNames(own?.table.header ?? [], result);
  const rowCount = table?.rows.length ?? row.at(-1) ?? 0;
  const colors = rowColors(problem, rowCount, own?.placed ?? row, result);
  const document = isObject(table?.geojson)
    ? table.geojson
    : withCrs({ type: "FeatureCollection", features: tableFeatures(stations, rowCount) }, crsOf(problem));
  const features = (document.features as JsonObject[]).map((feature, at) => ({
    ...feature,
    properties: {
      ...propertiesOf(feature),
      [colorName]: colors[at] < 0 ? null : colors[at],
      ...(channelKey && { [channelKey]: colors[at] < 0 ? null : channelName(colors[at], result.channels) }),
    },
  }));
  return { document, features, colors };
}

export function writeGeoJson(problem: Problem, result: Result, { onNote }: WriteOptions): Uint8Array {
  const { document, features, colors } = plannedFeatures(problem, result);
  const table = ownRows(problem)?.table;
  if (crsOf(problem) === "none" && document !== table?.geojson)
    onNote?.(
      wordPhrase(
        phrase`No coordinate system is known for x and y, so the "crs" of the GeoJSON is a local one; ${flag("crs")} names the true one.`,
      ),
    );
  // The fills of an earlier plan would show the wrong colors, so they give way. The user's own stay.
  const isFree = features.every((feature) =>
    [...PALETTE, OFF, ""].includes(String(propertiesOf(feature)[MARKER] ?? "")),
  );
  const key = isFree ? MARKER : freeName([MARKER, ...(table?.header ?? [])], MARKER);
  if (!isFree) onNote?.(`The stations have a "${MARKER}" of their own, which stays; the plan's is "${key}".`);
  const marked = features.map((feature, at) =>
    colors[at] < 0
      ? feature
      : { ...feature, properties: { ...propertiesOf(feature), [key]: markerColor(colors[at]) } },
  );
  return jsonFile({ ...document, features: marked }, { features: "lines" });
}

function crsOf(problem: Problem): string {
  const places =
    problem.kind === "survey" ? problem.stationPositions : problem.kind === "plane" ? problem : undefined;
  return (problem.kind === "plane" && problem.crs) || (places?.surface === "sphere" ? WGS_84 : "none");
}

/** A column becomes numbers if all of it reads back unchanged, so a postal code keeps its zeros. */
function tableFeatures(stations: Sites, rowCount: number): JsonObject[] {
  const { header = [], rows = [] } = stations.table ?? {};
  const keys = header.map((name, at) =>
    name !== "" && header.indexOf(name) === at ? name : `${name || "column"}_${at + 1}`,
  );
  const isNumber = (cell = ""): boolean =>
    cell === "" || (String(Number(cell)) === cell && Number.isFinite(Number(cell)));
  const numeric = header.map((_, at) => rows.every((cells) => isNumber(cells[at])));
  const typed = (cell: string | undefined, at: number): unknown =>
    numeric[at] ? (cell ? Number(cell) : null) : (cell ?? "");
  const features = Array.from({ length: rowCount }, (_, row) => ({
    type: "Feature",
    geometry: null as unknown,
    properties: Object.fromEntries(keys.map((key, at) => [key, typed(rows[row][at], at)])),
  }));
  stations.row.forEach((row, site) => {
    features[row - 1].geometry = { type: "Point", coordinates: [stations.x[site], stations.y[site]] };
  });
  return features;
}
