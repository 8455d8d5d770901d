/** Vertex ids as the cells of a table, and back to the ids that results use. */
import {
  type IntervalProblem,
  type Name,
  type Problem,
  pointFinder,
  pointId,
  type SurveyProblem,
  type VertexId,
} from "@cf/core";
import { jsonText } from "../bytes/json-writer.js";
import { Numbering, nameFromText } from "../bytes/numbering.js";
import { parseName } from "../hypergraphs/name-comments.js";
import { positionBelow } from "../intervals/steps.js";
import { readAddress } from "../tables/addresses.js";
import { readNumber, tidy } from "../tables/numbers.js";
import { readMoment } from "../tables/times.js";

/** Text that would not come back from a table as it went in. */
const FRAGILE = /^$|^["\s]|\s$|[\p{Cc}\p{Cs}]/u;

function vertexNames(problem: Problem): readonly Name[] | undefined {
  return "vertexNames" in problem ? problem.vertexNames : undefined;
}

/** A name is written as JSON where a table could not tell it from another, as "7" from 7. */
export function idWriter(problem: Problem): (id: Name) => string {
  const numbers = new Numbering(vertexNames(problem)?.filter((name) => typeof name === "number"));
  return (id) => {
    if (typeof id === "number") return String(id);
    return FRAGILE.test(id) || numbers.find(nameFromText(id) as number) !== undefined ? jsonText(id) : id;
  };
}

/** The function that it returns passes on an id that names no vertex. `group` is the cell of a group column. */
export function idReader(problem: Problem): (cell: string, group?: string) => VertexId {
  if (problem.kind === "intervals" && !problem.points) return pointReader(problem);
  const names = vertexNames(problem);
  if (!names) return rowReader(problem);
  if (problem.kind === "survey") return stationReader(problem);
  const known = new Numbering(names);
  return (cell) => {
    const text = cell.trim();
    const quoted = text[0] === '"' ? parseName(text) : undefined;
    const readings = [quoted ?? nameFromText(text), cell, text, wholeNumber(text)];
    return readings.find((name) => known.find(name) !== undefined) ?? readings[0];
  };
}

/** A radio goes by any of its addresses. */
function stationReader({ vertexNames: names, addresses = [] }: SurveyProblem): (cell: string) => VertexId {
  const known = new Map([
    ...addresses.flatMap((own, station) => own.map((address) => [address, names[station]] as const)),
    ...names.map((name) => [name, name] as const),
  ]);
  return (cell) => {
    const text = cell.trim();
    return known.get(text) ?? known.get(readAddress(text) ?? String(parseName(text))) ?? text;
  };
}

function wholeNumber(text: string): Name {
  return /^\d{1,15}(\.0+)?$/.test(text) ? Number(text) : text;
}

/** Ids are numbers from 1; a station may also go by a name that it alone has. */
function rowReader(problem: Problem): (cell: string) => VertexId {
  const rows = new Map<string, number | undefined>();
  if (problem.kind === "plane") {
    problem.stations.names?.forEach((name, site) => {
      rows.set(name, rows.has(name) ? undefined : problem.stations.row[site]);
    });
  }
  return (cell) => {
    const id = wholeNumber(cell.trim());
    return typeof id === "number" ? id : (rows.get(id) ?? id);
  };
}

function pointReader(problem: IntervalProblem): (cell: string, group?: string) => VertexId {
  const find = pointFinder(problem);
  const { axis = { notation: "number", step: 1, decimals: 0 }, groupNames, options } = problem;
  const groups = new Numbering(groupNames);
  /** A spreadsheet respells what it saves: 8:30 for 08:30:00, 1.50 for 1.5. */
  const respelled = (text: string): number | undefined => {
    const isNumber = axis.notation === "number" || axis.notation === "base";
    const readings = Object.entries(
      isNumber ? readNumber(tidy(text)) : (readMoment(tidy(text))?.seconds ?? {}),
    );
    const fitting = readings.filter(([, value]) => !Number.isNaN(value));
    const settled = fitting.every(([, value]) => value === fitting[0][1])
      ? fitting[0]
      : fitting.find(([choice]) => choice === (options?.dateOrder ?? options?.decimal));
    const position = settled ? positionBelow(settled[1], axis, false) : NaN;
    return settled && position > positionBelow(settled[1], axis, true) ? position : undefined;
  };
  return (cell, groupCell) => {
    const text = cell.trim();
    const [name, shown] = groupCell === undefined ? splitPair(text, groups) : [groupCell.trim(), text];
    const written: VertexId =
      name === undefined
        ? nameFromText(text)
        : axis.notation === "base"
          ? `${name}:${shown}`
          : [name, nameFromText(shown)];
    const point = find(written);
    if (point) return pointId(problem, point.group, point.position);
    const group = groupNames ? groups.find(name ?? "") : 0;
    const position = respelled(shown);
    return group === undefined || position === undefined ? written : pointId(problem, group, position);
  };
}

/** The group and the position in `["A",5]` or `A:5`. */
function splitPair(text: string, groups: Numbering<string>): [string | undefined, string] {
  const pair = /^\[\s*("(?:[^"\\]|\\.)*")\s*,\s*"?([^"\]]*)"?\s*\]$/.exec(text);
  const name = pair && parseName(pair[1]);
  if (pair && typeof name === "string") return [name, pair[2]];
  for (let colon = text.indexOf(":"); colon >= 0 && colon < 1000; colon = text.indexOf(":", colon + 1)) {
    if (groups.find(text.slice(0, colon)) !== undefined) return [text.slice(0, colon), text.slice(colon + 1)];
  }
  return [undefined, text];
}
