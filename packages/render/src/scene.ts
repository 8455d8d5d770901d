/** What every kind of drawing starts from: the sheet, the options, and which edges stand out. */
import type { EdgeId, PlanColors } from "@cf/core";
import { vertexGlyph } from "./glyphs.js";
import { type Drawing, type LegendEntry, openSheet, type Sheet } from "./sheet.js";
import { grouped } from "./text.js";
import type { Theme } from "./theme.js";
import type { DrawnPlan, RenderOptions } from "./types.js";

export const MUTED_OPACITY = 0.33;
const LEGEND_COLORS = 16;

export interface Scene extends Sheet {
  readonly options: RenderOptions;
  readonly conflicts: ReadonlySet<EdgeId>;
  readonly unserved: ReadonlySet<EdgeId>;
  readonly highlighted: ReadonlySet<EdgeId>;
  readonly highlightLabel: string;
  readonly isMuted: (edge: EdgeId) => boolean;
}

export type Drawer = (scene: Scene) => Drawing;

export function openScene(plan: DrawnPlan, options: RenderOptions): Scene {
  const highlighted = new Set(options.highlight?.edges ?? (options.showCore ? plan.core : []));
  const muted = options.muted && new Set(options.muted);
  return {
    ...openSheet(options),
    options,
    conflicts: new Set(options.conflicts),
    unserved: new Set(plan.unserved),
    highlighted,
    highlightLabel: options.highlight?.label ?? "core of the proof",
    isMuted: (edge) => (muted ? muted.has(edge) : highlighted.size > 0 && !highlighted.has(edge)),
  };
}

/** How many vertices have each positive color, by rising color. */
export function colorCounts(coloring: PlanColors = []): [color: number, count: number][] {
  const counts = new Map<number, number>();
  for (const [, color] of coloring) if (color > 0) counts.set(color, (counts.get(color) ?? 0) + 1);
  return [...counts].sort(([a], [b]) => a - b);
}

export function colorLegend(
  counts: readonly [number, number][],
  theme: Theme,
  withOff: boolean,
  [one, many]: readonly [string, string],
): LegendEntry[] {
  const entry = (color: number, text: string): LegendEntry => ({
    glyph: (x, y) => vertexGlyph(x, y, 8, color, theme),
    text,
  });
  const entries = counts
    .slice(0, LEGEND_COLORS)
    .map(([color, count]) => entry(color, `${grouped(count)} ${count === 1 ? one : many}`));
  const more = counts.length - entries.length;
  if (more > 0) entries.push({ glyph: () => "", text: `and ${grouped(more)} more` });
  return withOff ? [...entries, entry(0, "off")] : entries;
}
