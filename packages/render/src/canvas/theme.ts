import { PALETTE } from "@cf/core";
import type { ThemeName } from "./types.js";

export interface Theme {
  readonly name: ThemeName;
  readonly paper: string;
  readonly ink: string;
  readonly quiet: string;
  readonly off: string;
  readonly rule: string;
  readonly alarm: string;
  /** What the colors are called, if not by their numbers. */
  readonly channels?: readonly string[];
}

export const THEMES: Readonly<Record<ThemeName, Theme>> = {
  light: {
    name: "light",
    paper: "#ffffff",
    ink: "#1b1f27",
    quiet: "#5a6372",
    off: "#7b8493",
    rule: "#dfe3e9",
    alarm: "#c8102e",
  },
  dark: {
    name: "dark",
    paper: "#181c23",
    ink: "#e9ecf1",
    quiet: "#a3acba",
    off: "#78818f",
    rule: "#323945",
    alarm: "#ff7080",
  },
};

// biome-ignore format: two rows of eight, as in the palette
const ON_DARK = [
  "#3d9be0", "#f0ad1f", "#1fb98c", "#e08fbc", "#a5dcfb", "#9a8cf0", "#f0e442", "#f07a24",
  "#d0609a", "#9be05a", "#b8834a", "#d3c8ff", "#2fd4e0", "#ffc9b5", "#c46df0", "#9aa832",
];
const NEED_WHITE_TEXT = new Set([
  "#0072b2",
  "#332288",
  "#882255",
  "#8c510a",
  "#005f6b",
  "#a640d0",
  "#6b7a00",
]);

/** The fill of a positive color, and the ink of the number on it. Fills repeat after sixteen colors. */
export function swatch(color: number, theme: ThemeName = "light"): { fill: string; ink: string } {
  const fill = (theme === "dark" ? ON_DARK : PALETTE)[(color - 1) % PALETTE.length];
  return { fill, ink: NEED_WHITE_TEXT.has(fill) ? "#ffffff" : "#0b0e13" };
}
