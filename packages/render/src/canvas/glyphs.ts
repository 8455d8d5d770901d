/** The symbols that every picture and its legend share. */
import { boxAround, label, rectangle, rounded, tag } from "./svg.js";
import { swatch, type Theme } from "./theme.js";

/** Below this radius a number cannot be read. */
export const NUMBERED_RADIUS = 6;

/** A filled disc with its number, or a smaller hollow one for a vertex that is off. */
export function vertexGlyph(x: number, y: number, radius: number, color: number, theme: Theme): string {
  if (color <= 0) {
    const r = Math.max(1.5, radius * 0.5);
    return tag("circle", {
      cx: x,
      cy: y,
      r,
      fill: theme.paper,
      stroke: theme.off,
      "stroke-width": r < 3 ? 0.9 : 1.3,
    });
  }
  const { fill, ink } = swatch(color, theme.name);
  const disc = tag("circle", {
    cx: x,
    cy: y,
    r: radius,
    fill,
    stroke: theme.paper,
    "stroke-width": radius / 8,
  });
  if (radius < NUMBERED_RADIUS) return disc;
  const channel = theme.channels?.[color - 1];
  // The legend explains a name that a disc cannot hold.
  const text = channel && channel.length <= 3 ? channel : String(color);
  const size = Math.min(radius * 1.45, 5 + radius * 0.7) * ([1, 0.85][text.length - 1] ?? 0.68);
  const style = { fill: ink, "font-size": size, "font-weight": 700, "text-anchor": "middle" };
  return disc + label(x, y + size * 0.35, text, style);
}

export function crossGlyph(x: number, y: number, radius: number, stroke: string, width = 1.8): string {
  const [left, top, side] = [x - radius, y - radius, 2 * radius].map(rounded);
  const d = `M${left} ${top}l${side} ${side}m0 ${-side}l${-side} ${side}`;
  return tag("path", { d, stroke, "stroke-width": width, "stroke-linecap": "round" });
}

export function squareGlyph(x: number, y: number, radius: number, fill: string): string {
  return rectangle(boxAround(x, y, radius), { fill });
}

export function diamondGlyph(x: number, y: number, radius: number, { ink, paper }: Theme): string {
  const d = `M${rounded(x)} ${rounded(y - radius)}l${radius} ${radius} ${-radius} ${radius} ${-radius} ${-radius}z`;
  return tag("path", { d, fill: ink, stroke: paper });
}

export function ringGlyph(x: number, y: number, radius: number, stroke: string, dashed = false): string {
  const dashes = dashed ? "4 2.5" : undefined;
  return tag("circle", {
    cx: x,
    cy: y,
    r: radius,
    fill: "none",
    stroke,
    "stroke-width": 2,
    "stroke-dasharray": dashes,
  });
}
