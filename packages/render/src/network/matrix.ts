/** A small hypergraph as a table: a column for each vertex, and a row for each edge with its witness marked. */
import { range } from "d3-array";
import { barStyle, stateOf } from "../canvas/bar.js";
import { crossGlyph, vertexGlyph } from "../canvas/glyphs.js";
import { MUTED_OPACITY, type Scene } from "../canvas/scene.js";
import { type Drawing, MARGIN } from "../canvas/sheet.js";
import { boxAround, label, named, rectangle, rounded, segment } from "../canvas/svg.js";
import { describeVertex, shortened, textWidth } from "../canvas/text.js";
import { swatch } from "../canvas/theme.js";
import type { Mark } from "../canvas/types.js";
import { type Sets, witnessOf } from "./sets.js";

const ROW = 24;
const NAME_ROOM = 84;

export function fitsMatrix({ isGraph, vertexCount, edgeCount }: Sets, { width }: Scene): boolean {
  return !isGraph && edgeCount <= 30 && vertexCount * 18 <= width - 2 * MARGIN - NAME_ROOM;
}

export function drawMatrix(sets: Sets, scene: Scene): Pick<Drawing, "markup" | "bottom" | "marks"> {
  const { theme } = scene;
  const nameWidth = Math.max(
    0,
    ...range(sets.edgeCount).map((edge) => textWidth(shortened(String(sets.edgeId(edge)), 11))),
  );
  const left = MARGIN + Math.min(NAME_ROOM, nameWidth + 10);
  const pitch = Math.min(110, (scene.width - MARGIN - left) / sets.vertexCount);
  const toX = (vertex: number): number => left + (vertex + 0.5) * pitch;
  const radius = Math.min(12, pitch / 2);
  const y = scene.top + sets.edgeCount * ROW + radius + 8;
  const names = range(sets.vertexCount).map((vertex) => shortened(String(sets.vertexId(vertex)), 18));
  const widest = Math.max(0, ...names.map((name) => textWidth(name)));
  const upright = widest > pitch - 4;
  let markup = "";
  const marks = names.map((name, vertex): Mark => {
    const [x, id, color] = [toX(vertex), sets.vertexId(vertex), sets.colors[vertex]];
    const text = describeVertex(String(id), color, theme);
    const turn = `rotate(-90 ${rounded(x + 4)} ${rounded(y + radius + 6)})`;
    markup +=
      segment(x, scene.top, x, y, { stroke: theme.rule }) +
      named(text, vertexGlyph(x, y, radius, color, theme));
    markup += upright
      ? label(x + 4, y + radius + 6, name, { "text-anchor": "end", transform: turn })
      : label(x, y + radius + 16, name, { "text-anchor": "middle" });
    return { kind: "vertex", id, color, label: text, ...boxAround(x, y, radius) };
  });
  for (let edge = 0; edge < sets.edgeCount; edge++) markup += drawRow(sets, edge, scene, toX);
  return { markup, marks, bottom: y + radius + (upright ? widest + 10 : 22) };
}

function drawRow(sets: Sets, edge: number, scene: Scene, toX: (vertex: number) => number): string {
  const { theme } = scene;
  const [id, members, y] = [sets.edgeId(edge), [...sets.membersOf(edge)], scene.top + (edge + 0.5) * ROW];
  const state = stateOf(scene, id);
  const witness = witnessOf(sets, edge, scene);
  const fill = witness === undefined ? theme.off : swatch(sets.colors[witness], theme.name).fill;
  let markup = label(MARGIN, y + 4, shortened(String(id), 11));
  if (members.length > 0) {
    const [first, last] = [toX(members[0]), toX(members[members.length - 1])];
    markup += rectangle(
      { left: first - 9, top: y - 9, width: last - first + 18, height: 18 },
      { rx: 9, ...barStyle(state, fill, theme) },
    );
    if (state === "conflict") markup += crossGlyph(last + 16, y, 3, theme.alarm);
  }
  for (const vertex of members) {
    const color = sets.colors[vertex];
    markup += vertexGlyph(toX(vertex), y, vertex === witness ? 9 : color > 0 ? 4 : 7, color, theme);
  }
  return named(`Edge ${id}`, markup, scene.isMuted(id) ? MUTED_OPACITY : undefined);
}
