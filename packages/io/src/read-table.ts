/** A table, which holds intervals or stations: the options say which, or else its columns. */

import { flag, give, type Problem, phrase } from "@cf/core";
import type { Subject } from "./base/options.js";
import { asksFor } from "./base/options.js";
import { requireOptions } from "./input/reading.js";
import { hasPlaces } from "./places/place-columns.js";
import { findPointColumn } from "./places/point-cells.js";
import { COORDINATES, readStations, type StationReading } from "./places/read-stations.js";
import { readSiteTable } from "./places/site-table.js";
import { openSheet } from "./tables/open-sheet.js";
import { ucscEnds } from "./tables/roles.js";
import type { Sheet } from "./tables/sheet.js";

export async function readTable(reading: StationReading): Promise<Problem> {
  const { file, side, options, given } = reading;
  const wantsIntervals = asksFor(given, "intervals", "intervalTable", "stepped", "dated");
  const wantsStations = !wantsIntervals && asksFor(given, "stations", "named", "coordinates", "positions");
  const own = { ...options, shared: given.clients && COORDINATES };
  const sheet = await openSheet(file, own, (has, cells) => {
    const isStations =
      (wantsStations || !(wantsIntervals || has("start") || has("end"))) && hasPlaces(has, cells);
    return isStations || (!wantsStations && (has("start", "end") || ucscEnds(cells) !== undefined));
  });
  const table: Subject[] = [
    "cells",
    "grouped",
    sheet.grid.delimiter === undefined ? "workbook" : "delimited",
  ];
  if (wantsStations || (!wantsIntervals && holdsStations(sheet))) {
    requireOptions(reading, "a table of stations", [...table, "stations", "coordinates", "positions"]);
    return readStations(reading, (request) => readSiteTable(sheet, request));
  }
  if (!side) table.push("stepped");
  const input = phrase`a table of intervals${given.points ? phrase` with ${flag("points")}` : ""}`;
  requireOptions(reading, input, [...table, "intervals", "intervalTable", "dated", "weights"]);
  const { readIntervalTable } = await import("./intervals/interval-table.js");
  const { unit, ...problem } = await readIntervalTable(sheet, side !== undefined);
  return side
    ? (await import("./intervals/points.js")).withPoints(problem, reading, side, { unit })
    : problem;
}

function holdsStations(sheet: Sheet): boolean {
  if (ucscEnds(sheet.header)) return false;
  if (!sheet.has("start", "end")) return sheet.recognized || findPointColumn(sheet) !== undefined;
  if (
    sheet.options.group === undefined &&
    sheet.has("range") &&
    (sheet.has("lat", "lon") || sheet.has("x", "y"))
  ) {
    const fix = phrase`${give("startColumn")} for intervals, or ${flag("rangeColumn")} for stations`;
    sheet.fail(
      sheet.line,
      phrase`found a start and an end, and also places with a range; ${fix}`,
      "ambiguous",
    );
  }
  return false;
}
