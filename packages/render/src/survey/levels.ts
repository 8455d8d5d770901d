/** A survey without places as a matrix: a row for each spot, a column for each station, and the level where they meet. */
import type { EdgeId, SurveyProblem } from "@cf/core";
import { max, range } from "d3-array";
import { diamondGlyph, ringGlyph, vertexGlyph } from "../canvas/glyphs.js";
import { colorCounts, colorLegend, type Drawer, MUTED_OPACITY, type Scene } from "../canvas/scene.js";
import { type LegendEntry, MARGIN } from "../canvas/sheet.js";
import { boxAround, label, named, rectangle, rounded, segment, tag } from "../canvas/svg.js";
import { clippedName, counted, describeColor, describeVertex, grouped, textWidth } from "../canvas/text.js";
import { swatch, type Theme } from "../canvas/theme.js";
import type { Box, DrawnPlan, Mark } from "../canvas/types.js";
import { failingGlyph, spotLegend, unservedGlyph } from "../map/clients.js";

const MOST_ROWS = 40;
const ROW = 18;
const NARROWEST_COLUMN = 17;
/** A narrower cell has no room for its level. */
const NUMBERED_COLUMN = 22;
const SMALL = 10.5;

export function levelsDrawer(problem: SurveyProblem, plan: DrawnPlan): Drawer {
  const { vertexCount, vertexNames, offsets, members, levels, edgeNames, spotNames } = problem;
  const spotCount = offsets.length - 1;
  const counts = colorCounts(plan.coloring);
  const given = new Map(plan.coloring);
  const colors = vertexNames.map((name) => given.get(name) ?? 0);
  const servers = new Map(plan.assignments?.map(({ edge, vertex }) => [edge, vertex]));
  const idOf = (spot: number): EdgeId => edgeNames?.[spot] ?? spot + 1;
  const nameOf = (spot: number): string => spotNames?.[spot] || String(idOf(spot));
  const readings = (spot: number): number[] =>
    range(offsets[spot], offsets[spot + 1]).filter((at) => members[at] < vertexCount);

  return (scene) => {
    const { theme } = scene;
    const spots = chooseSpots(spotCount, idOf, scene);
    const left = MARGIN + 22 + (max(spots, (spot) => textWidth(clippedName(nameOf(spot), 14), SMALL)) ?? 0);
    const room = scene.width - MARGIN - left;
    const loudest = new Map<number, number>();
    for (const at of spots.flatMap(readings))
      loudest.set(members[at], Math.max(levels[at], loudest.get(members[at]) ?? -Infinity));
    const rank = (v: number): number =>
      (scene.highlightedVertices.has(vertexNames[v]) ? 1000 : 0) + (loudest.get(v) ?? -500);
    const stations = range(vertexCount)
      .sort((a, b) => rank(b) - rank(a))
      .slice(0, Math.max(1, Math.floor(room / NARROWEST_COLUMN)))
      .sort((a, b) => a - b);
    const pitch = Math.min(44, room / stations.length);
    const columnOf = new Map(stations.map((v, column) => [v, left + column * pitch]));
    const names = stations.map((v) => clippedName(vertexNames[v], 18));
    const top = scene.top + (max(names, (name) => textWidth(name, SMALL)) ?? 0) + 28;
    const marks: Mark[] = [];
    let markup = "";

    stations.forEach((v, column) => {
      const [id, color, x, y] = [vertexNames[v], colors[v], left + (column + 0.5) * pitch, top - 12];
      const text = describeVertex(id, color, theme);
      const ringed = scene.highlightedVertices.has(id);
      const transform = `rotate(-90 ${rounded(x + 4)} ${rounded(y - 13)})`;
      markup += named(
        text,
        vertexGlyph(x, y, 8, color, theme) + (ringed ? ringGlyph(x, y, 9, theme.ink) : ""),
      );
      markup += label(x + 4, y - 13, names[column], {
        transform,
        fill: theme.ink,
        "font-weight": ringed ? 700 : undefined,
      });
      marks.push({ kind: "vertex", id, color, label: text, ...boxAround(x, y, 8) });
    });

    spots.forEach((spot, row) => {
      const [id, y] = [idOf(spot), top + row * ROW];
      const server = servers.get(id);
      const right = left + stations.length * pitch;
      let cells = segment(left, y + ROW, right, y + ROW, { stroke: theme.rule, "stroke-width": 0.5 });
      cells += label(MARGIN + 16, y + 13, clippedName(nameOf(spot), 14));
      if (scene.conflicts.has(id)) cells += failingGlyph(MARGIN + 6, y + ROW / 2, 3.5, theme);
      else if (scene.highlighted.has(id)) cells += diamondGlyph(MARGIN + 6, y + ROW / 2, 6, theme);
      else if (scene.unserved.has(id)) cells += unservedGlyph(MARGIN + 6, y + ROW / 2, 3, theme);
      for (const at of readings(spot)) {
        const x = columnOf.get(members[at]);
        if (x === undefined) continue;
        const box = { left: x + 1, top: y + 1.5, width: pitch - 2, height: ROW - 3 };
        cells += drawCell(box, levels[at], colors[members[at]], vertexNames[members[at]] === server, theme);
      }
      const served =
        server === undefined ? "" : `: ${server}, ${describeColor(given.get(server) ?? 0, theme)}`;
      const text = `Spot ${nameOf(spot)}${scene.conflicts.has(id) ? ": fails" : scene.unserved.has(id) ? ": unserved" : served}`;
      markup += named(text, cells, scene.isMuted(id) ? MUTED_OPACITY : undefined);
      marks.push({ kind: "edge", id, label: text, left: MARGIN, top: y, width: right - MARGIN, height: ROW });
    });

    const cell = (text: string, level: number, serves: boolean): LegendEntry => ({
      glyph: (x, y) => drawCell(boxAround(x, y, 6), level, 0, serves, theme),
      text,
    });
    const partial = spots.length < spotCount || stations.length < vertexCount;
    return {
      markup: tag("g", { "font-size": SMALL }, markup),
      bottom: top + spots.length * ROW + 4,
      marks,
      description: `A table of the levels at which ${counted(spotCount, "spot")} hear ${counted(vertexCount, "station")}`,
      legend: [
        ...colorLegend(counts, scene, colors.filter((color) => color === 0).length, ["station", "stations"]),
        ...(servers.size > 0 ? [cell("serves the spot", 0, true)] : []),
        cell("heard, in dBm", -60, false),
        ...spotLegend("survey", undefined, scene),
      ],
      notes: partial
        ? [
            `An excerpt with ${grouped(spots.length)} of ${counted(spotCount, "spot")} and ${grouped(stations.length)} of ${counted(vertexCount, "station")}${scene.conflicts.size + scene.failingBeside.size > 0 ? ", which favors spots that fail" : ""}; the legend counts them all.`,
          ]
        : [],
    };
  };
}

/**
 * The highlighted spots, then those that fail on either side up to half the rows, then others at even steps.
 * Both sides of a picture make the same choice.
 */
function chooseSpots(count: number, idOf: (spot: number) => EdgeId, scene: Scene): number[] {
  const { highlighted, conflicts, failingBeside } = scene;
  const spread = (spots: readonly number[], most: number): number[] =>
    range(Math.min(most, spots.length)).map(
      (step, _, steps) => spots[Math.floor((step * spots.length) / steps.length)],
    );
  const chosen = new Set<number>();
  const take = (wanted: (edge: EdgeId) => boolean, most: number): void => {
    const spots = range(count).filter((spot) => !chosen.has(spot) && wanted(idOf(spot)));
    for (const spot of spread(spots, Math.min(most, MOST_ROWS - chosen.size))) chosen.add(spot);
  };
  take((edge) => highlighted.has(edge), MOST_ROWS);
  take((edge) => conflicts.has(edge) || failingBeside.has(edge), MOST_ROWS / 2);
  take(() => true, MOST_ROWS);
  return [...chosen].sort((a, b) => a - b);
}

function drawCell(box: Box, level: number, color: number, serves: boolean, theme: Theme): string {
  const { fill, ink } = color > 0 ? swatch(color, theme.name) : { fill: theme.off, ink: theme.paper };
  const strength = Math.max(0.06, Math.min(0.5, (level + 92) / 90));
  const cell = rectangle(box, {
    rx: 3,
    fill,
    ...(serves ? { stroke: theme.ink } : { "fill-opacity": strength }),
  });
  if (box.width + 2 < NUMBERED_COLUMN) return cell;
  const style = { fill: serves ? ink : theme.ink, "font-size": 9.5, "text-anchor": "middle" };
  return cell + label(box.left + box.width / 2, box.top + 11, String(Math.round(level)), style);
}
