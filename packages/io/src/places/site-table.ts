/** Stations or clients in a table. */

import { flag, phrase } from "@cf/core";
import { readsAsBefore } from "../base/editions.js";
import { quoteAll } from "../base/wording.js";
import { usualColumns } from "../tables/roles.js";
import type { Sheet } from "../tables/sheet.js";
import { findPlaces, PLACE_ROLES } from "./place-columns.js";
import type { SiteFile, SiteRequest } from "./sites.js";
import { readSites } from "./sites.js";

const FIXES = {
  swapped: phrase`exchange them with ${flag("latColumn")} and ${flag("lonColumn")}`,
  projected: phrase`these are projected coordinates, for ${flag("xColumn")} and ${flag("yColumn")}`,
};
const PLAIN_CODE = /^((?:epsg:)?\d{4,6})$/i;
/** Spreadsheets and pandas format a code as any other number: 4301.0, or 4,301. */
const ANY_CODE = /^((?:epsg:)?\d{1,3}[.,'\s]?\d{3})(?:[.,]00?)?$/i;
const CODE_CHANGE = "a code such as 4326.0 names no coordinate system; today it does.";

export async function readSiteTable(sheet: Sheet, request: SiteRequest): Promise<SiteFile> {
  const places = findPlaces(sheet, request.surface);
  const inColumn = places.crs === undefined && places.surface === "flat" ? crsInColumn(sheet) : {};
  const declared = places.crs ?? inColumn.code;
  const isAngles = places.surface === "sphere" && !places.isWkt;
  const crs =
    isAngles || places.surface === "line" ? undefined : (sheet.options.crs ?? declared ?? request.crs);
  const file = await readSites(sheet, request, { ...places, crs, fixes: FIXES });
  const isUnused = !file.sites.range && usualColumns(sheet.headings, "range").length > 0;
  return {
    ...file,
    ...(isAngles && { angleCodes: Array.from(codesInColumn(sheet, ANY_CODE), ({ code }) => code) }),
    ...(inColumn.isChanged && { changes: [...(file.changes ?? []), CODE_CHANGE] }),
    revised: places.revised || (declared !== undefined && crs === declared),
    lacking: PLACE_ROLES[places.surface].filter((role) => sheet.lacksNamed(role)),
    remarks: isUnused
      ? [...file.remarks, `The range column of ${sheet.grid.file} is not used.`]
      : file.remarks,
  };
}

/** The system in a column `crs`, `srid` or `epsg`. Without one value for all rows, x and y mean nothing together. */
function crsInColumn(sheet: Sheet): { code?: string; isChanged?: boolean } {
  const { options } = sheet;
  if (options.crs !== undefined) return {};
  const [plain] = codesInColumn(sheet, PLAIN_CODE);
  const [first, second] = codesInColumn(sheet, ANY_CODE);
  const isChanged = first?.code !== plain?.code;
  if (options.edition === "1") return { isChanged };
  if (second && !readsAsBefore(options)) {
    const found = `found the coordinate systems ${quoteAll([first.code, second.code])} in ${second.label}`;
    sheet.fail(second.line, `${found}, expected one`);
  }
  return { code: (readsAsBefore(options) ? plain : first)?.code, isChanged };
}

/** Each code of such a column, where it first stands. */
function* codesInColumn(
  sheet: Sheet,
  spelling: RegExp,
): Generator<{ code: string; label: string; line: number }> {
  const column = sheet.headings.findIndex(({ key }) => /^(crs|srid|epsg)(code)?$/.test(key));
  const seen = new Set<string>();
  for (const { cells, line } of column < 0 ? [] : sheet.rows()) {
    const code = spelling.exec(cells[column].trim())?.[1].replace(/[.,'\s]/, "");
    if (code === undefined || seen.has(code)) continue;
    seen.add(code);
    yield { code, label: sheet.label(column), line };
  }
}
