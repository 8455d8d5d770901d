/** How an edge looks as a bar, over a line or in a table. */
import type { EdgeId } from "@cf/core";
import type { Scene } from "./scene.js";
import type { LegendEntry } from "./sheet.js";
import { type Attributes, rectangle } from "./svg.js";
import { counted, grouped } from "./text.js";
import type { Theme } from "./theme.js";

type BarState = "plain" | "conflict" | "highlighted" | "unserved";

export function barStyle(state: BarState, fill: string, theme: Theme): Attributes {
  if (state === "unserved") return { fill: "none", stroke: theme.off, "stroke-dasharray": "2 2" };
  if (state === "highlighted") return { fill, "fill-opacity": 0.3, stroke: theme.ink, "stroke-width": 1.8 };
  if (state === "plain") return { fill, "fill-opacity": 0.22, stroke: fill, "stroke-opacity": 0.7 };
  return {
    fill: theme.alarm,
    "fill-opacity": 0.1,
    stroke: theme.alarm,
    "stroke-width": 1.5,
    "stroke-dasharray": "4 2.5",
  };
}

export function stateOf({ conflicts, highlighted, unserved }: Scene, id: EdgeId): BarState {
  if (conflicts.has(id)) return "conflict";
  if (unserved.has(id)) return "unserved";
  return highlighted.has(id) ? "highlighted" : "plain";
}

export function barLegend(
  { theme, conflicts, highlighted, highlightLabel, unserved }: Scene,
  noun?: string,
): LegendEntry[] {
  const entry = (state: BarState, text: string): LegendEntry => ({
    glyph: (x, y) =>
      rectangle(
        { left: x - 9, top: y - 5, width: 18, height: 10 },
        { rx: 5, ...barStyle(state, theme.off, theme) },
      ),
    text,
  });
  const entries = noun ? [entry("plain", `${noun} with its witness`)] : [];
  if (highlighted.size > 0) entries.push(entry("highlighted", highlightLabel));
  if (conflicts.size > 0) entries.push(entry("conflict", counted(conflicts.size, "conflict")));
  if (unserved.size > 0) entries.push(entry("unserved", `${grouped(unserved.size)} unserved`));
  return entries;
}
