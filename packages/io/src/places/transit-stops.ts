/** The `stops.txt` of a GTFS feed also lists places at which nothing stops. Its `location_type` tells them. */
import { readsAsBefore } from "../base/editions.js";
import { count, quote } from "../base/wording.js";
import { isMissing } from "../tables/cells.js";
import type { Sheet } from "../tables/sheet.js";

/** By their `location_type`, from 1. */
const OTHER_PLACES = ["parent station", "entrance", "generic node", "boarding area"];

export const STOPS_CHANGE =
  "entrances, parent stations and the like count as stops; today only the rows with location_type 0 do.";

export interface OtherPlaces {
  /** The data rows that are no stops, from 1. */
  readonly rows: ReadonlySet<number>;
  readonly note: string;
}

/** Nothing for a table that is not GTFS, or whose rows are all stops. */
export async function otherPlaces(sheet: Sheet): Promise<OtherPlaces | undefined> {
  const keys = sheet.headings.map(({ key }) => key);
  const column = keys.indexOf("locationtype");
  if (column < 0 || !keys.some((key) => /^(stop(id|name|lat)|parentstation)$/.test(key))) return undefined;
  const counts = OTHER_PLACES.map(() => 0);
  const rows = new Set<number>();
  let row = 0;
  await sheet.forEachRow(({ cells, line }) => {
    row++;
    const cell = cells[column].trim();
    const type = isMissing(cell) ? 0 : Number(/^0*([0-4])([.,]0*)?$/.exec(cell)?.[1]);
    if (Number.isNaN(type) && !readsAsBefore(sheet.options)) {
      const expected = "expected GTFS's 0 to 4; rename that column to take every row";
      sheet.fail(line, `found ${quote(cell)} in ${sheet.label(column)}, ${expected}`);
    }
    if (!(type > 0)) return;
    counts[type - 1]++;
    rows.add(row);
  });
  if (rows.size === 0) return undefined;
  const { file } = sheet.grid;
  const kinds = OTHER_PLACES.flatMap((kind, at) => (counts[at] > 0 ? count(counts[at], kind) : [])).join(
    ", ",
  );
  // Such a table was filtered on purpose.
  if (rows.size === row)
    return { rows: new Set(), note: `No row of ${file} is a stop, so all count: ${kinds}.` };
  return {
    rows,
    note: `Took the stops of ${file}, whose ${sheet.label(column)} is 0 or empty; left out ${kinds}.`,
  };
}
