/** Stations whose edges come from geometry, and may be too many to list. */

import { InputError, isPlainRule } from "@cf/core";
import { applyOverrides } from "../engine/tuning.js";
import type { OptimizeOptions, Query } from "../model/problem.js";
import type { PlaneOutcomes, Stations } from "./stations.js";

/** Like `optimize`, for the plain rule and the goal "active". For anything else, list the edges. */
export async function optimizePlane(
  stations: Stations,
  query: Query = {},
  options: OptimizeOptions = {},
): Promise<PlaneOutcomes> {
  applyOverrides();
  const isPlain = isPlainRule({ kind: "sets" }, options) && !stations.circles.interference;
  if (!isPlain || query.goals?.some((goal) => goal !== "active"))
    throw new InputError("usage", "this rule or goal needs its edges listed, and then `optimize`");
  const { k = options.palette, goals, front } = query;
  const { serve } = await (stations.anyDisk ? import("./any-disk.js") : import("./every-spot.js"));
  return serve(stations, { k, goals, front }, { ...options, palette: undefined });
}
