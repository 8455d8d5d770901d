/** A survey of any shape, with the user's table of stations or one made from it. */
import { flag, phrase, type Remark, type SurveyProblem, warning } from "@cf/core";
import { readsAsBefore, withChanges } from "../base/editions.js";
import type { Subject } from "../base/options.js";
import { count, quoteAll } from "../base/wording.js";
import { isJson } from "../input/json-outline.js";
import { type Reading, requireOptions } from "../input/reading.js";
import type { Sheet } from "../tables/sheet.js";
import { readStationTable, type StationTable } from "../terms/station-table.js";
import { withTerms } from "../terms/term-columns.js";
import { FIELD_OPTION } from "./fields.js";
import { renameMembers, strongest } from "./heard.js";
import { readLong } from "./long.js";
import { findOwnership, networksOf } from "./ownership.js";
import type { Walk } from "./readings.js";
import { Roster } from "./roster.js";
import { doubtsOfWalk, keepOwnScans, ownAddresses, withScanners } from "./self-scans.js";
import { describeStations, rosterOf } from "./stations.js";
import { COORDINATES, longColumns, openSurveySheet, SHARED_ROLES } from "./table-shape.js";
import { readWide } from "./wide.js";

const SUBJECTS: readonly Subject[] = ["survey", "listed", "terms", "weights", "coordinates"];
const OWN_ADDRESSES = phrase`An address that differs from a scanner's only in the first and the last byte is taken for that scanner's; a column bssids in ${flag("stations")} decides it instead.`;

export async function readSurvey(reading: Reading): Promise<SurveyProblem> {
  const { file, side, options } = reading;
  const { read, sheet, change } = await openWalk(reading);
  const table = side && (await readStationTable(reading, side, COORDINATES));
  requireCoordinates(sheet, table);
  const listed = table && rosterOf(table);
  const plan = table ? undefined : await plannedStations(reading);
  const own = await read((name) => ((listed ?? plan)?.find(name) ?? -1) >= 0);
  const { walk, scanners } = options.selfScans
    ? withScanners(own, file.name)
    : { walk: own, scanners: undefined };
  const names = new Set(scanners?.map((sender) => walk.senders[sender].name));
  const isGuessed = scanners && !options.separateAddresses && !listed?.listsAddresses;
  const found = [...(isGuessed ? ownAddresses(walk, scanners) : [])].filter(
    ([sender]) => (listed?.find(walk.senders[sender].name) ?? -1) < 0,
  );
  const owners = new Map(readsAsBefore(options) ? [] : found);
  const ownership = await findOwnership(walk, {
    file,
    options,
    table: listed,
    plan,
    scanners: names,
    owners,
  });
  const { stations, neighbors, band } = ownership;
  const memberOf = new Int32Array(walk.senders.length).fill(-1);
  [...stations, ...neighbors].forEach(({ radio }, member) => {
    for (const sender of radio?.senders ?? []) memberOf[sender] = member;
  });
  const scanner = scanners && Int32Array.from(scanners, (sender) => memberOf[sender]);
  const heard = await renameMembers(walk.heard, memberOf, strongest, file.pace, scanner);
  const { edgeNames, spotNames, spotPositions } = walk;
  const described = await describeStations(stations, walk.senders, table, reading);
  const networks = networksOf(walk.senders);
  const survey: SurveyProblem = {
    kind: "survey",
    vertexCount: stations.length,
    vertexNames: stations.map(({ name }) => name),
    ...heard,
    ...described,
    edgeNames,
    spotNames,
    spotPositions,
    scanner,
    band,
    ...(networks.length > 0 && { networks }),
    neighbors: neighbors.map(({ name, channel }) => ({ name, channel })),
    remarks: [...walk.remarks, ...(sheet?.remarks ?? []), ...(table?.remarks ?? []), ...ownership.remarks],
  };
  const kept = keepOwnScans(withTerms(survey, walk.terms));
  const remarks = [
    ...(kept.remarks ?? []),
    ...(owners.size > 0 ? [OWN_ADDRESSES] : []),
    ...(scanners ? [] : doubtsOfWalk(walk)),
    ...hearingNotes(kept, table !== undefined),
  ];
  return withChanges({ ...kept, remarks }, options, [
    change,
    ...walk.changes,
    found.length > 0 && "a scanner and the addresses of its networks are stations apart; today they are one.",
  ]);
}

interface OpenWalk {
  readonly sheet?: Sheet;
  /** Set if earlier releases found another shape. */
  readonly change?: string;
  readonly read: (isListed: (name: string) => boolean) => Promise<Walk>;
}

/** Finds the shape, and refuses the options that do not fit it. */
async function openWalk(reading: Reading): Promise<OpenWalk> {
  const { file, side, options } = reading;
  if (file.kind === "text" && isJson(file)) {
    requireOptions(reading, "a survey in JSON", [...SUBJECTS, "longSurvey"]);
    const [{ readingRows, wrappedRows }, { readScans }] = await Promise.all([
      import("./scan-records.js"),
      import("./scans.js"),
    ]);
    const rows = readingRows(file, options);
    const wrapped = rows ? undefined : wrappedRows(file, options);
    const sheet = rows ?? (readsAsBefore(options) ? undefined : wrapped);
    const columns = sheet && longColumns(sheet);
    const change =
      wrapped && "all readings are one scan; today each belongs to the spot or scanner that it names.";
    return { change, read: () => (sheet && columns ? readLong(sheet, columns) : readScans(file, options)) };
  }
  const subjects: Subject[] = [...SUBJECTS, "cells", file.kind === "archive" ? "workbook" : "delimited"];
  requireOptions(reading, "a survey", [...subjects, "wideSurvey", "longSurvey"]);
  const sheet = await openSurveySheet(file, { ...options, shared: side && SHARED_ROLES });
  const columns = longColumns(sheet);
  return { sheet, read: (isListed) => (columns ? readLong(sheet, columns) : readWide(sheet, isListed)) };
}

/** An option for a coordinate may name a column of either table, and must name one. */
function requireCoordinates(sheet: Sheet | undefined, table: StationTable | undefined): void {
  const lacking = COORDINATES.find((role) => sheet?.lacksNamed(role) && table?.sheet.lacksNamed(role));
  if (lacking) sheet?.named(FIELD_OPTION[lacking] ?? "xColumn");
}

async function plannedStations({ plan, options }: Reading): Promise<Roster | undefined> {
  const rows = plan && (await (await import("./planned-names.js")).plannedNames(plan, options));
  return rows && new Roster(rows);
}

function hearingNotes(survey: SurveyProblem, isListed: boolean): Remark[] {
  const { vertexCount, vertexNames, offsets, members, scanner } = survey;
  const isHeard = new Uint8Array(vertexCount);
  let most = 0;
  for (let spot = 0; spot + 1 < offsets.length; spot++) {
    let ours = scanner ? 1 : 0;
    if (scanner) isHeard[scanner[spot]] = 1;
    for (let i = offsets[spot]; i < offsets[spot + 1]; i++) {
      if (members[i] >= vertexCount) continue;
      isHeard[members[i]] = 1;
      ours++;
    }
    most = Math.max(most, ours);
  }
  const silent = vertexNames.filter((_, station) => !isHeard[station]);
  const never = `${count(silent.length, isListed ? "listed station" : "station")}: ${quoteAll(silent)}.`;
  const scanning = new Set(scanner);
  const isApart = scanning.size > 1 && members.length > 0 && !members.some((member) => scanning.has(member));
  return [
    ...(isApart
      ? [
          warning(
            "scanners-unheard",
            phrase`no scan hears a station that scans. If they go by other names there, list their addresses in ${flag("stations")}.`,
          ),
        ]
      : []),
    ...(silent.length > 0
      ? [isListed ? warning("unheard-stations", `no spot hears ${never}`) : `No spot hears ${never}`]
      : []),
    ...(most < 2 && offsets.length > 1
      ? [
          warning(
            "no-overlap",
            "no spot hears two stations, so nothing can conflict. A survey must record all that a spot hears.",
          ),
        ]
      : []),
  ];
}
