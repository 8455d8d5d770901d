/**
 * JSON records as a table: a list of objects, an object on each line, or lists of objects inside an object. A
 * nested field is the column `location.latitude`. Time O(bytes) for each visit; no record is kept.
 */

import { flag, phrase } from "@cf/core";
import { describe } from "../base/wording.js";
import type { Integers } from "../bytes/column.js";
import { integers } from "../bytes/column.js";
import { type JsonCursor, limitedCursor, OPEN_LIST, OPEN_OBJECT } from "../bytes/json-cursor.js";
import type { JsonObject } from "../bytes/json-values.js";
import { isObject } from "../bytes/json-values.js";
import { jsonText } from "../bytes/json-writer.js";
import { Numbering } from "../bytes/numbering.js";
import type { TextFile } from "../bytes/text-file.js";
import { isJson } from "../input/json-outline.js";
import type { Grid, Row } from "./grid.js";
import { MOST_COLUMNS } from "./grid.js";

/** How deep in an object lists of records are looked for. */
const DEEPEST_LIST = 3;
const EXPECTED = phrase`an object with "n" and "intervals", with "incidences" (HIF), with "features" (GeoJSON) or with "nodes" and "links", a list of records, or scans; see ${flag("format")}`;

interface RecordList {
  readonly path?: string;
  readonly offsets: Integers;
}

/** A grid for each list of records; nothing if the file is no JSON. */
export async function recordGrids(file: TextFile): Promise<Grid[] | undefined> {
  if (!isJson(file)) return undefined;
  const json = limitedCursor(file);
  json.nextInSequence();
  const { at } = json;
  const isList = json.peek() === OPEN_LIST;
  let lists = await findLists(json, []);
  if (!isList && json.nextInSequence()) {
    const offsets = integers();
    json.at = at;
    await file.pace.repeat(() => {
      offsets.push(json.at);
      json.skip();
      return json.nextInSequence();
    });
    lists = [{ offsets }];
  }
  json.end();
  if (lists.length === 0)
    json.fail(at, phrase`found ${isList ? "a list" : "no known field"}, expected ${EXPECTED}`);
  const grids: Grid[] = [];
  for (const list of lists) grids.push(await gridOf(json, list));
  return grids;
}

export function cellOf(value: unknown): string {
  return typeof value === "string" ? value : value === undefined || value === null ? "" : jsonText(value);
}

/** The lists in the next value that begin with an object. An empty file's `[]` counts too. */
async function findLists(json: JsonCursor, path: readonly string[]): Promise<RecordList[]> {
  const lists: RecordList[] = [];
  const { bytes, pace } = json.file;
  if (json.peek() === OPEN_LIST) {
    const offsets = integers(0);
    await pace.forEach(json.items("a list"), (at) => {
      offsets.push(at);
      json.skip();
    });
    const holdsRecords = offsets.length === 0 ? path.length === 0 : bytes[offsets.values[0]] === OPEN_OBJECT;
    if (holdsRecords) lists.push({ path: path.join(".") || undefined, offsets });
  } else if (json.peek() === OPEN_OBJECT && path.length < DEEPEST_LIST) {
    for (const key of json.keys("an object")) {
      for (const list of await findLists(json, [...path, key])) lists.push(list);
      if (pace.due()) await pace.pause();
    }
  } else json.skip();
  return lists;
}

async function gridOf(json: JsonCursor, { path, offsets: found }: RecordList): Promise<Grid> {
  const { file } = json;
  const offsets = found.finish();
  file.requireWithin("edges", offsets.length, offsets[0]);
  json.exactIntegers = true;
  const columns = new Numbering<string>();
  const flatten = (object: JsonObject, prefix: string, cells: string[]): string[] => {
    for (const [key, value] of Object.entries(object)) {
      if (isObject(value)) flatten(value, `${prefix}${key}.`, cells);
      else cells[columns.add(prefix + key)] = cellOf(value);
    }
    return cells;
  };
  const cellsAt = (at: number): string[] => {
    json.at = at;
    const record = json.value();
    if (!isObject(record))
      return json.fail(at, `found ${describe(record)} among the records, expected an object`);
    const cells = flatten(record, "", []);
    if (columns.names.length > MOST_COLUMNS)
      json.fail(at, `the records are past the limit of ${MOST_COLUMNS} different fields`, "limit");
    return cells;
  };
  await file.pace.forEach(offsets, cellsAt);
  requireFewCells(file, offsets.length * columns.names.length);
  function* rows(): Generator<Row> {
    if (offsets.length > 0) yield { cells: [...columns.names], line: 0 };
    for (const [index, at] of offsets.entries()) {
      const cells = cellsAt(at);
      yield { cells: columns.names.map((_, column) => cells[column] ?? ""), line: index + 1 };
    }
  }
  return {
    file: file.name,
    sheet: path,
    typed: true,
    headed: true,
    pace: file.pace,
    placeOf: (line) => file.placeWithColumn(offsets[Math.max(0, line - 1)] ?? 0),
    rows: { [Symbol.iterator]: rows },
  };
}

/** Records that each have fields of their own would make a table that grows with the square of the file. */
export function requireFewCells(file: TextFile, cells: number): void {
  if (cells > 1e6 + 4 * file.bytes.length)
    file.fail(
      0,
      "the records share few fields: their table is past the limit of 4 cells for each byte",
      "limit",
    );
}
