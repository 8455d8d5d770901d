/** A plan's goals as advice: what fails, what to change, and what of it is proven. */
import { flag, type GoalValue, nounsOf, type Problem, phrase, type Result, stationIds } from "@cf/core";
import { labelsOf, stationNamer } from "../problem/names.js";
import { spellCells } from "../problem/today.js";
import { count, figure, type Line, listIds } from "../problem/wording.js";
import { type Change, listChanges, unknownSites } from "./changes.js";

const SHOWN_CHANGES = 40;

/** `failingToday` is how many fail with today's channels. */
export function goalLines(problem: Problem, result: Result, failingToday?: number): Line[] {
  const { goals = {}, failing = [] } = result;
  const { vertex, edge } = nounsOf(problem);
  const weight = problem.terms?.weight && goals.failing ? ` of weight ${figure(goals.failing.value)}` : "";
  const before = failingToday === undefined ? "" : `${count(failingToday, edge)} today, and with this plan `;
  const names = failing.length > 0 ? ` (${listIds(failing, labelsOf(problem).edge)})` : "";
  const after =
    failing.length > 0 && goals.failing
      ? `${count(failing.length, edge)}${weight}${names}${verdict(goals.failing)}`
      : "none";
  const changes = listChanges(problem, result);
  const moved = changes.filter(({ from }) => from !== "");
  const added = changes.filter(({ from }) => from === "");
  return [
    (before !== "" || goals.failing !== undefined) && `Failing: ${before}${after}.`,
    problem.terms?.weight !== undefined &&
      !goals.failing &&
      phrase`Weights count only with ${flag("mostServed")}.`,
    goals.changes !== undefined && `Changes: ${count(goals.changes.value, vertex)}${verdict(goals.changes)}.`,
    ...changeLines(problem, moved),
    unknownLine(problem, result.channels),
    added.length > 0 && `New, and not counted as a change: ${count(added.length, vertex)}.`,
    ...changeLines(problem, added),
    goals.cost !== undefined && `Cost: ${figure(goals.cost.value)}${verdict(goals.cost)}.`,
    goals.off !== undefined && `Off: ${figure(goals.off.value)}${verdict(goals.off)}.`,
  ];
}

function unknownLine(problem: Problem, channels: Result["channels"]): string | false {
  const { today = [] } = problem.terms ?? {};
  const sites = unknownSites(today, spellCells(today, channels));
  if (sites.length === 0) return false;
  const [ids, nameOf] = [stationIds(problem), stationNamer(problem)];
  const names = listIds(sites.map((site) => `${nameOf(ids[site])} (${today[site]})`));
  return `Today's channel is unknown for ${count(sites.length, nounsOf(problem).vertex)}, taken as new: ${names}.`;
}

function verdict({ status, lowerBound }: GoalValue): string {
  return status === "optimal"
    ? ", the least possible"
    : `; the least possible is at least ${figure(lowerBound)}`;
}

function changeLines(problem: Problem, changes: readonly Change[]): Line[] {
  const nameOf = stationNamer(problem);
  const shown = changes.slice(0, SHOWN_CHANGES).map((change) => ({ ...change, name: nameOf(change.id) }));
  const width = Math.max(...shown.map(({ name }) => name.length));
  const lines = shown.map(
    ({ name, from, to }) => `  ${name.padEnd(width)}  ${listIds([from || "new"])} -> ${to}`,
  );
  return changes.length > shown.length
    ? [
        ...lines,
        phrase`  and ${figure(changes.length - shown.length)} more; ${flag("changes")} FILE saves them all`,
      ]
    : lines;
}
