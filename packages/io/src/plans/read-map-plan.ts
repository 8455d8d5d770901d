/**
 * Plans in GeoJSON and KML. A feature is the station of its name in a survey, and else the one at its place; those
 * at one place go in order.
 */
import type { Problem, VertexId } from "@cf/core";
import { isObject, type JsonObject } from "../bytes/json-values.js";
import type { TextFile } from "../bytes/text-file.js";
import { pointOf, propertiesOf, readFeatures } from "../places/geojson.js";
import { cellOf } from "../tables/records.js";
import { idReader } from "./id-cells.js";
import { inTurn } from "./in-turn.js";
import { earlierDegrees, stationsInDegrees } from "./kml-plan.js";
import { ownRows } from "./own-rows.js";
import { type BarePlan, ColorReader, findPlanColumns, type PlanColumns } from "./plan-columns.js";
import { fittingFormats } from "./plan-formats.js";

type Fail = (cause: string) => never;
type Point = readonly number[];
type Visit = (properties: JsonObject, place: () => Point, fail: Fail) => void;

export async function readGeoJsonPlan(
  file: TextFile,
  problem: Problem,
  channels?: readonly string[],
): Promise<BarePlan> {
  if (problem.kind !== "plane" && problem.kind !== "survey")
    return file.fail(0, "found GeoJSON, which is a plan only for stations");
  const { x = [], y = [], row = [], table } = problem.kind === "plane" ? problem.stations : {};
  // The features keep their own coordinates, also where the stations were moved from a map onto the globe.
  const own = isObject(table?.geojson) ? (table.geojson.features as JsonObject[]) : undefined;
  // A feature that is no station, such as an entrance, may share the place of one.
  const stationAt = own
    ? inTurn(
        own.map((_, at) => at + 1),
        (at) => pointOf(own[at].geometry, (cause) => file.fail(0, cause)).join(),
      )
    : inTurn(row, (site) => [x[site], y[site]].join());
  return readColors(
    problem,
    channels,
    (place) => stationAt(place.join()),
    (visit) =>
      readFeatures(file, false, (feature, fail) =>
        visit(propertiesOf(feature), () => pointOf(feature.geometry, fail), fail),
      ),
  );
}

export async function readKmlPlan(
  file: TextFile,
  problem: Problem,
  channels?: readonly string[],
): Promise<BarePlan> {
  if (problem.kind !== "survey" && !fittingFormats(problem).includes("kml"))
    return file.fail(0, "found KML, which is a plan only for stations with longitude and latitude");
  const { failure, readPlacemarks } = await import("../places/kml.js");
  const { x = [], y = [], row = [] } = problem.kind === "plane" ? await stationsInDegrees(problem) : {};
  // Programs that save KML again keep about 15 digits.
  const keyOf = (place: Point): string =>
    place.map((angle) => Number(angle.toPrecision(15)).toFixed(9)).join();
  const stationAt = inTurn(row, (site) => keyOf([x[site], y[site]]));
  const earlier = problem.kind === "plane" ? await earlierDegrees(problem) : [];
  const earlierAt = inTurn(earlier.length > 0 ? row : [], (site) => keyOf(earlier[site]));
  let count = 0;
  const plan = await readColors(
    problem,
    channels,
    (place) => stationAt(keyOf(place)) ?? earlierAt(keyOf(place)),
    (visit) =>
      readPlacemarks(file, ({ place = [NaN, NaN], properties, line }) => {
        count++;
        // GDAL leaves out empty data, and a row without a position has no other color.
        const blank = problem.kind === "plane" && Number.isNaN(place[0]) ? { color: "" } : {};
        visit(
          { ...blank, ...Object.fromEntries(properties) },
          () => place,
          (cause) => failure(file)(line, cause),
        );
      }),
  );
  return count > 0 || (problem.kind === "plane" && row.length === 0)
    ? plan
    : file.fail(0, "found no placemarks, expected one for each station");
}

async function readColors(
  problem: Problem,
  channels: readonly string[] | undefined,
  stationAt: (place: Point) => number | undefined,
  walk: (visit: Visit) => Promise<unknown>,
): Promise<BarePlan> {
  const own = ownRows(problem);
  const nameKey = own?.table.header[own.nameColumn ?? -1] ?? "name";
  const idOf = problem.kind === "survey" ? idReader(problem) : undefined;
  const reader = new ColorReader(channels, ["as the color", "as the channel"]);
  const coloring: [VertexId, number][] = [];
  let signature: string | undefined;
  let columns: PlanColumns = {};
  await walk((properties, place, fail) => {
    const keys = Object.keys(properties);
    if (keys.join("\0") !== signature)
      [signature, columns] = [keys.join("\0"), findPlanColumns(keys, own?.table.header)];
    const [color, channel] = [columns.color, columns.channel].map((at) =>
      at === undefined ? undefined : cellOf(properties[keys[at]]),
    );
    if ((color ?? channel) === undefined) fail('found no "color" among the properties, and no "new_channel"');
    const found = reader.read(color, channel, fail);
    const id = idOf
      ? idOf(cellOf(properties[nameKey] ?? properties.name))
      : (stationAt(place()) ?? `a station at ${place().join()}`);
    if (found > 0) coloring.push([id, found]);
  });
  return reader.finish(coloring);
}
