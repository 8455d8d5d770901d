/** The rows, places and terms of a survey's stations. */
import { flag, give, InputError, phrase, type SurveyProblem } from "@cf/core";
import type { Reading } from "../input/reading.js";
import { headerSheet } from "../tables/header-sheet.js";
import { addressColumn, type StationTable, stationRows } from "../terms/station-table.js";
import { readTerms, termOptions } from "../terms/term-columns.js";
import type { Station } from "./ownership.js";
import { PlaceList, placeColumns } from "./places.js";
import type { Sender } from "./readings.js";
import { Roster } from "./roster.js";

export function rosterOf({ sheet, rows, names }: StationTable): Roster {
  const column = addressColumn(sheet);
  return new Roster({
    names,
    addresses: column === undefined ? undefined : rows.map(({ cells }) => cells[column]),
    fail: (row, cause) => sheet.fail(rows[row].line, cause),
  });
}

export async function describeStations(
  stations: readonly Station[],
  senders: readonly Sender[],
  table: StationTable | undefined,
  reading: Reading,
): Promise<Pick<SurveyProblem, "stationRows" | "stationPositions" | "addresses" | "terms">> {
  const addressesOf = ({ radio }: Station): string[] => {
    const own = radio?.senders.flatMap((at) => (senders[at].isAddress ? senders[at].name : []));
    return [...new Set(own)].sort();
  };
  const addresses = senders.some(({ isAddress }) => isAddress) ? stations.map(addressesOf) : undefined;
  const vertex = Int32Array.from(stations.keys());
  if (!table) return { addresses, ...(await madeTable(stations, vertex, reading)) };
  const { sheet, rows } = table;
  const columns = placeColumns(sheet);
  const places = new PlaceList();
  for (const { cells } of rows) places.addRow(cells, columns);
  return {
    addresses,
    stationRows: stationRows(table, vertex),
    stationPositions: places.finish(columns.surface),
    terms: await readTerms({ sheet, rows: () => rows }),
  };
}

async function madeTable(
  stations: readonly Station[],
  vertex: Int32Array,
  { file, options }: Reading,
): Promise<Pick<SurveyProblem, "stationRows" | "terms">> {
  const hasChannels = stations.some(({ radio }) => radio?.channel !== undefined);
  const header = hasChannels ? ["name", "channel"] : ["name"];
  const rows = stations.map(({ name, radio }) =>
    hasChannels ? [name, String(radio?.channel ?? "")] : [name],
  );
  const sheet = headerSheet(file.name, header, options, () => ({ file: file.name }));
  const unknown = termOptions(options).find(
    (option) => !header.includes(String(options[option]).toLowerCase()),
  );
  if (unknown) {
    const has = hasChannels ? 'only "name" and "channel"' : "no channel";
    const cause = phrase`${flag(unknown)} names a column of the stations' table, and the survey gives them ${has}; ${give("stations")}`;
    throw new InputError("usage", cause, { file: file.name });
  }
  const terms = await readTerms({ sheet, rows: () => rows.map((cells) => ({ cells, line: 0 })) });
  return { stationRows: { table: { header, rows }, vertex, nameColumn: 0, given: false }, terms };
}
