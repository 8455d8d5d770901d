/** Which columns of a wide table are stations, and which level stands for "not heard". */

import { flag, phrase, type Remark } from "@cf/core";
import { NO_ROWS, quote } from "../base/wording.js";
import { matchesParts, readAddress, splitAddress } from "../tables/addresses.js";
import type { Row } from "../tables/grid.js";
import type { Sheet } from "../tables/sheet.js";
import { isPlausible, NOT_PERCENT, readLevel } from "./levels.js";
import { candidateColumns } from "./table-shape.js";

/** A lowest level stands for "not heard" if it is no higher than this, and fills this share of the cells. */
const [HIGHEST_FILLER, FILLER_SHARE] = [-95, 0.25];
/** With more different positive numbers than this, and more of them than levels, a column measures something else. */
const MOST_MARKS = 4;

/** What one column holds. */
class Tally {
  plausible = 0;
  /** Negative numbers that are no levels, each counted once while it repeats. */
  odd = 0;
  positive = 0;
  texts = 0;
  /** Texts that start like a level. */
  typos = 0;
  lowest = 0;
  atLowest = 0;
  readonly marks: Set<number> = new Set();
  private lastOdd = 0;

  add(cell: string): void {
    const level = readLevel(cell);
    if (level === undefined) {
      this.texts++;
      if (/^\s*[-−]\d[\dOol]/.test(cell) && cell.length < 8) this.typos++;
    } else if (level >= 0) {
      this.positive++;
      if (this.marks.size <= MOST_MARKS) this.marks.add(level);
    } else if (level < 0) {
      if (level < this.lowest) [this.lowest, this.atLowest] = [level, 0];
      if (level === this.lowest) this.atLowest++;
      if (isPlausible(level)) this.plausible++;
      else if (level !== this.lastOdd) [this.odd, this.lastOdd] = [this.odd + 1, level];
    }
  }

  get holdsLevels(): boolean {
    const isMeasure =
      this.odd > this.plausible || (this.marks.size > MOST_MARKS && this.positive > this.plausible);
    return this.plausible + this.typos > 0 && !isMeasure;
  }
}

/** The station in a heading such as `Lobby (dBm)` or `BSSID;SSID`. */
export function senderIn(heading: string): { name: string; network?: string } {
  return splitAddress(heading.replace(/[([]dbm[)\]]\s*$/i, "").trim());
}

export async function pickStationColumns(
  sheet: Sheet,
  header: readonly string[],
  rows: () => Iterable<Row>,
  isListed: (name: string) => boolean,
): Promise<{ columns: number[]; notHeard?: number; remarks: Remark[] }> {
  const tallies = header.map(() => new Tally());
  let rowCount = 0;
  await sheet.grid.pace.forEach(rows(), ({ cells }) => {
    rowCount++;
    for (let at = 0; at < tallies.length; at++) if (cells[at] !== "") tallies[at].add(cells[at]);
  });
  const { stationColumns, notHeard } = sheet.options;
  const columns =
    stationColumns === undefined
      ? levelColumns(sheet, header, tallies, isListed)
      : matchingColumns(sheet, header, stationColumns);
  if (columns.length === 0 && header.length > 0) {
    if (rowCount === 0) sheet.fail(sheet.line, NO_ROWS);
    const fix = phrase`name them with ${flag("stationColumns")}, or ${flag("stationColumn")} and ${flag("levelColumn")}; ${NOT_PERCENT}`;
    sheet.missing("negative levels in dBm, in a column for each station or a row for each reading", fix);
  }
  const lowest = columns.reduce((least, column) => Math.min(least, tallies[column].lowest), 0);
  const filled = columns.reduce(
    (sum, at) => sum + (tallies[at].lowest === lowest ? tallies[at].atLowest : 0),
    0,
  );
  const share = filled / (rowCount * columns.length);
  if (notHeard !== undefined || lowest > HIGHEST_FILLER || share < FILLER_SHARE)
    return { columns, notHeard, remarks: [] };
  const note = phrase`The level ${lowest} fills ${Math.round(100 * share)}% of the cells, and is read as "not heard"; see ${flag("notHeard")}.`;
  return { columns, notHeard: lowest, remarks: [note] };
}

function matchingColumns(sheet: Sheet, header: readonly string[], typed: string): number[] {
  const headings = header.map((cell) => [cell.trim().toLowerCase(), senderIn(cell).name.toLowerCase()]);
  const columns = typed.split(",").flatMap((pattern) => {
    const parts = pattern.trim().toLowerCase().split("*");
    const matching = headings.flatMap((names, at) =>
      names.some((name) => matchesParts(name, parts)) ? at : [],
    );
    if (matching.length > 0) return matching;
    return sheet.missing(
      phrase`${quote(pattern)} for ${flag("stationColumns")}`,
      "give names between commas, with * for any text",
    );
  });
  return [...new Set(columns)].sort((a, b) => a - b);
}

/** A station that no spot hears is told by its name, or by marks of "not heard" like those of the others. */
function levelColumns(
  sheet: Sheet,
  header: readonly string[],
  tallies: readonly Tally[],
  isListed: (name: string) => boolean,
): number[] {
  const names = header.map((cell) => senderIn(cell).name);
  const candidates = new Set(candidateColumns(sheet));
  const heard = [...candidates].filter((column) => tallies[column].holdsLevels);
  const series = (column: number): string => names[column].replace(/\d+/g, "0");
  const known = new Set(sheet.hasHeader ? heard.map(series) : []);
  const marks = new Set(heard.flatMap((column) => [...tallies[column].marks]));
  const fillers = new Set(heard.map((column) => tallies[column].lowest));
  const isSilent = (column: number): boolean => {
    const { texts, odd, lowest, marks: own } = tallies[column];
    if (
      texts > 0 ||
      odd > 1 ||
      (lowest < 0 && !fillers.has(lowest) && !/^-9{3,}$/.test(String(lowest))) ||
      names[column] === ""
    )
      return false;
    const isAmong = column > heard[0] && column < heard[heard.length - 1];
    return (
      [...own].every((mark) => marks.has(mark)) && (isAmong || lowest < 0 || (own.size > 0 && !own.has(0)))
    );
  };
  return [...header.keys()].filter(
    (column) =>
      (isListed(names[column]) && (candidates.has(column) || tallies[column].holdsLevels)) ||
      readAddress(names[column]) !== undefined ||
      (candidates.has(column) &&
        (tallies[column].holdsLevels ||
          (names[column] !== "" && known.has(series(column))) ||
          isSilent(column))),
  );
}
