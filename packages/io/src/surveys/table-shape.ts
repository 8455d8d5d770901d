/** Whether a table is a wide survey, a long one or none, as far as its header and first rows tell. */
import { flag, phrase } from "@cf/core";
import type { OpenFile } from "../bytes/open.js";
import { readAddress, splitAddress } from "../tables/addresses.js";
import { isBlank } from "../tables/grid.js";
import { openSheet } from "../tables/open-sheet.js";
import { type Role, readHeading } from "../tables/roles.js";
import type { HeaderTest, Sheet, SheetOptions } from "../tables/sheet.js";
import { type Field, fieldColumn, fieldColumns } from "./fields.js";
import { inDbm, isPlausible, readLevel } from "./levels.js";
import { placeColumns } from "./places.js";
import { isWigle } from "./scanner-logs.js";

/** Other measures, whose values can pass for levels. */
const NO_STATION = new RegExp(
  `^(${[
    "alt|altitude.*|elevation|height|depth|.*(latitude|longitude|coord|easting|northing)",
    "(.*noise|snr|sinr|.*power|.*sensitivity|.*threshold|gain|offset)(floor|level)?(dbm?)?",
    "temp|temperature|heading|yaw|pitch|roll|theta|azimuth|bearing|angle|orientation|tilt",
    "(geo)?(mag|magnet(ic|ometer)?|acc|accel(eration|erometer)?|gyro?|gyroscope)[xyz]",
    "(min|max|mean|avg|average|median|best|strongest|total|sum)(rssi?|signal|level)?",
    "notes?|comments?|remarks?",
  ].join("|")})$`,
);

export const COORDINATES = ["lat", "lon", "x", "y"] as const;
/** The options of these roles may be meant for the table of stations. */
export const SHARED_ROLES: readonly Role[] = [...COORDINATES, "name"];

/** Whether a table needs no option to be read as intervals or as stations. */
export function isComplete(has: (...roles: Role[]) => boolean): boolean {
  return has("start", "end") || (has("range") && (has("x", "y") || has("lat", "lon") || has("position")));
}

export function openSurveySheet(file: OpenFile, options: SheetOptions): Promise<Sheet> {
  const isHeader: HeaderTest = (hasRoles, cells) => {
    // The header of intervals or of stations is found as well, so that they are known for what they are.
    if (isComplete(hasRoles)) return true;
    const headings = cells.map(readHeading);
    const has = (...fields: Field[]): boolean =>
      fields.every((one) => fieldColumns(headings, one).length > 0);
    const isLong = has("station", "level") || cells.some((cell) => cell.trim() === options.levelColumn);
    const isPlaced = has("spot") || has("scan") || has("x", "y") || has("lat", "lon");
    return isLong || (isPlaced && !has("station") && cells.filter((cell) => !isBlank(cell)).length > 2);
  };
  return openSheet(file, options, isHeader);
}

/** The columns of a wide table whose names leave open that they are stations. */
export function candidateColumns(sheet: Sheet): number[] {
  const fields = ["x", "y", "z", "lat", "lon", "level"] as const;
  const taken = new Set([
    ...fields.flatMap((field) => [fieldColumn(sheet, field), ...fieldColumns(sheet.headings, field)]),
    sheet.named("spotColumn"),
    sheet.named("weightColumn"),
  ]);
  return sheet.headings.flatMap(({ key }, column) =>
    taken.has(column) || NO_STATION.test(key) ? [] : column,
  );
}

function showsLevels(sheet: Sheet, column: number): boolean {
  const { key } = sheet.headings[column];
  return sheet.sample.some(({ cells }) => isPlausible(inDbm(readLevel(cells[column] ?? "") ?? NaN, key)));
}

export interface LongColumns {
  readonly station: number;
  readonly level: number;
}

/** The two columns that make a table long. Nothing for a wide one. */
export function longColumns(sheet: Sheet): LongColumns | undefined {
  const { stationColumns, stationColumn, levelColumn, selfScans } = sheet.options;
  if (stationColumns !== undefined) return undefined;
  const usual = fieldColumns(sheet.headings, "level");
  const others = candidateColumns(sheet).filter((column) => showsLevels(sheet, column));
  const named = sheet.named("levelColumn") ?? usual.find((column) => showsLevels(sheet, column));
  const station = fieldColumn(sheet, "station", named, sheet.named("spotColumn"));
  const isAsked = (stationColumn ?? levelColumn) !== undefined;
  // A station may be called Beacon, and a table of self-scans names the scanner in such a column.
  if (station === undefined || (!isAsked && others.includes(station))) {
    if (!isAsked && (named === undefined || others.length > 0)) return undefined;
    return sheet.missing(
      "a column that names the station of each level",
      phrase`name it with ${flag("stationColumn")}`,
    );
  }
  const isName = selfScans || sheet.headings[station].key === "name";
  if (!isAsked && isName && others.length > 2) return undefined;
  const level =
    named ?? (others.length === 0 ? usual[0] : others.length === 1 && !isName ? others[0] : undefined);
  if (level !== undefined) return { station, level };
  if (
    !isAsked &&
    (isName || others.length === 0 || (others.length > 2 && fieldColumn(sheet, "spot") !== undefined))
  )
    return undefined;
  const fix = phrase`name it with ${flag("levelColumn")}, or with ${flag("stationColumns")} name a column for each station`;
  return sheet.missing(`one column of levels for the stations in ${sheet.label(station)}`, fix);
}

/** Whether the table holds levels at all, and whether it could as well hold a row for each station. */
export function surveyLikeness(sheet: Sheet): "survey" | "either" | "none" {
  const has = (field: Field): boolean => fieldColumn(sheet, field) !== undefined;
  const levels = candidateColumns(sheet).filter((column) => showsLevels(sheet, column));
  const [station, level] = [fieldColumn(sheet, "station"), fieldColumn(sheet, "level")];
  const hasLevel = fieldColumns(sheet.headings, "level").some((column) => showsLevels(sheet, column));
  const { x, y } = placeColumns(sheet);
  const repeats = (...columns: number[]): boolean =>
    new Set(sheet.sample.map(({ cells }) => columns.map((at) => cells[at]).join("\0"))).size <
    sheet.sample.length;
  if (station !== undefined && (level !== undefined || levels.length === 1) && levels.length < 3) {
    const isScan = has("spot") || isWigle(sheet) || repeats(station);
    if (!hasLevel && levels.length === 0)
      return isScan && (has("network") || sheet.headings[level ?? 0].key !== "level") ? "survey" : "none";
    if (isScan || x === undefined || y === undefined) return "survey";
    const isAddressed = sheet.sample.some(({ cells }) => readAddress(cells[station]?.trim() ?? ""));
    return isAddressed && repeats(x, y) ? "survey" : "either";
  }
  if (sheet.header.filter((cell) => readAddress(splitAddress(cell.trim()).name)).length > 1) return "survey";
  if (levels.length === 0 && !hasLevel) return "none";
  if (has("spot") && !has("station")) return "survey";
  const isNamed = has("station") || sheet.has("name");
  return levels.length > (isNamed || x === undefined ? 2 : 1) ? "survey" : "either";
}
