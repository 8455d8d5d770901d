/** The page around a drawing: its size, heading, legend and caption. */
import { InputError, requireInteger } from "@cf/core";
import { label, tag } from "./svg.js";
import { FONT_SIZE, shortened, textWidth, wrapped } from "./text.js";
import { THEMES, type Theme } from "./theme.js";
import type { Frame, Mark, Panel, Picture, SheetOptions } from "./types.js";

export const MARGIN = 18;
const LINE = 21;
const FONTS = "system-ui, Helvetica, Arial, Liberation Sans, DejaVu Sans, sans-serif";

export interface Sheet {
  readonly width: number;
  /** Where the drawing may start. */
  readonly top: number;
  readonly theme: Theme;
  readonly title?: string;
}

export interface LegendEntry {
  readonly glyph: (x: number, y: number) => string;
  readonly text: string;
}

export interface Drawing {
  readonly markup: string;
  readonly bottom: number;
  /** What a screen reader says of the picture. */
  readonly description: string;
  readonly legend: readonly LegendEntry[];
  /** What was aggregated or left out, a sentence each. */
  readonly notes: readonly string[];
  readonly marks: readonly Mark[];
  readonly frame?: Frame;
  /** In place of `frame`, where there may be several. */
  readonly panels?: readonly Panel[];
}

export function openSheet({ width = 960, theme = "light", title }: SheetOptions): Sheet {
  requireInteger("the width", width, 240, 20_000);
  if (!Object.hasOwn(THEMES, theme))
    throw new InputError("usage", `the theme is "${theme}", expected light or dark`);
  return { width, theme: THEMES[theme], title, top: title ? 44 : 12 };
}

export function closeSheet(sheet: Sheet, drawing: Drawing, transparent = false): Picture {
  const { width, theme, title } = sheet;
  const footer = drawFooter(sheet, drawing);
  const height = Math.ceil(footer.bottom + 10);
  const headingStyle = { fill: theme.ink, "font-size": 16, "font-weight": 700 };
  const heading = title ? label(MARGIN, 29, shortened(title, Math.floor(width / 9)), headingStyle) : "";
  const root = {
    xmlns: "http://www.w3.org/2000/svg",
    width,
    height,
    viewBox: `0 0 ${width} ${height}`,
    role: "img",
    "aria-label": drawing.description,
    "font-family": FONTS,
    "font-size": FONT_SIZE,
    fill: theme.quiet,
  };
  const paper = transparent ? "" : tag("rect", { width, height, fill: theme.paper });
  const svg = tag("svg", root, paper + heading + drawing.markup + footer.markup);
  const panels = panelsOf(drawing);
  return { svg, width, height, frame: panels[0], panels, marks: drawing.marks };
}

export function panelsOf({ frame, panels }: Drawing): readonly Panel[] {
  return panels ?? (frame ? [frame] : []);
}

export function drawFooter(
  { width }: Sheet,
  { legend, notes, bottom }: Drawing,
): { markup: string; bottom: number } {
  let markup = "";
  let x = Infinity;
  let y = bottom;
  for (const { glyph, text } of legend) {
    const needed = 22 + textWidth(text);
    if (x + needed > width - MARGIN) [x, y] = [MARGIN, y + LINE];
    markup += glyph(x + 8, y - 4) + label(x + 22, y, text);
    x += needed + 14;
  }
  for (const line of wrapped(notes.join(" "), width - 2 * MARGIN).filter(Boolean)) {
    y += LINE - 3;
    markup += label(MARGIN, y, line);
  }
  return { markup, bottom: y };
}
