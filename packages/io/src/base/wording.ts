/** The user's text and counts, as messages show them. */
import { phrase, type Words } from "@cf/core";

const LONGEST_QUOTE = 40;
const LONGEST_LIST = 12;
const UNPRINTABLE = /[\p{Cc}\p{Bidi_Control}\u2028\u2029]/gu;

export const NO_ROWS = "found a header and no rows; the export may have failed";

/** A character as a JSON escape. */
export function escapeCharacter(character: string): string {
  return `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
}

/** Text with its control characters spelled out, so that a terminal shows them and obeys none. */
export function printable(text: string): string {
  return text.replace(UNPRINTABLE, (character) => (character === "\t" ? " " : escapeCharacter(character)));
}

/** Shortened, printable and in quotes. */
export function quote(text: string): string {
  return `"${printable(text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE)}…` : text)}"`;
}

export function quoteAll(texts: readonly string[]): string {
  return texts.slice(0, LONGEST_LIST).map(quote).join(", ") + (texts.length > LONGEST_LIST ? ", …" : "");
}

/** A parsed JSON value, in a few words. */
export function describe(value: unknown): string {
  if (value === undefined) return "nothing";
  if (typeof value === "string") return quote(value);
  if (Array.isArray(value)) return `a list of ${count(value.length, "item")}`;
  return value !== null && typeof value === "object" ? "an object" : String(value).slice(0, LONGEST_QUOTE);
}

/** `1 row`, `1,200 rows`. */
export function count(size: number, noun: string, plural: string = `${noun}s`): string {
  return `${String(size).replace(/\B(?=(\d{3})+$)/g, ",")} ${size === 1 ? noun : plural}`;
}

/** `1 row (7)`, `3 rows (2, 5, 9)`. */
export function listRows(rows: readonly number[], noun = "data row"): string {
  const more = rows.length > LONGEST_LIST ? ", …" : "";
  return `${count(rows.length, noun)} (${rows.slice(0, LONGEST_LIST).join(", ")}${more})`;
}

/** AP2 before AP10. */
export function inNaturalOrder<Item>(items: readonly Item[], nameOf: (item: Item) => string): Item[] {
  const padded = (name: string): string =>
    /^(\w\w:){5}/.test(name) ? name : name.replace(/\d+/g, (digits) => digits.padStart(20, "0"));
  return items
    .map((item) => ({ item, key: padded(nameOf(item)) }))
    .sort((a, b) => Number(a.key > b.key) - Number(a.key < b.key))
    .map(({ item }) => item);
}

export function joinPhrases(phrases: readonly Words[], separator: string): Words {
  return phrases.reduce((all, next, at) => (at === 0 ? next : phrase`${all}${separator}${next}`), "");
}
