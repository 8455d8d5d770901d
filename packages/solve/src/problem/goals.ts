/** Every goal is a cost for each station and color, or for each client that fails. */

import {
  type ColorTable,
  colorTable,
  countRows,
  countVertices,
  flag,
  type Goal,
  give,
  InputError,
  type PlanningOptions,
  type Problem,
} from "@cf/core";
import { misuse } from "./refuse.js";

/** In the order of the problem's own stations and rows. */
export interface PlanGoal {
  readonly name: Goal;
  /** Solvers count in whole numbers: the user's figures times this. */
  readonly scale: number;
  readonly colors?: ColorTable;
  /** For `failing`. Absent where each client weighs 1. */
  readonly weights?: Float64Array;
  /** Present if some amounts are too small beside the others to be counted. This goal counts those alone. */
  readonly uncounted?: PlanGoal & { readonly error: InputError };
}

/** Each station's color today: -1 if it has to change, and nothing for a new station. */
export interface TodayColors {
  readonly colors: readonly (number | undefined)[];
  readonly count: number;
}

/** Where no number of colors serves every edge, the solver serves the most with this many. */
export const MOST_FOR_FAILING = 30;
/** Amounts count to nine decimals, and to more only where that would distort one. */
export const USUAL_SCALE = 1e9;
/** The share of an amount that rounding may change. */
const TOLERANCE = 1e-4;

/** Most important first. */
export function goalsOf(
  problem: Problem,
  options: PlanningOptions,
  today: TodayColors | undefined,
  finestScale: number,
): PlanGoal[] {
  const { weight, cost } = problem.terms ?? {};
  const goals: PlanGoal[] = [];
  if (options.mostServed && !(weight && countRows(problem))) goals.push({ name: "failing", scale: 1 });
  else if (options.mostServed && weight) goals.push(inWholeNumbers("failing", weight, finestScale));
  if (today) goals.push(changesGoal(today));
  if (cost) goals.push(inWholeNumbers("cost", cost, finestScale));
  if (options.mostActive) {
    const count = countVertices(problem);
    if (count === undefined)
      throw misuse`${flag("mostActive")} needs listed points on a line: ${give("points")} FILE`;
    goals.push({ name: "off", scale: 1, colors: colorTable(count, 2, (_, on) => 1 - on) });
  }
  return goals;
}

export function changesGoal({ colors, count }: TodayColors): PlanGoal {
  const changes = (site: number, color: number): number =>
    Number(colors[site] !== undefined && colors[site] !== color);
  return { name: "changes", scale: 1, colors: colorTable(colors.length, Math.max(2, count + 1), changes) };
}

/** Scales by the least power of ten that leaves no decimals, as far as the sum stays exact. */
function inWholeNumbers(name: "failing" | "cost", values: Float64Array, finestScale: number): PlanGoal {
  const what = name === "cost" ? "costs" : "weights";
  const sum = values.reduce((all, value) => all + value, 0);
  if (sum > 2 ** 50)
    throw new InputError("limit", `the ${what} add up to ${sum}, which is past the limit of 10^15`);
  let scale = 1;
  const rounded = (value: number): number => Math.round(value * scale);
  const isOff = (value: number, share: number): boolean =>
    Math.abs(rounded(value) / scale - value) > share * value;
  const needsMore = (value: number): boolean => isOff(value, scale < USUAL_SCALE ? 0 : TOLERANCE);
  while (scale < finestScale && 10 * scale * sum <= 2 ** 50 && values.some(needsMore)) scale *= 10;
  const goalOf = (whole: Float64Array): PlanGoal =>
    name === "cost"
      ? { name, scale, colors: colorTable(whole.length, 2, (site, on) => on * whole[site]) }
      : { name, scale, weights: whole };
  const isLost = (value: number): boolean =>
    isOff(value, TOLERANCE) && (scale < USUAL_SCALE || rounded(value) === 0);
  if (!values.some(isLost)) return goalOf(values.map(rounded));
  const least = values.reduce((low, value) => (value > 0 ? Math.min(low, value) : low), Infinity);
  const most = values.reduce((high, value) => Math.max(high, value));
  const cause = `the ${what} range from ${least} to ${most}, which is too wide to add them up exactly; round the smallest to 0, or lower the largest`;
  const lost = goalOf(values.map((value) => Number(isLost(value))));
  return { ...goalOf(values.map(rounded)), uncounted: { ...lost, error: new InputError("limit", cause) } };
}
