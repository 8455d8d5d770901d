/** Which values of a JSON file are the records of a survey. */
import type { ProblemOptions } from "@cf/core";
import { describe } from "../base/wording.js";
import { JsonCursor, limitedCursor, OPEN_LIST } from "../bytes/json-cursor.js";
import { isObject, type JsonObject, type JsonPath } from "../bytes/json-values.js";
import type { TextFile } from "../bytes/text-file.js";
import type { Row } from "../tables/grid.js";
import { cellOf } from "../tables/records.js";
import { readHeading } from "../tables/roles.js";
import { Sheet } from "../tables/sheet.js";
import { namesScanners } from "./neighbor-tables.js";
import { ScanShapes, textOf } from "./scan-shapes.js";

/** How many records may hear nothing before a file is taken for no survey. */
const RECORDS_TRIED = 100;

/** A value, and the way to it from the offset `at`. */
export interface Located {
  readonly value: unknown;
  readonly at: number;
  readonly path: JsonPath;
}

/** The lines of the file, the items of its list, or the spots inside its one object. */
export function* records(file: TextFile, shapes: ScanShapes): Generator<Located> {
  const json = limitedCursor(file);
  json.nextInSequence();
  const start = json.at;
  const isList = json.peek() === OPEN_LIST;
  const first = isList ? json.skip() : json.value();
  if (json.nextInSequence()) {
    for (json.at = start; json.nextInSequence(); ) yield { at: json.at, value: json.value(), path: [] };
  } else if (isList) {
    json.at = start;
    for (const at of json.items("a list"))
      yield* spotsIn({ at, value: json.value(), path: [] }, shapes, false);
  } else yield* spotsIn({ at: start, value: first, path: [] }, shapes, true);
}

/** An object without a place may wrap the spots: in a list, by their names, or floor by floor. */
function* spotsIn(outer: Located, shapes: ScanShapes, isFile: boolean): Generator<Located> {
  const { value, at, path } = outer;
  const scans = isObject(value) && !shapes.placeOf(value) ? shapes.scansIn(value) : [];
  const down = (steps: JsonPath): unknown =>
    steps.reduce((inner, step) => (inner as JsonObject)[step], value);
  const listed = scans.flatMap((scan) => {
    const item = scan.path.findIndex((step) => typeof step === "number");
    return item < 0 ? [] : [JSON.stringify(scan.path.slice(0, item))];
  });
  let holders: JsonPath[] = [...new Set(listed)].map((text) => JSON.parse(text));
  if (holders.length === 0 && isFile && scans.length > 1) {
    const fork = scans[0].path.findIndex((step, depth) => scans.some((scan) => scan.path[depth] !== step));
    holders = [scans[0].path.slice(0, fork)];
  }
  const inner = holders.flatMap((holder) => {
    const items = down(holder) as JsonObject;
    return Object.entries(items)
      .filter(([, item]) => Array.isArray(items) || typeof item === "object")
      .map(([key, item]) => ({
        value: item,
        at,
        path: [...path, ...holder, Array.isArray(items) ? Number(key) : key],
      }));
  });
  if (inner.length === 0 || !(isFile || inner.some((item) => shapes.placeOf(item.value)))) yield outer;
  else for (const item of inner) yield* spotsIn(item, shapes, false);
}

/** Whether one of the first records holds a scan, or is a reading. */
export function holdsScans(file: TextFile, options: ProblemOptions): boolean {
  const shapes = new ScanShapes(options);
  let tried = 0;
  for (const { value } of records(file, shapes)) {
    if (shapes.scansIn(value).length > 0 || shapes.isReading(value)) return true;
    if (++tried === RECORDS_TRIED) break;
  }
  return false;
}

/** Records that are single readings, each with its spot, are the rows of a long table. Nothing for other JSON. */
export function readingRows(file: TextFile, options: ProblemOptions): Sheet | undefined {
  const shapes = new ScanShapes(options);
  const first = records(file, shapes).next().value?.value;
  if (!isObject(first) || !shapes.isReading(first)) return undefined;
  return sheetOf(file, options, Object.keys(first), () => records(file, shapes));
}

/**
 * So are the readings in a file's only list, as a controller's API wraps them, if they say where or by whom each was
 * made. Otherwise that list is one scan.
 */
export function wrappedRows(file: TextFile, options: ProblemOptions): Sheet | undefined {
  const shapes = new ScanShapes(options);
  const [only, second] = records(file, shapes);
  const [scan, ...others] = only && !second ? shapes.scansIn(only.value, only.path) : [];
  const list = scan?.readings;
  if (others.length > 0 || !Array.isArray(list) || !list.every(isObject) || shapes.placeOf(only.value))
    return undefined;
  const layout = shapes.layoutOf(list[0]);
  const header = Object.keys(list[0]);
  const station = header.indexOf(layout("station") ?? "");
  if (station < 0 || layout("level") === undefined) return undefined;
  const varies = (key: string | undefined): boolean =>
    key !== undefined && list.some((reading) => textOf(reading[key]) !== textOf(list[0][key]));
  const own = isObject(only.value) ? shapes.layoutOf(only.value) : undefined;
  const isNamed = (own?.("spot") ?? own?.("station")) !== undefined || only.path.length > 0;
  const isAsked = !isNamed && (options.selfScans || options.spotColumn !== undefined);
  const rows = (): string[][] => list.map((reading) => header.map((key) => textOf(reading[key])));
  const isLong =
    isAsked ||
    (["spot", "scan", "x", "y", "lat", "lon"] as const).some((field) => varies(layout(field))) ||
    namesScanners(header.map(readHeading), rows(), station);
  function* readings(): Generator<Pick<Located, "value" | "at">> {
    const json = new JsonCursor(file);
    json.at = only.at;
    for (const at of json.descend(scan.path).items("a list")) yield { at, value: json.value() };
  }
  return isLong ? sheetOf(file, options, header, readings) : undefined;
}

function sheetOf(
  file: TextFile,
  options: ProblemOptions,
  header: string[],
  readings: () => Iterable<Pick<Located, "value" | "at">>,
): Sheet {
  const offsets = [0];
  function* rows(): Generator<Row> {
    let line = 0;
    yield { cells: header, line };
    for (const { value, at } of readings()) {
      offsets[++line] = at;
      if (!isObject(value))
        return new JsonCursor(file).fail(at, `found ${describe(value)}, expected a reading`);
      yield { cells: header.map((key) => cellOf(value[key])), line };
    }
  }
  const placeOf = (line: number) => file.placeWithColumn(offsets[line]);
  const grid = { file: file.name, typed: true, pace: file.pace, rows: { [Symbol.iterator]: rows }, placeOf };
  return new Sheet(grid, { ...options, allData: true }, (_, cells) => cells === header);
}
