/**
 * Neighborhoods around the unserved edges, in breadth-first order. They color a large local problem, where tabu
 * search stalls and one formula is too slow. SAT must serve the edges at the inner vertices, and keep served what is.
 * The outer vertices give it room. If it fails, the neighborhood grows.
 */

import { type Coloring, seededRandom } from "@cf/core";
import { formulaSize } from "../../encoding/formula.js";
import type { Task } from "../../engine/task.js";
import { TUNING } from "../../engine/tuning.js";
import type { Question } from "../../model/instance.js";
import { isServed } from "../../model/served.js";
import { components } from "../../presolve/components.js";
import { edgesAt, verticesAround } from "../../presolve/neighborhood.js";
import { type Move, searchNeighborhoods } from "./lns.js";

/** Changes `coloring`, and gives it once every edge is served. Gives up where the largest neighborhood fails. */
export function* serveByLns(question: Question, coloring: Coloring, effort = 1): Task<Coloring | undefined> {
  const { offsets, members, vertexCount } = question.hypergraph;
  const order = (yield* components(question)).flatMap(({ edges }) => Array.from(edges));
  const random = seededRandom(question.seed);
  const sizes = new Map<number, number>();
  /** Neighborhoods start beside what is colored, since holes between colored places are hard to close. */
  const reached = Uint8Array.from(coloring, (color) => Number(color > 0));
  let first = 0;

  yield* searchNeighborhoods<Move & { e: number; size: number }>(question, coloring, {
    *select(window) {
      while (first < order.length && isServed(question, order[first], coloring)) first++;
      const crowded = new Set<number>();
      const end = Math.min(order.length, first + TUNING.lnsLookahead);
      let work = 0;
      for (let i = first; i < end && window.size() < TUNING.lnsWindow; i++, work += 10) {
        const e = order[i];
        if (window.isLocked(members[offsets[e]]) || isServed(question, e, coloring)) continue;
        const center = members.subarray(offsets[e], offsets[e + 1]);
        if (window.size() > 0 && (!center.some((v) => reached[v]) || center.some((v) => crowded.has(v))))
          continue;
        const size = sizes.get(e) ?? TUNING.firstNeighborhood;
        const free = verticesAround(question, center, size, random);
        work += 100 * free.length;
        if (free.some(window.isLocked)) {
          for (const v of free.slice(0, size / 4)) crowded.add(v);
          continue;
        }
        const wanted = edgesAt(question, free.slice(0, Math.max(center.length, TUNING.innerVertices)));
        const edges = [...edgesAt(question, free)].filter(
          (f) => wanted.has(f) || isServed(question, f, coloring),
        );
        if (formulaSize(question, question.k, edges) > TUNING.largestFormula / 2) return false;
        const method = { seed: question.seed, conflicts: effort * TUNING.conflictsPerVertex * size };
        yield* window.start({ e, size, free, edges, method });
        for (const v of free) reached[v] = 1;
      }
      yield work;
      return first < order.length;
    },
    update({ e, size }, solved) {
      if (solved.coloring && isServed(question, e, coloring)) return true;
      sizes.set(e, Math.round(TUNING.neighborhoodGrowth * size));
      return size < Math.min(effort * TUNING.largestNeighborhood, vertexCount / 2);
    },
  });
  return first === order.length ? coloring : undefined;
}
