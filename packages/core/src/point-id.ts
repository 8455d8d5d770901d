/** The ids of the points of an interval problem that lists no points. */
import { formatPosition, parsePosition } from "./axis.js";
import type { IntervalProblem } from "./problem.js";
import type { VertexId } from "./result.js";

/** A position on one of a problem's lines. Without groups, the group is 0. */
export interface LinePoint {
  readonly group: number;
  readonly position: number;
}

/** `"chr1:12227"` for a base, `[group, position]` with groups, else the position alone. */
export function pointId(problem: IntervalProblem, group: number, position: number): VertexId {
  const shown = formatPosition(position, problem.axis);
  const name = problem.groupNames?.[group];
  if (name === undefined) return shown;
  return problem.axis?.notation === "base" ? `${name}:${shown}` : [name, shown];
}

/** The inverse of `pointId`. The function that it returns gives nothing for an id that names no point. */
export function pointFinder(problem: IntervalProblem): (id: VertexId) => LinePoint | undefined {
  const { axis, groupNames, pointCount } = problem;
  const groups = new Map(groupNames?.map((name, group) => [name, group]));
  const locate = (group: number | undefined, shown: number | string): LinePoint | undefined => {
    const position = parsePosition(shown, axis);
    if (group === undefined || position === undefined) return undefined;
    const fromOne = pointCount !== undefined || axis?.notation === "base";
    if (fromOne && (position < 1 || position > (pointCount ?? Infinity))) return undefined;
    return { group, position };
  };
  return (id) => {
    if (typeof id === "object") return locate(groups.get(id[0]), id[1]);
    if (!groupNames) return locate(0, id);
    if (typeof id === "number" || axis?.notation !== "base") return undefined;
    const colon = id.lastIndexOf(":");
    return colon < 0 ? undefined : locate(groups.get(id.slice(0, colon)), id.slice(colon + 1));
  };
}
