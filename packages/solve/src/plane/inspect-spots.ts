import type { Coloring, Spot } from "@cf/core";
import { inspectListed } from "../inspect.js";
import type { Listing } from "../listing.js";
import type { Model } from "../model.js";
import { inRows } from "./spots.js";
import type { Stations } from "./stations.js";

/** `findConflicts` gets the colors as 1, 2, 3…, in their order. Only the assignments need every edge listed. */
export function spotInspector(
  stations: Stations,
  findConflicts: (coloring: Coloring) => Promise<readonly Spot[]>,
  list: () => Promise<Listing>,
): Model["inspect"] {
  return async (plan, options) => {
    const placed = stations.place(plan);
    const ranks = new Map(
      [...new Set([0, ...placed.coloring.toSorted()])].map((color, rank) => [color, rank]),
    );
    const coloring = Int32Array.from(placed.coloring, (color) => ranks.get(color) ?? 0);
    const allDiffer = ranks.size > stations.count;
    const off = options.allOn ? Array.from(coloring.keys()).filter((v) => coloring[v] === 0) : [];
    return {
      unknown: placed.unknown,
      repeated: placed.repeated,
      conflicts: allDiffer ? [] : (await findConflicts(coloring)).map((spot) => inRows(stations, spot)),
      off: off.map(stations.vertexId),
      unserved: [],
      assignments: async () => inspectListed(await list(), placed, options).assignments(),
    };
  };
}
