/** The channels that there are, and which of them clash. Color c is the c-th. */

import {
  channelFinder,
  flag,
  InputError,
  type PlanningOptions,
  type Problem,
  readChannel,
  type WifiBand,
  wifiBands,
  wifiChannel,
} from "@cf/core";
import { misuse } from "./refuse.js";

export interface Channels {
  readonly names: readonly string[];
  /** The color that a cell names, 0 for off. */
  find(cell: string): number | undefined;
  /** Pairs of different colors that clash. */
  readonly clashes: readonly (readonly [number, number])[];
  /** The colors that a neighbor on this Wi-Fi channel spoils. */
  spoiledBy(channel: number): number[];
}

/** Every technique holds the pairs of channels that clash. */
const MOST_CLASHES = 50_000;

export function numbered(count: number): string[] {
  return Array.from({ length: count }, (_, at) => String(at + 1));
}

export function channelsOf(
  problem: Problem,
  names: readonly string[],
  options: PlanningOptions,
  mostClashes: number = MOST_CLASHES,
): Channels {
  if (!Array.isArray(names) || names.some((name) => typeof name !== "string"))
    throw misuse`the channels must be a list of names, such as ["1", "6", "11"]`;
  const find = channelFinder(names);
  const twice = names.find((name, at) => find(name) !== at + 1);
  if (twice !== undefined) throw misuse`the channel ${JSON.stringify(twice)} occurs twice, or stands for off`;
  const overlap = overlapOf(problem, names, options);
  const colors = names.map((_, at) => at + 1);
  const numbers = names.map(numberOf);
  const clashes: [number, number][] = [];
  const rising = overlap ? colors.toSorted((a, b) => numbers[a - 1] - numbers[b - 1]) : [];
  const overlaps = (a: number, b: number) => overlap?.(numbers[a - 1], numbers[b - 1]);
  rising.forEach((a, at) => {
    for (let next = at + 1; next < rising.length && overlaps(a, rising[next]); next++)
      clashes.push([Math.min(a, rising[next]), Math.max(a, rising[next])]);
    if (clashes.length <= mostClashes) return;
    const cause = `more than ${mostClashes} pairs of these channels clash; list fewer, such as every tenth`;
    throw new InputError("limit", cause);
  });
  return {
    names,
    find,
    clashes: clashes.sort((x, y) => x[0] - y[0] || x[1] - y[1]),
    spoiledBy(channel) {
      // Where ours are named by frequency, a separation is in MHz too, and channels lie 5 MHz apart.
      const first = wifiChannel(numbers[0]);
      const number = first ? numbers[0] + 5 * (channel - first.channel) : channel;
      if (overlap) return colors.filter((color) => overlap(numbers[color - 1], number));
      const same = find(String(channel)) ?? 0;
      return colors.filter((color) => (options.uniqueMax ? color <= same : color === same));
    },
  };
}

/** In the unit that the name has: a frequency stays one. */
function numberOf(name: string): number {
  const cell = readChannel(name);
  if (cell.kind !== "number") return name.trim() === "" ? NaN : Number(name);
  const first = Number.parseFloat(name);
  return wifiChannel(first) ? first : cell.channel;
}

/** Nothing if only equal channels clash. */
function overlapOf(
  problem: Problem,
  names: readonly string[],
  { separation, channelWidth = 20 }: PlanningOptions,
): ((a: number, b: number) => boolean) | undefined {
  if (![20, 40, 80, 160].includes(channelWidth))
    throw misuse`${flag("channelWidth")} is ${channelWidth}, expected 20, 40, 80 or 160`;
  if (separation !== undefined && !(separation > 0 && separation < Infinity))
    throw misuse`${flag("separation")} is ${separation}, expected a number above 0`;
  if (separation === undefined && channelWidth === 20) return undefined;
  const word = names.find((name) => !Number.isFinite(numberOf(name)));
  if (word !== undefined)
    throw misuse`${flag("separation")} and ${flag("channelWidth")} need numbered channels, and one is ${JSON.stringify(word)}`;
  const blockOf = channelWidth === 20 ? Number : bonding(problem, names, channelWidth);
  // Decimal channels that are just S apart must not clash by a rounding error.
  return (a, b) => blockOf(a) === blockOf(b) || Math.abs(a - b) < (separation ?? 0) * (1 - 1e-9);
}

const channelOf = (number: number): number => wifiChannel(number)?.channel ?? number;
/** Channel 32 at 5 GHz and channel 2 at 6 GHz stand alone. */
const bonds = (channel: number, band: WifiBand): boolean =>
  band !== 2.4 && wifiBands(channel).includes(band) && channel !== 32 && channel !== 2;

/** The survey's band, or else the one that the channels fit. */
export function bondingBand(problem: Problem, names: readonly string[]): WifiBand {
  const channels = names.map((name) => channelOf(numberOf(name)));
  const isAt5 = channels.some((n) => bonds(n, 5)) && !channels.some((n) => bonds(n, 6) && !bonds(n, 5));
  const known = problem.kind === "survey" ? problem.band : undefined;
  return known ?? wifiChannel(numberOf(names[0] ?? ""))?.band ?? (isAt5 ? 5 : 6);
}

/** Blocks are counted from channel 36 and again from 149 at 5 GHz, and from 1 at 6 GHz, whether or not they are whole. */
function bonding(problem: Problem, names: readonly string[], width: number): (number: number) => number {
  const band = bondingBand(problem, names);
  const stray = names.find((name) => !bonds(channelOf(numberOf(name)), band));
  if (stray !== undefined)
    throw misuse`${flag("channelWidth")} bonds 20 MHz channels of one band, 5 or 6 GHz, and ${stray} does not fit; at 2.4 GHz use ${flag("separation")}`;
  return (number) => {
    const n = channelOf(number);
    const first = band === 6 ? 1 : n < 149 ? 36 : 149;
    return first + (width / 5) * Math.floor((n - first) / (width / 5));
  };
}
