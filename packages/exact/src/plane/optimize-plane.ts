/** Stations whose edges come from geometry, and may be too many to list. */

import { InputError, isPlainRule, type Spot } from "@cf/core";
import type { Circles, Surface } from "@cf/geometry";
import type { Outcome } from "../model/outcome.js";
import type { OptimizeOptions, Query } from "../model/problem.js";

export interface Stations {
  readonly surface: Surface;
  readonly circles: Circles;
  /** Every disk that holds a station must be served, and not every spot in range. */
  readonly anyDisk?: boolean;
}

export interface PlaneOutcomes {
  /** The stations of a spot count from 0. */
  readonly outcomes: readonly Outcome<Spot>[];
  /** The most stations that reach one spot, if all spots were seen. */
  readonly deepestOverlap?: number;
}

/** Like `optimize`, for the plain rule and the goal "active". For anything else, list the edges. */
export async function optimizePlane(
  stations: Stations,
  query: Query = {},
  options: OptimizeOptions = {},
): Promise<PlaneOutcomes> {
  const isPlain = isPlainRule({ kind: "sets" }, options) && !stations.circles.interference;
  if (!isPlain || query.goals?.some((goal) => goal !== "active"))
    throw new InputError("usage", "this rule or goal needs its edges listed, and then `optimize`");
  const { k = options.palette, goals, front } = query;
  const { serve } = await (stations.anyDisk ? import("./any-disk.js") : import("./every-spot.js"));
  return serve(stations, { k, goals, front }, { ...options, palette: undefined });
}
