/** Stations and their ranges. In a crowd all are equal dots, since a large disc would hide its neighbors. */
import { rollup } from "d3-array";
import { ringGlyph, vertexGlyph } from "../canvas/glyphs.js";
import { type Disc, drawNames } from "../canvas/names.js";
import type { Scene } from "../canvas/scene.js";
import type { LegendEntry } from "../canvas/sheet.js";
import { boxAround, named, tag } from "../canvas/svg.js";
import { counted, describeVertex, grouped } from "../canvas/text.js";
import { swatch, type Theme } from "../canvas/theme.js";
import type { Mark } from "../canvas/types.js";
import { spacer } from "../canvas/viewport.js";
import type { Atlas, Layer } from "./atlas.js";
import type { Placed } from "./crowd.js";
import type { MapView } from "./projection.js";

/** Up to this many stations, those that are off show their range too. */
const FEW_STATIONS = 40;
/** With fewer pixels than this for each station, none has a number or a name. */
const CROWDED = 800;
const INTERFERENCE = {
  fill: "none",
  "stroke-dasharray": "1 3",
  "stroke-linecap": "round",
  "stroke-width": 1.3,
};

export function drawRanges(
  { interference, y: places }: Layer,
  sites: readonly Placed[],
  colors: ArrayLike<number>,
  room: number,
  view: MapView,
  { theme }: Scene,
): string {
  const few = sites.length <= FEW_STATIONS;
  const ranges = sites.map(({ index, x, y, radii: [rx, ry] }) => {
    const color = colors[index];
    if (ry < 3 || !(color > 0 || few)) return "";
    const shape = { cx: x, cy: y, rx, ry };
    const fill = color > 0 ? swatch(color, theme.name).fill : undefined;
    const [farX, farY] = view.radii(interference?.[index] ?? 0, places[index]);
    // A station that is off disturbs nobody.
    const disturbs = farY > ry && color !== 0;
    return (
      (fill
        ? tag("ellipse", { ...shape, fill, stroke: fill })
        : tag("ellipse", { ...shape, fill: "none", stroke: theme.off, "stroke-dasharray": "3 4" })) +
      (disturbs
        ? tag("ellipse", { ...shape, rx: farX, ry: farY, stroke: fill ?? theme.off, ...INTERFERENCE })
        : "")
    );
  });
  const crowded = room < CROWDED;
  return tag(
    "g",
    { "fill-opacity": crowded ? 0.04 : 0.12, "stroke-opacity": crowded ? 0.25 : 0.6 },
    ranges.join(""),
  );
}

/** `covered` counts those whose center lies under another. Names keep clear of the `obstacles`. */
export function drawStations(
  { stations }: Atlas,
  placed: readonly Placed[],
  colors: ArrayLike<number>,
  room: number,
  obstacles: readonly Disc[],
  view: MapView,
  { theme, highlighted, highlightedVertices, changed }: Scene,
): { markup: string; marks: Mark[]; covered: number } {
  const inside = placed.filter(({ x, y }) => view.shows(x, y, 0));
  const full = room > 2800 ? 10.5 : room > 1700 ? 9 : room >= CROWDED ? 7.5 : room > 250 ? 4 : 2.8;
  const uses = rollup(
    inside,
    (same) => same.length,
    ({ index }) => stations.nameOf(index),
  );
  const discs = [...obstacles];
  const layers = { off: "", on: "", highlighted: "" };
  const marks = inside.map(({ index, x, y }): Mark => {
    const [id, color, name] = [stations.idOf(index), colors[index], stations.nameOf(index)];
    const urgent = highlightedVertices.has(id);
    const radius = urgent ? Math.max(9, full) : color === 0 ? Math.max(full, Math.min(8, 1.6 * full)) : full;
    const label = describeVertex(name ?? `Station ${id}`, color, theme);
    const edge = color === 0 ? radius / 2 + 1 : radius;
    const ring = urgent
      ? ringGlyph(x, y, edge + 1.5, theme.ink)
      : changed.has(id) && highlighted.size === 0
        ? changedGlyph(x, y, edge, theme)
        : "";
    layers[urgent ? "highlighted" : color === 0 ? "off" : "on"] += named(
      label,
      ring + vertexGlyph(x, y, radius, color, theme),
    );
    // The row tells apart those of a core that have one name.
    const distinct = name === undefined ? `Station ${id}` : uses.get(name) === 1 ? name : `${name} (${id})`;
    discs.push({
      x,
      y,
      radius: ring ? edge + 3 : edge,
      name: urgent ? distinct : room >= CROWDED ? name : undefined,
      urgent,
    });
    return { kind: "vertex", id, color, label, ...boxAround(x, y, Math.max(7, radius)) };
  });
  const claim = spacer(0.7 * full);
  const opacity = highlighted.size > 0 ? 0.55 : undefined;
  return {
    markup:
      tag("g", { opacity }, layers.off + layers.on) +
      layers.highlighted +
      drawNames(discs, view.frame, theme, room),
    marks: marks.sort((a, b) => Number(stations.indexOf(a.id)) - Number(stations.indexOf(b.id))),
    covered: inside.filter(({ x, y }) => !claim(x, y)).length,
  };
}

function changedGlyph(x: number, y: number, radius: number, { ink, paper }: Theme): string {
  return tag("circle", {
    cx: x,
    cy: y,
    r: radius * 1.1 + 1,
    fill: paper,
    stroke: ink,
    "stroke-width": Math.min(1.5, radius / 5),
  });
}

export function stationLegend({ stations, clients }: Atlas, scene: Scene): LegendEntry[] {
  const { theme, changed, highlighted, highlightedVertices, highlightLabel } = scene;
  const entries: LegendEntry[] = [];
  if (changed.size > 0 && highlighted.size === 0)
    entries.push({ glyph: (x, y) => changedGlyph(x, y, 6, theme), text: `${grouped(changed.size)} changed` });
  if (highlightedVertices.size > 0)
    entries.push({
      glyph: (x, y) => ringGlyph(x, y, 7, theme.ink),
      text:
        highlighted.size > 0 ? `${counted(highlightedVertices.size, "station")} involved` : highlightLabel,
    });
  if (stations.interference ?? clients?.interference)
    entries.push({
      glyph: (cx, cy) => tag("circle", { cx, cy, r: 7, stroke: theme.quiet, ...INTERFERENCE }),
      text: "interference range",
    });
  return entries;
}
