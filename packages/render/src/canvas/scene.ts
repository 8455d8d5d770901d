/** What every kind of drawing starts from: the sheet, the options, and which edges stand out. */
import type { EdgeId, PlanColors, VertexId } from "@cf/core";
import { vertexGlyph } from "./glyphs.js";
import { type Drawing, type LegendEntry, openSheet, type Sheet } from "./sheet.js";
import { describeColor, grouped, shortened } from "./text.js";
import type { DrawnPlan, RenderOptions } from "./types.js";

export const MUTED_OPACITY = 0.33;
const LEGEND_COLORS = 32;

export interface Scene extends Sheet {
  readonly options: RenderOptions;
  /** Without one, the vertices are undecided and not off. */
  readonly hasColoring: boolean;
  readonly conflicts: ReadonlySet<EdgeId>;
  readonly unserved: ReadonlySet<EdgeId>;
  readonly highlighted: ReadonlySet<EdgeId>;
  readonly highlightedVertices: ReadonlySet<VertexId>;
  readonly highlightLabel: string;
  /** The vertices whose channel differs from that in the plan beside this one. */
  readonly changed: ReadonlySet<VertexId>;
  /** The edges that fail in that plan. */
  readonly failingBeside: ReadonlySet<EdgeId>;
  readonly isMuted: (edge: EdgeId) => boolean;
}

/** What one side of a picture knows of the other. */
export interface Beside {
  readonly changed?: ReadonlySet<VertexId>;
  readonly failing?: readonly EdgeId[];
}

export type Drawer = (scene: Scene) => Drawing;

export function openScene(
  plan: DrawnPlan,
  options: RenderOptions,
  { changed = new Set(), failing }: Beside = {},
): Scene {
  const highlighted = new Set(options.highlight?.edges ?? (options.showCore ? plan.core : []));
  const muted = options.muted && new Set(options.muted);
  const sheet = openSheet(options);
  const reaching = [...highlighted].flatMap((edge) => (typeof edge === "object" ? edge.stations : []));
  return {
    ...sheet,
    theme: { ...sheet.theme, channels: plan.channels },
    options,
    hasColoring: plan.coloring !== undefined,
    changed,
    failingBeside: new Set(failing),
    highlightedVertices: new Set(options.highlight?.vertices ?? reaching),
    conflicts: new Set(options.conflicts ?? plan.failing),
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

/** `off` is the number of vertices that are off, or true for some that cannot be counted. */
export function colorLegend(
  counts: readonly [number, number][],
  { theme, hasColoring }: Scene,
  off: number | boolean,
  [one, many]: readonly [string, string],
): LegendEntry[] {
  const entry = (color: number, text: string): LegendEntry => ({
    glyph: (x, y) => vertexGlyph(x, y, 8, color, theme),
    text,
  });
  const entries = counts.slice(0, LEGEND_COLORS).map(([color, count]) => {
    const place = theme.channels ? ` on ${shortened(describeColor(color, theme), 24)}` : "";
    return entry(color, grouped(count) + (place || ` ${count === 1 ? one : many}`));
  });
  const more = counts.length - entries.length;
  if (more > 0) entries.push({ glyph: () => "", text: `and ${grouped(more)} more` });
  const rest = hasColoring ? "off" : off === 1 ? one : many;
  return off ? [...entries, entry(0, off === true ? rest : `${grouped(off)} ${rest}`)] : entries;
}
