/** Places on a map. Longitude and latitude are drawn equirectangular, true to scale at the window's center. */
import { extent, tickStep } from "d3-array";
import type { Scene } from "../canvas/scene.js";
import { label, rounded, tag } from "../canvas/svg.js";
import { grouped } from "../canvas/text.js";
import { openViewport, type Slot, type Span, type Viewport } from "../canvas/viewport.js";
import type { Atlas, Places } from "./atlas.js";

const METERS_PER_DEGREE = (6_371_008.8 * Math.PI) / 180;

export interface MapView extends Viewport {
  /** The pixels that a range spans across and up, around a place at this y. */
  readonly radii: (range: number, y: number) => Span;
}

function cosine(latitude: number): number {
  return Math.max(0.01, Math.cos((latitude * Math.PI) / 180));
}

/** The box that holds every site with its range. Sites around the antimeridian get longitudes past 180. */
export function boundsOf({ surface }: Atlas, all: readonly Places[]): { x: Span; y: Span } {
  const sphere = surface === "sphere";
  const reach = ({ range, interference = range }: Places, i: number): number =>
    (interference?.[i] ?? 0) / (sphere ? METERS_PER_DEGREE : 1);
  const spanOf = (center: (sites: Places, i: number) => number, radius: typeof reach): Span => {
    const [low = 0] = extent(
      all.flatMap((sites) => Array.from(sites.x, (_, i) => center(sites, i) - radius(sites, i))),
    );
    const [, high = 0] = extent(
      all.flatMap((sites) => Array.from(sites.x, (_, i) => center(sites, i) + radius(sites, i))),
    );
    return [low, high];
  };
  const reachAcross: typeof reach = (sites, i) => reach(sites, i) / (sphere ? cosine(sites.y[i]) : 1);
  const plain = spanOf(({ x }, i) => x[i], reachAcross);
  const wrapped =
    sphere && plain[1] - plain[0] > 180 ? spanOf(({ x }, i) => (x[i] + 360) % 360, reachAcross) : plain;
  const x = wrapped[1] - wrapped[0] < plain[1] - plain[0] ? wrapped : plain;
  const y = spanOf(({ y }, i) => y[i], reach);
  const pad = 0.05 * Math.max(x[1] - x[0], y[1] - y[0]) || (sphere ? 0.001 : 1);
  return { x: [x[0] - pad, x[1] + pad], y: [y[0] - pad, y[1] + pad] };
}

export function openMap(scene: Scene, { surface }: Atlas, bounds: { x: Span; y: Span }, slot: Slot): MapView {
  const sphere = surface === "sphere";
  const view = openViewport(scene, bounds, sphere ? cosine : undefined, slot);
  if (!sphere) return { ...view, radii: (range) => [range * view.scale, range * view.scale] };
  const center = (view.frame.x[0] + view.frame.x[1]) / 2;
  const pixelsPerLongitude = view.toX(center + 1) - view.toX(center);
  return {
    ...view,
    toX: (x) => view.toX(x + 360 * Math.round((center - x) / 360)),
    radii: (range, y) => [
      ((range / METERS_PER_DEGREE) * pixelsPerLongitude) / cosine(y),
      (range / METERS_PER_DEGREE) * view.scale,
    ],
  };
}

/** It lies under the panel, where it covers nothing. */
export function drawScale({ frame, radii }: MapView, { surface }: Atlas, { theme }: Scene): string {
  const pixelsPerUnit = radii(1, 0)[1];
  const length = tickStep(0, Math.min(100, frame.width / 5) / pixelsPerUnit, 1);
  const metric = length >= 1000 ? `${grouped(length / 1000)} km` : `${grouped(length)} m`;
  const text = surface === "sphere" ? metric : grouped(length);
  const [x, y, width] = [frame.left + 0.5, frame.top + frame.height + 16, length * pixelsPerUnit].map(
    rounded,
  );
  return (
    tag("path", { d: `M${x} ${y - 6}v6h${width}v-6`, fill: "none", stroke: theme.quiet }) +
    label(x + width + 7, y + 1, text)
  );
}
