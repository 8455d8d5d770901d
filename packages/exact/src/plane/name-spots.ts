/** Proofs name an edge from geometry by a place and its stations, so that the geometry alone can confirm it. */

import { type Budget, edgeCount, type Spot, selectEdges } from "@cf/core";
import { type MarkedEdges, type Scanner, spotOf } from "@cf/geometry";
import { optimize } from "../api/optimize.js";
import { nameEdges, type Outcome } from "../model/outcome.js";
import type { OptimizeOptions } from "../model/problem.js";

/** A disk can be so thin a case that floats cannot name it. A bound that rests on one is found again without. */
export async function nameSpots(
  scanner: Scanner,
  edges: MarkedEdges,
  outcomes: readonly Outcome[],
  options: OptimizeOptions,
  budget: Budget,
): Promise<Outcome<Spot>[]> {
  const name = (e: number): Spot => spotOf(scanner, edges, e);
  const holds = (spot: Spot): boolean => scanner.confirms(spot, spot.stations);
  const all: Outcome<Spot>[] = [];
  for (const outcome of outcomes) {
    let named = nameEdges(outcome, name);
    if (named.activeCertificate?.edges.every(holds) === false)
      named = { ...named, activeCertificate: undefined };
    if (!named.core.every(holds)) {
      const certain = [...Array(edgeCount(edges.hypergraph)).keys()].filter((e) => holds(name(e)));
      const [again] = await optimize(
        selectEdges(edges.hypergraph, certain),
        {},
        { ...options, ...budget.part(), onProgress: undefined, onColoring: undefined },
      );
      const { lowerBound, core, certificate } = nameEdges(again, (e) => name(certain[e]));
      named = { ...named, lowerBound, core, certificate, outOfMemory: true };
    }
    all.push(named);
  }
  return all;
}
