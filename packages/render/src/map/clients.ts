/** Clients, and the spots that a conflict or a core points to. */
import type { Assignment, EdgeId, PlaneProblem, Sites } from "@cf/core";
import { bisectLeft } from "d3-array";
import { crossGlyph, diamondGlyph, squareGlyph } from "../glyphs.js";
import type { Scene } from "../scene.js";
import type { LegendEntry } from "../sheet.js";
import { segment, tag } from "../svg.js";
import { counted, grouped } from "../text.js";
import { swatch } from "../theme.js";
import { spacer } from "../viewport.js";
import type { MapView } from "./projection.js";
import type { Placed } from "./stations.js";

export function indexOfRow({ row }: Sites, id: unknown): number | undefined {
  const index = bisectLeft(row, Number(id));
  return row[index] === id ? index : undefined;
}

export function drawClients(
  { stations, clients }: PlaneProblem,
  placed: readonly Placed[],
  servers: ReadonlyMap<EdgeId, Assignment>,
  view: MapView,
  { theme, unserved }: Scene,
): string {
  const radius = placed.length > 300 ? 1.6 : 2.6;
  const drawn = placed.map(({ index, x, y }) => {
    const id = clients?.row[index] ?? 0;
    if (unserved.has(id)) return crossGlyph(x, y, radius + 0.6, theme.quiet, 1.1);
    const { vertex, color } = servers.get(id) ?? {};
    const station = indexOfRow(stations, vertex);
    if (station === undefined || !color) return squareGlyph(x, y, radius, theme.quiet);
    const { fill } = swatch(color, theme.name);
    const link = segment(x, y, view.toX(stations.x[station]), view.toY(stations.y[station]), {
      stroke: fill,
      opacity: 0.35,
    });
    return link + squareGlyph(x, y, radius, fill);
  });
  return drawn.join("");
}

/** Where an edge lies: at its spot, or at its client. */
export function placeOf({ clients }: PlaneProblem, edge: EdgeId): readonly [number, number] | undefined {
  if (typeof edge === "object") return edge.at;
  const index = clients && indexOfRow(clients, edge);
  return clients && index !== undefined ? [clients.x[index], clients.y[index]] : undefined;
}

export function drawFlags(problem: PlaneProblem, view: MapView, scene: Scene): string {
  const flag = (edges: Iterable<EdgeId>, stroke: string, glyph: LegendEntry["glyph"]): string => {
    const claim = spacer(7);
    let markup = "";
    for (const edge of edges) {
      const place = placeOf(problem, edge);
      if (!place) continue;
      const [x, y] = [view.toX(place[0]), view.toY(place[1])];
      if (!view.shows(x, y, 0) || !claim(x, y)) continue;
      markup += glyph(x, y);
      if (typeof edge !== "object" || !edge.radius) continue;
      const [rx, ry] = view.radii(edge.radius, place[1]);
      markup += tag("ellipse", { cx: x, cy: y, rx, ry, fill: "none", stroke, opacity: 0.4 });
    }
    return markup;
  };
  const { diamond, cross } = flagGlyphs(scene);
  return flag(scene.highlighted, scene.theme.ink, diamond) + flag(scene.conflicts, scene.theme.alarm, cross);
}

function flagGlyphs({ theme }: Scene): Record<"diamond" | "cross", LegendEntry["glyph"]> {
  return {
    diamond: (x, y) => diamondGlyph(x, y, 7, theme),
    cross: (x, y) => crossGlyph(x, y, 4, theme.paper, 5) + crossGlyph(x, y, 4, theme.alarm, 2.4),
  };
}

export function clientLegend({ clients }: PlaneProblem, scene: Scene): LegendEntry[] {
  const { theme, unserved, highlighted, conflicts } = scene;
  const { diamond, cross } = flagGlyphs(scene);
  const entries: LegendEntry[] = [];
  if (clients)
    entries.push({
      glyph: (x, y) => squareGlyph(x, y, 2.6, theme.quiet),
      text: counted(clients.x.length, "client"),
    });
  if (unserved.size > 0)
    entries.push({
      glyph: (x, y) => crossGlyph(x, y, 3.2, theme.quiet, 1.1),
      text: `${grouped(unserved.size)} unserved`,
    });
  if (highlighted.size > 0) entries.push({ glyph: diamond, text: scene.highlightLabel });
  if (conflicts.size > 0) entries.push({ glyph: cross, text: counted(conflicts.size, "conflict") });
  return entries;
}
