/** A plan to fall back on if time ends before the arrangement is known: stations that overlap differ. */

import { type Coloring, type RunOptions, setHypergraph } from "@cf/core";
import { overlappingPairs } from "@cf/geometry";
import { verifyColoring } from "@cf/verify";
import { TUNING } from "../engine/tuning.js";
import type { Stations } from "./stations.js";

/** Greedy colors where the overlaps are few and there is time. Otherwise every station has its own. */
export async function overlapPlan({ surface, circles }: Stations, options: RunOptions): Promise<Coloring> {
  const count = circles.x.length;
  const most = Math.min(TUNING.fallbackPairsPerStation * count, TUNING.mostFallbackPairs);
  // A line is swept faster than its overlaps are listed.
  const isSlow = surface !== "line" && count >= TUNING.stationsForFallback;
  const pairs = isSlow && (await overlappingPairs(surface, circles, most, options));
  if (!pairs) return ownColors(count);
  const { members } = pairs;
  const coloring = new Int32Array(count);
  const takenFor = new Int32Array(count + 2).fill(-1);
  for (let v = 0, at = 0; v < count; v++) {
    for (; members[at + 1] === v; at += 2) takenFor[coloring[members[at]]] = v;
    do coloring[v]++;
    while (takenFor[coloring[v]] === v);
  }
  if (!verifyColoring(pairs, coloring, { allOn: true }).valid)
    throw new Error("a greedy coloring does not check");
  return coloring;
}

/** As many colors as stations serve any edge, so the count is all that there is to check. */
function ownColors(count: number): Coloring {
  const coloring = new Int32Array(count).map((_, v) => v + 1);
  if (verifyColoring(setHypergraph(count, []), coloring).colors !== count)
    throw new Error("two stations share a color");
  return coloring;
}
