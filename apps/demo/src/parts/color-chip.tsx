import { swatch } from "@cf/render";
import type { JSX } from "preact";
import { theme } from "../state/theme.js";

export function ColorChip({ color }: { color: number }): JSX.Element {
  const { fill, ink } = swatch(color, theme.value);
  return (
    <span class="chip" style={{ background: fill, color: ink }}>
      {color}
    </span>
  );
}
