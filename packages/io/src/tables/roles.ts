/** The usual names of columns, in any letter case and with or without a unit. */
import type { ProblemOptions } from "@cf/core";
import { METERS, SECONDS } from "./units.js";

export type Role =
  "start" | "end" | "group" | "position" | "lat" | "lon" | "x" | "y" | "range" | "name" | "id" | "color";

export interface Heading {
  /** Lower case, without accents, punctuation or unit. */
  readonly key: string;
  readonly unit?: string;
}

const SCALE = "(time|date|datetime|timestamp|day|pos|position|point|at|coord|chainage|milepost|zeit|datum)?";
const OWNER = "(site|station|client|user|cell|tower|point|gps|geo|decimal|wgs84)?";
const ends = (words: string): RegExp => new RegExp(`^(chrom|chr|tx|km)?${SCALE}(${words})${SCALE}$`);
const place = (words: string): RegExp => new RegExp(`^${OWNER}(${words})(wgs84|dd|decimal)?$`);

/** For each role, patterns from the most to the least telling. */
const USUAL: Readonly<Record<Role, readonly RegExp[]>> = {
  start: [
    ends("start|starts|started|begin"),
    ends("from|left|departure|checkin|beginn|anfang|von|debut|inicio"),
    /^(lo|low|lower|min|first)$/,
  ],
  end: [
    ends("end|ends|ended|stop|finish"),
    ends("to|right|until|arrival|checkout|ende|bis|fin"),
    /^(hi|high|upper|max|last)$/,
  ],
  group: [/^(chrom|chromosome|chr|seqnames?|contig)$/],
  position: [
    place("position|pos"),
    /^(km|chainage|milepost|mile|kilomet(er|re)|point|offset)$/,
    /^(x|time|date|datetime|timestamp|location)$/,
  ],
  lat: [place("lat|latitude|latitud|breite|breitengrad")],
  lon: [place("lon|lng|long|longitude|longitud|lange|langengrad")],
  x: [place("x|xcoord|xcoordinate|coordx|posx|xpos|easting")],
  y: [place("y|ycoord|ycoordinate|coordy|posy|ypos|northing")],
  range: [/^(coverage|cell|max|signal)?(range|radius|reach|reichweite|portee)$/, /^r$/],
  name: [
    /^(site|station|client|user)?name$/,
    /^(label|title|site|station|client)$/,
    /^(site|station|client|user)?id$/,
  ],
  id: [/^id$/, /^(vertex|node|row|point|position|name|station)(id)?$/],
  color: [/^colou?r$/],
};

/** The option that names the column of a role. */
export const COLUMN_OPTION: Readonly<Partial<Record<Role, keyof ProblemOptions>>> = {
  start: "startColumn",
  end: "endColumn",
  group: "group",
  position: "positionColumn",
  lat: "latColumn",
  lon: "lonColumn",
  x: "xColumn",
  y: "yColumn",
  range: "rangeColumn",
  name: "nameColumn",
};

const isUnit = (word: string): boolean =>
  METERS.has(word) || SECONDS.has(word) || /^(deg|degrees|bp|utc)$/.test(word);

/** `From (km)`, `from_km` and `fromKm` all have the key `from` and the unit `km`. */
export function readHeading(cell: string): Heading {
  const plain = cell
    .slice(0, 200)
    .normalize("NFKD")
    .replace(/\p{M}/gu, "")
    .replace(/([a-z])([A-Z])/g, "$1 $2")
    .toLowerCase();
  const bracketed = /[([](?:in )?([^)\]]*)[)\]]/.exec(plain);
  const words: string[] =
    plain.replace(bracketed?.[0] ?? "", bracketed ? " " : "").match(/[\p{L}\p{N}]+/gu) ?? [];
  // "Start day" is a date, not a start in days.
  const trailing =
    words.length > 1 && isUnit(words[words.length - 1]) && words.at(-1) !== "day" ? words.pop() : undefined;
  if (trailing && words.length > 1 && words.at(-1) === "in") words.pop();
  const unit = [
    bracketed?.[1].trim(),
    trailing,
    words.length === 1 && METERS.has(words[0]) ? words[0] : undefined,
  ].find((word) => word && isUnit(word));
  return { key: words.join(""), unit };
}

/** The columns with a usual name for `role`, in groups from the most to the least telling. */
export function usualColumns(headings: readonly Heading[], role: Role): number[][] {
  return USUAL[role]
    .map((pattern) => headings.flatMap(({ key }, column) => (pattern.test(key) ? [column] : [])))
    .filter((columns) => columns.length > 0);
}
