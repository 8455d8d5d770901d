/** Stations on a line, a plane or the sphere: for given clients, for every spot in range, or for every disk. */
import type { PlaneProblem } from "@cf/core";
import { digestOf } from "../digest.js";
import type { Model } from "../model.js";
import { anyDiskModel } from "./any-disk-model.js";
import { clientsModel } from "./clients-model.js";
import { everywhereModel } from "./everywhere-model.js";
import { stationsOf } from "./stations.js";
import { validatePlane } from "./validate.js";

export function planeModel(problem: PlaneProblem): Model {
  validatePlane(problem);
  const { clients, options } = problem;
  const stations = stationsOf(problem);
  const digest = (): string => digestOfPlane(problem);
  if (clients) return { ...clientsModel(stations, clients), digest };
  return { ...(options?.anyDisk ? anyDiskModel : everywhereModel)(stations), digest };
}

/** Of the geometry, which fixes the edges without listing them in any order. */
function digestOfPlane({ surface, stations, clients, options }: PlaneProblem): string {
  const { row, x, y, range } = stations;
  if (options?.anyDisk) return digestOf(`any disk ${surface}`, row, x, y);
  if (!clients) return digestOf(`everywhere ${surface}`, row, x, y, range);
  return digestOf(`clients ${surface}`, row, x, y, range, clients.row, clients.x, clients.y, clients.range);
}
