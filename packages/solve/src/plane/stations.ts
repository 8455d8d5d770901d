/**
 * The stations as vertices: in the order of their rows, or on a line by position and then by row.
 * Certificates speak of these numbers, so the order never changes.
 */
import type { PlanColors, PlaneProblem } from "@cf/core";
import { type Circles, orderBy, pickCircles, type Surface } from "@cf/geometry";
import { type PlacedPlan, placePlan } from "../inspect.js";
import { nameFinder } from "../listing.js";

export interface Stations {
  readonly surface: Surface;
  readonly circles: Circles;
  readonly count: number;
  vertexId(vertex: number): number;
  find(id: unknown): number | undefined;
  place(plan: PlanColors): PlacedPlan;
}

export function stationsOf({ surface, stations }: PlaneProblem): Stations {
  const count = stations.x.length;
  const order = surface === "line" ? orderBy(stations.x) : undefined;
  const rows = order ? new Int32Array(order).map((site) => stations.row[site]) : stations.row;
  const unplaced = new Set<unknown>(stations.unplaced);
  let finder: Stations["find"] | undefined;
  const find: Stations["find"] = (id) => {
    finder ??= nameFinder(count, rows);
    return finder(id);
  };
  return {
    surface,
    circles: order ? pickCircles(stations, order) : stations,
    count,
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
