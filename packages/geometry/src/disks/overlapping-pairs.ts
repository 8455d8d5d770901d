import { Budget, type RunOptions, type SetHypergraph } from "@cf/core";
import { requireIn } from "../arithmetic/columns.js";
import { DiskIndex } from "./disk-index.js";
import { type Circles, disksOf, distance, magnitude, ROUNDING, type Surface } from "./disks.js";
import { validateCircles } from "./validate.js";

/** Their members are counted in 32 bits. */
const MOST_PAIRS = 1e9;

/**
 * Every two stations of one group whose ranges meet, and those within rounding of it, by their later station.
 * Resolves to nothing if it is stopped, or as soon as they look like passing `most` pairs.
 */
export async function overlappingPairs(
  surface: Surface,
  stations: Circles,
  most: number,
  options?: RunOptions,
): Promise<SetHypergraph | undefined> {
  validateCircles("stations", surface, stations);
  requireIn("most", most, { least: 0, most: MOST_PAIRS });
  const budget = new Budget(options);
  const disks = disksOf(surface, stations);
  const index = new DiskIndex(disks);
  const members = new Int32Array(2 * (most + disks.count));
  let [end, met] = [0, 0];
  for (let v = 0; v < disks.count; v++) {
    if (v % 16 === 0 && budget.due && (await budget.pause())) return undefined;
    for (const u of index.near(disks, v)) {
      const slack = ROUNDING * (magnitude(disks, u) + magnitude(disks, v));
      if (distance(disks, u, disks, v) > disks.chord[u] + disks.chord[v] + slack) continue;
      met++;
      if (u >= v) continue;
      members[end++] = u;
      members[end++] = v;
    }
    if (end > 2 * most || met > 2 * most * (0.02 + v / disks.count)) return undefined;
  }
  const offsets = new Int32Array(end / 2 + 1);
  for (let e = 0; e < offsets.length; e++) offsets[e] = 2 * e;
  return { kind: "sets", vertexCount: disks.count, offsets, members: members.subarray(0, end) };
}
