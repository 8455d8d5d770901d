/** Positions on a line, as the user writes them. */

/**
 * Position p stands for the value `p * step / 10^decimals`: a plain number, a base of a chromosome
 * counted from 1, seconds since midnight (`clock`), or days (`date`) or seconds (`datetime`) since 1970.
 */
export interface Axis {
  readonly notation: "number" | "base" | "clock" | "date" | "datetime";
  readonly step: number;
  readonly decimals: number;
}

const WHOLE_NUMBERS: Axis = { notation: "number", step: 1, decimals: 0 };
const DAY_MS = 86_400_000;

/** A position as results show it: a number, `25:30:00`, `2024-05-01` or `2024-05-01T08:00:00`. */
export function formatPosition(position: number, axis: Axis = WHOLE_NUMBERS): number | string {
  const units = position * axis.step;
  const scale = 10 ** axis.decimals;
  if (axis.notation === "number" || axis.notation === "base") return units / scale;
  if (axis.notation === "date") return new Date((units / scale) * DAY_MS).toISOString().slice(0, -14);
  if (axis.notation === "clock" && units < 0) return `-${formatPosition(-position, axis)}`;
  const seconds = Math.floor(units / scale);
  const fraction = axis.decimals ? `.${String(units - seconds * scale).padStart(axis.decimals, "0")}` : "";
  if (axis.notation === "datetime") return new Date(seconds * 1000).toISOString().slice(0, -5) + fraction;
  const parts = [Math.floor(seconds / 3600), Math.floor(seconds / 60) % 60, seconds % 60];
  return parts.map((part) => String(part).padStart(2, "0")).join(":") + fraction;
}

/** The position that `formatPosition` shows as `shown`, if there is one. */
export function parsePosition(shown: number | string, axis: Axis = WHOLE_NUMBERS): number | undefined {
  const nearest = Math.round((axisValue(shown, axis) * 10 ** axis.decimals) / axis.step);
  if (showsAs(nearest, shown, axis)) return nearest;
  // Near 2^53 the product above can be off by one.
  return [nearest - 1, nearest + 1].find((position) => showsAs(position, shown, axis));
}

function showsAs(position: number, shown: number | string, axis: Axis): boolean {
  if (!Number.isSafeInteger(position)) return false;
  const own = formatPosition(position, axis);
  return own === shown || (typeof own === "number" && shown !== "" && own === Number(shown));
}

function axisValue(shown: number | string, { notation }: Axis): number {
  if (notation === "number" || notation === "base") return Number(shown);
  const text = String(shown);
  if (notation === "date") return /^\d{4}-\d\d-\d\d$/.test(text) ? Date.parse(text) / DAY_MS : NaN;
  if (notation === "datetime") {
    const match = /^(\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d)(\.\d+)?$/.exec(text);
    return match ? Date.parse(`${match[1]}Z`) / 1000 + Number(match[2] ?? 0) : NaN;
  }
  const match = /^(-?)(\d+):(\d\d):(\d\d(?:\.\d+)?)$/.exec(text);
  if (!match) return NaN;
  return (match[1] ? -1 : 1) * (Number(match[2]) * 3600 + Number(match[3]) * 60 + Number(match[4]));
}
