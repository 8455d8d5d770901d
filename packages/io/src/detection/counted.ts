/** Files of whole numbers whose first line counts the rest: METIS, hMETIS and set cover. Only a fit tells them apart. */

import { flag, give, InputError, type ProblemOptions, phrase } from "@cf/core";
import type { Format } from "../base/options.js";
import { joinPhrases } from "../base/wording.js";
import { isCommentStart, LineScanner } from "../bytes/line-scanner.js";
import type { TextFile } from "../bytes/text-file.js";
import { EMPTY_EDGE } from "../hypergraphs/write-hypergraph.js";

type Rows = readonly (readonly string[])[];

/** The format whose header the whole file bears out, if there is one. `rows` are the first lines. */
export async function countedFormat(
  file: TextFile,
  rows: Rows,
  { edition, neighborhood }: ProblemOptions,
  named?: Format,
): Promise<Format | undefined> {
  const [first, second] = rows[0].map(Number);
  if (rows[0].length < 2 || rows[0].length > 4) return undefined;
  const isPairs = rows.every((cells) => cells.length === 2);
  const isHmetis = !isPairs && !neighborhood && (await hmetisFit(file, rows)) === "exact";
  if (
    second > 0 &&
    (await fits(async () => (await import("../graphs/metis.js")).readMetis(file.onTrial())))
  ) {
    // Only where the two counts are equal would a hypergraph use just the vertices that a graph has.
    const isBoth = first === second && named !== "metis" && (isHmetis || (isPairs && !neighborhood));
    if (isBoth && edition !== "1")
      askFormat(
        file,
        "a graph or a hypergraph under two equal counts",
        "metis",
        "hmetis",
        isPairs && "edges",
      );
    return isBoth ? "hmetis" : "metis";
  }
  if (
    named === "metis" &&
    !isHmetis &&
    !isPairs &&
    rows.slice(1).some((cells) => cells.length !== 2) &&
    (await countLines(file)) <= first + 1
  )
    return named;
  const mayBeCover = rows[0].length === 2 && first > 0 && second > 1 && !isPairs && !neighborhood;
  const isCover =
    mayBeCover &&
    (await fits(async () => (await import("../hypergraphs/set-cover.js")).readSetCover(file.onTrial())));
  if (isCover && isHmetis && edition !== "1")
    askFormat(file, "numbers that fit two formats", "orlib", "hmetis");
  return isHmetis ? "hmetis" : isCover ? "orlib" : undefined;
}

async function fits(read: () => Promise<unknown>): Promise<boolean> {
  try {
    await read();
    return true;
  } catch (error) {
    if (error instanceof InputError && error.code !== "limit") return false;
    throw error;
  }
}

/** Whether the first line could be an hMETIS header, with just enough lines after it or too few. */
export async function hmetisFit(
  file: TextFile,
  [header, ...rows]: Rows,
): Promise<"exact" | "short" | undefined> {
  const [edges, vertices, code = 0] = header.map(Number);
  if (header.length < 2 || header.length > 3 || ![0, 1, 10, 11].includes(code)) return undefined;
  const inRange = (cell: string): boolean => Number(cell) >= 1 && Number(cell) <= vertices;
  if (!rows.slice(0, edges).every((cells) => cells.slice(code % 10).every(inRange))) return undefined;
  const lines = await countLines(file);
  const promised = 1 + edges + (code >= 10 ? vertices : 0);
  return lines === promised ? "exact" : lines < promised ? "short" : undefined;
}

/** Whether a short first line holds the number of the lines after it, and a bound on their numbers. */
export async function opensWithCounts(file: TextFile, [header, ...rows]: Rows): Promise<boolean> {
  if (header.length > 3 || rows.length < 3) return false;
  const counts = header.map(Number);
  const counted = counts.lastIndexOf((await countLines(file)) - 1);
  const others = counts.filter((_, at) => at !== counted);
  const largest = rows.reduce(
    (most, cells) => cells.slice(0, 2).reduce((more, cell) => Math.max(more, Number(cell)), most),
    0,
  );
  const isUniform = rows.every((cells) => cells.length === rows[0].length);
  // Three numbers are as likely a set, unless two are equal, as the sides of a square matrix.
  if (header.length === 3) return counted === 2 && counts[0] === counts[1];
  return (
    counted >= 0 &&
    (others.length === 0
      ? rows.every((cells) => cells.length > 1)
      : largest <= others[0] || (isUniform && rows.length > 9))
  );
}

async function countLines(file: TextFile): Promise<number> {
  const scanner = new LineScanner(file);
  let lines = 0;
  await scanner.forEachLine((byte) => {
    const { at } = scanner;
    scanner.skipLine();
    if (!isCommentStart(byte) || file.preview(at + 2, scanner.at) === EMPTY_EDGE) lines++;
  });
  return lines;
}

/** A format, perhaps with what it would make of the file. */
export type Choice = Format | readonly [Format, string];

export function askFormat(file: TextFile, found: string, ...readings: (Choice | false | undefined)[]): never {
  const choices = readings
    .filter((reading) => reading !== false && reading !== undefined)
    .map((reading, at) => {
      const [format, gloss] = [reading].flat();
      return phrase`${(at === 0 ? give : flag)("format", format)}${gloss ? ` (${gloss})` : ""}`;
    });
  const cause = phrase`found ${found}, which has more than one reading; ${joinPhrases(choices, " or ")}`;
  return file.fail(0, cause, "ambiguous");
}
