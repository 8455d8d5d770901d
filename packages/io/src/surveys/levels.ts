/** Signal levels in cells. No level has thousands, so either mark is a decimal mark. */
import { InputError } from "@cf/core";
import { quote } from "../base/wording.js";
import { isMissing } from "../tables/cells.js";
import type { Row } from "../tables/grid.js";
import { tidy } from "../tables/numbers.js";
import type { Sheet } from "../tables/sheet.js";

const WHOLE = /^-?\d{1,9}$/;
const LEVEL = /^([+-]?) ?(\d{1,20}(?:[.,]\d*)?(?:e[+-]?\d\d?)?) ?(?:dbm?)?$/i;
const [WEAKEST, STRONGEST] = [-200, -15];

export const NOT_PERCENT = "a scale in percent differs from device to device, so export the levels in dBm";

/** NaN for a cell without a value, and nothing for one that is no number. */
export function readLevel(cell: string): number | undefined {
  if (WHOLE.test(cell)) return Number(cell);
  const text = tidy(cell);
  const match = LEVEL.exec(text);
  if (match) return Number(match[1] + match[2].replace(",", "."));
  return isMissing(text) || /^(-inf(inity)?|not heard)$/i.test(text) ? NaN : undefined;
}

/** Whether a receiver could have measured it. This tells columns apart; any negative number is read as a level. */
export function isPlausible(level: number | undefined): boolean {
  return level !== undefined && level >= WEAKEST && level <= STRONGEST;
}

/** Linux gives hundredths of a dBm, and some tools keep that name for plain dBm. */
export function inDbm(level: number, key: string): number {
  return level < WEAKEST && key.endsWith("mbm") ? level / 100 : level;
}

export function expectedLevel(found: string): string {
  return `expected a level in dBm such as -67, or nothing${found.includes("%") ? `; ${NOT_PERCENT}` : ""}`;
}

export function levelAt(sheet: Sheet, { cells, line }: Row, column: number): number {
  const level = readLevel(cells[column]);
  if (level !== undefined) return inDbm(level, sheet.headings[column].key);
  const where = sheet.hasHeader ? `${sheet.label(column)} (column ${column + 1})` : sheet.label(column);
  throw new InputError(
    "invalid",
    `found ${quote(cells[column].trim())} in ${where}, ${expectedLevel(cells[column])}`,
    sheet.grid.placeOf?.(line) ?? { file: sheet.grid.file, line, column: column + 1 },
  );
}
