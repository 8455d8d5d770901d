/** Stations with their ranges and clients, in a panel for each floor. A window costs O(stations + clients). */
import { InputError } from "@cf/core";
import { max, range, rollup, sum } from "d3-array";
import { colorCounts, colorLegend, type Drawer, type Scene } from "../canvas/scene.js";
import { MARGIN } from "../canvas/sheet.js";
import { label } from "../canvas/svg.js";
import { counted, grouped, shortened } from "../canvas/text.js";
import type { DrawnPlan } from "../canvas/types.js";
import type { Span } from "../canvas/viewport.js";
import { type Atlas, placeOf } from "./atlas.js";
import { spotLegend } from "./clients.js";
import { crowdNotes, type FloorView, panelDrawer } from "./panel.js";
import { boundsOf, drawScale, openMap } from "./projection.js";
import { stationLegend } from "./stations.js";

/** A map with more stations than this opens on what is highlighted. */
const FEW_STATIONS = 60;
const MOST_PANELS = 12;
const NARROWEST_PANEL = 400;
const CAPTION = 18;

export function mapDrawer(atlas: Atlas, plan: DrawnPlan): Drawer {
  const { stations, clients, floors } = atlas;
  const bounds = boundsOf(atlas, clients ? [stations, clients] : [stations]);
  const counts = colorCounts(plan.coloring);
  const off = stations.x.length - sum(counts, ([, count]) => count);
  const drawPanels = panelDrawer(atlas, plan);
  return (scene) => {
    const views = layOut(atlas, focusOf(atlas, scene) ?? bounds, scene);
    const drawn = drawPanels(views, scene);
    const { view: last } = views.findLast(({ view }) => view.frame.left === MARGIN) ?? views[0];
    const notes = [...atlas.notes, ...crowdNotes(drawn)];
    const noun = atlas.kind === "survey" ? "floor" : "group";
    if (views.length < floors.length)
      notes.push(
        `Showing ${grouped(views.length)} of ${counted(floors.length, noun)}; the legend counts them all.`,
      );
    const colors = counted(counts.length, plan.channels ? "channel" : "color");
    const failing = scene.conflicts.size > 0 ? `, failing at ${counted(scene.conflicts.size, "place")}` : "";
    return {
      markup:
        drawCaptions(atlas, views, scene) +
        drawn.map(({ markup }) => markup).join("") +
        drawScale(last, atlas, scene),
      bottom: last.frame.top + last.frame.height + 20,
      panels: views.map(({ floor, view }) =>
        floors.length > 0 ? { ...view.frame, floor: floors[floor] } : view.frame,
      ),
      marks: drawn.flatMap(({ marks }) => marks),
      description: `A map of ${counted(stations.x.length, "station")} with ${colors}${failing}`,
      legend: [
        ...colorLegend(counts, scene, off, ["station", "stations"]),
        ...stationLegend(atlas, scene),
        ...spotLegend(atlas.kind, clients?.x.length, scene),
      ],
      notes,
    };
  };
}

/** A grid of equal panels, row by row. */
function layOut(atlas: Atlas, whole: { x: Span; y: Span }, scene: Scene): FloorView[] {
  const floors = floorsToShow(atlas, scene).slice(0, MOST_PANELS);
  const fitting = Math.floor((scene.width - MARGIN) / (NARROWEST_PANEL + MARGIN));
  const columns = Math.max(1, Math.min(fitting, Math.ceil(Math.sqrt(floors.length))));
  const width = Math.floor((scene.width - MARGIN) / columns - MARGIN);
  let [top, bottom] = [0, scene.top - 8];
  return floors.map((floor, at) => {
    if (at % columns === 0) top = bottom + 8 + (atlas.floors.length > 1 ? CAPTION : 0);
    const view = openMap(scene, atlas, whole, {
      left: MARGIN + (at % columns) * (width + MARGIN),
      top,
      width,
    });
    bottom = top + view.frame.height;
    return { floor, view };
  });
}

function drawCaptions(atlas: Atlas, views: readonly FloorView[], { conflicts, theme }: Scene): string {
  if (atlas.floors.length < 2) return "";
  const failing = rollup(
    conflicts,
    (edges) => edges.length,
    (edge) => placeOf(atlas, edge)?.floor,
  );
  const captions = views.map(({ floor, view }) => {
    const { left, top, width } = view.frame;
    const count = failing.get(floor);
    return (
      label(left, top - 6, captionOf(atlas, floor, width), { fill: theme.ink }) +
      (count ? label(left + width, top - 6, `${grouped(count)} failing`, { "text-anchor": "end" }) : "")
    );
  });
  return captions.join("");
}

function captionOf({ kind, floors }: Atlas, floor: number, width: number): string {
  const name = floors[floor];
  if (name === "") return kind === "survey" ? "No floor given" : "No group";
  return shortened(
    kind === "survey" && /^-?[\d.]+$/.test(name) ? `Floor ${name}` : name,
    Math.floor((width - 80) / 7),
  );
}

/** The floor that was asked for, or those with something highlighted, or all. */
function floorsToShow(atlas: Atlas, { options, highlighted, highlightedVertices }: Scene): number[] {
  const { floors, stations } = atlas;
  const name = options.floor ?? (floors.length > 0 ? options.window?.group : undefined);
  if (name !== undefined) {
    if (floors.includes(name)) return [floors.indexOf(name)];
    const expected =
      floors.length > 0 ? `expected ${shortened(floors.join(", "), 200)}` : "but the map has no floors";
    throw new InputError("usage", `the floor is "${name}", ${expected}`);
  }
  const flagged = new Set([
    ...[...highlighted].map((edge) => placeOf(atlas, edge)?.floor),
    ...[...highlightedVertices].map((id) => stations.group?.[stations.indexOf(id) ?? -1]),
  ]);
  const all = range(Math.max(1, floors.length));
  return all.some((floor) => flagged.has(floor)) ? all.filter((floor) => flagged.has(floor)) : all;
}

function focusOf(
  atlas: Atlas,
  { highlighted, highlightedVertices }: Scene,
): { x: Span; y: Span } | undefined {
  const { stations } = atlas;
  if (stations.x.length <= FEW_STATIONS) return undefined;
  const heard = [...highlightedVertices].flatMap((id) => stations.indexOf(id) ?? []);
  const places = [...highlighted].flatMap((edge) => placeOf(atlas, edge) ?? []);
  if (places.length === 0) return undefined;
  const all = [...places, ...heard.map((index) => ({ x: stations.x[index], y: stations.y[index] }))];
  const reach = (heard.length > 0 ? max(heard, (i) => stations.range?.[i]) : max(stations.range ?? [])) ?? 0;
  const [x, y] = [Float64Array.from(all, (place) => place.x), Float64Array.from(all, (place) => place.y)];
  const box = boundsOf(atlas, [{ x, y, range: x.map((_, i) => (i < places.length ? 1.5 * reach : 0)) }]);
  const widened = ([from, to]: Span): Span => [from - (to - from) / 4, to + (to - from) / 4];
  return reach > 0 ? box : { x: widened(box.x), y: widened(box.y) };
}
