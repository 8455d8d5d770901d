/** The model of any problem whose edges are listed. */

import {
  type AnyHypergraph,
  type Assignment,
  asIntervals,
  asSets,
  Budget,
  type Coloring,
  flag,
  phrase,
  selectEdges,
} from "@cf/core";
import type { Query } from "@cf/exact";
import { countCosts, findWitnesses, verifyColoring } from "@cf/verify";
import type { Planning } from "../problem/planning.js";
import { reject } from "../problem/refuse.js";
import { listIds } from "../problem/wording.js";
import {
  costsOf,
  edgeFinder,
  edgesByRow,
  type Listing,
  type PlacedPlan,
  rowsWhere,
  ruleOf,
  unservedIds,
} from "./listing.js";
import type { Inspection, Model, Question, Run, SearchOptions } from "./model.js";

/** `make` is called once. It gets a budget if it is for a run. */
export function listedModel(
  planning: Planning,
  make: (budget?: Budget) => Listing | Promise<Listing>,
): Model {
  let made: Listing | undefined;
  const list = async (budget?: Budget): Promise<Listing> => (made ??= await make(budget));
  return {
    list: (_, budget) => list(budget),
    async run(question, options) {
      const budget = new Budget(options);
      const listing = await list(budget);
      const { hypergraph, source, rowId, vertexId, deepestOverlap } = listing;
      const unserved = unservedIds(listing);
      if (options.strict && unserved.length > 0) {
        const rows = `${unserved.length === 1 ? "row" : "rows"} ${listIds(unserved)}`;
        reject(
          phrase`nothing can serve ${rows}; without ${flag("strict")} such rows are left out and listed`,
        );
      }
      const inspect = (coloring: Coloring): Inspection =>
        inspectListed(listing, planning, { coloring, unknown: [], repeated: [] });
      const run = { unserved, deepestOverlap, vertexId, inspect };
      const { optimize, nameEdges } = await import("@cf/exact");
      const given = { ...passingOn(options, run), ...ruleOf(listing, planning), ...budget.part() };
      const outcomes = await optimize(hypergraph, queryOf(question, costsOf(listing, planning)), given);
      return { ...run, outcomes: outcomes.map((one) => nameEdges(one, (e) => rowId(source?.[e] ?? e))) };
    },
    async inspect(plan) {
      const listing = await list();
      return inspectListed(listing, planning, listing.place(plan));
    },
    async cite(ids, kind) {
      const listing = await list();
      const cited = ids.map(edgeFinder(listing));
      if (cited.includes(-1)) return undefined;
      const edges = asCited(selectEdges(listing.hypergraph, cited), kind);
      return { edges, rule: ruleOf(listing, planning) };
    },
  };
}

/** A proof by windows is replayed against intervals, and one that counts a core's vertices against sets. */
export function asCited(edges: AnyHypergraph, kind: string | undefined): AnyHypergraph {
  if (kind === "rup/2") return edges.kind === "intervals" ? asSets(edges) : edges;
  return kind === "rup/1" ? edges : (asIntervals(edges) ?? edges);
}

export function queryOf({ fewestActive, ...query }: Question, goals: Query["goals"] = []): Query {
  return { ...query, goals: fewestActive ? [...goals, "active"] : goals };
}

/** The options for a search that hands on its plans as runs without bounds. */
export function passingOn(options: SearchOptions, run: Omit<Run, "outcomes">): SearchOptions {
  const { onBetter } = options;
  const runOf = (coloring: Coloring): Run => ({ ...run, outcomes: [{ coloring, lowerBound: 0, core: [] }] });
  return { ...options, onColoring: onBetter && ((best) => onBetter(() => runOf(best()))) };
}

export function inspectListed(
  listing: Listing,
  planning: Planning,
  { coloring, unknown, repeated }: PlacedPlan,
): Inspection {
  const rule = ruleOf(listing, planning);
  const { conflicts, off, barred = [] } = verifyColoring(listing.hypergraph, coloring, rule);
  const failing = new Set(conflicts);
  return {
    unknown,
    repeated,
    conflicts: failing.size > 0 ? rowsWhere(listing, (edge) => failing.has(edge)) : [],
    off: off.map(listing.vertexId),
    barred: barred.map(listing.vertexId),
    unserved: unservedIds(listing),
    values: countCosts(listing.hypergraph, coloring, costsOf(listing, planning), rule),
    *assignments(): Generator<Assignment> {
      const witnesses = findWitnesses(listing.hypergraph, coloring, rule);
      const edges = edgesByRow(listing);
      for (let row = 0; row < edges.length; row++) {
        const edge = listing.rowId(row);
        const witness = edges[row] < 0 ? -1 : witnesses[edges[row]];
        yield witness < 0 ? { edge } : { edge, vertex: listing.vertexId(witness), color: coloring[witness] };
      }
    },
  };
}
