/**
 * Closed disks on a line, a plane or the sphere. Each center is also a point in space and each range a
 * straight chord, so one formula serves all three, and the date line and the poles are nothing special.
 */

import type { PlaneProblem, Sites } from "@cf/core";
import { indexesBelow, requireColumn, requireLength } from "../arithmetic/columns.js";
import { onOneScale, signOf } from "../arithmetic/decimals.js";
import { dot, EARTH_RADIUS, frameAt, NOISE, sinCosOfRange } from "../arithmetic/fixed-point.js";

export type Surface = PlaneProblem["surface"];
export type Point = readonly [number, number];

/** Positions with ranges. Without ranges they are points. Those of different groups never meet. */
export type Circles = Pick<Sites, "x" | "y" | "range" | "interference" | "group">;

export interface Disks {
  readonly surface: Surface;
  readonly count: number;
  readonly x: Float64Array;
  readonly y: Float64Array;
  readonly range: Float64Array;
  readonly group: Int32Array | undefined;
  /** The three coordinates in space. */
  readonly space: readonly Float64Array[];
  readonly chord: Float64Array;
}

export const DEGREE: number = Math.PI / 180;

/** Bounds the relative error of a short floating-point formula, with much to spare. */
export const ROUNDING: number = 2 ** -47;

/** Added to an error bound, since products that are smaller still lose their digits. */
export const TINY = 1e-140;

export function disksOf(surface: Surface, sites: Circles): Disks {
  const { y, group, range = new Float64Array(y.length) } = sites;
  const count = y.length;
  if (surface !== "sphere") {
    return {
      surface,
      count,
      x: sites.x,
      y,
      range,
      group,
      space: [sites.x, y, new Float64Array(count)],
      chord: range,
    };
  }
  const [x, chord, ...space] = Array.from({ length: 5 }, () => new Float64Array(count));
  for (let i = 0; i < count; i++) {
    x[i] = usualLongitude(sites.x[i], y[i]);
    const across = EARTH_RADIUS * Math.cos(y[i] * DEGREE);
    space[0][i] = across * Math.cos(x[i] * DEGREE);
    space[1][i] = across * Math.sin(x[i] * DEGREE);
    space[2][i] = EARTH_RADIUS * Math.sin(y[i] * DEGREE);
    chord[i] = 2 * EARTH_RADIUS * Math.sin(Math.min(range[i] / EARTH_RADIUS, Math.PI) / 2);
  }
  return { surface, count, x, y, range, group, space, chord };
}

export function groupOf({ group }: Pick<Circles, "group">, i: number): number {
  return group ? group[i] : 0;
}

/** One name for each place, so that stations at the same place have equal coordinates. */
function usualLongitude(lon: number, lat: number): number {
  if (Math.abs(lat) === 90) return 0;
  if (lon > -180 && lon <= 180) return lon;
  const rest = lon % 360;
  const turned = Number((rest - 360 * Math.round(rest / 360)).toFixed(13));
  return turned === -180 ? 180 : turned;
}

/** The distance from a center to the spot farthest from it. */
export function farthest(surface: Surface): number {
  return surface === "sphere" ? Math.PI * EARTH_RADIUS : Infinity;
}

/** Some of the sites, in the order given. */
export function pickCircles(circles: Circles, picks: ArrayLike<number>): Circles {
  const count = requireLength("circles.x", circles?.x);
  const { x, y, range, interference, group } = circles;
  requireLength("circles.y", y, count);
  for (const [name, values] of Object.entries({ range, interference, group }))
    if (values) requireLength(`circles.${name}`, values, count);
  requireColumn("picks", picks, indexesBelow(count));
  const pick = <T extends Float64Array | Int32Array>(values: T, Column: new (length: number) => T): T => {
    const picked = new Column(picks.length);
    for (let i = 0; i < picked.length; i++) picked[i] = values[picks[i]];
    return picked;
  };
  return {
    x: pick(x, Float64Array),
    y: pick(y, Float64Array),
    range: range && pick(range, Float64Array),
    ...(interference && { interference: pick(interference, Float64Array) }),
    ...(group && { group: pick(group, Int32Array) }),
  };
}

export function oneDisk(surface: Surface, [x, y]: Point, range = 0): Disks {
  return disksOf(surface, { x: Float64Array.of(x), y: Float64Array.of(y), range: Float64Array.of(range) });
}

/** The size of the numbers that place disk i. Their rounding errors are in proportion to it. */
export function magnitude({ space, chord }: Disks, i: number): number {
  return Math.abs(space[0][i]) + Math.abs(space[1][i]) + Math.abs(space[2][i]) + chord[i];
}

/** The straight distance between two centers. */
export function distance(a: Disks, i: number, b: Disks, j: number): number {
  const dx = a.space[0][i] - b.space[0][j];
  const dy = a.space[1][i] - b.space[1][j];
  const dz = a.space[2][i] - b.space[2][j];
  return Math.sqrt(dx * dx + dy * dy + dz * dz);
}

/** The distance along the surface from center i to the center of a single disk. */
export function groundDistance(disks: Disks, i: number, spot: Disks): number {
  return alongSurface(disks.surface, distance(disks, i, spot, 0));
}

/** The distance along the surface that a straight one spans. */
export function alongSurface(surface: Surface, straight: number): number {
  if (surface !== "sphere") return straight;
  return 2 * EARTH_RADIUS * Math.asin(Math.min(1, straight / (2 * EARTH_RADIUS)));
}

/** Whether disk i holds the center of `others`' disk j, whatever their groups. Exact. */
export function reaches(disks: Disks, i: number, others: Disks, j: number): boolean {
  return sideOfCircle(disks, i, others, j) <= 0;
}

/** Whether disk i holds the spots just east of center j. Exact. */
export function reachesEastOf(disks: Disks, i: number, j: number): boolean {
  const side = sideOfCircle(disks, i, disks, j);
  return side < 0 || (side === 0 && disks.x[i] > disks.x[j]);
}

/**
 * Negative if the center of `others`' disk j is inside circle i, positive outside, and 0 on it. On the sphere,
 * no decimal but 0 is the exact distance of two places.
 */
function sideOfCircle(disks: Disks, i: number, others: Disks, j: number): number {
  const excess = distance(disks, i, others, j) - disks.chord[i];
  if (Math.abs(excess) > ROUNDING * (magnitude(disks, i) + magnitude(others, j)) + TINY) return excess;
  if (disks.x[i] === others.x[j] && disks.y[i] === others.y[j]) return -disks.range[i];
  if (disks.surface === "sphere") {
    const cosine = dot(frameAt(disks.x[i], disks.y[i]).up, frameAt(others.x[j], others.y[j]).up);
    return cosine + NOISE >= sinCosOfRange(disks.range[i])[1] ? -1 : 1;
  }
  const [x, y, r, u, v] = onOneScale([disks.x[i], disks.y[i], disks.range[i], others.x[j], others.y[j]]);
  return signOf((x - u) ** 2n + (y - v) ** 2n - r * r);
}

/** The unit vectors in space that point east and north at a center: on a plane, along x and y. */
export function compassAt({ surface, x, y }: Disks, i: number): { east: number[]; north: number[] } {
  if (surface !== "sphere") return { east: [1, 0, 0], north: [0, 1, 0] };
  const [lon, lat] = [x[i] * DEGREE, y[i] * DEGREE];
  return {
    east: [-Math.sin(lon), Math.cos(lon), 0],
    north: [-Math.sin(lat) * Math.cos(lon), -Math.sin(lat) * Math.sin(lon), Math.cos(lat)],
  };
}

/** The spot at a distance from center i. The angle runs counterclockwise from east. */
export function travel(disks: Disks, i: number, angle: number, length: number): Point {
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  if (disks.surface !== "sphere") return [disks.x[i] + length * cos, disks.y[i] + length * sin];
  const { east, north } = compassAt(disks, i);
  const arc = length / EARTH_RADIUS;
  return lonLatOf(
    disks.space.map(
      (axis, k) =>
        (axis[i] / EARTH_RADIUS) * Math.cos(arc) + (east[k] * cos + north[k] * sin) * Math.sin(arc),
    ),
  );
}

export function lonLatOf([x, y, z]: readonly number[]): Point {
  return [Math.atan2(y, x) / DEGREE, Math.atan2(z, Math.hypot(x, y)) / DEGREE];
}

/** The spot with as few digits as keep it within `slack` of where it is, and at most 15. */
export function shorten(surface: Surface, [x, y]: Point, slack: number): Point {
  const step = surface === "sphere" ? slack / (EARTH_RADIUS * DEGREE) : slack;
  const finest = 14 - Math.ceil(Math.log10(Math.max(Math.abs(x), Math.abs(y))));
  const places = Math.max(0, Math.min(Math.ceil(-Math.log10(step)), finest, 100));
  // Adding 0 turns -0 into 0, as JSON would.
  return [Number(x.toFixed(places)) + 0, Number(y.toFixed(places)) + 0];
}
