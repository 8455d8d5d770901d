/** Numbers as people write them: `1,234.5`, `1.234,5`, `1 234,5`, `1'234.5`, `−5`, `52°31'12"N`. */

export type Mark = "." | ",";

/** The value of a text under each decimal mark; NaN where it does not fit that mark. */
export type Readings = Readonly<Record<Mark, number>>;

const spelling = (mark: string, group: string): RegExp =>
  new RegExp(
    `^[+-]?(?:(?:\\d+|[1-9]\\d{0,2}([${group} '])\\d{3}(?:\\1\\d{3})*|[1-9]\\d?(?:[${group}]\\d\\d)+[${group}]\\d{3})(?:[${mark}]\\d*)?|[${mark}]\\d+)(?:e[+-]?\\d+)?$`,
    "i",
  );
const WITH_POINT = spelling(".", ",");
const WITH_COMMA = spelling(",", ".");
const LONGEST_NUMBER = 400;
const TIDY = /^[\w:.,/+-]*$/;
const PART = String.raw`(\d+(?:[.,]\d+)?)`;
const DEGREES = new RegExp(
  `^([nsew+-]?) ?${PART}(?: ?[°º] ?(?:${PART} ?['′] ?(?:${PART} ?(?:"|″|”|''))?)?)? ?([nsew]?)$`,
  "i",
);

/** Text with plain spaces, minus signs and apostrophes, and without the wrappers `"…"`, `="…"` and `'…`. */
export function tidy(cell: string): string {
  if (TIDY.test(cell)) return cell;
  return cell
    .replace(/[\u200b\u200e\u200f]/g, "")
    .replace(/[！-～]/g, (wide) => wide.normalize("NFKC"))
    .trim()
    .replace(/^=?"(.*)"$|^'(.*)$/, "$1$2")
    .replace(/\s+/g, " ")
    .replace(/[−–]/g, "-")
    .replaceAll("’", "'");
}

/** Takes tidy text. */
export function readNumber(text: string): Readings {
  const fits = (pattern: RegExp): boolean => text.length < LONGEST_NUMBER && pattern.test(text);
  return {
    ".": fits(WITH_POINT) ? Number(text.replace(/[, ']/g, "")) : NaN,
    ",": fits(WITH_COMMA) ? Number(text.replace(/[. ']/g, "").replace(",", ".")) : NaN,
  };
}

/** Degrees, or NaN. Either mark is decimal, since no angle has thousands. `sides` is `NS` or `EW`. Takes tidy text. */
export function readDegrees(text: string, sides: string): number {
  if (/^[+-]?[\d.,]+(e[+-]?\d+)?$/i.test(text)) return Number(text.replace(",", "."));
  const match = DEGREES.exec(text);
  if (!match || (match[1] && match[5])) return NaN;
  const side = (match[1] || match[5] || "+").toUpperCase();
  const [degrees, minutes, seconds] = match.slice(2, 5).map((part = "0") => Number(part.replace(",", ".")));
  if (!`+-${sides}`.includes(side) || minutes >= 60 || seconds >= 60) return NaN;
  return ("-SW".includes(side) ? -1 : 1) * (degrees + minutes / 60 + seconds / 3600);
}

/** The fewest decimal places that show `value` exactly; Infinity if those take more digits than a double holds. */
export function decimalsOf(value: number): number {
  for (let decimals = 0, scale = 1; decimals <= 22; decimals++, scale *= 10) {
    const units = Math.round(value * scale);
    if (!Number.isSafeInteger(units)) break;
    if (units / scale === value) return decimals;
  }
  return Infinity;
}
