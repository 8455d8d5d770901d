/** JSON or JSON lines, with a record for each spot that holds its readings. Time O(bytes). */
import { flag, type Positions, type ProblemOptions, phrase } from "@cf/core";
import { describe, listRows } from "../base/wording.js";
import { JsonCursor } from "../bytes/json-cursor.js";
import { isObject, type JsonObject, type JsonPath } from "../bytes/json-values.js";
import type { TextFile } from "../bytes/text-file.js";
import { tellsApart } from "../input/names.js";
import { readAddress } from "../tables/addresses.js";
import type { Row } from "../tables/grid.js";
import { headerSheet } from "../tables/header-sheet.js";
import { cellOf } from "../tables/records.js";
import { readWeights } from "../terms/term-columns.js";
import type { Field } from "./fields.js";
import { expectedLevel, inDbm, readLevel } from "./levels.js";
import { PlaceList } from "./places.js";
import { ReadingList, type Walk } from "./readings.js";
import { type Located, records } from "./scan-records.js";
import { type Scan, ScanShapes, textOf } from "./scan-shapes.js";
import { type Tuning, TuningReader } from "./tuning.js";

type Fail = (steps: JsonPath, cause: string) => never;

export async function readScans(file: TextFile, options: ProblemOptions): Promise<Walk> {
  const shapes = new ScanShapes(options);
  const list = new ReadingList(file.name, options);
  const spots = new RecordSpots(file, options, shapes);
  const tunings = new TuningReader(options);
  const empty: number[] = [];
  await file.pace.forEach(records(file, shapes), (record) => {
    const { value, at, path } = record;
    const spot = spots.names.length;
    const fail: Fail = (steps, cause) => {
      const json = new JsonCursor(file);
      json.at = at;
      return json.fail(json.descend(steps).at, `record ${spot + 1}: ${cause}`);
    };
    if (typeof value !== "object" || value === null) fail(path, `found ${describe(value)}, expected a scan`);
    const scans = shapes.scansIn(value, path);
    if (scans.length === 0) empty.push(spot + 1);
    for (const scan of scans)
      readScan(scan, shapes, tunings, fail, (name, network, tuning, level) =>
        list.add(spot, list.identify(name, network, tuning), level),
      );
    spots.add(record);
  });
  const readings = await list.finish(spots.names.length, file.pace);
  if (readings.senders.length === 0) {
    const fix = phrase`${flag("stationColumn")} and ${flag("levelColumn")} name their keys`;
    file.fail(
      0,
      phrase`found no scan, expected records that hold readings with an address and a level; ${fix}`,
    );
  }
  const silent = empty.length > 0 ? `; no readings in ${listRows(empty, "record")}` : "";
  return {
    ...readings,
    ...(await spots.finish()),
    changes: [...readings.changes, tunings.change],
    remarks: [`A record for each spot${silent}.`, ...readings.remarks],
  };
}

/** What records say besides their readings: a name, a place and a weight. */
class RecordSpots {
  readonly names: string[] = [];
  private readonly file: TextFile;
  private readonly options: ProblemOptions;
  private readonly shapes: ScanShapes;
  private readonly places = new PlaceList();
  private surface?: Positions["surface"];
  /** Their `line` is the record's offset. */
  private readonly weights: Row[] = [];
  private hasWeights = false;

  constructor(file: TextFile, options: ProblemOptions, shapes: ScanShapes) {
    this.file = file;
    this.options = options;
    this.shapes = shapes;
  }

  add({ value, at, path }: Located): void {
    const { weightColumn, selfScans } = this.options;
    const fields = isObject(value) ? value : {};
    const layout = this.shapes.layoutOf(fields);
    const keys = [layout("spot"), selfScans || layout("station") === "name" ? layout("station") : undefined];
    const under = path.at(-1);
    this.names.push(
      keys.map((key) => textOf(fields[key ?? ""])).find(Boolean) ?? (typeof under === "string" ? under : ""),
    );
    const place = this.shapes.placeOf(value);
    this.surface ??= place?.surface;
    if (place && place.surface === this.surface) this.places.add(place.x, place.y, place.floor);
    else this.places.add(NaN, NaN);
    if (weightColumn === undefined) return;
    const isWeighed = Object.hasOwn(fields, weightColumn);
    this.hasWeights ||= isWeighed;
    this.weights.push({ cells: [isWeighed ? cellOf(fields[weightColumn]) : ""], line: at });
  }

  async finish(): Promise<Pick<Walk, "spotNames" | "spotPositions" | "terms">> {
    const { file, options } = this;
    const isAsked = options.selfScans || options.spotColumn !== undefined;
    const spotNames = (isAsked ? this.names.some(Boolean) : tellsApart(this.names)) ? this.names : undefined;
    const spotPositions = this.places.finish(this.surface ?? "flat");
    const demand = (option: keyof ProblemOptions, isMet: unknown): void => {
      if (options[option] !== undefined && !isMet)
        file.fail(0, phrase`found no record with ${describe(options[option])} for ${flag(option)}`, "usage");
    };
    demand("spotColumn", spotNames);
    demand("weightColumn", this.hasWeights);
    for (const option of ["xColumn", "yColumn", "latColumn", "lonColumn"] as const)
      demand(option, spotPositions);
    const sheet = headerSheet(file.name, [options.weightColumn ?? ""], options, (at) =>
      file.placeWithColumn(at),
    );
    return { spotNames, spotPositions, terms: await readWeights({ sheet, rows: () => this.weights }) };
  }
}

function readScan(
  { path, readings }: Scan,
  shapes: ScanShapes,
  tunings: TuningReader,
  fail: Fail,
  take: (name: string, network: string, tuning: Tuning, level: number) => void,
): void {
  const levelOf = (value: unknown, steps: JsonPath): number => {
    const level = typeof value === "number" ? value : readLevel(cellOf(value));
    if (level !== undefined) return inDbm(level, String(steps.at(-1)).toLowerCase());
    return fail([...path, ...steps], `found ${describe(value)}, ${expectedLevel(cellOf(value))}`);
  };
  const isList = Array.isArray(readings);
  // Addresses may share their object with the place and the time.
  const isAddressed = !isList && Object.keys(readings).some(readAddress);
  for (const [key, item] of isList ? readings.entries() : Object.entries(readings)) {
    if (isAddressed && !readAddress(String(key))) continue;
    if (isObject(item)) {
      const layout = shapes.layoutOf(item);
      const text = (field: Field): string => textOf(item[layout(field) ?? ""]);
      const name = isList ? text("station") : String(key);
      const keys = shapes.levelKeys(item, layout);
      if (name === "" || !keys)
        fail(
          [...path, key],
          `found a reading without ${keys ? "its address" : "a level"}, unlike those beside it`,
        );
      const level = keys.length === 1 ? item[keys[0]] : (item[keys[0]] as JsonObject)[keys[1]];
      const tuning = tunings.read(
        (cause) => fail([...path, key], cause),
        text("channel"),
        text("frequency"),
        text("band"),
      );
      take(name, text("network"), tuning, levelOf(level, [key, ...keys]));
    } else if (isList) {
      if (!shapes.isReading(item)) fail([...path, key], `found ${describe(item)}, expected a reading`);
      take(textOf(item[0]), "", {}, levelOf(item[1], [key, 1]));
    } else if (Array.isArray(item)) {
      for (const [at, level] of item.entries()) take(String(key), "", {}, levelOf(level, [key, at]));
    } else take(String(key), "", {}, levelOf(item, [key]));
  }
}
