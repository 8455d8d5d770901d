/** Reads stations, then their clients from a file of any format with places. */

import type { PlaneProblem } from "@cf/core";
import { withChanges } from "../base/editions.js";
import { Numbering } from "../bytes/numbering.js";
import type { OpenFile } from "../bytes/open.js";
import { labelsOf } from "../input/names.js";
import type { Reading } from "../input/reading.js";
import { openSheet, sideOptions } from "../tables/open-sheet.js";
import type { Role } from "../tables/roles.js";
import { withTerms } from "../terms/term-columns.js";
import { withDeclaredDatums } from "./datums.js";
import { doubtsOfDegrees, onOneGround } from "./ground.js";
import { hasPlaces } from "./place-columns.js";
import { readSiteTable } from "./site-table.js";
import type { SiteFile, SiteReader, SiteRequest } from "./sites.js";
import { planeProblem } from "./stations.js";

export interface StationReading extends Reading {
  /** The reader of the clients' file, unless that is a table. */
  readonly clientReader?: SiteReader;
}

export const COORDINATES: readonly Role[] = ["lat", "lon", "x", "y", "position"];

export async function readStations(
  reading: StationReading,
  read: (request: SiteRequest) => Promise<SiteFile>,
): Promise<PlaneProblem> {
  const { file, side, options } = reading;
  const wantsRange = options.range === undefined && !options.anyDisk;
  const groups = options.group === undefined ? undefined : new Numbering<string>();
  const files = [await read({ role: "Stations", wantsRange, groups, hasClients: side !== undefined })];
  if (side) files.push(await readClients(reading, side, files[0], { role: "Clients", wantsRange, groups }));
  const placed = await onOneGround(await withDeclaredDatums(files, options), options, (side ?? file).pace);
  const changes = new Set(placed.flatMap(({ changes = [] }) => changes));
  const plane = withChanges(planeProblem(placed, options, groups?.names), options, [...changes]);
  const remarks = [
    ...(plane.remarks ?? []),
    ...doubtsOfDegrees(files, plane.stations.range ?? plane.clients?.range, options),
  ];
  const problem = withTerms(
    { ...plane, ...labelsOf(files[1]?.manyNames), remarks },
    ...files.map(({ terms }) => terms),
  );
  if (options.interferenceRange === undefined) return problem;
  const { withInterference } = await import("./interference.js");
  return withInterference(problem, options.interferenceRange, placed[0].meters ?? placed[1]?.meters);
}

async function readClients(
  reading: StationReading,
  side: OpenFile,
  stations: SiteFile,
  asked: SiteRequest,
): Promise<SiteFile> {
  const { options, clientReader } = reading;
  const { surface, system, groupHeader = options.group } = stations;
  const settled = options.rangeColumn !== undefined && stations.sites.range !== undefined;
  const request = { ...asked, wantsRange: asked.wantsRange && !settled, surface, crs: system?.name };
  const shared = COORDINATES.filter((role) => !stations.lacking.includes(role));
  const beside = { ...sideOptions(reading, side, shared), group: groupHeader };
  if (clientReader && side.kind === "text") return clientReader(side, beside, request);
  const sheet = await openSheet(side, beside, hasPlaces);
  // In a known system, stations with x and y may have clients with latitude and longitude.
  if (surface === "flat" && system?.toDegrees && !sheet.has("x", "y")) request.surface = "sphere";
  if (options.crs !== undefined && sheet.has("x", "y") && !sheet.has("lat", "lon")) request.surface = "flat";
  return readSiteTable(sheet, request);
}
