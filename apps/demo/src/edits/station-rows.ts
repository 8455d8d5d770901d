/** The user's table after edits of its stations. Only the cells of a place or a range that changed are written. */
import type { PlaneProblem, ProblemOptions, Sites, SourceTable } from "@cf/core";
import { withOwnTable } from "./site-table.js";

export interface Station {
  /** Its index among the stations that were read. One that was added has none. */
  readonly site?: number;
  readonly x: number;
  readonly y: number;
  readonly range?: number;
}

interface EditedRows extends Pick<Sites, "row" | "unplaced" | "table"> {
  /** With these, the plan's CSV reads as the edited problem. */
  readonly options: ProblemOptions;
}

/** A row of the edited table: where it was, from 0, and its station if it has a place. */
interface Entry {
  readonly from?: number;
  readonly station?: Station;
}

interface Feature {
  readonly geometry?: { readonly coordinates?: readonly unknown[] } | null;
  readonly properties?: object | null;
}

export function editedRows(base: PlaneProblem, stations: readonly Station[]): EditedRows {
  const sites = withOwnTable(base.surface, base.stations);
  const entries = entriesOf(sites, stations);
  const { table, options } = withRangeColumn(sites, stations, base.options ?? {});
  const { columns = {} } = table;
  const mark = decimalMark(sites, options);
  /** What a row must say anew. */
  const changesOf = (station?: Station): Partial<Station> => {
    const { site = -1, x, y, range } = station ?? {};
    const hasCell = sites.table.columns?.range !== undefined && range === sites.range?.[site];
    const inCell = range === undefined ? range : Number((range / (columns.rangeUnit ?? 1)).toPrecision(15));
    return {
      x: x === sites.x[site] ? undefined : x,
      y: y === sites.y[site] ? undefined : y,
      range: hasCell || columns.range === undefined ? undefined : inCell,
    };
  };
  const rows = entries.map(({ from = -1, station }) => {
    const changes = changesOf(station);
    const cells = [...(table.rows[from] ?? table.header.map(() => ""))];
    for (const key of ["x", "y", "range"] as const) {
      const [column, value] = [columns[key], changes[key]];
      if (column !== undefined && value !== undefined) cells[column] = String(value).replace(".", mark);
    }
    return cells;
  });
  const rowsWhere = (placed: boolean): number[] =>
    entries.flatMap(({ station }, at) => (Boolean(station) === placed ? at + 1 : []));
  return {
    row: Int32Array.from(rowsWhere(true)),
    unplaced: sites.unplaced && rowsWhere(false),
    table: { ...table, rows, geojson: table.geojson && editedFeatures(table, entries, changesOf) },
    // These three describe the bytes of the file that was read.
    options: { ...options, sheet: undefined, encoding: undefined, delimiter: undefined },
  };
}

/** Rows without a place stay, those of removed stations go, and added stations come last. */
function entriesOf({ row, table }: Sites & { table: SourceTable }, stations: readonly Station[]): Entry[] {
  const entries: (Entry | undefined)[] = table.rows.map((_, from) => ({ from }));
  for (const id of row) entries[id - 1] = undefined;
  for (const station of stations) {
    if (station.site === undefined) entries.push({ station });
    else entries[row[station.site] - 1] = { from: row[station.site] - 1, station };
  }
  return entries.filter((entry) => entry !== undefined);
}

/** Once a range differs from the one that an option gave to all, the ranges need a column of their own. */
function withRangeColumn(
  { table, range }: Sites & { table: SourceTable },
  stations: readonly Station[],
  options: ProblemOptions,
): { table: SourceTable; options: ProblemOptions } {
  if (options.range === undefined || stations.every((station) => station.range === range?.[0]))
    return { table, options };
  const taken = new Set(table.header.map((name) => name.trim().toLowerCase()));
  let name = "range";
  while (taken.has(name)) name = `edited_${name}`;
  // A row of a sheet may reach past its header.
  const width = table.rows.reduce((most, cells) => Math.max(most, cells.length), table.header.length);
  const widened = (cells: readonly string[], last: string): string[] =>
    Array.from({ length: width + 1 }, (_, at) => (at < width ? (cells[at] ?? "") : last));
  return {
    table: {
      ...table,
      header: widened(table.header, name),
      rows: table.rows.map((cells) => widened(cells, "")),
      columns: { ...table.columns, range: width, rangeUnit: 1 },
    },
    options: { ...options, range: undefined, rangeColumn: name },
  };
}

/** The one that the table's places and ranges use, so that it never has two. */
function decimalMark(sites: Sites & { table: SourceTable }, options: ProblemOptions): string {
  const { rows, columns = {} } = sites.table;
  const hasComma = (["x", "y", "range"] as const).some((key) =>
    sites.row.some((id, site) => {
      const cell = rows[id - 1][columns[key] ?? -1] ?? "";
      if (!/\d,\d/.test(cell)) return false;
      // Only a comma before three digits can group thousands.
      const value = (sites[key]?.[site] ?? 0) / (key === "range" ? (columns.rangeUnit ?? 1) : 1);
      return !/\d,\d{3}(?!\d)/.test(cell) || Math.abs(value) < 1000;
    }),
  );
  return options.decimal ?? (hasComma ? "," : ".");
}

function editedFeatures(
  { geojson, header, columns }: SourceTable,
  entries: readonly Entry[],
  changesOf: (station?: Station) => Partial<Station>,
): unknown {
  const { features } = geojson as { features: readonly Feature[] };
  const edited = entries.map(({ from = -1, station }) => {
    const { x, y, range } = changesOf(station);
    const feature = features[from] ?? { type: "Feature", properties: {} };
    const height = feature.geometry?.coordinates?.flat().slice(2) ?? [];
    const point = { type: "Point", coordinates: [station?.x, station?.y, ...height] };
    return {
      ...feature,
      ...((x ?? y) !== undefined && { geometry: point, bbox: undefined }),
      ...(range !== undefined && {
        properties: { ...feature.properties, [header[columns?.range ?? -1]]: range },
      }),
    };
  });
  return { ...(geojson as object), bbox: undefined, features: edited };
}
