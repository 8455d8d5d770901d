/**
 * Where the readings and the place stand in a scanner's JSON. No two scanners agree, so they are found by their shape:
 * a scan is a list of objects with an address and a level, or an object whose keys are addresses.
 */
import type { Positions, ProblemOptions } from "@cf/core";
import { isObject, type JsonObject, type JsonPath } from "../bytes/json-values.js";
import { readAddress } from "../tables/addresses.js";
import { readHeading } from "../tables/roles.js";
import { FIELD_OPTION, type Field, fieldColumns } from "./fields.js";
import { readCoordinate } from "./places.js";

const OTHER_TECHNOLOGY = /^(bluetooth|ble|bt|gsm|lte|cellular|cellTowers?)(?![a-z])/;
/** The keys under which names of any kind may map to levels. */
const LEVEL_MAP = /^(rssi?s?|levels|signals|readings|heard)$/i;
const PLACE = /^(pose|position|pos|location|loc|coord(inate)?s?|point|gps|geo|fix)$/i;
/** How deep scans are looked for. Each level may be searched twice. */
const DEEPEST = 10;
const MOST_LAYOUTS = 1000;

export interface Scan {
  readonly path: JsonPath;
  readonly readings: readonly unknown[] | JsonObject;
}

export interface RecordPlace {
  readonly surface: Positions["surface"];
  readonly x: number;
  readonly y: number;
  readonly floor: string;
}

/** The key that holds a field, for each field that an object has. */
export type Layout = (field: Field) => string | undefined;

export function textOf(value: unknown): string {
  return typeof value === "string" ? value.trim() : typeof value === "number" ? String(value) : "";
}

export class ScanShapes {
  private readonly options: ProblemOptions;
  private readonly layouts = new Map<string, Layout>();

  constructor(options: ProblemOptions) {
    this.options = options;
  }

  layoutOf(object: JsonObject): Layout {
    const keys = Object.keys(object);
    const signature = keys.join("\0");
    let layout = this.layouts.get(signature);
    if (layout) return layout;
    const headings = keys.map(readHeading);
    const found = new Map<Field, string | undefined>();
    layout = (field) => {
      if (!found.has(field)) {
        const option = FIELD_OPTION[field];
        const typed = option && (this.options[option] as string | undefined);
        const named = keys.find((key) => key.toLowerCase() === typed?.toLowerCase());
        found.set(field, typed === undefined ? keys[fieldColumns(headings, field)[0]] : named);
      }
      return found.get(field);
    };
    if (this.layouts.size === MOST_LAYOUTS) this.layouts.clear();
    this.layouts.set(signature, layout);
    return layout;
  }

  /** The keys that lead to the level of a reading, which may lie one object down. */
  levelKeys(reading: JsonObject, layout: Layout = this.layoutOf(reading)): string[] | undefined {
    const own = layout("level");
    if (own !== undefined && !isObject(reading[own])) return [own];
    for (const [key, inner] of Object.entries(reading)) {
      const level = isObject(inner) ? this.layoutOf(inner)("level") : undefined;
      if (level !== undefined) return [key, level];
    }
    return undefined;
  }

  isReading(value: unknown, path: JsonPath = []): boolean {
    if (Array.isArray(value)) return value.length === 2 && readAddress(textOf(value[0])) !== undefined;
    if (!isObject(value) || this.layoutOf(value)("station") === undefined) return false;
    return this.levelKeys(value) !== undefined && this.scansIn(value, path).length === 0;
  }

  /** The scans in the value at `path`. */
  scansIn(value: unknown, path: JsonPath = []): Scan[] {
    if (typeof value !== "object" || value === null || path.length > DEEPEST) return [];
    const readings = value as Scan["readings"];
    if (this.isScan(readings, path)) return [{ path, readings }];
    return Object.entries(value).flatMap(([key, inner]) =>
      typeof inner !== "object" || OTHER_TECHNOLOGY.test(key)
        ? []
        : this.scansIn(inner, [...path, Array.isArray(value) ? Number(key) : key]),
    );
  }

  /** The place of a record, or of an object in it such as `pose`. */
  placeOf(record: unknown, depth = 0): RecordPlace | undefined {
    if (Array.isArray(record) && depth > 0 && record.length > 1 && record.every(Number.isFinite))
      return { surface: "flat", x: record[0], y: record[1], floor: "" };
    if (!isObject(record) || depth > 2) return undefined;
    const layout = this.layoutOf(record);
    const text = (field: Field): string => textOf(record[layout(field) ?? ""]);
    for (const [surface, east, north] of [
      ["flat", "x", "y"],
      ["sphere", "lon", "lat"],
    ] as const) {
      const [x, y] = [east, north].map((field) => readCoordinate(text(field)));
      if (!Number.isNaN(x + y)) return { surface, x, y, floor: text("floor") };
    }
    for (const key of Object.keys(record).filter((name) => PLACE.test(name))) {
      const inner = this.placeOf(record[key], depth + 1);
      if (inner) return { ...inner, floor: inner.floor || text("floor") };
    }
    return undefined;
  }

  private isScan(value: Scan["readings"], path: JsonPath): boolean {
    if (Array.isArray(value)) return value.some((item) => this.isReading(item, [...path, 0]));
    const entries = Object.entries(value);
    if (LEVEL_MAP.test(String(path.at(-1))) && entries.some(([, inner]) => typeof inner === "number"))
      return this.layoutOf(value as JsonObject)("level") === undefined;
    const addressed = entries.find(([name]) => readAddress(name));
    return addressed !== undefined && this.scansIn(addressed[1], [...path, addressed[0]]).length === 0;
  }
}
