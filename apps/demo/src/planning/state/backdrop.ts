/** What lies under the picture: the user's floor plans, or a street map. Neither goes into a link. */
import type { Positions, Problem } from "@cf/core";
import type { Underlay } from "@cf/render";
import { type Signal, signal } from "@preact/signals";
import { METERS_PER_DEGREE } from "../../state/camera.js";
import { showError } from "../../state/notice.js";
import { exampleWalls } from "../brief/example.js";
import { OPENING, origin } from "./project.js";

export interface FloorPlan {
  readonly file: File;
  readonly href: string;
  readonly pixels: readonly [width: number, height: number];
  /** The place of its lower left corner, and its width: in meters on the globe. */
  readonly left: number;
  readonly bottom: number;
  readonly width: number;
}

/** By floor, which is "" where there are none. */
export const floorPlans: Signal<ReadonlyMap<string, FloorPlan>> = signal(new Map());
/** The survey's places are pixels of the floor plan, which count down from its top. */
export const inPixels: Signal<boolean> = signal(false);
export const streetMap: Signal<boolean> = signal(false);

origin.subscribe(() => {
  for (const { href } of floorPlans.peek().values()) URL.revokeObjectURL(href);
  floorPlans.value = new Map();
  inPixels.value = false;
  streetMap.value = false;
});

/** The places that the picture is drawn from, if it is a map. */
export function placesOf(problem: Problem): Positions | undefined {
  if (problem.kind === "survey") return problem.spotPositions;
  return problem.kind === "plane" && problem.surface !== "line"
    ? { ...problem.stations, surface: problem.surface }
    : undefined;
}

export function setFloorPlan(floor: string, plan?: FloorPlan): void {
  const next = new Map(floorPlans.value);
  const old = next.get(floor);
  if (old && old.href !== plan?.href) URL.revokeObjectURL(old.href);
  if (plan) next.set(floor, plan);
  else next.delete(floor);
  floorPlans.value = next;
  if (next.size === 0) inPixels.value = false;
}

/** It starts out just covering the places. */
export async function openFloorPlan(floor: string, file: File, places: Positions): Promise<void> {
  const image = Object.assign(new Image(), { src: URL.createObjectURL(file) });
  try {
    await image.decode();
  } catch {
    URL.revokeObjectURL(image.src);
    return showError(
      `${file.name} is not a picture that this browser opens. Save the floor plan as PNG, JPEG or SVG.`,
    );
  }
  const [[left, right], [bottom, top]] = [places.x, places.y].map((axis) => {
    const known = axis.filter(Number.isFinite).sort();
    return [known[0] ?? 0, known.at(-1) ?? 0];
  });
  const [across, up] = unitLengths(places, bottom);
  const width = Math.max((right - left) * across, ((top - bottom) * up * image.width) / image.height) || 1;
  setFloorPlan(floor, {
    file,
    href: image.src,
    pixels: [image.width, image.height],
    left,
    bottom,
    width: Number(width.toPrecision(4)),
  });
}

export function underlaysOf(places: Positions): Underlay[] {
  if (origin.value === OPENING.origin && floorPlans.value.size === 0) return [exampleWalls()];
  return [...floorPlans.value].map(([name, { href, pixels, left, bottom, width }]) => {
    const floor = name || undefined;
    if (inPixels.value) return { href, floor, x: [0, pixels[0]], y: [-pixels[1], 0] };
    const [across, up] = unitLengths(places, bottom);
    return {
      href,
      floor,
      x: [left, left + width / across],
      y: [bottom, bottom + (width * pixels[1]) / pixels[0] / up],
    };
  });
}

/** A picture's y runs upward, so places in pixels are drawn at -y. */
export function upsideDown(problem: Problem): Problem {
  if (problem.kind !== "survey") return problem;
  const flipped = (places?: Positions): Positions | undefined =>
    places && { ...places, y: places.y.map((y) => -y) };
  return {
    ...problem,
    spotPositions: flipped(problem.spotPositions),
    stationPositions: flipped(problem.stationPositions),
  };
}

function unitLengths({ surface }: Positions, y: number): [across: number, up: number] {
  return surface === "flat" ? [1, 1] : [METERS_PER_DEGREE * Math.cos((y * Math.PI) / 180), METERS_PER_DEGREE];
}
