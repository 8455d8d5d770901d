/** Intervals, over every integer or over listed points. */
import {
  type EdgeId,
  InputError,
  type IntervalProblem,
  type ListedPoints,
  type PlanColors,
  pointFinder,
  pointId,
  requireWithinLimit,
  type VariantOptions,
} from "@cf/core";
import { compressIntervals, type LineHypergraph, locateIntervals } from "@cf/geometry";
import type { Edges } from "@cf/verify";
import { digestOf } from "./digest.js";
import { inspectListed, placePlan } from "./inspect.js";
import { citeRows, indexOfNumber, inRowOrder, type Listing, nameFinder } from "./listing.js";
import type { Inspection, Model } from "./model.js";
import { runListed } from "./run-task.js";

export function lineModel(problem: IntervalProblem): Model {
  const { start, end, group, groupNames, pointCount, points, axis } = problem;
  const hasOwnPoints = ({ allOn }: VariantOptions): boolean => Boolean(points || allOn);
  const list = (options: VariantOptions): Listing =>
    hasOwnPoints(options) ? listOwnPoints(problem) : listStretches(problem);
  const heading = JSON.stringify(["intervals", pointCount, groupNames, axis?.step ?? 1, axis?.decimals ?? 0]);
  return {
    digest: () => digestOf(heading, start, end, group, points?.position, points?.group),
    run: (task, options) => runListed(list(options), task, options),
    inspect(plan, options) {
      if (!hasOwnPoints(options)) return inspectAnyPoints(problem, plan);
      const listing = listOwnPoints(problem);
      return inspectListed(listing, placePlan(plan, listing.hypergraph.vertexCount, listing.find), options);
    },
    cite(ids, kind, options) {
      // A formula has a variable for each vertex, so a RUP proof speaks of the stretches.
      if (!hasOwnPoints(options) && kind !== "rup/1") return citeOwnCoordinates(problem, ids);
      return citeRows(list(options), ids.map(nameFinder(start.length)));
    },
    // Interval JSON lists its points, and keeps them in another format if they fit.
    list: (options) =>
      pointCount !== undefined && pointCount <= KEPT_POINTS
        ? listOwnPoints(problem)
        : inRowOrder(list(options)),
  };
}

const KEPT_POINTS = 20_000_000;

function asListing({ start }: IntervalProblem, line: LineHypergraph, vertexId: Listing["vertexId"]): Listing {
  return {
    hypergraph: line.hypergraph,
    source: line.source,
    rowCount: start.length,
    rowId: (row) => row + 1,
    vertexId,
  };
}

function listStretches(problem: IntervalProblem): Listing {
  const line = compressIntervals(problem);
  return asListing(problem, line, (vertex) => {
    const { group, position } = line.pointOf(vertex);
    return pointId(problem, group, position);
  });
}

function listOwnPoints(problem: IntervalProblem): Listing & { find(id: unknown): number | undefined } {
  const points = problem.points ?? countedPoints(problem);
  const line = locateIntervals(problem, points);
  const ids = line.order.map((index) => points.row[index]);
  let finder: ((id: unknown) => number | undefined) | undefined;
  const find = (id: unknown): number | undefined => {
    finder ??= nameFinder(ids.length, problem.points && ids);
    return finder(id);
  };
  return { ...asListing(problem, line, (vertex) => ids[vertex]), find };
}

function countedPoints({ pointCount }: IntervalProblem): ListedPoints {
  if (pointCount === undefined) {
    throw new InputError(
      "usage",
      "--all-on needs listed points on a line: give --points FILE, or interval JSON with n",
    );
  }
  requireWithinLimit("vertices", pointCount);
  const row = new Int32Array(pointCount);
  for (let i = 0; i < pointCount; i++) row[i] = i + 1;
  return { position: new Float64Array(row), row };
}

/** Checks the plan's own points against the intervals as the user gave them, with no compression between. */
function inspectAnyPoints(problem: IntervalProblem, plan: PlanColors): Inspection {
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
  const inspection = inspectListed(listing, placed, {});

  // An interval that the plan misses is in conflict. Only an empty one is unserved.
  const isEmpty = (id: EdgeId): boolean => problem.end[Number(id) - 1] < problem.start[Number(id) - 1];
  const missed = inspection.unserved.filter((id) => !isEmpty(id));
  const conflicts = inspection.conflicts.concat(missed).sort((a, b) => Number(a) - Number(b));
  return { ...inspection, conflicts, unserved: inspection.unserved.filter(isEmpty) };
}

function citeOwnCoordinates(
  { start, end, group }: IntervalProblem,
  ids: readonly EdgeId[],
): Edges | undefined {
  const rows = ids.map((id) => indexOfNumber(id, start.length) ?? -1);
  if (!rows.every((row) => start[row] <= end[row])) return undefined;
  const cited = {
    start: Float64Array.from(rows, (row) => start[row]),
    end: Float64Array.from(rows, (row) => end[row]),
    group: Int32Array.from(rows, (row) => group?.[row] ?? 0),
  };
  // Several lines have no common coordinates, so they are laid end to end.
  if (cited.group.some((line) => line !== cited.group[0])) {
    return inRowOrder({ ...compressIntervals(cited), rowCount: rows.length }).hypergraph;
  }
  return { kind: "intervals", vertexCount: 0, left: cited.start, right: cited.end };
}
