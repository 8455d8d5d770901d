/** Places with properties, as GeoJSON, KML and GPX hold them. The properties are the columns of a table. */

import type { Place, Remark, SourceTable } from "@cf/core";
import { LIMITS, requireWithinLimit } from "@cf/core";
import type { Floats } from "../bytes/column.js";
import { floats } from "../bytes/column.js";
import { Numbering } from "../bytes/numbering.js";
import type { TextFile } from "../bytes/text-file.js";
import type { Row } from "../tables/grid.js";
import { MOST_COLUMNS } from "../tables/grid.js";
import { cellOf, requireFewCells } from "../tables/records.js";
import type { SheetOptions } from "../tables/sheet.js";
import { Sheet } from "../tables/sheet.js";
import { WGS_84, withCrs } from "./coordinate-systems.js";
import type { Fixes, PlaceReader, SiteFile, SiteRequest } from "./sites.js";
import { readSites } from "./sites.js";

/** The properties that every client needs: its name, and whether it is a stop of GTFS. */
const NAME_KEY = /^(label|title|location_type|\w*(name|id))$/i;

export interface FeatureSource {
  /** For the summary, such as "GPX waypoints". */
  readonly description: string;
  readonly fixes: Fixes;
  readonly crs?: string;
  /** Where a feature stands, by its number from 1. */
  readonly placeOf: (feature: number) => Place;
  /** The GeoJSON that the features came from. Without it, one is made for the plan. */
  readonly geojson?: unknown;
  readonly remarks?: readonly Remark[];
}

export class FeatureList {
  private readonly file: TextFile;
  private readonly options: SheetOptions;
  private readonly keepsProperties: boolean;
  private readonly request: SiteRequest;
  private readonly x: Floats = floats();
  private readonly y: Floats = floats();
  private readonly columns = new Numbering<string>();
  private readonly rows: string[][] = [];

  constructor(file: TextFile, options: SheetOptions, request: SiteRequest) {
    const { role, wantsRange, groups } = request;
    this.keepsProperties =
      role === "Stations" || wantsRange || (groups ?? options.weightColumn) !== undefined;
    this.options = options;
    this.file = file;
    this.request = request;
  }

  get length(): number {
    return this.x.length;
  }

  /** NaN stands for no place. */
  add([x, y]: readonly number[], properties: Iterable<readonly [string, unknown]>): void {
    this.x.push(x);
    this.y.push(y);
    if (this.length > LIMITS.vertices) requireWithinLimit("vertices", this.length, { file: this.file.name });
    const cells: string[] = [];
    for (const [key, value] of properties)
      if (this.keepsProperties || NAME_KEY.test(key)) cells[this.columns.add(key)] = cellOf(value);
    if (this.columns.names.length > MOST_COLUMNS)
      this.file.fail(0, `the features are past the limit of ${MOST_COLUMNS} different properties`, "limit");
    requireFewCells(this.file, this.rows.push(cells) * this.columns.names.length);
  }

  async finish(source: FeatureSource): Promise<SiteFile> {
    const { file, options, x, y, columns, rows: kept } = this;
    const { description, fixes, placeOf, geojson, remarks = [] } = source;
    function* rows(): Generator<Row> {
      yield { cells: columns.names, line: 0 };
      for (let at = 0; at < x.length; at++)
        yield { cells: columns.names.map((_, column) => kept[at][column] ?? ""), line: at + 1 };
    }
    const grid = {
      file: file.name,
      typed: true,
      headed: true,
      pace: file.pace,
      placeOf,
      rows: { [Symbol.iterator]: rows },
    };
    const read: PlaceReader = (_, { line }) => [x.values[line - 1], y.values[line - 1]];
    const places = { surface: "sphere", description, read, crs: source.crs, fixes } as const;
    const found = await readSites(new Sheet(grid, options, () => true), this.request, places);
    const { table } = found.sites;
    const sites = table
      ? {
          ...found.sites,
          table: { ...table, geojson: geojson ?? (await this.collection(table, source.crs)) },
        }
      : found.sites;
    return { ...found, sites, remarks: [...found.remarks, ...remarks] };
  }

  private async collection({ header, rows }: SourceTable, crs = WGS_84): Promise<unknown> {
    const features = await this.file.pace.map(rows, (cells, at) => ({
      type: "Feature",
      geometry: Number.isNaN(this.x.values[at])
        ? null
        : { type: "Point", coordinates: [this.x.values[at], this.y.values[at]] },
      properties: Object.fromEntries(header.map((key, column) => [key, cells[column]])),
    }));
    return withCrs({ type: "FeatureCollection", features }, crs);
  }
}
