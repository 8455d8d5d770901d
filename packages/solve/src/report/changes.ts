/** Today's channels, and how a plan differs from them. */

import { channelFinder, type PlanColors, type Problem, stationIds, type VertexId } from "@cf/core";
import { namesOf } from "../problem/names.js";
import { reject } from "../problem/refuse.js";
import { channelsAmong, spellCells } from "../problem/today.js";
import { listIds } from "../problem/wording.js";

export interface ChannelPlan {
  readonly coloring: PlanColors;
  readonly channels?: readonly string[];
}

export interface Change {
  readonly id: VertexId;
  readonly name: string;
  /** Channels by name, or "off". A new station comes from "". */
  readonly from: string;
  readonly to: string;
}

/**
 * The channels in use as a plan, if a column names them. Those that are not among the `given` channels follow them, in
 * their unit. A station with an empty cell is off. A channel that is unknown is refused, or under `keep` is a new station's.
 */
export function planInUse(
  problem: Problem,
  given: readonly string[] = [],
): Required<ChannelPlan> | undefined {
  const { terms = {} } = problem;
  const written = terms.inUse ?? terms.today;
  if (!written) return undefined;
  const cells = spellCells(written, given, terms.inUse && terms);
  const unknown = terms.inUse ? unknownSites(written, cells) : [];
  if (unknown.length > 0) {
    const rows = unknown.map((site) => `${terms.row?.[site] || site + 1} (${JSON.stringify(written[site])})`);
    const cause = `the channel is unknown in ${rows.length > 1 ? "rows" : "row"} ${listIds(rows)}; give the channel in use, or off`;
    reject(cause, { file: terms.file, line: terms.line?.[unknown[0]] || undefined });
  }
  const channels = [...new Set([...given, ...channelsAmong(cells)])];
  const find = channelFinder(channels);
  const coloring = stationIds(problem).map((id, site) => [id, find(cells[site]) ?? 0] as const);
  return { coloring: coloring.filter(([, color]) => color > 0), channels };
}

/** The stations whose cell says that the channel is unknown. */
export function unknownSites(written: readonly string[], spelled: readonly string[]): number[] {
  return [...written.keys()].filter((site) => written[site] !== "" && spelled[site] === "");
}

/** The stations whose channel, or being off, differs from today's, and the new ones that go on. */
export function listChanges(problem: Problem, { coloring, channels }: ChannelPlan): Change[] {
  if (!problem.terms?.today) return [];
  const today = spellCells(problem.terms.today, channels);
  const colors = new Map(coloring);
  const names = namesOf(problem);
  return stationIds(problem).flatMap((id, site) => {
    const color = colors.get(id) ?? 0;
    const [from, to] = [today[site], color === 0 ? "off" : (channels?.[color - 1] ?? String(color))];
    return (from || "off") === to ? [] : { id, name: String(names.vertex(id)), from, to };
  });
}
