/** A row for each spot, and a column for each station. It reads the table twice: to pick the columns, then the levels. */
import { flag, phrase } from "@cf/core";
import { readsAsBefore } from "../base/editions.js";
import { count, quote, quoteAll } from "../base/wording.js";
import { tellsApart } from "../input/names.js";
import { readAddress } from "../tables/addresses.js";
import type { Row } from "../tables/grid.js";
import { usualColumns } from "../tables/roles.js";
import type { Sheet } from "../tables/sheet.js";
import { readWeights } from "../terms/term-columns.js";
import { fieldColumn, fieldColumns } from "./fields.js";
import { levelAt, readLevel } from "./levels.js";
import { PlaceList, placeColumns } from "./places.js";
import { ReadingList, type Walk } from "./readings.js";
import { pickStationColumns, senderIn } from "./station-columns.js";

/** `isListed` says which names the user's table of stations has. */
export async function readWide(sheet: Sheet, isListed: (name: string) => boolean): Promise<Walk> {
  const { header, rows } = withHeader(sheet);
  const { columns, notHeard, remarks } = await pickStationColumns(sheet, header, rows, isListed);
  const isBareLong = header === sheet.header && isLongWithoutHeader(sheet, columns);
  if (isBareLong && !readsAsBefore(sheet.options)) {
    const fix = phrase`give their numbers to ${flag("spotColumn")}, ${flag("stationColumn")} and ${flag("levelColumn")}`;
    sheet.missing("a header over the spot, the station and the level", fix);
  }
  const list = new ReadingList(sheet.grid.file, { ...sheet.options, notHeard });
  const sightings = identifyColumns(sheet, header, columns, list);
  const taken = new Set(columns);
  const candidates = nameColumns(sheet, taken);
  const place = placeColumns(sheet);
  const places = new PlaceList();
  const names = candidates.map((): string[] => []);
  let spots = 0;
  await sheet.grid.pace.forEach(rows(), (row) => {
    const spot = spots++;
    for (const [at, column] of candidates.entries()) names[at].push(row.cells[column].trim());
    places.addRow(row.cells, place);
    for (let at = 0; at < columns.length; at++) {
      if (row.cells[columns[at]] !== "") list.add(spot, sightings[at], levelAt(sheet, row, columns[at]));
    }
  });
  const readings = await list.finish(spots, sheet.grid.pace);
  const { selfScans, spotColumn } = sheet.options;
  const others = header.filter((cell, column) => !taken.has(column) && cell.trim() !== "");
  return {
    ...readings,
    changes: [
      ...readings.changes,
      isBareLong &&
        "the one column of levels is one station; today its rows are readings that need a header.",
    ],
    isOrdered: true,
    spotNames: selfScans || spotColumn !== undefined ? names[0] : names.find(tellsApart),
    spotPositions: places.finish(place.surface),
    terms: await readWeights({ sheet, rows }),
    remarks: [
      `A row for each spot, with levels in ${count(columns.length, "column")}: ${quoteAll(columns.map((column) => header[column]))}.`,
      ...(others.length > 0
        ? [phrase`Not taken as stations: ${quoteAll(others)}; see ${flag("stationColumns")}.`]
        : []),
      ...remarks,
      ...readings.remarks,
    ],
  };
}

/** One column of levels beside two of other values is a row for each reading. */
function isLongWithoutHeader({ hasHeader, header, options }: Sheet, levels: readonly number[]): boolean {
  return !hasHeader && options.stationColumns === undefined && levels.length === 1 && header.length > 2;
}

/** Where the stations are numbered, as in `spot,1,2,3`, the header looks like data to any other reader. */
function withHeader(sheet: Sheet): { header: readonly string[]; rows: () => Iterable<Row> } {
  const [first] = sheet.sample;
  const cells = first?.cells.slice(1) ?? [];
  const isHeader =
    !sheet.hasHeader &&
    first !== undefined &&
    new Set(cells).size === cells.length &&
    cells.every((cell) => cell.trim() !== "" && !((readLevel(cell) ?? 0) < 0)) &&
    !((readLevel(first.cells[0]) ?? 0) < 0);
  function* rows(): Generator<Row> {
    for (const row of sheet.rows()) if (!isHeader || row.line > first.line) yield row;
  }
  return { header: isHeader ? sheet.header.map((_, at) => first.cells[at] ?? "") : sheet.header, rows };
}

function identifyColumns(
  sheet: Sheet,
  header: readonly string[],
  columns: readonly number[],
  list: ReadingList,
): number[] {
  const names = new Set<string>();
  return columns.map((column) => {
    const { name, network } = senderIn(header[column]);
    if (name === "") sheet.fail(sheet.line, `found levels in column ${column + 1}, and no name above them`);
    if (names.has(name) && !readAddress(name))
      sheet.fail(
        sheet.line,
        `found two columns of levels named ${quote(name)}, expected one for each station`,
      );
    names.add(name);
    return list.identify(name, network);
  });
}

/** The columns that may name the spots, the most telling first. */
function nameColumns(sheet: Sheet, stations: ReadonlySet<number>): number[] {
  const usual = [fieldColumn(sheet, "spot"), fieldColumn(sheet, "station"), sheet.column("name")];
  const more = sheet.options.selfScans
    ? [0]
    : [
        ...fieldColumns(sheet.headings, "spot"),
        ...usualColumns(sheet.headings, "name").flat(),
        ...fieldColumns(sheet.headings, "scan"),
      ];
  return [...new Set([...usual, ...more])].flatMap((column) =>
    column === undefined || stations.has(column) ? [] : column,
  );
}
