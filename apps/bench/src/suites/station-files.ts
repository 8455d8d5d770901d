/** Synthetic stations, uniform in a square of latitude and longitude. */
import { writeFileSync } from "node:fs";
import { seededRandom } from "@cf/core";
import type { Circles } from "@cf/geometry";

/** In meters. */
export const RANGE = 100;
const METERS_A_DEGREE = 111_195;

/** The side in degrees of a square at the equator in which n stations have this mean overlap. */
export function sideFor(n: number, overlap: number): number {
  return (RANGE * Math.sqrt((n * Math.PI) / overlap)) / METERS_A_DEGREE;
}

export function uniform(count: number, side: number, seed: number): Circles {
  const random = seededRandom(seed);
  const column = (): Float64Array =>
    new Float64Array(count).map(() => Math.round(random() * side * 1e7) / 1e7);
  return { x: column(), y: column() };
}

export function writeSites(path: string, { x, y }: Circles): string {
  writeFileSync(
    path,
    `lat,lon\n${Array.from(x, (lon, i) => `${y[i].toFixed(7)},${lon.toFixed(7)}\n`).join("")}`,
  );
  return path;
}
