/** The words and lists that summaries and faults share. */
import { type EdgeId, type Noun, type Remark, type VertexId, wordRemark } from "@cf/core";

export const COLOR: Noun = ["color", "colors"];
const SHOWN_IDS = 12;
const LONGEST_NAME = 60;

/** Groups digits by hand: the first use of `Intl` takes longer than solving a small file. */
export function figure(amount: number): string {
  return String(amount).replace(/^\d+/, (whole) => whole.replace(/\B(?=(\d{3})+$)/g, ","));
}

export function count(amount: number, [one, many]: Noun): string {
  return `${figure(amount)} ${amount === 1 ? one : many}`;
}

export function risingOnce(ids: Iterable<number>): number[] {
  return [...new Set(ids)].sort((a, b) => a - b);
}

/** The first few ids, and how many more there are. */
export function listIds<Id extends VertexId | EdgeId>(
  ids: readonly Id[],
  nameOf: (id: Id) => Id = (id) => id,
): string {
  const most = typeof ids[0] === "object" ? SHOWN_IDS / 4 : SHOWN_IDS;
  const shown = ids
    .slice(0, most)
    .map((id) => showId(nameOf(id)))
    .join(", ");
  return ids.length > most ? `${shown} and ${figure(ids.length - most)} more` : shown;
}

function showId(id: VertexId | EdgeId): string {
  if (typeof id === "object" && "stations" in id)
    return `(${id.at.map((value) => Number(value.toPrecision(9))).join(", ")})`;
  const text = typeof id === "object" ? id.join(" ") : String(id);
  return text.length > LONGEST_NAME ? `${text.slice(0, LONGEST_NAME)}…` : text;
}

/** A line of a summary, or nothing. */
export type Line = Remark | false | undefined;

/** Words a line, for a caller that has no flags or sets warnings apart. */
export type Wording = (remark: Remark) => string;

export function wordLines(lines: readonly Line[], word: Wording = wordRemark): string[] {
  return lines.flatMap((line) => (line ? word(line) : []));
}
