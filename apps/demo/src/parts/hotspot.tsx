/** Buttons laid over a picture, so that what is drawn can be clicked, tabbed to and read aloud. */
import type { Box, Mark, Picture } from "@cf/render";
import type { JSX } from "preact";

/** With more marks than this in view, the user zooms in first. */
const MOST_HOTSPOTS = 400;

export function marksOf<Kind extends Mark["kind"]>(
  { marks }: Picture,
  kind: Kind,
): (Mark & { kind: Kind })[] {
  const found = marks.filter((mark): mark is Mark & { kind: Kind } => mark.kind === kind);
  return found.length <= MOST_HOTSPOTS ? found : [];
}

type HotspotProps = { readonly at: Box & { readonly label: string } } & JSX.IntrinsicElements["button"];

export function Hotspot({ at: { left, top, width, height, label }, ...rest }: HotspotProps): JSX.Element {
  const style = { left: `${left}px`, top: `${top}px`, width: `${width}px`, height: `${height}px` };
  return <button type="button" class="hotspot" style={style} aria-label={label} title={label} {...rest} />;
}

/** Stands in for the hotspots where there are too many. */
export function ZoomHint({ to }: { to: string }): JSX.Element {
  return <p class="zoom-hint">Zoom in to {to}</p>;
}
