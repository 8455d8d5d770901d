/** SVG as PNG. Its text needs no font on the system: one with the widths of Arial comes with the command. */
import { createRequire } from "node:module";

/** A PNG has twice the pixels of its SVG, so that text stays sharp, up to this width. */
const WIDEST_PNG = 4000;
const FAMILY = "Arimo";
const WEIGHTS = ["400Regular", "700Bold"];

export async function rasterize(svg: string, width = 0): Promise<Uint8Array> {
  const { Resvg } = await import("@resvg/resvg-js");
  const { resolve } = createRequire(import.meta.url);
  const font = {
    fontFiles: WEIGHTS.map((weight) => resolve(`@expo-google-fonts/arimo/${weight}/${FAMILY}_${weight}.ttf`)),
    defaultFontFamily: FAMILY,
    sansSerifFamily: FAMILY,
    // The system's fonts only fill in the scripts that ours lacks.
    loadSystemFonts: /[^\p{Script=Latin}\p{Script=Greek}\p{Script=Cyrillic}\p{ASCII}\p{P}\p{Z}°]/u.test(svg),
  };
  return new Resvg(svg, { font, fitTo: { mode: "zoom", value: 2 * width > WIDEST_PNG ? 1 : 2 } })
    .render()
    .asPng();
}
