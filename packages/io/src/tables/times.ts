/** Clock times, dates and both together, in their usual spellings. All functions take tidy text. */

export type DateOrder = "dmy" | "mdy";

export interface Moment {
  readonly notation: "clock" | "date" | "datetime";
  /** Seconds since midnight or since 1970, under each order of day and month; NaN where it gives no date. */
  readonly seconds: Readonly<Record<DateOrder, number>>;
  /** The text gave its offset from UTC, and `seconds` are in UTC. */
  readonly zoned?: boolean;
  readonly shortYear?: boolean;
}

export const DAY: number = 86_400;
const LONGEST_MOMENT = 64;
const MONTHS = "january february march april may june july august september october november december".split(
  " ",
);
const CLOCK = /^(-?)(\d{1,7})(?:[:h](\d\d)(?::(\d\d)(?:[.,](\d+))?)?)? ?(?:([ap])\.? ?m\.?)?$/;
const DATE_AND_TIME =
  /^(.*?\d)(?:t|,? at |,? )(\d\d?(?:[:h]\d\d[\d:.,]*(?: ?[ap]\.? ?m\.?)?| ?[ap]\.? ?m\.?)) ?(z|utc|gmt|(?:utc|gmt)?[+-]\d\d(?::?\d\d)?)?$/;
const WEEKDAY = /^(mon|tue|wed|thu|fri|sat|sun)[a-z]*\.?,? /;

export function readMoment(text: string): Moment | undefined {
  if (text.length > LONGEST_MOMENT) return undefined;
  const lower = text.toLowerCase().replace(WEEKDAY, "");
  const clock = readClock(lower, 0);
  if (!Number.isNaN(clock)) return { notation: "clock", seconds: { dmy: clock, mdy: clock } };
  const [, dateText = lower, time, zone] = DATE_AND_TIME.exec(lower) ?? [];
  const date = readDate(dateText);
  if (!date || (time !== undefined && !(readClock(time, 0) <= DAY))) return undefined;
  const at = (midnight: number): number =>
    time === undefined ? midnight : readClock(time, midnight - zoneOffset(zone));
  const seconds = { dmy: at(date.dmy), mdy: at(date.mdy) };
  if (Number.isNaN(seconds.dmy) && Number.isNaN(seconds.mdy)) return undefined;
  return {
    notation: time === undefined ? "date" : "datetime",
    seconds,
    zoned: zone !== undefined,
    shortYear: date.shortYear,
  };
}

/** Seconds after `midnight`, or NaN. Hours may pass 24, as in timetables. */
function readClock(text: string, midnight: number): number {
  const match = CLOCK.exec(text);
  if (!match) return NaN;
  const [, sign, hourText, minutes, seconds = "0", fraction = "", half] = match;
  let hours = Number(hourText);
  if (half ? hours > 12 || sign : minutes === undefined) return NaN;
  if (Number(minutes) > 59 || Number(seconds) > 59) return NaN;
  if (half) hours = (hours % 12) + (half === "p" ? 12 : 0);
  const whole = midnight + hours * 3600 + Number(minutes ?? 0) * 60 + Number(seconds);
  // One division gives the double that is nearest to the decimal.
  const digits = fraction.slice(0, 6);
  const scale = 10 ** digits.length;
  return ((sign ? -1 : 1) * (whole * scale + Number(digits))) / scale;
}

function zoneOffset(zone: string | undefined): number {
  const match = /([+-])(\d\d):?(\d\d)?$/.exec(zone ?? "");
  return match ? Number(`${match[1]}1`) * (Number(match[2]) * 3600 + Number(match[3] ?? 0) * 60) : 0;
}

function readDate(text: string): (Record<DateOrder, number> & { shortYear: boolean }) | undefined {
  const parts = text
    .replace(/(\d)(st|nd|rd|th)\b/, "$1")
    .replace(/[.日]$/, "")
    .split(/[-/.,年月] ?| /);
  if (parts.length !== 3) return undefined;
  const [first, second, third] = parts;
  const yearFirst = /^\d{4}$/.test(first);
  const year = yearFirst ? first : third;
  if (!/^(\d\d){1,2}$/.test(year)) return undefined;
  const [dmy, mdy] = [
    midnightOf(year, second, yearFirst ? third : first),
    yearFirst ? NaN : midnightOf(year, first, second),
  ];
  const shortYear = year.length === 2;
  // Only numbers with the year last leave the order open.
  if (!yearFirst && /^\d+$/.test(first + second)) return { dmy, mdy, shortYear };
  const only = /^[a-z]/.test(first) ? mdy : dmy;
  return { dmy: only, mdy: only, shortYear };
}

function midnightOf(yearText: string, monthText: string, dayText: string): number {
  const written = Number(yearText);
  const year = yearText.length === 4 ? written : written + (written < 69 ? 2000 : 1900);
  const named = monthText.length >= 3 ? MONTHS.findIndex((name) => name.startsWith(monthText)) : -1;
  const month = /^\d\d?$/.test(monthText) ? Number(monthText) - 1 : named;
  const date = new Date(0);
  date.setUTCFullYear(year, month, /^\d\d?$/.test(dayText) ? Number(dayText) : NaN);
  return date.getUTCMonth() === month ? date.getTime() / 1000 : NaN;
}
