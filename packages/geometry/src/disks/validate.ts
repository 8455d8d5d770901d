import { InputError } from "@cf/core";
import { type Domain, GROUP, isIn, requireColumn, requireIn } from "../arithmetic/columns.js";
import type { Circles, Point, Surface } from "./disks.js";

/** Squares of squares must stay finite. */
const SITE: Domain = { least: -1e60, most: 1e60 };
const RANGE: Domain = { ...SITE, least: 0 };
/** The disk through three sites that are nearly collinear lies far out. Its squares must stay finite. */
const FAR_OUT: Domain = { least: -1e150, most: 1e150 };
const RADIUS: Domain = { ...FAR_OUT, least: 0 };
const LATITUDE: Domain = { least: -90, most: 90 };
const Y_ON: Record<Surface, Domain> = { line: { least: 0, most: 0 }, flat: SITE, sphere: LATITUDE };

/** `name` says whose circles they are. */
export function validateCircles(name: string, surface: Surface, circles: Circles): void {
  if (!Object.hasOwn(Y_ON, surface))
    throw new InputError("usage", `the surface is "${surface}", expected line, flat or sphere`);
  const count = requireColumn(`${name}.x`, circles?.x, SITE);
  requireColumn(`${name}.y`, circles.y, Y_ON[surface], count);
  const { range, interference, group } = circles;
  if (range) requireColumn(`${name}.range`, range, RANGE, count);
  if (group) requireColumn(`${name}.group`, group, GROUP, count);
  if (!interference) return;
  if (!range)
    throw new InputError("invalid", `${name}.interference is given, expected ${name}.range with it`);
  requireColumn(`${name}.interference`, interference, RANGE, count);
  const short = interference.findIndex((value, i) => value < range[i]);
  if (short >= 0)
    requireIn(`${name}.interference[${short}]`, interference[short], { ...RANGE, least: range[short] });
}

export function validateStationsAndClients(surface: Surface, stations: Circles, clients: Circles): void {
  validateCircles("stations", surface, stations);
  validateCircles("clients", surface, clients);
  if (!stations.group !== !clients.group) {
    const [has, lacks] = stations.group ? ["stations", "clients"] : ["clients", "stations"];
    throw new InputError("invalid", `${has}.group is given, expected ${lacks}.group with it`);
  }
  if (stations.range && clients.interference)
    throw new InputError(
      "invalid",
      "clients.interference is given, expected it on the stations, which have the ranges",
    );
}

/** Whether a spot, or a disk around it, exists. A disk over a line may have its center off the line. */
export function isPlace(surface: Surface, at: Point, radius = 0): boolean {
  return isIn(at?.[0], FAR_OUT) && isIn(at[1], yOfPlace(surface)) && isIn(radius, RADIUS);
}

export function validateDisk(surface: Surface, at: Point, radius: number): void {
  requireIn("at[0]", at?.[0], FAR_OUT);
  requireIn("at[1]", at[1], yOfPlace(surface));
  requireIn("radius", radius, RADIUS);
}

function yOfPlace(surface: Surface): Domain {
  return surface === "sphere" ? LATITUDE : FAR_OUT;
}
