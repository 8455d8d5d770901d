/** What a problem promises beyond its shape. A reader of files ensures it; a link comes from anyone. */
import type {
  GraphProblem,
  HypergraphProblem,
  IntervalProblem,
  Name,
  PlaneProblem,
  Positions,
  Problem,
  Sites,
  SurveyProblem,
} from "@cf/core";
import { spotsOf, stationsOf } from "../planning/brief/names.js";
import type { Shared } from "./schema.js";

type Rules = Record<string, boolean>;

/** The first promise that the problem breaks. */
export function brokenRule(shared: Shared): string | undefined {
  const firstBroken = (rules: Rules): string | undefined => Object.keys(rules).find((rule) => !rules[rule]);
  return firstBroken(rulesOf(shared.problem)) ?? firstBroken(planningRules(shared));
}

function planningRules({ problem, planning }: Shared): Rules {
  if (!planning && !problem.terms) return {};
  const { fixed, allowed, forbidden, today, cost, weight } = problem.terms ?? {};
  const ids = new Set(stationsOf(problem).map(({ id }) => id));
  const precolored = planning?.pins.map(([id]) => id) ?? [];
  return {
    "stations to plan": problem.kind !== "intervals",
    "terms for each station and spot":
      allOfLength(ids.size, fixed, allowed, forbidden, today, cost) &&
      allOfLength(spotsOf(problem).length, weight),
    "one pin at most on each of its stations":
      precolored.every((id) => ids.has(id)) && nameEach(precolored.length, precolored),
    "channels in use to check": !planning?.checking || today !== undefined,
  };
}

function rulesOf(problem: Problem): Rules {
  if (problem.kind === "intervals") return intervalRules(problem);
  if (problem.kind === "plane") return planeRules(problem);
  if (problem.kind === "survey") return surveyRules(problem);
  return problem.kind === "graph" ? graphRules(problem) : hypergraphRules(problem);
}

function allOfLength(length: number, ...lists: (ArrayLike<unknown> | undefined)[]): boolean {
  return lists.every((list) => list === undefined || list.length === length);
}

function rising(list: Int32Array): boolean {
  return list.every((value, i) => i === 0 || list[i - 1] < value);
}

function nameEach(count: number, names?: readonly Name[]): boolean {
  return names === undefined || (names.length === count && new Set(names).size === count);
}

function intervalRules({ start, end, axis, group, groupNames, pointCount, points }: IntervalProblem): Rules {
  const everyEnd = (holds: (position: number) => boolean): boolean => start.every(holds) && end.every(holds);
  const seconds =
    ((axis?.step ?? 1) / 10 ** (axis?.decimals ?? 0)) * (axis?.notation === "date" ? 86_400 : 1);
  const named = (index: number): boolean => index < (groupNames?.length ?? 0);
  return {
    "lists of one length":
      allOfLength(start.length, end, group) &&
      allOfLength(points?.row.length ?? 0, points?.position, points?.group),
    "whole numbers as ends": points !== undefined || everyEnd(Number.isSafeInteger),
    "intervals within the points":
      pointCount === undefined ||
      start.every((from, e) => from >= 1 && from <= end[e] && end[e] <= pointCount),
    "dates within the calendar":
      !axis?.notation.startsWith("date") || everyEnd((at) => Math.abs(at * seconds) < 1e12),
    "a name for each group":
      (group?.every(named) ?? !groupNames) && nameEach(groupNames?.length ?? 0, groupNames),
    "an id for each point": !points || new Set(points.row).size === points.row.length,
  };
}

function hypergraphRules({
  vertexCount,
  offsets,
  members,
  vertexNames,
  edgeNames,
}: HypergraphProblem): Rules {
  const ends = offsets.subarray(1);
  return {
    "offsets that span the members":
      offsets[0] === 0 && offsets.at(-1) === members.length && ends.every((end, e) => offsets[e] <= end),
    "rising vertices in each edge":
      members.every((v) => v < vertexCount) &&
      ends.every((end, e) => rising(members.subarray(offsets[e], end))),
    "a name for each vertex and edge": nameEach(vertexCount, vertexNames) && nameEach(ends.length, edgeNames),
  };
}

function surveyRules(survey: SurveyProblem): Rules {
  const { vertexCount, offsets, members, neighbors = [] } = survey;
  const ends = offsets.subarray(1);
  const places = (count: number, at?: Positions): boolean => allOfLength(count, at?.x, at?.y, at?.floor);
  const isSpanned =
    offsets[0] === 0 && offsets.at(-1) === members.length && ends.every((end, e) => offsets[e] <= end);
  return {
    "offsets that span the members": isSpanned,
    "lists of one length":
      allOfLength(members.length, survey.levels) &&
      allOfLength(ends.length, survey.spotNames, survey.scanner) &&
      places(ends.length, survey.spotPositions) &&
      places(vertexCount, survey.stationPositions),
    "readings of its radios, one each at a spot":
      isSpanned &&
      members.every((radio) => radio < vertexCount + neighbors.length) &&
      ends.every((end, e) => rising(members.slice(offsets[e], end).sort())),
    "scans by its stations": survey.scanner?.every((station) => station < vertexCount) ?? true,
    "a name for each station and spot":
      nameEach(vertexCount, survey.vertexNames) && nameEach(ends.length, survey.edgeNames),
  };
}

function graphRules({ vertexCount, from, to, vertexNames }: GraphProblem): Rules {
  return {
    "links between its vertices":
      allOfLength(from.length, to) && [from, to].every((ends) => ends.every((v) => v < vertexCount)),
    "a name for each vertex": nameEach(vertexCount, vertexNames),
  };
}

function planeRules({ surface, stations, clients, options, groupNames = [] }: PlaneProblem): Rules {
  const all = (holds: (sites: Sites) => boolean): boolean => holds(stations) && (!clients || holds(clients));
  return {
    "lists of one length": all(({ x, y, row, range, names, interference, group }) =>
      allOfLength(x.length, y, row, range, names, interference, group),
    ),
    "a name for each group": all(({ group }) => group?.every((index) => index < groupNames.length) ?? true),
    "rising rows": all(({ row }) => rising(row) && !row.includes(0)),
    "ranges of at least 0": all(({ range }) => range?.every((reach) => reach >= 0) ?? true),
    "a range": Boolean(stations.range || clients?.range || options?.anyDisk),
    "places on the globe":
      surface !== "sphere" ||
      all(({ x, y }) => x.every((lon) => Math.abs(lon) <= 360) && y.every((lat) => Math.abs(lat) <= 90)),
  };
}
