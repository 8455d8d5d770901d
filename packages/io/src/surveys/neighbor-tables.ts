/** A controller's table of neighbors: a row for each reading, with the access point that made it and the one heard. */

import { give, type Phrase, phrase } from "@cf/core";
import { addressStem, readAddress } from "../tables/addresses.js";
import type { Heading } from "../tables/roles.js";
import { fieldColumns } from "./fields.js";

const SCANNER =
  /^((detecting|detected|heard|seen|reported|source|own|local|listening)(by)?(ap|radio)?|ap|accesspoint|radio|device)(mac|macaddr|macaddress|bssid|name|id|serial)?$|^serial$/;
const HEARD = /^(neighbou?r|heard(?!by))/;

export const SELF_SCANS: Phrase = phrase`${give("selfScans")} if each row is an access point's reading of another`;

/** The columns beside that of the `station` which may name the access point that scans. */
export function scannerColumns(headings: readonly Heading[], station: number): number[] {
  const named = headings.flatMap(({ key }, column) => (SCANNER.test(key) ? column : []));
  return [...new Set([...fieldColumns(headings, "station"), ...named])].filter(
    (column) => column !== station && !HEARD.test(headings[column].key),
  );
}

/** Whether a column names several access points that scan. One that only describes the station heard does not. */
export function namesScanners(
  headings: readonly Heading[],
  rows: readonly (readonly string[])[],
  station: number,
): boolean {
  return scannerColumns(headings, station).some((column) => {
    // A radio is often just its band.
    if (!SCANNER.test(headings[column].key) || headings[column].key === "radio") return false;
    const pairs = rows.map((cells) => [cells[column] ?? "", cells[station] ?? ""]).filter(([own]) => own);
    if (new Set(pairs.map(([own]) => own)).size < 2) return false;
    const scannerOf = new Map(pairs.map(([own, heard]) => [heard, own]));
    const isHeardTwice = pairs.some(([own, heard]) => scannerOf.get(heard) !== own);
    const isForeign = (pair: string[]): boolean => {
      const [own, heard] = pair.map((name) => readAddress(name.trim()));
      return own !== undefined && heard !== undefined && deviceStem(own) !== deviceStem(heard);
    };
    return HEARD.test(headings[station].key) || isHeardTwice || pairs.every(isForeign);
  });
}

/** What an access point's own address shares with those of its networks: all but the first byte and the last. */
export function deviceStem(address: string): string {
  return addressStem(address).slice(0, -1);
}
