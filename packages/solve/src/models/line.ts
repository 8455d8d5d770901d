/** Intervals, over every integer or over listed points. */

import {
  type EdgeId,
  type IntervalProblem,
  type ListedPoints,
  type PlanColors,
  pointFinder,
  pointId,
  requireWithinLimit,
  selectEdges,
} from "@cf/core";
import { compressIntervals, type LineHypergraph, locateIntervals } from "@cf/geometry";
import type { Edges } from "@cf/verify";
import { keyFinder, nameFinder } from "../problem/names.js";
import type { Planning } from "../problem/planning.js";
import { inspectListed, listedModel } from "./listed.js";
import { edgesByRow, type Listing, placePlan } from "./listing.js";
import type { Inspection, Model } from "./model.js";

export function lineModel(problem: IntervalProblem, planning: Planning): Model {
  if (problem.points || planning.needsEveryVertex) return listedModel(planning, () => listOwnPoints(problem));
  const model = listedModel(planning, () => listElementaryIntervals(problem, planning));
  return {
    ...model,
    list: async (plan) => (plan ? listPlanned(problem, plan) : model.list()),
    inspect: async (plan) => inspectAnyPoints(problem, planning, plan),
    async cite(ids, kind) {
      // A formula has a variable for each vertex, so a RUP proof speaks of the elementary intervals.
      if (kind?.startsWith?.("rup/")) return model.cite(ids, kind);
      const edges = citeOwnCoordinates(problem, ids);
      return edges && { edges, rule: planning.rule };
    },
  };
}

export function listOwnPoints(problem: IntervalProblem): Listing {
  const points = problem.points ?? countedPoints(problem);
  const line = locateIntervals(problem, points);
  const ids = line.order.map((index) => points.row[index]);
  return {
    ...asListing(problem, line, (vertex) => ids[vertex]),
    stationOrder: line.order,
    place: (plan) => placePlan(plan, ids.length, nameFinder(ids.length, problem.points && ids)),
  };
}

/** The planning has refused a line without a count where every point is needed. */
function countedPoints({ pointCount = 0 }: IntervalProblem): ListedPoints {
  requireWithinLimit("vertices", pointCount);
  const row = new Int32Array(pointCount);
  for (let i = 0; i < pointCount; i++) row[i] = i + 1;
  return { position: new Float64Array(row), row };
}

/** An elementary interval is a run of points that no interval tells apart. Its last few stand for it. */
function listElementaryIntervals(problem: IntervalProblem, planning: Planning): Listing {
  const line = compressIntervals(problem);
  const idOf = (point: { group: number; position: number }) => pointId(problem, point.group, point.position);
  const kept = pointsWorthKeeping(problem, planning);
  if (kept === 1) return asListing(problem, line, (vertex) => idOf(line.pointOf(vertex)));
  const [position, group]: number[][] = [[], []];
  for (let v = 0; v < line.hypergraph.vertexCount; v++) {
    const last = line.pointOf(v);
    const before = group.at(-1) === last.group ? position[position.length - 1] : -Infinity;
    for (let at = Math.max(before, last.position - kept) + 1; at <= last.position; at++) {
      requireWithinLimit("vertices", position.push(at));
      group.push(last.group);
    }
  }
  const points = { position: Float64Array.from(position), group: Int32Array.from(group) };
  const { order, ...located } = locateIntervals(problem, points);
  return asListing(problem, located, (v) => idOf({ group: group[order[v]], position: position[order[v]] }));
}

/**
 * One point of an elementary interval is enough for one server and equal colors. Otherwise one for each color is,
 * since two of a color serve nothing. N servers take at most N colors for each halving of the longest interval.
 */
function pointsWorthKeeping({ start, end }: IntervalProblem, { rule }: Planning): number {
  const { need = 1, palette } = rule;
  if (palette !== undefined) return Math.max(palette, need);
  if (need === 1) return 1;
  const longest = start.reduce((most, from, e) => Math.max(most, end[e] - from + 1), 1);
  return need * longest.toString(2).length;
}

/** Other plans than the solver's are placed by `listPlanned`, since they may use any point. */
function asListing(
  { start }: IntervalProblem,
  { hypergraph, source }: LineHypergraph,
  vertexId: Listing["vertexId"],
): Listing {
  const { vertexCount } = hypergraph;
  return {
    hypergraph,
    source,
    rowCount: start.length,
    rowId: (row) => row + 1,
    findRow: nameFinder(start.length),
    vertexId,
    place: (plan) => placePlan(plan, vertexCount, keyFinder(vertexCount, vertexId, JSON.stringify)),
  };
}

/** The plan's own points in the intervals as the user gave them, with no compression between. It places that plan alone. */
function listPlanned(problem: IntervalProblem, plan: PlanColors): Listing & LineHypergraph {
  const findPoint = pointFinder(problem);
  const position = new Float64Array(plan.length);
  const group = new Int32Array(plan.length);
  // Ids that name no point go on a line that has no intervals.
  const nowhere = problem.groupNames?.length ?? 1;
  for (let i = 0; i < plan.length; i++) {
    const point = findPoint(plan[i][0]);
    position[i] = point?.position ?? 0;
    group[i] = point?.group ?? nowhere;
  }
  const line = locateIntervals(problem, { position, group });
  const vertexOf = new Int32Array(plan.length);
  for (let vertex = 0; vertex < plan.length; vertex++) {
    const i = line.order[vertex];
    const before = line.order[Math.max(0, vertex - 1)];
    vertexOf[i] = position[i] === position[before] && group[i] === group[before] ? vertexOf[before] : vertex;
  }
  const placed = placePlan(plan, plan.length, (_, i) => (group[i] === nowhere ? undefined : vertexOf[i]));
  const listing = asListing(problem, line, (vertex) => plan[line.order[vertex]][0]);
  return { ...listing, ...line, place: () => placed };
}

function inspectAnyPoints(problem: IntervalProblem, planning: Planning, plan: PlanColors): Inspection {
  const listing = listPlanned(problem, plan);
  const inspection = inspectListed(listing, planning, listing.place(plan));

  // An interval that holds too few of the plan's points is in conflict. Only an empty one is unserved.
  const { need = 1 } = planning.rule;
  const lengthOf = (row: number): number => problem.end[row] - problem.start[row] + 1;
  const edges = edgesByRow(listing);
  const { left, right } = listing.hypergraph;
  const failing = new Set(inspection.conflicts);
  const [conflicts, unserved]: number[][] = [[], []];
  for (let row = 0; row < edges.length; row++) {
    const held = edges[row] < 0 ? 0 : right[edges[row]] - left[edges[row]] + 1;
    if (lengthOf(row) <= 0) unserved.push(row + 1);
    else if (held < Math.min(need, lengthOf(row)) || failing.has(row + 1)) conflicts.push(row + 1);
  }
  const values = planning.goals.map(({ weights }) =>
    conflicts.reduce((sum, id) => sum + (weights?.[id - 1] ?? 1), 0),
  );
  const assignments = async () => {
    const short = new Set<EdgeId>(need > 1 ? conflicts : []);
    const all = await inspection.assignments();
    if (short.size === 0) return all;
    return Array.from(all, (row) => (short.has(row.edge) ? { edge: row.edge } : row));
  };
  return { ...inspection, conflicts, unserved, values, assignments };
}

function citeOwnCoordinates(
  { start, end, group }: IntervalProblem,
  ids: readonly EdgeId[],
): Edges | undefined {
  const rows = ids.map(nameFinder(start.length)).map((row) => row ?? -1);
  if (!rows.every((row) => start[row] <= end[row])) return undefined;
  const cited = {
    start: Float64Array.from(rows, (row) => start[row]),
    end: Float64Array.from(rows, (row) => end[row]),
    group: Int32Array.from(rows, (row) => group?.[row] ?? 0),
  };
  // Several lines have no common coordinates, so they are laid end to end.
  if (cited.group.some((line) => line !== cited.group[0])) {
    const line = compressIntervals(cited);
    return selectEdges(line.hypergraph, edgesByRow({ ...line, rowCount: rows.length }));
  }
  return { kind: "intervals", vertexCount: 0, left: cited.start, right: cited.end };
}
