/** Units of length and of time, in headers, cells and options. */
import { flag, InputError, phrase } from "@cf/core";
import { quote } from "../base/wording.js";
import { readNumber, tidy } from "./numbers.js";

const sized = (sizes: Readonly<Record<string, number>>): ReadonlyMap<string, number> =>
  new Map(Object.entries(sizes).flatMap(([names, size]) => names.split(" ").map((name) => [name, size])));

export const METERS: ReadonlyMap<string, number> = sized({
  "m meter meters metre metres": 1,
  "km kilometer kilometers kilometre kilometres": 1000,
  cm: 0.01,
  mm: 0.001,
  "mi mile miles": 1609.344,
  "ft foot feet": 0.3048,
  "yd yard yards": 0.9144,
  nmi: 1852,
});

export const SECONDS: ReadonlyMap<string, number> = sized({
  ms: 0.001,
  "s sec second seconds": 1,
  "min minute minutes": 60,
  "h hr hour hours": 3600,
  "d day days": 86_400,
  "w week weeks": 604_800,
});

/** Splits `1.5 km` into its number, still as text, and its unit. */
export function splitUnit(text: string): [string, string | undefined] {
  const match = /^(.*[\d.]) ?([a-z]+)$/i.exec(text);
  return match ? [match[1], match[2].toLowerCase()] : [text, undefined];
}

/** `value` in another unit, without the noise of binary arithmetic: 1.1 km is 1100 m. */
export function convert(value: number, factor: number): number {
  return factor === 1 ? value : Number((value * factor).toPrecision(15));
}

/** An option's number and unit. `example` shows the user what is expected. */
export function readQuantity(
  option: string,
  typed: string,
  example: string,
): { value: number; unit?: string } {
  const [text, unit] = splitUnit(tidy(typed));
  const readings = readNumber(text);
  if (text.includes(",") && !Number.isNaN(readings["."] + readings[","])) {
    throw new InputError(
      "usage",
      phrase`${flag(option)} ${quote(typed)} has two readings; write ${readings["."]} or ${readings[","]}`,
    );
  }
  const value = Number.isNaN(readings["."]) ? readings[","] : readings["."];
  if (value >= 0 && value < Infinity) return { value, unit };
  throw new InputError(
    "usage",
    phrase`${flag(option)} is ${quote(typed)}, expected a size such as ${example}`,
  );
}
