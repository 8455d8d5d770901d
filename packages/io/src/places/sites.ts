/** Collects stations or clients from the rows of any format, and refuses places and ranges that cannot be. */

import {
  flag,
  InputError,
  LIMITS,
  type PackedNames,
  type Place,
  type PlaneProblem,
  phrase,
  type Remark,
  requireWithinLimit,
  type Sites,
  type Terms,
  type Words,
} from "@cf/core";
import { readsAsBefore } from "../base/editions.js";
import { quote } from "../base/wording.js";
import { floats, integers } from "../bytes/column.js";
import type { Numbering } from "../bytes/numbering.js";
import type { TextFile } from "../bytes/text-file.js";
import { NamePacker } from "../input/names.js";
import { type CellReader, readCells } from "../tables/cells.js";
import type { Row } from "../tables/grid.js";
import { rowNameColumn } from "../tables/name-column.js";
import type { Role } from "../tables/roles.js";
import type { Sheet, SheetOptions } from "../tables/sheet.js";
import { METERS } from "../tables/units.js";
import { readPlacedTerms } from "../terms/term-columns.js";
import { coordinateSystem } from "./coordinate-systems.js";
import type { CoordinateSystem } from "./projections.js";
import { otherPlaces, STOPS_CHANGE } from "./transit-stops.js";

/** A row's x and y, or its longitude and latitude; NaN if it has none. */
export type PlaceReader = (cells: CellReader, row: Row) => readonly [number, number];

export interface PlaceColumns {
  readonly surface: PlaneProblem["surface"];
  /** The columns, as the summary names them. */
  readonly description: string;
  readonly read: PlaceReader;
  /** Set where each coordinate is the number in one cell. */
  readonly columns?: { readonly x: number; readonly y?: number };
  readonly unit?: string;
  /** The cells are points in well-known text, which may be of any coordinate system. */
  readonly isWkt?: boolean;
  /** The coordinate system that the cells name. */
  readonly crs?: string;
  /** Release 0.1 took other columns of this table, or read these in another way. */
  readonly revised?: boolean;
}

/** Stations or clients as one file gives them. */
export interface SiteFile {
  readonly name: string;
  readonly surface: PlaneProblem["surface"];
  readonly sites: Sites;
  /** The coordinate system, where one is declared. */
  readonly system?: CoordinateSystem;
  /** The meters in one unit of the coordinates, and in one of the ranges, where the file says. */
  readonly meters?: number;
  readonly rangeMeters?: number;
  /** The range column, as messages name it. */
  readonly rangeLabel?: string;
  /** The header of the group column. */
  readonly groupHeader?: string;
  /** The coordinates whose option names a column that this file lacks. */
  readonly lacking: readonly Role[];
  /** By row, the names of clients that are too many for `sites.names`. */
  readonly manyNames?: PackedNames;
  /** The columns that options name. */
  readonly terms?: Terms;
  /** Release 0.1 read this file in another way that was fair too. */
  readonly revised?: boolean;
  /** Set for columns of latitude and longitude: the codes in a column `crs` beside them. */
  readonly angleCodes?: readonly string[];
  /** The data rows that are neither stations nor clients. */
  readonly leftOut?: ReadonlySet<number>;
  /** Where releases before edition 3 read this file in another way. */
  readonly changes?: readonly string[];
  readonly remarks: readonly Remark[];
}

export interface SiteRequest {
  readonly role: "Stations" | "Clients";
  /** False if an option makes ranges in the file needless. */
  readonly wantsRange: boolean;
  /** For stations: there are clients, whose columns the options may name instead. */
  readonly hasClients?: boolean;
  /** With `--group`, the groups of both files. */
  readonly groups?: Numbering<string>;
  /** For clients: the surface and the coordinate system of the stations. */
  readonly surface?: PlaneProblem["surface"];
  readonly crs?: string;
}

export type SiteReader = (file: TextFile, options: SheetOptions, request: SiteRequest) => Promise<SiteFile>;

/** What to advise for coordinates that are off the globe. */
export interface Fixes {
  readonly swapped: Words;
  readonly projected: Words;
}

/** Only stations keep their rows, and past this many clients their names stay packed. */
const MOST_CLIENT_NAMES = 100_000;

/** A declared `crs` overrides the surface of the `places`. */
export async function readSites(
  sheet: Sheet,
  request: SiteRequest,
  places: PlaceColumns & { readonly fixes: Fixes },
): Promise<SiteFile> {
  const { role, wantsRange, hasClients, groups } = request;
  const { file } = sheet.grid;
  const system =
    places.crs === undefined ? undefined : await coordinateSystem(places.crs, file, sheet.options);
  const surface = system?.surface ?? places.surface;
  const isStations = role === "Stations";
  const range = wantsRange && !(hasClients && sheet.lacksNamed("range")) ? sheet.column("range") : undefined;
  const name = isStations ? sheet.column("name") : rowNameColumn(sheet, []);
  const group = groups && groupColumn(sheet, isStations);
  const meters = surface === "sphere" ? 1 : (system?.meters ?? METERS.get(places.unit ?? ""));
  const rangeMeters = range === undefined ? undefined : METERS.get(sheet.headings[range].unit ?? "");
  const others = await otherPlaces(sheet);
  const leftOut = readsAsBefore(sheet.options) && others?.rows.size ? undefined : others;
  let isChanged = false;
  let packer = new NamePacker();
  const sites = await readCells(sheet, async (cells): Promise<Sites> => {
    packer = new NamePacker();
    const [xs, ys, ranges, ids, groupOf] = [floats(), floats(), floats(), integers(), integers()];
    const [rows, unplaced, names]: [Row[], number[], string[]] = [[], [], []];
    let id = 0;
    await sheet.forEachRow((row) => {
      if (++id > LIMITS.vertices) requireWithinLimit("vertices", id, sheet.place(row.line));
      const [x, y] = places.read(cells, row);
      const isLeftOut = leftOut?.rows.has(id);
      if (others?.rows.has(id) && !(isStations && Number.isNaN(x + y))) isChanged = true;
      if (isStations) rows.push(row);
      else if (name !== undefined) packer.add(row.cells[name]);
      // A plan hands back every row of the stations, while a client without a place would count as unserved.
      if (isLeftOut && !isStations) return;
      if (isLeftOut || Number.isNaN(x + y)) return void unplaced.push(id);
      if (surface === "sphere" && isOffGlobe(x, y)) throw offGlobe(x, y, sheet.place(row.line), places.fixes);
      if (Math.max(Math.abs(x), Math.abs(y)) > Number.MAX_SAFE_INTEGER)
        sheet.fail(row.line, "found a coordinate past the limit of 2^53 - 1", "limit");
      xs.push(x);
      ys.push(y);
      ids.push(id);
      if (name !== undefined && (isStations || ids.length <= MOST_CLIENT_NAMES))
        names.push(row.cells[name].trim());
      if (groups && group !== undefined)
        groupOf.push(groups.add(sheet.groupCell(row, group) || cells.expected(row, group, "a group")));
      if (range === undefined) return;
      const reach = cells.number(row, range, rangeMeters ?? meters);
      ranges.push(
        reach >= 0
          ? reach
          : cells.expected(row, range, phrase`a range of 0 or more; ${flag("range")} gives one range to all`),
      );
    });
    return {
      x: xs.finish(),
      y: ys.finish(),
      row: ids.finish(),
      ...(range !== undefined && { range: ranges.finish() }),
      ...(groups && { group: groupOf.finish() }),
      ...(unplaced.length > 0 && { unplaced }),
      ...(names.length > 0 && names.length === ids.length && { names }),
      ...(isStations && { table: { ...sheet.sourceTable(rows), columns: { ...places.columns, range } } }),
    };
  });
  const terms = await readPlacedTerms({ sheet, rows: () => sheet.rows() }, sites.row, role);
  return {
    name: file,
    surface,
    sites,
    terms,
    manyNames: sites.names ? undefined : packer.finish(),
    system,
    meters,
    rangeMeters,
    rangeLabel: range === undefined ? undefined : sheet.label(range),
    groupHeader: group === undefined || !sheet.hasHeader ? undefined : sheet.header[group],
    lacking: ["lat", "lon", "x", "y"],
    leftOut: leftOut?.rows,
    changes: isChanged ? [STOPS_CHANGE] : [],
    remarks: [
      `${role}: ${places.description}${system ? `, in ${system.title}` : ""}.`,
      ...sheet.remarks,
      ...(leftOut ? [leftOut.note] : []),
    ],
  };
}

function groupColumn(sheet: Sheet, isStations: boolean): number | undefined {
  if (sheet.header.length === 0 && sheet.sample.length === 0) return undefined;
  if (!isStations && sheet.lacksNamed("group")) {
    const fix = phrase`with ${flag("group")}, each client needs its group, in a column named as for the stations`;
    sheet.missing(quote(sheet.options.group ?? ""), fix);
  }
  return sheet.column("group");
}

export function isOffGlobe(longitude: number, latitude: number): boolean {
  return Math.abs(latitude) > 90 || Math.abs(longitude) > 180;
}

function offGlobe(longitude: number, latitude: number, place: Place, fixes: Fixes): InputError {
  const found = `found the latitude ${latitude} and the longitude ${longitude}, expected -90 to 90 and -180 to 180`;
  if (!isOffGlobe(latitude, longitude))
    return new InputError("invalid", phrase`${found}; they look swapped: ${fixes.swapped}`, place);
  const isFar = Math.max(Math.abs(latitude), Math.abs(longitude)) > 360;
  return new InputError(
    "invalid",
    isFar ? phrase`${found}; a decimal mark is missing, or ${fixes.projected}` : found,
    place,
  );
}
