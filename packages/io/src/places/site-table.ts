/** Stations or clients in a table. */

import { usualColumns } from "../tables/roles.js";
import type { Sheet } from "../tables/sheet.js";
import { quoteAll } from "../wording.js";
import { findPlaces, PLACE_ROLES } from "./place-columns.js";
import type { SiteFile, SiteRequest } from "./sites.js";
import { readSites } from "./sites.js";

const FIXES = {
  swapped: "exchange them with --lat-column and --lon-column",
  projected: "these are projected coordinates, for --x-column and --y-column",
};

export async function readSiteTable(sheet: Sheet, request: SiteRequest): Promise<SiteFile> {
  const places = findPlaces(sheet, request.surface);
  const declared = places.crs ?? (places.surface === "flat" ? crsInColumn(sheet) : undefined);
  const isAngles = places.surface === "sphere" && !places.isWkt;
  const crs =
    isAngles || places.surface === "line" ? undefined : (sheet.options.crs ?? declared ?? request.crs);
  const file = await readSites(sheet, request, { ...places, crs, fixes: FIXES });
  const isUnused = !file.sites.range && usualColumns(sheet.headings, "range").length > 0;
  return {
    ...file,
    ...(isAngles && { angleCodes: Array.from(codesInColumn(sheet), ({ code }) => code) }),
    revised: places.revised || (declared !== undefined && crs === declared),
    lacking: PLACE_ROLES[places.surface].filter((role) => sheet.lacksNamed(role)),
    notes: isUnused ? [...file.notes, `The range column of ${sheet.grid.file} is not used.`] : file.notes,
  };
}

/** The system in a column `crs`, `srid` or `epsg`. Without one value for all rows, x and y mean nothing together. */
function crsInColumn(sheet: Sheet): string | undefined {
  if (sheet.options.crs !== undefined || sheet.options.edition === "1") return undefined;
  const [first, second] = codesInColumn(sheet);
  if (second) {
    const found = `found the coordinate systems ${quoteAll([first.code, second.code])} in ${second.label}`;
    sheet.fail(second.line, `${found}, expected one`);
  }
  return first?.code;
}

/** Each code of such a column, where it first stands. */
function* codesInColumn(sheet: Sheet): Generator<{ code: string; label: string; line: number }> {
  const column = sheet.headings.findIndex(({ key }) => /^(crs|srid|epsg)(code)?$/.test(key));
  const seen = new Set<string>();
  for (const { cells, line } of column < 0 ? [] : sheet.rows()) {
    const code = cells[column].trim();
    if (!/^(epsg:)?\d{4,6}$/i.test(code) || seen.has(code)) continue;
    seen.add(code);
    yield { code, label: sheet.label(column), line };
  }
}
