/** A crowded window, summed over columns of pixels. Time O(m + p), and the markup does not grow with them. */
import type { EdgeId } from "@cf/core";
import { bisectLeft } from "d3-array";
import { vertexGlyph } from "../canvas/glyphs.js";
import { MARGIN } from "../canvas/sheet.js";
import { label, rectangle, rounded, segment, tag } from "../canvas/svg.js";
import { counted } from "../canvas/text.js";
import { swatch } from "../canvas/theme.js";
import type { Band, Strip } from "./strip.js";

const COLUMN = 3;
const LANE = 17;
const MOST_LANES = 24;

function columnCount({ scene }: Strip): number {
  return Math.ceil((scene.width - 2 * MARGIN) / COLUMN);
}

/** How many of these intervals reach into each column. */
function depths(strip: Strip, edges: readonly number[]): Int32Array {
  const { problem, toX } = strip;
  const columns = columnCount(strip);
  const columnOf = (position: number): number =>
    Math.max(0, Math.min(columns - 1, Math.floor((toX(position) - MARGIN) / COLUMN)));
  const counts = new Int32Array(columns + 1);
  for (const e of edges) {
    counts[columnOf(problem.start[e])]++;
    counts[columnOf(Math.max(problem.start[e], problem.end[e])) + 1]--;
  }
  for (let column = 1; column < columns; column++) counts[column] += counts[column - 1];
  return counts.subarray(0, columns);
}

/** A bar chart as one path. A column that holds anything is at least 2 pixels high. */
function skyline(
  counts: ArrayLike<number>,
  most: number,
  bottom: number,
  height: number,
  fill: string,
): string {
  let d = `M${MARGIN} ${rounded(bottom)}`;
  for (let column = 0; column < counts.length; column++) {
    const rise = counts[column] && Math.max(2, (counts[column] / most) * height);
    d += `V${rounded(bottom - rise)}h${COLUMN}`;
  }
  return tag("path", { d: `${d}V${rounded(bottom)}z`, fill });
}

export function drawDepth(strip: Strip, top: number, height: number): Band {
  const { theme, conflicts, highlighted } = strip.scene;
  const all = depths(strip, strip.edges);
  const most = Math.max(1, ...all);
  let bottom = top + height;
  let markup = label(MARGIN, top + 10, `up to ${counted(most, "interval")} in a column`, { "font-size": 11 });
  markup += tag("g", { opacity: 0.5 }, skyline(all, most, bottom, height - 18, theme.off));
  const flagged: [ReadonlySet<EdgeId>, string][] = [
    [highlighted, theme.ink],
    [conflicts, theme.alarm],
  ];
  for (const [ids, fill] of flagged.filter(([ids]) => ids.size > 0)) {
    const present = depths(
      strip,
      strip.edges.filter((e) => ids.has(e + 1)),
    ).map(Math.sign);
    bottom += 10;
    markup += skyline(present, 1, bottom, 7, fill);
  }
  return { markup, bottom, marks: [], aggregated: true };
}

/** A lane for each color, with its number in the margin. */
export function drawLanes(strip: Strip, top: number): Band {
  const { scene, line, from, pixelsPerPosition } = strip;
  const { theme } = scene;
  const lanes = [...line.byColor].sort(([a], [b]) => a - b).slice(0, MOST_LANES);
  const edgeOf = (column: number): number => from + (column * COLUMN) / pixelsPerPosition;
  const markup = lanes.map(([color, positions], lane) => {
    const counts = Array.from(
      { length: columnCount(strip) },
      (_, column) => bisectLeft(positions, edgeOf(column + 1)) - bisectLeft(positions, edgeOf(column)),
    );
    const bottom = top + (lane + 1) * LANE;
    const { fill } = swatch(color, theme.name);
    return (
      rectangle(
        { left: MARGIN, top: bottom - LANE + 3, width: scene.width - 2 * MARGIN, height: LANE - 3 },
        { fill, opacity: 0.08 },
      ) +
      skyline(counts, Math.max(1, ...counts), bottom, LANE - 3, fill) +
      vertexGlyph(MARGIN / 2, bottom - 7, 7, color, theme)
    );
  });
  const bottom = top + lanes.length * LANE + 4;
  markup.push(segment(MARGIN, bottom, scene.width - MARGIN, bottom, { stroke: theme.rule }));
  return { markup: markup.join(""), bottom, marks: [], aggregated: lanes.length > 0 };
}
