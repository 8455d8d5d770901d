/** Turns the ends of a table's intervals into multiples of a step. */

import { type Axis, flag, InputError, phrase } from "@cf/core";
import { quote } from "../base/wording.js";
import type { Pace } from "../bytes/pace.js";
import type { Notation } from "../tables/cells.js";
import { decimalsOf } from "../tables/numbers.js";
import { DAY, readMoment } from "../tables/times.js";
import { convert, METERS, readQuantity, SECONDS } from "../tables/units.js";

/** The axis for `--step`. `unit` is the one that the header gives. */
export function givenAxis(typed: string, notation: Notation, unit: string | undefined): Axis {
  const size = notation === "number" ? numberStep(typed, unit) : timeStep(typed, notation);
  const isDays = notation === "date" && size % DAY === 0;
  const value = isDays ? size / DAY : size;
  const decimals = decimalsOf(value);
  if (!(value > 0) || decimals > 15) {
    throw new InputError(
      "usage",
      phrase`${flag("step")} is ${quote(typed)}, expected more than 0, with at most 15 digits`,
    );
  }
  return {
    notation: notation === "date" && !isDays ? "datetime" : notation,
    step: Math.round(value * 10 ** decimals),
    decimals,
  };
}

function numberStep(typed: string, columnUnit = ""): number {
  const { value, unit } = readQuantity("step", typed, "1 or 0.25");
  if (unit === undefined) return value;
  for (const sizes of [METERS, SECONDS]) {
    const factor = (sizes.get(unit) ?? NaN) / (sizes.get(columnUnit) ?? NaN);
    if (factor > 0) return convert(value, factor);
  }
  throw new InputError(
    "usage",
    phrase`${flag("step")} ${quote(typed)} has a unit that the columns lack; give a plain number`,
  );
}

/** In seconds. A bare number counts days for dates, else seconds. */
function timeStep(typed: string, notation: Notation): number {
  const moment = readMoment(typed.trim());
  if (moment?.notation === "clock") return moment.seconds.dmy;
  const { value, unit = notation === "date" ? "d" : "s" } = readQuantity(
    "step",
    typed,
    "30s, 15min, 1h or 7d",
  );
  const seconds = SECONDS.get(unit === "m" ? "min" : unit);
  if (seconds) return convert(value, seconds);
  throw new InputError(
    "usage",
    phrase`${flag("step")} is ${quote(typed)}, expected a time such as 30s, 15min, 1h or 7d`,
  );
}

/** The step in words. */
export function describeStep({ notation, step, decimals }: Axis): string {
  const size = step / 10 ** decimals;
  if (notation === "number") return String(size);
  return `${size} ${notation === "date" ? "day" : "second"}${size === 1 ? "" : "s"}`;
}

/** The last position at or before `value`, which is in seconds for dates; with `strictly`, before it. */
export function positionBelow(value: number, { notation, step, decimals }: Axis, strictly: boolean): number {
  const target = notation === "date" ? value / DAY : value;
  const scale = 10 ** decimals;
  let position = Math.round((target * scale) / step);
  if (!(Math.abs(position * step) <= mostUnits(decimals))) return NaN;
  // Comparing the value that a position shows is exact where flooring a quotient is not: 0.3 / 0.1 < 3.
  const isBelow = (at: number): boolean =>
    strictly ? (at * step) / scale < target : (at * step) / scale <= target;
  while (!isBelow(position)) position--;
  while (isBelow(position + 1)) position++;
  return position + 0;
}

/** With decimals, one bit is kept spare, so that no two positions show as the same number. */
function mostUnits(decimals: number): number {
  return decimals === 0 ? Number.MAX_SAFE_INTEGER : 2 ** 52;
}

/** The axis of the finest decimal place that a value needs; `exact` unless that is finer than positions can be. */
export async function finestAxis(
  notation: Notation,
  columns: readonly Float64Array[],
  pace: Pace,
): Promise<{ axis: Axis; exact: boolean }> {
  let [needed, largest] = [0, 0];
  for (const column of columns) {
    await pace.forEach(column, (value) => {
      if (Number.isNaN(value)) return;
      needed = Math.max(needed, decimalsOf(value));
      largest = Math.max(largest, Math.abs(value));
    });
  }
  let decimals = Math.min(needed, 22);
  while (largest * 10 ** decimals > mostUnits(decimals)) decimals--;
  return { axis: { notation, step: 1, decimals }, exact: decimals === needed };
}

/** The largest double below `value`: the closed end of a half-open interval among listed points. */
export function justBelow(value: number): number {
  if (value === 0) return -Number.MIN_VALUE;
  const double = Float64Array.of(value);
  new BigInt64Array(double.buffer)[0] += value > 0 ? -1n : 1n;
  return double[0];
}
