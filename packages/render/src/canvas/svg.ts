/** SVG as text. Every attribute and every label passes through `escaped`. */
import type { Box } from "./types.js";

export type Attributes = Readonly<Record<string, string | number | undefined>>;

/** Text for XML. Characters that XML forbids become U+FFFD. */
function escaped(text: string): string {
  return text
    .replace(/\s/g, " ")
    .replace(/[\p{Cc}\p{Cs}\uFFFE\uFFFF]/gu, "\uFFFD")
    .replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}

export function rounded(value: number): number {
  return Math.round(value * 100) / 100;
}

/** `children` is markup, not text. */
export function tag(name: string, attributes: Attributes, children = ""): string {
  let open = `<${name}`;
  for (const key in attributes) {
    const value = attributes[key];
    if (value !== undefined)
      open += ` ${key}="${typeof value === "number" ? rounded(value) : escaped(value)}"`;
  }
  return children ? `${open}>${children}</${name}>` : `${open}/>`;
}

export function label(x: number, y: number, text: string, attributes: Attributes = {}): string {
  return tag("text", { x, y, ...attributes }, escaped(text));
}

export function segment(x1: number, y1: number, x2: number, y2: number, attributes: Attributes): string {
  return tag("line", { x1, y1, x2, y2, ...attributes });
}

export function rectangle({ left, top, width, height }: Box, attributes: Attributes): string {
  return tag("rect", { x: left, y: top, width, height, ...attributes });
}

/** Markup that shows `name` on hover. */
export function named(name: string, markup: string, opacity?: number): string {
  return tag("g", { opacity }, tag("title", {}, escaped(name)) + markup);
}

/** Cuts markup off at a box. A nested viewport needs no id, so several pictures can share a page. */
export function clipped({ left, top, width, height }: Box, markup: string): string {
  const viewBox = [left, top, width, height].map(rounded).join(" ");
  return tag("svg", { x: left, y: top, width, height, viewBox }, markup);
}

export function boxAround(x: number, y: number, radius: number): Box {
  return { left: x - radius, top: y - radius, width: 2 * radius, height: 2 * radius };
}
