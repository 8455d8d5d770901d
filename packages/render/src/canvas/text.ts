/** Words and numbers for labels. Widths are estimates, since there is no font to measure. */
import type { Theme } from "./theme.js";

export const FONT_SIZE = 12;

export function textWidth(text: string, size: number = FONT_SIZE): number {
  let ems = 0;
  for (const character of text) ems += character >= "\u2E80" ? 1 : /[A-Zmw]/.test(character) ? 0.72 : 0.54;
  return ems * size;
}

export function shortened(text: string, most: number): string {
  const characters = [...text];
  return characters.length > most ? `${characters.slice(0, most - 1).join("")}…` : text;
}

/** Names often differ only at the end, so a long one loses its middle. */
export function clippedName(name: string, most = 24): string {
  const characters = [...name];
  const tail = Math.floor(most * 0.4);
  return characters.length > most
    ? `${shortened(name, most - tail)}${characters.slice(-tail).join("")}`
    : name;
}

export function wrapped(text: string, width: number): string[] {
  const lines: string[] = [];
  for (const word of text.split(" ")) {
    const longer = `${lines.at(-1)} ${word}`;
    if (lines.length > 0 && textWidth(longer) <= width) lines[lines.length - 1] = longer;
    else lines.push(word);
  }
  return lines;
}

const NUMBERS = new Intl.NumberFormat("en-US", { maximumFractionDigits: 12 });

export function grouped(value: number): string {
  return NUMBERS.format(value);
}

export function counted(count: number, noun: string): string {
  return `${grouped(count)} ${noun}${count === 1 ? "" : "s"}`;
}

export function describeColor(color: number, { channels }: Theme): string {
  if (color <= 0) return "off";
  return channels?.[color - 1] === undefined ? `color ${color}` : `channel ${channels[color - 1]}`;
}

export function describeVertex(name: string, color: number, theme: Theme): string {
  return `${name}: ${describeColor(color, theme)}`;
}
