/** Fits a window of the plane into a box without distorting it. */
import { InputError, requireInteger } from "@cf/core";
import type { Scene } from "./scene.js";
import { MARGIN } from "./sheet.js";
import type { Box, Frame } from "./types.js";

export type Span = readonly [number, number];

export interface Viewport {
  readonly frame: Frame;
  /** Pixels for a unit of y. */
  readonly scale: number;
  readonly toX: (x: number) => number;
  readonly toY: (y: number) => number;
  readonly shows: (left: number, top: number, slack: number) => boolean;
}

/** A window's two ends, checked. */
export function checkedSpan(
  ends: readonly [number | string, number | string],
  read: (end: number | string) => number = Number,
): Span {
  const [from, to] = ends.map((end) => read(end));
  if (Number.isFinite(to - from) && from <= to) return [from, to];
  throw new InputError(
    "usage",
    `the window runs from ${ends[0]} to ${ends[1]}, expected two coordinates of this problem, the lower first`,
  );
}

/** The room for a viewport, which finds its own height. */
export type Slot = Omit<Box, "height">;

/** `stretch` gives the length of a unit of x, in units of y, at some y. */
export function openViewport(
  scene: Scene,
  whole: { x: Span; y: Span },
  stretch: (y: number) => number = () => 1,
  { left, top, width }: Slot = { left: MARGIN, top: scene.top, width: scene.width - 2 * MARGIN },
): Viewport {
  const { window, height: wantedHeight } = scene.options;
  if (wantedHeight !== undefined) requireInteger("the height", wantedHeight, 60, 20_000);
  const [x0, x1] = window?.x ? checkedSpan(window.x) : whole.x;
  const [y0, y1] = window?.y ? checkedSpan(window.y) : whole.y;
  const [centerX, centerY] = [(x0 + x1) / 2, (y0 + y1) / 2];
  const unit = stretch(centerY);
  const aspect = (y1 - y0) / ((x1 - x0) * unit);
  const height = wantedHeight ?? Math.round(width * Math.min(0.85, Math.max(0.25, aspect || 0)));
  const fitted = Math.min(width / ((x1 - x0) * unit), height / (y1 - y0));
  const scale = Number.isFinite(fitted) ? fitted : 1;
  const [halfX, halfY] = [width / scale / unit / 2, height / scale / 2];
  return {
    frame: {
      left,
      top,
      width,
      height,
      x: [centerX - halfX, centerX + halfX],
      y: [centerY - halfY, centerY + halfY],
    },
    scale,
    toX: (x) => left + width / 2 + (x - centerX) * unit * scale,
    toY: (y) => top + height / 2 - (y - centerY) * scale,
    shows: (x, y, slack) =>
      Math.abs(x - left - width / 2) <= width / 2 + slack &&
      Math.abs(y - top - height / 2) <= height / 2 + slack,
  };
}

/** Hands out room in a picture, first come first served. The function tells whether a spot was still free. */
export function spacer(gapX: number, gapY: number = gapX): (x: number, y: number) => boolean {
  const taken = new Map<number, Span>();
  return (x, y) => {
    const cell = Math.floor(x / gapX) * 65_536 + Math.floor(y / gapY);
    for (let near = 0; near < 9; near++) {
      const other = taken.get(cell + ((near % 3) - 1) * 65_536 + Math.floor(near / 3) - 1);
      if (other && Math.abs(other[0] - x) < gapX && Math.abs(other[1] - y) < gapY) return false;
    }
    taken.set(cell, [x, y]);
    return true;
  };
}
