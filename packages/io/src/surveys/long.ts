/** A row for each reading, with its spot, station and level, as in WiGLE's files. Time O(bytes). */
import { give, phrase } from "@cf/core";
import { readsAsBefore } from "../base/editions.js";
import { count, quote } from "../base/wording.js";
import { forEachDecoded } from "../tables/decoded-rows.js";
import type { Row } from "../tables/grid.js";
import type { Sheet } from "../tables/sheet.js";
import { fieldColumn } from "./fields.js";
import { levelAt } from "./levels.js";
import { LongSpots } from "./long-spots.js";
import { ReadingList, type Walk } from "./readings.js";
import { clientRows, isWigle } from "./scanner-logs.js";
import type { LongColumns } from "./table-shape.js";
import { TuningReader } from "./tuning.js";

/** What a row's cells come to where they name no spot or station. */
const [NONE, LEFT_OUT, CLIENT] = [-1, -2, -3];
const WIFI = /^\s*(wi-?fi|wlan|802\.11.*)?\s*$/i;

export async function readLong(sheet: Sheet, { station, level }: LongColumns): Promise<Walk> {
  const [network, channel, frequency, band] = (["network", "channel", "frequency", "band"] as const).map(
    (field) => fieldColumn(sheet, field, level) ?? -1,
  );
  const technology = technologyColumn(sheet, station);
  const spots = new LongSpots(sheet, station, level);
  const list = new ReadingList(sheet.grid.file, sheet.options);
  const devices = clientRows(sheet);
  const isEarlier = readsAsBefore(sheet.options);
  let hasClients = false;
  // Logs that were joined repeat their header.
  const leftOut = (row: Row): number | undefined => {
    if (row.cells[level] === sheet.header[level] || !WIFI.test(row.cells[technology] ?? "")) return LEFT_OUT;
    if (!devices?.isClient(row)) return undefined;
    hasClients = true;
    return isEarlier ? undefined : CLIENT;
  };
  const tunings = new TuningReader(sheet.options);
  const sender = ({ cells, line }: Row): number => {
    const name = cells[station].trim();
    const tuning = tunings.read(
      (cause) => sheet.fail(line, cause),
      cells[channel],
      cells[frequency],
      cells[band],
    );
    return name === "" ? NONE : list.identify(name, cells[network]?.trim(), tuning);
  };
  const columns = (...wanted: number[]): number[] =>
    [...wanted, technology, devices?.column ?? -1].filter((column) => column >= 0);
  let [foreign, unplaced, clients] = [0, 0, 0];
  await forEachDecoded(
    sheet,
    [
      {
        columns: columns(...spots.columns),
        decode: (row, number) => leftOut(row) ?? spots.find(row, number) ?? NONE,
      },
      {
        columns: columns(station, network, channel, frequency, band),
        decode: (row) => leftOut(row) ?? sender(row),
      },
      { columns: columns(level), decode: (row) => (leftOut(row) ? NaN : levelAt(sheet, row, level)) },
    ],
    (values, line) => {
      const spot = values[0];
      const sighting = values[1];
      if (spot >= 0 && sighting >= 0) list.add(spot, sighting, values[2]);
      else if (spot === LEFT_OUT) foreign++;
      else if (spot === CLIENT) clients++;
      else if (spot === NONE) unplaced++;
      else if (values[2] < 0)
        sheet.fail(line, `found a level and nothing in ${sheet.label(station)}, expected its station`);
    },
  );
  const isUnplaced = spots.count === 0 && unplaced > 0;
  if (isUnplaced && !isEarlier) {
    const fix = phrase`scan again with a GPS fix, or ${give("spotColumn")} a column that tells the spots apart, such as the time`;
    sheet.fail(sheet.line, phrase`no row has a place: ${spots.label} are empty or 0 throughout; ${fix}`);
  }
  const readings = await list.finish(spots.count, sheet.grid.pace);
  const tuned = [frequency, channel].find((column) => column >= 0);
  const used = [
    `the spot in ${spots.label}`,
    `the station in ${sheet.label(station)}`,
    `the level in ${sheet.label(level)}`,
    ...(tuned === undefined ? [] : [`the channel in ${sheet.label(tuned)}`]),
  ];
  const why =
    technology < 0 ? "repeating the header" : `without ${quote("WIFI")} in ${sheet.label(technology)}`;
  const { remarks, ...described } = await spots.finish();
  return {
    ...readings,
    ...described,
    changes: [
      ...readings.changes,
      tunings.change,
      hasClients && "clients count as stations; today their rows are left out.",
      spots.sawNoFix && "latitude and longitude 0 are a spot; today they stand for no GPS fix.",
      isUnplaced && "no row has a place, so there is no spot; today such a file is refused.",
    ],
    remarks: [
      `A row for each reading, with ${used.join(", ")}.`,
      ...(foreign > 0 ? [`Left out ${count(foreign, "row")} ${why}.`] : []),
      ...(clients > 0 ? [`Left out ${count(clients, "row")} of clients, which are no access points.`] : []),
      ...(unplaced > 0 ? [`Left out ${count(unplaced, "row")} without a place.`] : []),
      ...remarks,
      ...readings.remarks,
    ],
  };
}

/** The column that tells Wi-Fi from Bluetooth and cells, or -1. */
function technologyColumn(sheet: Sheet, station: number): number {
  const column = fieldColumn(sheet, "technology", station) ?? -1;
  return isWigle(sheet) || sheet.sample.some(({ cells }) => /^wi-?fi$/i.test(cells[column] ?? ""))
    ? column
    : -1;
}
