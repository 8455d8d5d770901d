/**
 * A first plan where the edges are too many to list. A few stations usually reach all that the others do, and
 * their own edges are few. Where they are still too many, rounds of the hitting-set algorithm thin them out:
 * each keeps a station of every spot that hears two or more, and leaves the rest a color.
 */

import { type Budget, type Coloring, type Hypergraph, seededRandom, setHypergraph } from "@cf/core";
import {
  type Cell,
  type Circles,
  coverageOf,
  listEdges,
  pickCircles,
  type Surface,
  smallestCells,
  spreadOut,
} from "@cf/geometry";
import { greedyHittingSet } from "@cf/hitting";
import { TUNING } from "../engine/tuning.js";
import type { Stations } from "./stations.js";

/** A smaller problem, each of whose colorings gives a plan. */
export interface Reduction {
  readonly hypergraph: Hypergraph;
  /** The colors that were spent on the way to it. */
  readonly spent: number;
  expand(coloring: Coloring): Coloring;
}

/** Many shallow edges are fine. Deep ones cost much and say little. */
export function tooManyToSolve(edges: number, incidences: number): boolean {
  return incidences > Math.min(1_000_000 + 12 * edges, 40_000_000);
}

/** Resolves to nothing if it is stopped. */
export async function reduceToCover(
  { surface, circles }: Stations,
  budget: Budget,
): Promise<Reduction | undefined> {
  const outer = new Int32Array(circles.x.length);
  let kept = outer.map((_, v) => v);
  for (let spent = 0; ; spent++) {
    const hit = await hitSpots(surface, pickCircles(circles, kept), spent === 0 ? 1 : 2, budget);
    if (!hit) return undefined;
    for (const v of kept) outer[v] = spent;
    kept = kept.filter((_, i) => hit[i] > 0);
    const edges = await listEdges(coverageOf(surface, pickCircles(circles, kept)), {
      ...budget.part(),
      tooMany: tooManyToSolve,
    });
    if (edges)
      return { hypergraph: edges.hypergraph, spent, expand: (inner) => addColors(outer, kept, inner) };
  }
}

function addColors(outer: Coloring, vertices: Int32Array, inner: Coloring): Coloring {
  const coloring = outer.slice();
  for (let i = 0; i < vertices.length; i++) coloring[vertices[i]] += inner[i];
  return coloring;
}

/** Switches stations on until every spot with at least `least` in range hears one. */
async function hitSpots(
  surface: Surface,
  circles: Circles,
  least: number,
  budget: Budget,
): Promise<Coloring | undefined> {
  const scanner = coverageOf(surface, circles);
  const n = scanner.stationCount;
  const coloring = least === 1 ? await spreadOut(surface, circles, budget.part()) : new Int32Array(n);
  const random = seededRandom(budget.seed);
  // A circle without a miss along it never gets one, so later passes take only the others and the new ones.
  let along: Set<number> | undefined;
  for (let pass = 0; ; pass++) {
    const next = new Set<number>();
    // Small cells lie next to the stations that are on, so along a convex rim each pass would gain just two.
    // Random picks, twice as many each pass, keep the passes few.
    const picks = new Int32Array(
      least === 1 && pass >= TUNING.coverPlainPasses ? Math.min(n, 2 ** (pass - TUNING.coverPlainPasses)) : 0,
    );
    let misses = 0;
    const isMissed = ({ on, off, mark }: Cell): boolean => {
      if (on.size > 0 || off.size < least) return false;
      next.add(mark[0]);
      const at = misses++ < picks.length ? misses - 1 : Math.floor(random() * misses);
      if (at < picks.length) picks[at] = off.items[Math.floor(random() * off.size)];
      return true;
    };
    const scan = { coloring, along, complete: least > 1, spread: least === 1, room: 200_000 + 20 * n };
    const { cells, finished } = await smallestCells(scanner, isMissed, { ...budget.part(), ...scan });
    if (!finished) return undefined;
    if (cells.length === 0) return coloring;
    const missed = cells.map((cell) => cell.stations);
    for (const v of [...greedyHittingSet(setHypergraph(n, missed)), ...picks.subarray(0, misses)]) {
      coloring[v] = 1;
      next.add(v);
    }
    along = next;
  }
}
