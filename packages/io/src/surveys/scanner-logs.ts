/** What the logs of airodump-ng, Kismet and WiGLE hold besides the readings of access points. */

import { readAddress } from "../tables/addresses.js";
import type { Row } from "../tables/grid.js";
import type { Sheet } from "../tables/sheet.js";
import { type PlaceColumns, readCoordinate } from "./places.js";

const ROLE = /^((net|dev|device|node)?type|role|mode|kind|kismetdevicebasetype)$/;
const ACCESS_POINT = /^\s*(wi-?fi )?(ap|access ?point|infrastructure|master)\s*$/i;
const OTHER_DEVICE =
  /^\s*((wi-?fi )?(client|sta|station|probe|data|bridged|device|wds( device)?)|bt|ble|btle|br\/edr|bluetooth)\s*$/i;

function hasKeys({ headings }: Sheet, ...keys: string[]): boolean {
  return keys.every((wanted) => headings.some(({ key }) => key === wanted));
}

export function isWigle(sheet: Sheet): boolean {
  return hasKeys(sheet, "authmode", "firstseen");
}

export function isAirodumpLog(sheet: Sheet): boolean {
  return hasKeys(sheet, "localtime", "gpstime", "bssid");
}

function isAirodumpSummary(sheet: Sheet): boolean {
  return hasKeys(sheet, "firsttimeseen", "privacy", "beacons");
}

/** Why a scanner's list of networks is no survey. Nothing for any other table. */
export function summaryFault(sheet: Sheet): string | undefined {
  if (!isAirodumpSummary(sheet) && !hasKeys(sheet, "nettype", "bestquality")) return undefined;
  const fix = "give airodump-ng's .log.csv, or Kismet's log as WiGLE CSV";
  return `found a scanner's summary with one level for each network, expected the levels at each spot; ${fix}`;
}

export interface ClientRows {
  readonly column: number;
  readonly isClient: (row: Row) => boolean;
}

/** The rows of phones and other devices that are no access points, where a column tells them. */
export function clientRows(sheet: Sheet): ClientRows | undefined {
  if (isAirodumpSummary(sheet)) {
    // A second table follows the first, and has each client's access point where the first has the encryption.
    const column = sheet.headings.findIndex(({ key }) => key === "privacy");
    const isClient = ({ cells }: Row): boolean =>
      /BSSID|not associated/.test(cells[column]) || readAddress(cells[column].trim()) !== undefined;
    return { column, isClient };
  }
  const column = sheet.headings.findIndex(
    ({ key }, at) =>
      ROLE.test(key) &&
      (isAirodumpLog(sheet) || sheet.sample.some(({ cells }) => ACCESS_POINT.test(cells[at] ?? ""))),
  );
  return column < 0 ? undefined : { column, isClient: ({ cells }) => OTHER_DEVICE.test(cells[column]) };
}

/**
 * Whether latitude and longitude 0 stand for "no GPS fix". They do not on a floor plan that was saved under those
 * names, which shows in other places on its axes.
 */
export function marksNoFix(sheet: Sheet, { surface, x = -1, y = -1 }: PlaceColumns): boolean {
  const isOnOneAxis = ({ cells }: Row): boolean =>
    (readCoordinate(cells[x]) === 0) !== (readCoordinate(cells[y]) === 0);
  return isWigle(sheet) || (surface === "sphere" && !sheet.sample.some(isOnOneAxis));
}
