/** The stations that a plan names, for reading another walk of the survey that it was made on. */
import type { ProblemOptions } from "@cf/core";
import type { Source } from "../base/source.js";
import { openBeside } from "../bytes/open.js";
import { isJson } from "../input/json-outline.js";
import { openPlanSheet } from "../plans/plan-table.js";
import type { Row } from "../tables/grid.js";
import { unguardFormula } from "../tables/write-table.js";
import { addressColumn, stationNameColumn } from "../terms/station-table.js";
import type { RosterRows } from "./roster.js";

/** Nothing for a stored result, which holds for one survey alone. */
export async function plannedNames(
  plan: Source,
  { encoding }: ProblemOptions,
): Promise<RosterRows | undefined> {
  const file = await openBeside(plan, encoding);
  if (file.kind === "text" && isJson(file)) return undefined;
  const sheet = await openPlanSheet(file, {});
  const [name, addresses] = [stationNameColumn(sheet.headings) ?? 0, addressColumn(sheet)];
  const named = new Map<string, Row>();
  await sheet.forEachRow((row) => named.set(unguardFormula(row.cells[name]).trim(), row));
  named.delete("");
  const rows = [...named.values()];
  return {
    names: [...named.keys()],
    addresses: addresses === undefined ? undefined : rows.map(({ cells }) => cells[addresses]),
    fail: (row, cause) => sheet.fail(rows[row].line, cause),
  };
}
