/**
 * The stations as vertices: in the order of their rows, or on a line by position and then by row.
 * Certificates speak of these numbers, so the order never changes.
 */

import type { PlaneProblem } from "@cf/core";
import { type Circles, orderBy, pickCircles, type Surface } from "@cf/geometry";
import { nameFinder } from "../problem/names.js";
import { type Listing, placePlan } from "./listing.js";

export interface Stations extends Pick<Listing, "stationOrder" | "place"> {
  readonly surface: Surface;
  readonly circles: Circles;
  readonly count: number;
  vertexId(vertex: number): number;
  find(id: unknown): number | undefined;
}

export function stationsOf({ surface, stations }: PlaneProblem): Stations {
  const count = stations.x.length;
  const order = surface === "line" ? orderBy(stations.x) : undefined;
  const rows = order ? new Int32Array(order).map((site) => stations.row[site]) : stations.row;
  const unplaced = new Set<unknown>(stations.unplaced);
  const find = nameFinder(count, rows);
  return {
    surface,
    circles: order ? pickCircles(stations, order) : stations,
    count,
    stationOrder: order,
    vertexId: (vertex) => rows[vertex],
    find,
    // A table hands back every row, and one without a position is rightly off.
    place: (plan) =>
      placePlan(
        plan.filter(([id, color]) => color > 0 || !unplaced.has(id)),
        count,
        find,
      ),
  };
}
