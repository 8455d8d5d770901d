/** The points of a line as discs, while they have room. */
import { NUMBERED_RADIUS, vertexGlyph } from "../canvas/glyphs.js";
import { MARGIN } from "../canvas/sheet.js";
import { boxAround, named, segment } from "../canvas/svg.js";
import { describeVertex } from "../canvas/text.js";
import { swatch } from "../canvas/theme.js";
import type { Mark } from "../canvas/types.js";
import { spacer } from "../canvas/viewport.js";
import { showPosition } from "./axis.js";
import { type Point, pointsWithin } from "./lines.js";
import type { Band, Strip } from "./strip.js";

const LARGEST_RADIUS = 13;
const MOST_LEVELS = 3;

/** Guides rise from the active points to `guideTop`. Gives nothing if the numbered discs would not fit. */
export function drawPoints(
  strip: Strip,
  top: number,
  guideTop: number,
): (Band & { guides: string }) | undefined {
  const { problem, line, from, to, scene, toX, pixelsPerPosition } = strip;
  const { theme } = scene;
  const all = pointsWithin(problem, line, from, to, pixelsPerPosition >= 6);
  const points = all.length > scene.width / 4 ? all.filter(({ color }) => color > 0) : all;
  const spacing = problem.points ? 18 : pixelsPerPosition;
  const radius = Math.max(NUMBERED_RADIUS + 1, Math.min(LARGEST_RADIUS, spacing / 2));
  const levels = levelsOf(points, toX, radius);
  if (!levels) return undefined;
  const lineY = top + radius + 6;
  let markup = segment(MARGIN, lineY, scene.width - MARGIN, lineY, { stroke: theme.rule, "stroke-width": 2 });
  let guides = "";
  let discs = "";
  const marks = points.map(({ id, position, color }, i): Mark => {
    const [x, y] = [toX(position), lineY + levels[i] * 2 * radius];
    const label = describeVertex(`Point ${showPosition(position, problem.axis)}`, color, theme);
    if (color > 0) {
      guides += segment(x, guideTop, x, y, {
        stroke: swatch(color, theme.name).fill,
        opacity: 0.35,
        "stroke-dasharray": "2 3",
      });
      discs += named(label, vertexGlyph(x, y, radius, color, theme));
    } else markup += vertexGlyph(x, y, Math.min(radius, spacing * 0.6), 0, theme);
    return { kind: "vertex", id, color, label, ...boxAround(x, y, Math.min(radius, spacing / 2)) };
  });
  const bottom = lineY + radius + 2 * radius * Math.max(0, ...levels) + 2;
  return { markup: markup + discs, guides, bottom, marks, aggregated: false };
}

/** Active points that would cover each other drop to a lower level. */
function levelsOf(points: readonly Point[], toX: Strip["toX"], radius: number): number[] | undefined {
  const rows = Array.from({ length: MOST_LEVELS }, () => spacer(2 * radius - 1));
  const levels: number[] = [];
  for (const { position, color } of points) {
    const level = color > 0 ? rows.findIndex((claim) => claim(toX(position), 0)) : 0;
    if (level < 0) return undefined;
    levels.push(level);
  }
  return levels;
}
