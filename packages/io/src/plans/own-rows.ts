/** The user's own table of stations or points, which a plan hands back with one more column. */
import type { Problem, SourceTable } from "@cf/core";

export interface OwnRows {
  readonly table: SourceTable;
  /** The data rows that are vertices. */
  readonly placed: Int32Array;
  /** `color`, or `cf_color`, `cf_color_2`… where the user's table has that name already. */
  readonly colorName: string;
}

export function ownRows(problem: Problem): OwnRows | undefined {
  const sites =
    problem.kind === "plane" ? problem.stations : problem.kind === "intervals" ? problem.points : undefined;
  if (!sites?.table) return undefined;
  const table =
    problem.kind === "plane" && sites.table.geojson ? withCoordinates(sites.table, problem) : sites.table;
  return { table, placed: sites.row, colorName: freeName(table.header, "color") };
}

function freeName(header: readonly string[], name: string): string {
  const taken = new Set(header.map((cell) => cell.trim().toLowerCase()));
  let free = name;
  for (let copy = 1; taken.has(free); copy++) free = copy === 1 ? `cf_${name}` : `cf_${name}_${copy}`;
  return free;
}

/** The places of GeoJSON features are no properties, and a table would lose them. */
function withCoordinates(
  table: SourceTable,
  { surface, stations }: Extract<Problem, { kind: "plane" }>,
): SourceTable {
  const names = (surface === "sphere" ? ["longitude", "latitude"] : ["x", "y"]).map((name) =>
    freeName(table.header, name),
  );
  const rows = table.rows.map((cells) => [...cells, "", ""]);
  stations.row.forEach((row, site) => {
    rows[row - 1].splice(-2, 2, String(stations.x[site]), String(stations.y[site]));
  });
  return { ...table, header: [...table.header, ...names], rows };
}
