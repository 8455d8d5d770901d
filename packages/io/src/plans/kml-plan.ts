/** A plan as KML: a placemark for each data row, in order, with its columns as data and an icon in its color. */
import { InputError, type PlaneProblem, type Problem, type Result, type Sites } from "@cf/core";
import type { WriteOptions } from "../base/source.js";
import { ByteWriter } from "../bytes/byte-writer.js";
import { coordinateSystem } from "../places/coordinate-systems.js";
import { propertiesOf } from "../places/geojson.js";
import { cellOf } from "../tables/records.js";
import { markerColor, plannedFeatures } from "./geojson-plan.js";
import { ownRows, placedStations } from "./own-rows.js";
import { channelName } from "./plan-columns.js";

/** A viewer multiplies the icon by the color, and its own pin is yellow. */
const WHITE_ICON = "https://maps.google.com/mapfiles/kml/paddle/wht-blank.png";
const NOT_IN_XML = /(?![\t\n\r\x7f-\x9f])[\p{Cc}\p{Cs}\uFFFE\uFFFF]/gu;

export async function writeKml(
  problem: Problem,
  result: Result,
  { onNote }: WriteOptions,
): Promise<Uint8Array> {
  const { features, colors } = plannedFeatures(problem, result);
  const { x, y, row, names } = await stationsInDegrees(problem, onNote);
  const siteOf = new Map(Array.from(row, (id, site) => [id - 1, site]));
  const own = ownRows(problem);
  const rows = features.map((feature) =>
    Object.entries(propertiesOf(feature)).map(([key, value]) => [key, cellOf(value)]),
  );
  const texts = rows.flat(2);
  if (texts.some((text) => text.search(NOT_IN_XML) >= 0))
    onNote?.("XML cannot hold control characters, so the KML has U+FFFD in their place.");
  // A viewer's own balloon would run a name or a cell as HTML.
  const hidesData = texts.some((text) => text.includes("<"));

  const out = new ByteWriter().text('<?xml version="1.0" encoding="UTF-8"?>\n');
  out.text('<kml xmlns="http://www.opengis.net/kml/2.2">\n<Document>\n<name>Plan</name>\n');
  for (const color of new Set(colors.map((color) => Math.max(0, color)).sort())) {
    const caption =
      color === 0 ? "off" : `${result.channels ? "channel" : "color"} ${channelName(color, result.channels)}`;
    out.text(style(color, hidesData ? caption : undefined));
  }
  rows.forEach((cells, at) => {
    const site = siteOf.get(at);
    const name = own?.table.rows[at][own.nameColumn ?? -1] ?? names?.[site ?? -1];
    const data = cells.map(
      ([key, value]) => `<Data name="${escaped(key)}"><value>${escaped(value)}</value></Data>`,
    );
    out.text(`<Placemark>${name ? `<name>${escaped(name)}</name>` : ""}`);
    out.text(
      `<styleUrl>#color-${Math.max(0, colors[at])}</styleUrl><ExtendedData>${data.join("")}</ExtendedData>`,
    );
    if (site !== undefined) out.text(`<Point><coordinates>${x[site]},${y[site]}</coordinates></Point>`);
    out.text("</Placemark>\n");
  });
  return out.text("</Document>\n</kml>\n").finish();
}

/** The stations in longitude and latitude, on WGS 84, which is all that KML holds. */
export async function stationsInDegrees(problem: Problem, onNote?: WriteOptions["onNote"]): Promise<Sites> {
  const stations = placedStations(problem) as Sites;
  if (problem.kind !== "plane" || (problem.surface === "sphere" && !problem.crs)) return stations;
  const system = await coordinateSystem(problem.crs ?? "none", "the stations", {});
  const { datum, title } = system;
  if (system.surface === "sphere" && !datum?.shift) {
    if (datum)
      onNote?.(`The ${title} were not shifted to WGS 84, so the places in the KML may be some way off.`);
    return stations;
  }
  const toDegrees = datum?.shift ?? system.toDegrees;
  const places = Array.from(stations.x, (x, site) => toDegrees?.(x, stations.y[site]) ?? [NaN, NaN]);
  const lost = places.findIndex(([x, y]) => !Number.isFinite(x + y));
  if (lost >= 0)
    throw new InputError(
      "usage",
      `KML needs longitude and latitude, and data row ${stations.row[lost]} has none in ${title}`,
    );
  if (!datum && !system.hasDatum)
    onNote?.(`The datum of ${title} is not known well, so the places in the KML may be some way off.`);
  const [x, y] = [0, 1].map((axis) => Float64Array.from(places, (place) => place[axis]));
  return { ...stations, x, y };
}

/** Where earlier releases put the stations in KML, if that differs: they shifted no degrees, and turned no axes. */
export async function earlierDegrees({ crs, stations }: PlaneProblem): Promise<(readonly number[])[]> {
  const system = await coordinateSystem(crs ?? "none", "the stations", {});
  const convert = system.datum?.shift ? (x: number, y: number) => [x, y] : system.earlierDegrees;
  return convert ? Array.from(stations.x, (x, site) => convert(x, stations.y[site])) : [];
}

function style(color: number, caption: string | undefined): string {
  // KML writes a color as opacity, blue, green, red.
  const fill = markerColor(color).replace(/#(..)(..)(..)/, "ff$3$2$1");
  const icon = `<color>${fill}</color><scale>${color > 0 ? 1 : 0.6}</scale><Icon><href>${WHITE_ICON}</href></Icon>`;
  const tip = '<hotSpot x="0.5" y="0" xunits="fraction" yunits="fraction"/>';
  // Once for XML, and once for the HTML that it holds.
  const balloon = caption ? `<BalloonStyle><text>${escaped(escaped(caption))}</text></BalloonStyle>` : "";
  return `<Style id="color-${color}"><IconStyle>${icon}${tip}</IconStyle>${balloon}</Style>\n`;
}

function escaped(text: string): string {
  return text
    .replace(NOT_IN_XML, "\uFFFD")
    .replace(/[&<>"\t\n\r]/g, (character) => `&#${character.charCodeAt(0)};`);
}
