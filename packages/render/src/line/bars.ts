/** Intervals as stacked bars, each in the color of its witness. */
import { barStyle, stateOf } from "../canvas/bar.js";
import { crossGlyph, NUMBERED_RADIUS, vertexGlyph } from "../canvas/glyphs.js";
import { MUTED_OPACITY } from "../canvas/scene.js";
import { named, rectangle } from "../canvas/svg.js";
import { describeColor } from "../canvas/text.js";
import { swatch } from "../canvas/theme.js";
import type { Box, Mark } from "../canvas/types.js";
import { showPosition } from "./axis.js";
import { witnessOf } from "./lines.js";
import type { Band, Strip } from "./strip.js";

const MOST_BARS = 700;
const MOST_LISTED = 20;
const [THINNEST_ROW, TALLEST_ROW] = [5, 25];

interface Bar {
  readonly edge: number;
  readonly left: number;
  readonly right: number;
}

/** Gives nothing if the bars would not fit in `room` pixels. */
export function drawBars(strip: Strip, top: number, room: number): Band | undefined {
  if (strip.edges.length > MOST_BARS) return undefined;
  const bars = strip.edges.map((edge) => barOf(strip, edge));
  const listed = strip.scene.options.stacking === "listed" && strip.line.edges.length <= MOST_LISTED;
  const rows = listed ? listedRows(strip, bars) : packedRows(bars);
  const pitch = Math.min(TALLEST_ROW, (listed ? Infinity : room) / rows.length);
  const slivers = bars.filter(({ left, right }) => right - left <= 2).length;
  if (pitch < THINNEST_ROW || slivers > 200) return undefined;
  const bottom = top + pitch * Math.max(1, rows.length);
  const height = pitch * 0.72;
  const drawn = rows.flatMap((row, level) =>
    row.map(({ edge, left, right }) =>
      drawBar(strip, edge, { left, top: bottom - (level + 0.86) * pitch, width: right - left, height }),
    ),
  );
  const marks = drawn.map(({ mark }) => mark).sort((a, b) => Number(a.id) - Number(b.id));
  return { markup: drawn.map(({ markup }) => markup).join(""), bottom, marks, aggregated: false };
}

function barOf({ problem, toX, pixelsPerPosition, scene }: Strip, edge: number): Bar {
  const overhang = problem.points ? 1 : Math.max(1, Math.min(14, pixelsPerPosition / 2 - 1));
  const [start, end] = [problem.start[edge], problem.end[edge]];
  const left = Math.max(-20, toX(start) - overhang);
  return { edge, left, right: Math.min(scene.width + 20, toX(Math.max(start, end)) + overhang) };
}

/** The first interval is at the bottom, under an empty row on top in which a page can start another. */
function listedRows({ line }: Strip, bars: readonly Bar[]): Bar[][] {
  return [...line.edges.map((edge) => bars.filter((bar) => bar.edge === edge)), []];
}

/** Short bars go first, each into the lowest row with room, so that nesting shows. */
function packedRows(bars: readonly Bar[]): Bar[][] {
  const rows: Bar[][] = [];
  const length = (bar: Bar): number => Math.round(bar.right - bar.left);
  for (const bar of bars.toSorted((a, b) => length(a) - length(b) || a.left - b.left)) {
    const free = rows.find((row) =>
      row.every(({ left, right }) => right + 1 < bar.left || bar.right + 1 < left),
    );
    if (free) free.push(bar);
    else rows.push([bar]);
  }
  return rows;
}

function drawBar(
  { problem, line, scene, toX }: Strip,
  edge: number,
  box: Box,
): { markup: string; mark: Mark } {
  const { theme } = scene;
  const id = edge + 1;
  const state = stateOf(scene, id);
  const [start, end] = [problem.start[edge], problem.end[edge]];
  const witness =
    state === "conflict" ? undefined : line.servers ? line.servers.get(id) : witnessOf(line, start, end);
  const fill = witness ? swatch(witness.color, theme.name).fill : theme.off;
  const middle = box.top + box.height / 2;
  const radius = Math.min(box.height / 2, Math.max(2, box.width / 2));
  let markup = rectangle(box, { rx: radius, ...barStyle(state, fill, theme) });
  if (witness) markup += vertexGlyph(toX(witness.position), middle, radius, witness.color, theme);
  if (state === "conflict" && radius >= NUMBERED_RADIUS)
    markup += crossGlyph(box.left + box.width / 2, middle, 3, theme.alarm);
  const ends = [start, end].map((position) => showPosition(position, problem.axis)).join(" to ");
  const served = witness
    ? `, served by ${describeColor(witness.color, theme)} at ${showPosition(witness.position, problem.axis)}`
    : "";
  const remark = state === "conflict" || state === "unserved" ? `, ${state}` : served;
  const label = `Interval ${id}: ${ends}${remark}`;
  const opacity = scene.isMuted(id) ? MUTED_OPACITY : undefined;
  return { markup: named(label, markup, opacity), mark: { kind: "edge", id, label, ...box } };
}
