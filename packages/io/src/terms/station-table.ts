/** The file of `--stations`: a row for each station, under a name that it alone has. */
import { flag, phrase, type Remark, requireWithinLimit, type StationRows } from "@cf/core";
import { quote } from "../base/wording.js";
import type { OpenFile } from "../bytes/open.js";
import { isJson } from "../input/json-outline.js";
import type { Reading } from "../input/reading.js";
import type { Row } from "../tables/grid.js";
import { openSheet, sideOptions } from "../tables/open-sheet.js";
import { type Heading, type Role, readHeading, usualColumns } from "../tables/roles.js";
import type { Sheet } from "../tables/sheet.js";
import { unguardFormula } from "../tables/write-table.js";

export interface StationTable {
  readonly sheet: Sheet;
  readonly rows: readonly Row[];
  readonly names: readonly string[];
  readonly nameColumn: number;
  readonly remarks: readonly Remark[];
}

const NAMES = [
  /^(ap|accesspoint|radio|host|device|vertex|node)name$/,
  /^(ap|accesspoint|radio|vertex|node)(id)?$/,
  /^(bssids?|mac|macaddress)$/,
];

/** A column called `name` wins, and one called `id` comes after the other usual names. */
export function stationNameColumn(headings: readonly Heading[]): number | undefined {
  const own = NAMES.map((pattern) => headings.findIndex(({ key }) => pattern.test(key)));
  const usual = usualColumns(headings, "name").flat();
  const best = usual.filter((column) => /name$|^station$/.test(headings[column].key));
  return [...best, own[0], own[1], ...usual, own[2]].find((column) => column >= 0);
}

export async function readStationTable(
  reading: Reading,
  file: OpenFile,
  shared: readonly Role[],
): Promise<StationTable> {
  if (file.kind === "text" && isJson(file))
    file.fail(0, phrase`found JSON, expected a table for ${flag("stations")}`);
  const sheet = await openSheet(
    file,
    sideOptions(reading, file, shared),
    (has, cells) => has("name") || stationNameColumn(cells.map(readHeading)) !== undefined,
  );
  if (sheet.header.length === 0) sheet.fail(1, "the file is empty, expected a row for each station");
  const nameColumn =
    sheet.named("nameColumn") ??
    (sheet.hasHeader ? stationNameColumn(sheet.headings) : 0) ??
    sheet.missing("a header over the stations' names", phrase`name their column with ${flag("nameColumn")}`);
  const rows: Row[] = [];
  const lines = new Map<string, number>();
  await sheet.forEachRow((row) => {
    const name = unguardFormula(row.cells[nameColumn]).trim();
    if (name === "")
      sheet.fail(row.line, `found nothing in ${sheet.label(nameColumn)}, expected a station's name`);
    if (lines.has(name))
      sheet.fail(
        row.line,
        `found ${quote(name)} again after line ${lines.get(name)}, expected one row for each station`,
      );
    lines.set(name, row.line);
    requireWithinLimit("vertices", rows.push(row), { file: file.name, line: row.line });
  });
  const addresses = addressColumn(sheet);
  const by = `${sheet.label(nameColumn)}${addresses === undefined ? "" : ` and ${sheet.label(addresses)}`}`;
  const remarks = [`The stations are the rows of ${file.name}, matched by ${by}.`, ...sheet.remarks];
  return { sheet, rows, names: [...lines.keys()], nameColumn, remarks };
}

export function addressColumn(sheet: Sheet): number | undefined {
  const usual = sheet.headings.findIndex(({ key }) => key === "bssids");
  return sheet.named("bssidColumn") ?? (usual < 0 ? undefined : usual);
}

export function stationRows({ sheet, rows, nameColumn }: StationTable, vertex: Int32Array): StationRows {
  return {
    table: sheet.sourceTable(rows),
    vertex,
    nameColumn,
    given: true,
  };
}
