/** Clients and the spots of a survey, and the places that a conflict or a core points to. */
import type { Assignment, EdgeId } from "@cf/core";
import { crossGlyph, diamondGlyph, squareGlyph } from "../canvas/glyphs.js";
import type { Disc } from "../canvas/names.js";
import type { Scene } from "../canvas/scene.js";
import type { LegendEntry } from "../canvas/sheet.js";
import { boxAround, rounded, tag } from "../canvas/svg.js";
import { counted, describeColor, grouped } from "../canvas/text.js";
import { swatch, type Theme } from "../canvas/theme.js";
import type { Mark } from "../canvas/types.js";
import { spacer } from "../canvas/viewport.js";
import { type Atlas, placeOf } from "./atlas.js";
import { type Placed, roomOf } from "./crowd.js";
import type { MapView } from "./projection.js";

/** Up to this many crosses are large, and lie over the stations. */
const FEW_FLAGS = 25;

export function drawClients(
  { kind, stations, clients, atStations }: Atlas,
  placed: readonly Placed[],
  servers: ReadonlyMap<EdgeId, Assignment>,
  room: number,
  view: MapView,
  { theme, unserved, conflicts }: Scene,
): { markup: string; marks: Mark[] } {
  const marks: Mark[] = [];
  if (!clients) return { markup: "", marks };
  const radius = Math.max(1.5, Math.min(kind === "survey" ? 3.4 : 2.6, Math.sqrt(room) / 6));
  const links = new Map<string, string>();
  let [markup, crosses] = ["", ""];
  for (const { index, x, y } of placed) {
    const id = clients.idOf(index);
    const { vertex, color } = servers.get(id) ?? {};
    const station = stations.indexOf(vertex);
    let state = "";
    if (conflicts.has(id)) {
      state = ": fails";
      if (!atStations) crosses += failingGlyph(x, y, Math.min(3.2, radius + 0.3), theme);
    } else if (unserved.has(id)) {
      state = ": unserved";
      markup += unservedGlyph(x, y, radius, theme);
    } else if (station === undefined || !color) markup += squareGlyph(x, y, radius, theme.off);
    else {
      const { fill } = swatch(color, theme.name);
      state = `: ${stations.nameOf(station) ?? `station ${vertex}`}, ${describeColor(color, theme)}`;
      markup += squareGlyph(x, y, radius, fill);
      const ends = [x, y, view.toX(stations.x[station]), view.toY(stations.y[station])];
      if (stations.group?.[station] === clients.group?.[index] && ends.every(Number.isFinite))
        links.set(fill, `${links.get(fill) ?? ""}M${ends.map(rounded).join(" ")}`);
    }
    const label = `${kind === "survey" ? "Spot" : "Client"} ${clients.nameOf(index) ?? id}${state}`;
    if (view.shows(x, y, 0)) marks.push({ kind: "edge", id, label, ...boxAround(x, y, radius + 2) });
  }
  const lines = [...links].map(([stroke, d]) => tag("path", { d, stroke, fill: "none", opacity: 0.3 }));
  return { markup: lines.join("") + markup + crosses, marks };
}

export function unservedGlyph(x: number, y: number, radius: number, { off }: Theme): string {
  return tag("rect", {
    x: x - radius,
    y: y - radius,
    width: 2 * radius,
    height: 2 * radius,
    fill: "none",
    stroke: off,
  });
}

/** The marks of one floor. Many go under the stations, and shrink, so that they hide none. */
export function drawFlags(
  atlas: Atlas,
  floor: number,

  view: MapView,
  { theme, highlighted, conflicts }: Scene,
): { under: string; over: string; hidden: number; discs: Disc[] } {
  const drawn = { under: "", over: "", hidden: 0, discs: [] as Disc[] };
  const aside = atlas.atStations ? 10 : 0;
  const flag = (
    edges: Iterable<EdgeId>,
    stroke: string,
    glyph: typeof failingGlyph,
    ifMany: boolean,
  ): void => {
    const flags = [...edges].flatMap((edge) => {
      const place = placeOf(atlas, edge);
      if (place?.floor !== floor) return [];
      const [x, y] = [view.toX(place.x) + aside, view.toY(place.y) - aside];
      const radii = typeof edge === "object" && edge.radius ? view.radii(edge.radius, place.y) : undefined;
      return view.shows(x, y, 0) ? [{ x, y, radii }] : [];
    });
    const few = flags.length <= FEW_FLAGS;
    if (!few && !ifMany) return;
    const size = few ? 4 : Math.max(1.8, Math.min(3.2, Math.sqrt(roomOf([flags])) / 7));
    const claim = spacer(few ? 1 : size);
    for (const { x, y, radii } of flags) {
      if (!claim(x, y)) {
        drawn.hidden++;
        continue;
      }
      if (few) drawn.discs.push({ x, y, radius: 6 });
      const disk = radii && { cx: x, cy: y, rx: radii[0], ry: radii[1], fill: "none", stroke, opacity: 0.4 };
      drawn[few || atlas.atStations ? "over" : "under"] +=
        glyph(x, y, size, theme) + (disk ? tag("ellipse", disk) : "");
    }
  };
  flag(highlighted, theme.ink, (x, y, size) => diamondGlyph(x, y, rounded(1.75 * size), theme), true);
  // Many failing clients are drawn among the others, and thinned like them, so that their share looks true.
  flag(conflicts, theme.alarm, failingGlyph, !atlas.clients || aside > 0);
  return drawn;
}

export function failingGlyph(x: number, y: number, size: number, { paper, alarm }: Theme): string {
  return (size < 4 ? "" : crossGlyph(x, y, size, paper, 5)) + crossGlyph(x, y, size, alarm, 0.55 * size);
}

export function spotLegend(kind: Atlas["kind"], count: number | undefined, scene: Scene): LegendEntry[] {
  const { theme, unserved, highlighted, conflicts } = scene;
  const survey = kind === "survey";
  const entries: LegendEntry[] = [];
  if (count !== undefined)
    entries.push({
      glyph: (x, y) => squareGlyph(x, y, 3, theme.off),
      text: counted(count, survey ? "spot" : "client"),
    });
  if (unserved.size > 0)
    entries.push({
      glyph: (x, y) => unservedGlyph(x, y, 3, theme),
      text: `${grouped(unserved.size)} unserved`,
    });
  if (conflicts.size > 0)
    entries.push({
      glyph: (x, y) => failingGlyph(x, y, 4, theme),
      text: survey ? `${grouped(conflicts.size)} failing` : counted(conflicts.size, "conflict"),
    });
  if (highlighted.size > 0)
    entries.push({ glyph: (x, y) => diamondGlyph(x, y, 7, theme), text: scene.highlightLabel });
  return entries;
}
