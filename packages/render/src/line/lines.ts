/** An interval problem and its plan, sorted into lines so that a window can be drawn quickly. */
import { type IntervalProblem, type PlanColors, pointFinder, pointId, type VertexId } from "@cf/core";
import { bisectLeft, bisectRight } from "d3-array";
import type { DrawnPlan } from "../canvas/types.js";

export interface Point {
  readonly id: VertexId;
  readonly position: number;
  readonly color: number;
}

export interface Line {
  readonly group: number;
  readonly name?: string;
  readonly edges: number[];
  /** The active points and, if the problem lists its points, the others too. By rising position. */
  readonly points: Point[];
  /** The rising positions of each positive color. */
  readonly byColor: Map<number, number[]>;
  /** Who serves each interval, by its id, where the plan says so. */
  servers?: ReadonlyMap<unknown, Point | undefined>;
  from: number;
  to: number;
}

/** Time O(m + p log p) for p active or listed points. */
export function sortIntoLines(
  problem: IntervalProblem,
  { coloring = [], assignments = [] }: DrawnPlan,
): Line[] {
  const { start, end, group, groupNames, pointCount } = problem;
  const names = groupNames?.length ? groupNames : [undefined];
  const [from, to] = pointCount ? [1, pointCount] : [Infinity, -Infinity];
  const lines = names.map(
    (name, group): Line => ({ group, name, edges: [], points: [], byColor: new Map(), from, to }),
  );
  const widen = (line: Line, a: number, b: number): void => {
    line.from = Math.min(line.from, a, b);
    line.to = Math.max(line.to, a, b);
  };
  for (let e = 0; e < start.length; e++) {
    const line = lines[group?.[e] ?? 0];
    line.edges.push(e);
    widen(line, start[e], end[e]);
  }
  forEachPoint(problem, coloring, (group, point) => lines[group]?.points.push(point));
  for (const line of lines) {
    line.points.sort((a, b) => a.position - b.position || a.color - b.color);
    for (const { position, color } of line.points) {
      widen(line, position, position);
      if (color > 0 && !line.byColor.get(color)?.push(position)) line.byColor.set(color, [position]);
    }
    if (line.from > line.to) widen(line, 1, 1);
  }
  if (assignments.length === 0) return lines;
  const points = new Map(
    lines.flatMap((line) => line.points.map((point) => [JSON.stringify(point.id), point])),
  );
  const servers = new Map(assignments.map(({ edge, vertex }) => [edge, points.get(JSON.stringify(vertex))]));
  return lines.map((line) => ({ ...line, servers }));
}

function forEachPoint(
  problem: IntervalProblem,
  coloring: PlanColors,
  visit: (group: number, point: Point) => void,
): void {
  const { points } = problem;
  if (points) {
    const colors = new Map(coloring);
    points.row.forEach((id, i) => {
      visit(points.group?.[i] ?? 0, { id, position: points.position[i], color: colors.get(id) ?? 0 });
    });
    return;
  }
  const find = pointFinder(problem);
  for (const [id, color] of coloring) {
    const found = color > 0 && find(id);
    if (found) visit(found.group, { id, position: found.position, color });
  }
}

/** The last point of from..to whose color occurs there once, as in the assignments. Time O(k log p). */
export function witnessOf(line: Line, from: number, to: number): Omit<Point, "id"> | undefined {
  let witness: Omit<Point, "id"> | undefined;
  for (const [color, positions] of line.byColor) {
    const first = bisectLeft(positions, from);
    const unique = bisectRight(positions, to) === first + 1;
    if (unique && !(witness && witness.position >= positions[first]))
      witness = { position: positions[first], color };
  }
  return witness;
}

/** The points in from..to. With `withOff`, the unlisted ones that are off are filled in. */
export function pointsWithin(
  problem: IntervalProblem,
  line: Line,
  from: number,
  to: number,
  withOff: boolean,
): Point[] {
  const known = line.points.filter(({ position }) => position >= from && position <= to);
  if (!withOff || problem.points) return known;
  const active = new Map(known.map((point) => [point.position, point]));
  const first = Math.max(
    Math.ceil(from),
    problem.pointCount !== undefined || problem.axis?.notation === "base" ? 1 : -Infinity,
  );
  const last = Math.min(Math.floor(to), problem.pointCount ?? Infinity);
  return Array.from({ length: Math.max(0, last - first + 1) }, (_, i) => {
    const position = first + i;
    return active.get(position) ?? { id: pointId(problem, line.group, position), position, color: 0 };
  });
}
