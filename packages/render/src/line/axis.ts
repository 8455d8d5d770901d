/** Positions on a line as the user writes them, and the ticks under it. */
import { type Axis, formatPosition, parsePosition } from "@cf/core";
import { tickStep } from "d3-array";
import { label, segment } from "../canvas/svg.js";
import { grouped, textWidth } from "../canvas/text.js";
import type { Strip } from "./strip.js";

export const AXIS_HEIGHT = 24;
const ROUND_SECONDS = [1, 5, 15, 30, 60, 300, 900, 1800, 3600, 7200, 10_800, 21_600, 43_200, 86_400];
/** A `Date` holds no more days than this. */
const MOST_DAYS = 9e7;

/** What one position is worth in the user's units. */
export function unitOf(axis?: Axis): number {
  return axis ? axis.step / 10 ** axis.decimals : 1;
}

/** A window's end as a position; NaN if it is none. */
export function readPosition(end: number | string, axis?: Axis): number {
  if (typeof end === "number") return end / unitOf(axis);
  const spellings = [end, `${end}:00`, `0${end}`, `0${end}:00`, `${end}T00:00:00`];
  const whole = axis && { ...axis, step: 1, decimals: 0 };
  const value = spellings.map((text) => parsePosition(text, whole)).find((found) => found !== undefined);
  return (value ?? Number(end)) / unitOf(axis);
}

export function showPosition(position: number, axis?: Axis): string {
  const days = (position * unitOf(axis)) / (axis?.notation === "datetime" ? 86_400 : 1);
  if (axis?.notation.startsWith("date") && Math.abs(days) > MOST_DAYS) return "";
  const shown = formatPosition(position, axis);
  if (typeof shown === "string") return shown.replace("T", " ");
  return grouped(shown);
}

export function drawAxis(strip: Strip, y: number): string {
  const { problem, from, to, toX, scene } = strip;
  const unit = unitOf(problem.axis);
  const widest = Math.max(
    ...[from, to].map((end) => textWidth(showPosition(Math.round(end), problem.axis), 11)),
  );
  const room = widest + (widest < 20 ? 8 : 28);
  const step = roundStep((room / strip.pixelsPerPosition) * unit, strip);
  let markup = "";
  const first = Math.ceil((from * unit) / step);
  for (let i = 0; i <= ((to - from) * unit) / step; i++) {
    const exact = ((first + i) * step) / unit;
    const position = problem.points ? exact : Math.round(exact);
    const x = toX(position);
    let text = showPosition(position, problem.axis);
    if (step >= 60) text = text.replace(/(:\d\d):00(\.0+)?$/, "$1");
    const half = textWidth(text, 11) / 2;
    const outside = problem.pointCount !== undefined && (position < 1 || position > problem.pointCount);
    if (outside || position > to || x < half || x + half > scene.width) continue;
    markup += segment(x, y, x, y + 4, { stroke: scene.theme.rule });
    markup += label(x, y + 16, text, { "text-anchor": "middle", "font-size": 11 });
  }
  return markup;
}

/** A round step of at least `least`, in the user's units. */
function roundStep(least: number, { problem }: Strip): number {
  const { axis } = problem;
  const decimal = (value: number): number => {
    const step = tickStep(0, value, 1);
    return step >= value ? step : tickStep(0, 2.2 * step, 1);
  };
  const wanted = problem.points && axis?.notation !== "date" ? least : Math.max(least, unitOf(axis));
  if (axis?.notation !== "clock" && axis?.notation !== "datetime") return decimal(wanted);
  return ROUND_SECONDS.find((seconds) => seconds >= wanted) ?? decimal(wanted / 86_400) * 86_400;
}
