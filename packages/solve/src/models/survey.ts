/** From measured levels to servers and interferers. Time: a sort of the readings that matter at each spot. */

import { type RivalHypergraph, type SurveyProblem, surveyLevels } from "@cf/core";
import { risingOnce } from "../problem/wording.js";
import { packInterferers } from "./listing.js";

export interface Reading {
  /** From `vertexCount` on, a neighbor. */
  readonly radio: number;
  readonly level: number;
  readonly mayServe: boolean;
}

export interface SurveyEdges {
  readonly hypergraph: RivalHypergraph;
  /** For each edge its spot. */
  readonly source: Int32Array;
}

/** Levels have few decimals. Two that are just the margin apart must not be interferers by a rounding error. */
const ROUNDING = 1e-9;
/** Up to this many readings, insertion is quicker than `sort`. */
const FEW = 64;
const byLevel = (a: Reading, b: Reading): number => b.level - a.level || a.radio - b.radio;

/** What a spot hears above some level, strongest first. A station's own scan has that station at the serving level. */
export function readingsAt(problem: SurveyProblem, spot: number, above: number = -Infinity): Reading[] {
  const { vertexCount, offsets, members, levels, scanner } = problem;
  const { serve } = surveyLevels(problem);
  const readings = scanner ? [{ radio: scanner[spot], level: serve, mayServe: true }] : [];
  for (let at = offsets[spot]; at < offsets[spot + 1]; at++) {
    const [radio, level] = [members[at], levels[at]];
    if (level <= above) continue;
    const reading = { radio, level, mayServe: !scanner && radio < vertexCount && level >= serve };
    let to = readings.length;
    while (to > 0 && to < FEW && byLevel(reading, readings[to - 1]) < 0) readings[to] = readings[--to];
    readings[to] = reading;
  }
  return readings.length > FEW ? readings.sort(byLevel) : readings;
}

/** `spoiled` has for each neighbor the colors that it spoils. Spots that nothing may serve get no edge. */
export function listSurvey(problem: SurveyProblem, spoiled: readonly (readonly number[])[]): SurveyEdges {
  const { vertexCount } = problem;
  const { serve, margin } = surveyLevels(problem);
  const spotCount = problem.offsets.length - 1;
  const isJammed = spoiled.some((colors) => colors.length > 0);
  const jams = new Map<string, number>([["", 0]]);
  const [offsets, source] = [[0], [] as number[]];
  const [members, prefix, stronger, jammed] = [0, 1, 2, 3].map(
    () => new Int32Array(problem.members.length + spotCount),
  );
  for (let spot = 0, end = 0; spot < spotCount; spot++) {
    const readings = readingsAt(problem, spot, serve - margin);
    const weakest = readings.findLast(({ mayServe }) => mayServe);
    if (!weakest) continue;
    const least = weakest.level - margin + ROUNDING;
    const ours = readings.filter((one) => (one.radio < vertexCount && one.level > least) || one === weakest);
    for (let i = 0, within = 0, ahead = 0; i < ours.length; i++, end++) {
      const { radio, level, mayServe } = ours[i];
      members[end] = radio;
      if (!mayServe) continue;
      const floor = level - margin + ROUNDING;
      while (within <= i || (within < ours.length && ours[within].level > floor)) within++;
      while (ours[ahead].level > level) ahead++;
      [prefix[end], stronger[end]] = [within, ahead];
      if (!isJammed) continue;
      const loud = readings.filter((other) => other.level > floor);
      const key = risingOnce(loud.flatMap((other) => spoiled[other.radio - vertexCount] ?? [])).join();
      jammed[end] = jams.get(key) ?? jams.set(key, jams.size).size - 1;
    }
    offsets.push(end);
    source.push(spot);
  }
  const columns = { members, prefix, stronger, ...(jams.size > 1 && { jammed }) };
  const lists = jams.size > 1 && { jams: [...jams.keys()].map((key) => JSON.parse(`[${key}]`)) };
  const hypergraph = { ...packInterferers(vertexCount, offsets, columns), ...lists };
  return { hypergraph, source: Int32Array.from(source) };
}
