/** Edits of intervals. Each gives a new problem. */
import type { IntervalProblem } from "@cf/core";

export type Ends = readonly [start: number, end: number];

/** The position nearest to a coordinate of the picture. */
export function positionAt({ axis }: IntervalProblem, x: number): number {
  return Math.round(axis ? (x * 10 ** axis.decimals) / axis.step : x);
}

export function endsOf({ start, end }: IntervalProblem, e: number): Ends {
  return [start[e], end[e]];
}

function limitsOf({ pointCount, axis }: IntervalProblem): Ends {
  const fromOne = pointCount !== undefined || axis?.notation === "base";
  return [fromOne ? 1 : Number.MIN_SAFE_INTEGER, pointCount ?? Number.MAX_SAFE_INTEGER];
}

/** The ends may come in either order, and are kept on the line. */
export function setInterval(problem: IntervalProblem, e: number, ends: Ends): IntervalProblem {
  const [least, most] = limitsOf(problem);
  const [a, b] = ends.map((position) => Math.max(least, Math.min(most, position)));
  return {
    ...problem,
    notes: undefined,
    remarks: undefined,
    warnings: undefined,
    start: problem.start.with(e, Math.min(a, b)),
    end: problem.end.with(e, Math.max(a, b)),
  };
}

/** Keeps the interval's length, so it stops at the end of the line. */
export function shiftInterval(problem: IntervalProblem, e: number, by: number): IntervalProblem {
  const [least, most] = limitsOf(problem);
  const [start, end] = endsOf(problem, e);
  const shift = Math.max(least - start, Math.min(most - end, by));
  return setInterval(problem, e, [start + shift, end + shift]);
}

export function addInterval(problem: IntervalProblem, ends: Ends, line: number): IntervalProblem {
  const longer = {
    ...problem,
    pointCount: problem.pointCount === 0 ? 1 : problem.pointCount,
    start: Float64Array.from([...problem.start, 0]),
    end: Float64Array.from([...problem.end, 0]),
    group: problem.group && Int32Array.from([...problem.group, line]),
  };
  return setInterval(longer, problem.start.length, ends);
}

export function removeInterval(problem: IntervalProblem, e: number): IntervalProblem {
  const others = (_: number, i: number): boolean => i !== e;
  const edges = problem.labels?.edges;
  return {
    ...problem,
    notes: undefined,
    remarks: undefined,
    warnings: undefined,
    labels: problem.labels && {
      ...problem.labels,
      edges: edges && { ...edges, at: edges.at.filter(others) },
    },
    start: problem.start.filter(others),
    end: problem.end.filter(others),
    group: problem.group?.filter(others),
  };
}

/** The line never gets shorter than its intervals. */
export function setPointCount(problem: IntervalProblem, wanted: number): IntervalProblem {
  const least = problem.end.reduce((most, end) => Math.max(most, end), 1);
  return { ...problem, pointCount: Math.min(Number.MAX_SAFE_INTEGER, Math.max(least, Math.round(wanted))) };
}
