/** The trade-off front: active vertices against colors. */
import type { Result, Tradeoff } from "@cf/core";
import { max, min, ticks } from "d3-array";
import { closeSheet, type LegendEntry, MARGIN, openSheet } from "./canvas/sheet.js";
import { boxAround, label, named, rounded, segment, tag } from "./canvas/svg.js";
import { counted, grouped, textWidth } from "./canvas/text.js";
import { swatch, type Theme } from "./canvas/theme.js";
import type { Box, SheetOptions } from "./canvas/types.js";

export interface FrontOptions extends SheetOptions {
  /** The index of an entry to single out. */
  readonly selected?: number;
}

export interface FrontPicture {
  readonly svg: string;
  /** Where each entry of the front lies. */
  readonly entries: readonly (Box & { readonly label: string })[];
}

/** The front as a standalone SVG document. */
export function renderFront(tradeoff: Tradeoff, options: FrontOptions = {}): string {
  return paintFront(tradeoff, options).svg;
}

/** The same picture with the places of its entries, for a page to make clickable. */
export function paintFront({ front }: Tradeoff, options: FrontOptions = {}): FrontPicture {
  const sheet = openSheet({ ...options, width: options.width ?? 640 });
  const { theme, width } = sheet;
  const most = max(front, ({ active }) => active) ?? 0;
  const least = min(front, ({ active, activeLowerBound = active }) => activeLowerBound) ?? 0;
  const pad = Math.max(1, (most - least) * 0.2);
  const [low, high] = [Math.max(0, least - pad), most + pad];
  const [left, right] = [MARGIN + textWidth(grouped(Math.ceil(high))) + 10, width - MARGIN];
  const top = sheet.top + 26;
  const bottom = top + Math.min(300, Math.round(width * 0.4));
  const [fewest, widest] = [front[0]?.colors ?? 0, front.at(-1)?.colors ?? 0];
  const toX = (colors: number): number =>
    left + ((colors - fewest + 0.5) / (widest - fewest + 1)) * (right - left);
  const toY = (active: number): number => bottom - ((active - low) / (high - low)) * (bottom - top);

  let markup =
    label(MARGIN, top - 14, "vertices on") + label(right, bottom + 34, "colors", { "text-anchor": "end" });
  for (const active of ticks(low, high, 5).filter(Number.isInteger)) {
    markup += segment(left, toY(active), right, toY(active), { stroke: theme.rule });
    markup += label(left - 8, toY(active) + 4, grouped(active), { "text-anchor": "end" });
  }
  markup += segment(left, bottom, right, bottom, { stroke: theme.off });
  const steps = front.map(
    ({ colors, active }, i) =>
      (i ? `H${rounded(toX(colors))}V` : `M${rounded(toX(colors))} `) + rounded(toY(active)),
  );
  if (steps.length > 0)
    markup += tag("path", {
      d: `${steps.join("")}H${right}`,
      fill: "none",
      stroke: swatch(1, theme.name).fill,
      "stroke-width": 2,
      opacity: 0.5,
    });
  const entries = front.map((entry, i) => {
    const [x, y] = [toX(entry.colors), toY(entry.active)];
    const text = `${counted(entry.colors, "color")}, ${grouped(entry.active)} on`;
    if (!isProven(entry)) markup += whisker(x, y, toY(entry.activeLowerBound ?? entry.active), theme);
    if (i === options.selected)
      markup += tag("circle", { cx: x, cy: y, r: 13, fill: swatch(1, theme.name).fill, opacity: 0.25 });
    markup += named(text, dot(x, y, isProven(entry), theme));
    markup += label(x + 14, y - 14, grouped(entry.active), {
      fill: theme.ink,
      "font-weight": 700,
      "font-size": 13,
    });
    markup += label(x, bottom + 18, String(entry.colors), { fill: theme.ink, "text-anchor": "middle" });
    return { label: text, ...boxAround(x, y, 16) };
  });
  const legend: LegendEntry[] = [];
  if (front.some(isProven)) legend.push({ glyph: (x, y) => dot(x, y, true, theme), text: "fewest on" });
  if (!front.every(isProven))
    legend.push({ glyph: (x, y) => dot(x, y, false, theme), text: "best found, above its lower bound" });
  const description = `Trade-off: ${entries.map((entry) => entry.label).join("; ")}`;
  const { svg } = closeSheet(sheet, {
    markup,
    bottom: bottom + 24,
    description,
    legend,
    notes: [],
    marks: [],
  });
  return { svg, entries };
}

function isProven({ activeStatus }: Result): boolean {
  return activeStatus === "optimal";
}

function dot(x: number, y: number, proven: boolean, theme: Theme): string {
  const { fill } = swatch(1, theme.name);
  return tag("circle", {
    cx: x,
    cy: y,
    r: 6,
    fill: proven ? fill : theme.paper,
    stroke: fill,
    "stroke-width": 2,
  });
}

function whisker(x: number, from: number, to: number, { off: stroke }: Theme): string {
  return (
    segment(x, from, x, to, { stroke, "stroke-dasharray": "3 3" }) +
    segment(x - 5, to, x + 5, to, { stroke, "stroke-width": 2 })
  );
}
