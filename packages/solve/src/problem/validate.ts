/** The door. A problem may come from a program as well as from a reader, so all of it is checked here, in one pass. */

import {
  countRows,
  countVertices,
  flag,
  type GraphProblem,
  give,
  type HypergraphProblem,
  type IntervalProblem,
  type PlaneProblem,
  type Problem,
  requireInteger,
  requireWithinLimit,
  type Sites,
  type SurveyProblem,
  wellFormed,
} from "@cf/core";
import { misuse, reject } from "./refuse.js";

/** Squares of squares must stay finite. */
const LARGEST = 1e60;

/** Members are checked where they are listed as a hypergraph, and links where they become neighborhoods. */
export function validateProblem(problem: Problem): void {
  if (problem?.kind === "intervals") validateIntervals(problem);
  else if (problem?.kind === "plane") validatePlane(problem);
  else if (problem?.kind === "survey") validateSurvey(problem);
  else if (problem?.kind === "hypergraph" || problem?.kind === "graph") validateNames(problem);
  else throw misuse`expected a problem of kind intervals, hypergraph, graph, plane or survey`;
  const { fixed, allowed, forbidden, today, inUse, cost, weight } = problem.terms ?? {};
  for (const [name, cells] of Object.entries({ fixed, allowed, forbidden, today, inUse, cost })) {
    if (cells && countVertices(problem) === undefined)
      throw misuse`columns of stations need listed points on a line`;
    requireLength(`terms.${name}`, cells, countVertices(problem));
  }
  if (weight && countRows(problem) === undefined) throw misuse`weights need clients`;
  requireLength("terms.weight", weight, countRows(problem));
  for (const [name, values] of Object.entries({ cost, weight }))
    if (values) requireWithin((at) => `${name} ${at + 1}`, values, 0, LARGEST);
}

function validateIntervals({ start, end, group, groupNames, pointCount, points }: IntervalProblem): void {
  requireLength("end", end ?? [], start?.length ?? 1);
  for (const lines of [group, points?.group])
    if (lines) requireWithin((at) => `the group of entry ${at + 1}`, lines, 0, (groupNames?.length ?? 1) - 1);
  if (points) {
    requireLength("points.row", points.row, points.position.length);
    requireRisingRows("point", points.row);
    for (const ends of [start, end])
      requireWithin((e) => `an end of interval ${e + 1}`, ends, -LARGEST, LARGEST);
    return;
  }
  if (pointCount !== undefined) requireInteger("pointCount", pointCount, 0);
  const [first, last] =
    pointCount === undefined ? [Number.MIN_SAFE_INTEGER, Number.MAX_SAFE_INTEGER] : [1, pointCount];
  for (let e = 0; e < start.length; e++) {
    const isWhole = Number.isSafeInteger(start[e]) && Number.isSafeInteger(end[e]);
    if (isWhole && (start[e] > end[e] || (start[e] >= first && end[e] <= last))) continue;
    const expected =
      pointCount === undefined ? "whole numbers, since no points are listed" : `points from 1 to ${last}`;
    reject(`interval ${e + 1} runs from ${start[e]} to ${end[e]}, expected ${expected}`);
  }
}

function validateNames(problem: GraphProblem | HypergraphProblem | SurveyProblem): void {
  requireNames("vertex", problem.vertexNames, problem.vertexCount);
  if (problem.kind !== "graph") requireNames("edge", problem.edgeNames, problem.offsets.length - 1);
}

function validateSurvey(problem: SurveyProblem): void {
  const { vertexCount, offsets, members, levels, neighbors = [], scanner, options } = problem;
  validateNames(problem);
  requireInteger("the number of stations", vertexCount, 0);
  const prefix = new Int32Array(members.length);
  wellFormed({ kind: "rivals", vertexCount: vertexCount + neighbors.length, offsets, members, prefix }, true);
  requireLength("levels", levels, members.length);
  requireWithin((at) => `level ${at + 1}`, levels, -LARGEST, LARGEST);
  requireLength("scanner", scanner, offsets.length - 1);
  if (scanner) requireWithin((at) => `the scanner of spot ${at + 1}`, scanner, 0, vertexCount - 1);
  const { serve = 0, margin = 1 } = options ?? {};
  if (!Number.isFinite(serve)) throw misuse`${flag("serve")} is ${serve}, expected a level in dBm`;
  if (!(Number.isFinite(margin) && margin > 0))
    throw misuse`${flag("margin")} is ${margin}, expected a number of dB above 0`;
}

function validatePlane({ surface, stations, clients, options }: PlaneProblem): void {
  if (!["line", "flat", "sphere"].includes(surface))
    throw misuse`the surface is "${surface}", expected line, flat or sphere`;
  if (options?.anyDisk) {
    if (clients) throw misuse`${flag("anyDisk")} serves every disk, so it takes no clients`;
  } else if (!stations.range && !clients?.range)
    throw misuse`nothing has a range; ${give("range")}, a range column or ${flag("anyDisk")}`;
  else if (stations.range && clients?.range)
    throw misuse`both the stations and the clients have ranges, expected them on one side`;
  requireWithinLimit("vertices", stations.x.length);
  validateSites("station", stations, surface);
  if (clients) validateSites("client", clients, surface);
}

function validateSites(noun: string, sites: Sites, surface: PlaneProblem["surface"]): void {
  const { x, y, range, interference, group, row } = sites;
  if ([y, row, range ?? x, interference ?? x, group ?? x].some((column) => column.length !== x.length)) {
    reject(`the ${noun}s' x, y, row and range differ in length`);
  }
  const within = (name: string, values: Float64Array, least: number, most: number): void =>
    requireWithin((at) => `the ${name} of the ${noun} in row ${row[at]}`, values, least, most);
  if (surface === "sphere") {
    within("longitude", x, -360, 360);
    within("latitude", y, -90, 90);
  } else {
    within("x", x, -LARGEST, LARGEST);
    within("y", y, surface === "line" ? 0 : -LARGEST, surface === "line" ? 0 : LARGEST);
  }
  if (range) within("range", range, 0, LARGEST);
  requireRisingRows(noun, row);
}

function requireRisingRows(noun: string, row: Int32Array): void {
  const at = row.findIndex((id, i) => id <= (i > 0 ? row[i - 1] : 0));
  if (at >= 0) reject(`the row of ${noun} ${at} is ${row[at]}, expected rising rows from 1`);
}

function requireWithin(
  name: (at: number) => string,
  values: ArrayLike<number>,
  least: number,
  most: number,
): void {
  for (let at = 0; at < values.length; at++) {
    if (values[at] >= least && values[at] <= most) continue;
    const expected = least === most ? least : `a number from ${least} to ${most}`;
    reject(`${name(at)} is ${values[at]}, expected ${expected}`);
  }
}

function requireLength(name: string, values: ArrayLike<unknown> | undefined, length = 0): void {
  if (values && values.length !== length) reject(`${name} has ${values.length} entries, expected ${length}`);
}

/** Results name things by these, so two alike could not be told apart. */
function requireNames(noun: string, names: readonly unknown[] | undefined, count: number): void {
  requireLength(`${noun}Names`, names, count);
  const seen = new Set();
  const twice = names?.find((name, at) => seen.add(name).size === at);
  if (twice !== undefined) reject(`the ${noun} name ${JSON.stringify(twice)} occurs twice`);
}
