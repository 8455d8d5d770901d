/** Stations and their ranges. Where they crowd, only some carry their number, and at last only some are drawn. */
import type { Sites } from "@cf/core";
import { vertexGlyph } from "../glyphs.js";
import type { Scene } from "../scene.js";
import { boxAround, named, tag } from "../svg.js";
import { describeVertex } from "../text.js";
import { swatch } from "../theme.js";
import type { Mark } from "../types.js";
import { spacer } from "../viewport.js";
import type { MapView } from "./projection.js";

const MOST_SITES = 2500;
/** Up to this many stations, those that are off show their range too. */
const FEW_STATIONS = 40;

export interface Placed {
  readonly index: number;
  readonly x: number;
  readonly y: number;
  readonly radii: readonly [number, number];
}

/** The sites that show in the view, thinned out in the given order if they are too many. */
export function placeSites(
  sites: Sites,
  order: Iterable<number>,
  view: MapView,
): { shown: Placed[]; hidden: number } {
  const placed: Placed[] = [];
  for (const index of order) {
    const [x, y] = [view.toX(sites.x[index]), view.toY(sites.y[index])];
    const radii = view.radii(sites.range?.[index] ?? 0, sites.y[index]);
    if (view.shows(x, y, Math.max(8, ...radii))) placed.push({ index, x, y, radii });
  }
  let shown = placed;
  for (let gap = 2; shown.length > MOST_SITES; gap *= 1.5) {
    const claim = spacer(gap);
    shown = shown.filter(({ x, y }) => claim(x, y));
  }
  return { shown, hidden: placed.length - shown.length };
}

export function drawRanges(sites: readonly Placed[], colors: ArrayLike<number>, { theme }: Scene): string {
  const few = sites.length <= FEW_STATIONS;
  const ranges = sites.map(({ index, x, y, radii: [rx, ry] }) => {
    const color = colors[index];
    if (ry < 3 || !(color > 0 || few)) return "";
    const shape = { cx: x, cy: y, rx, ry };
    if (!(color > 0))
      return tag("ellipse", { ...shape, fill: "none", stroke: theme.off, "stroke-dasharray": "3 4" });
    const { fill } = swatch(color, theme.name);
    return tag("ellipse", { ...shape, fill, stroke: fill });
  });
  const crowded = sites.length > 600;
  return tag(
    "g",
    { "fill-opacity": crowded ? 0.07 : 0.12, "stroke-opacity": crowded ? 0.35 : 0.6 },
    ranges.join(""),
  );
}

export function drawStations(
  stations: Sites,
  placed: readonly Placed[],
  colors: ArrayLike<number>,
  view: MapView,
  { theme }: Scene,
): { markup: string; marks: Mark[] } {
  const inside = placed.filter(({ x, y }) => view.shows(x, y, 0));
  const room = (view.frame.width * view.frame.height) / inside.length;
  const full = room > 6000 ? 11 : room > 1500 ? 8 : 7;
  const claim = spacer(room > 1500 ? 1.5 * full : 36);
  const layers = { off: "", plain: "", numbered: "" };
  const marks = inside.map(({ index, x, y }): Mark => {
    const [id, color] = [stations.row[index], colors[index]];
    const layer = color === 0 ? "off" : claim(x, y) ? "numbered" : "plain";
    const radius =
      layer === "numbered" || (layer === "off" && room > 1500) ? full : layer === "off" ? 4.5 : 3.5;
    const label = describeVertex(stations.names?.[index] || `Station ${id}`, color);
    layers[layer] += named(label, vertexGlyph(x, y, radius, color, theme));
    return { kind: "vertex", id, color, label, ...boxAround(x, y, full) };
  });
  return {
    markup: layers.off + layers.plain + layers.numbered,
    marks: marks.sort((a, b) => Number(a.id) - Number(b.id)),
  };
}
