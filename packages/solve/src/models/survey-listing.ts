/**
 * A survey's edges are built once, for the search and for every check and summary after it. A caller may change a
 * problem in place, so edges are reused only while all that they were built from equals a copy. That takes linear time.
 */
import { type SurveyProblem, surveyLevels } from "@cf/core";
import type { Planning } from "../problem/planning.js";
import type { Listing } from "./listing.js";
import { byName } from "./sets.js";
import { listSurvey, type SurveyEdges } from "./survey.js";

type Column = number[] | Int32Array | Float64Array;

/** For each survey's levels the last two builds, since a summary needs one with the neighbors and one without. */
const recent = new WeakMap<object, { inputs: Column[]; edges: SurveyEdges }[]>();

export function surveyListing(problem: SurveyProblem, { options, channels }: Planning): Listing {
  const { vertexCount, offsets, members, levels, scanner = [], neighbors = [] } = problem;
  const { serve, margin } = surveyLevels(problem);
  const spoiled = neighbors.map(({ channel }) =>
    problem.options?.neighbors && channels && channel !== undefined ? channels.spoiledBy(channel) : [],
  );
  const inputs: Column[] = [[vertexCount, serve, margin], offsets, members, levels, scanner, ...spoiled];
  const builds = recent.get(levels) ?? [];
  const build = builds.find((one) => isSame(one.inputs, inputs)) ?? {
    inputs: inputs.map((column) => column.slice()),
    edges: listSurvey(problem, spoiled),
  };
  recent.set(levels, [...new Set([build, ...builds])].slice(0, 2));
  const { stronger: _, ...unranked } = build.edges.hypergraph;
  return { ...byName(problem), ...build.edges, ...(!options.strongest && { hypergraph: unranked }) };
}

function isSame(a: readonly Column[], b: readonly Column[]): boolean {
  for (const [i, x] of a.entries())
    for (let at = 0, y = b[i] ?? []; at < x.length; at++) if (x[at] !== y[at]) return false;
  return a.length === b.length && a.every((x, i) => x.length === b[i].length);
}
