/** What a plan changes: each station whose channel, or being off, differs from today's, and the new ones that go on. */
import { channelSpeller, give, InputError, type Problem, phrase, type Result, stationIds } from "@cf/core";
import { jsonFile } from "../bytes/json-writer.js";
import { type TableFormat, writeTable } from "../tables/write-table.js";
import { channelName } from "./plan-columns.js";
import { vertexNamer } from "./station-names.js";

export async function changeBytes(
  problem: Problem,
  { coloring, channels }: Result,
  format: TableFormat | "json",
): Promise<Uint8Array> {
  const today = problem.terms?.today;
  if (!today)
    throw new InputError("usage", phrase`a list of changes needs today's channels; ${give("keep")}`);
  const colorOf = new Map(coloring);
  const nameOf = vertexNamer(problem);
  const spell = channelSpeller(channels);
  const changes = stationIds(problem).flatMap((id, station) => {
    const [old, planned] = [
      spell(today[station]) ?? today[station],
      channelName(colorOf.get(id) ?? 0, channels),
    ];
    // A new station that stays off needs nobody to touch it.
    if ((old || "off") === planned) return [];
    return { name: nameOf?.(id) || String(id), old_channel: old, new_channel: planned };
  });
  if (format === "json") return jsonFile({ changes }, { changes: "lines" });
  return writeTable([["name", "old_channel", "new_channel"], ...changes.map(Object.values)], format);
}
