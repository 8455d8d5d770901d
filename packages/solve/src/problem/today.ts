/** The channels that the stations have today, and the choices among them where `--channels` does not list any. */

import { channelFinder, channelSpeller, flag, phrase, type Terms } from "@cf/core";
import { numbered } from "./channels.js";
import type { TodayColors } from "./goals.js";
import { rejectCell } from "./refuse.js";

/** Some of today's channels, or all of them and some new names. */
export interface Choice {
  readonly channels: readonly string[];
  /** How many stations are on none of them today, and so change in any plan. */
  readonly changes: number;
}

/** Without named channels, the first edition told colors apart up to this one. */
const MOST_KEPT = 64;

/**
 * Each cell in the spelling of `channels`: "off", or "" where the channel is unknown. Equal channels are spelled alike.
 * An unclear cell is refused with its row in `terms`; without them it stays as it is.
 */
export function spellCells(cells: readonly string[], channels?: readonly string[], terms?: Terms): string[] {
  const spell = channelSpeller(channels);
  const spellings = new Map<string, string>();
  return cells.map((cell, site) => {
    const unclear = phrase`found ${JSON.stringify(cell)}, expected one channel or off; if that is a name, list it in ${flag("channels")}`;
    const name = spell(cell) ?? (terms ? rejectCell(terms, site, unclear) : cell);
    if (!spellings.has(name.toLowerCase())) spellings.set(name.toLowerCase(), name);
    return spellings.get(name.toLowerCase()) ?? name;
  });
}

/** The different channels among spelled cells, numbers in their order. */
export function channelsAmong(spelled: readonly string[]): string[] {
  return [...new Set(spelled)]
    .filter((name) => name !== "" && name !== "off")
    .sort((a, b) => Number(a) - Number(b) || Number(a > b) - Number(a < b));
}

/**
 * Before `termsEdition` 2, only a channel's own name, number or frequency was understood, and without a list of
 * channels a cell held a color.
 */
export function colorsInFirstEdition(today: readonly string[], channels?: readonly string[]): TodayColors {
  const find = channelFinder(channels ?? []);
  const names = new Set(["off", ...(channels ?? []).map((name) => name.trim().toLowerCase())]);
  const colorOf = (cell: string): number | undefined => {
    if (names.has(cell.toLowerCase())) return find(cell);
    if (!channels) return Number(cell) <= MOST_KEPT ? Number(cell) : undefined;
    return /^(\+?[\d.]+|\d{4} ?mhz)$/i.test(cell) ? find(cell) : undefined;
  };
  const colors = today.map((cell) => (cell === "" ? undefined : (colorOf(cell) ?? -1)));
  // Without channels, the last color stands for those that nobody has today.
  const count = channels?.length ?? colors.reduce<number>((most, color = 0) => Math.max(most, color), 0) + 1;
  return { colors, count };
}

/** Today's channels, with new names if they are fewer than `colors`. Color numbers go on as numbers. */
export function namesFor(today: readonly string[], colors: number): string[] {
  const names = channelsAmong(today);
  const numbers = new Set(numbered(colors));
  if (names.every((name) => numbers.has(name))) return [...numbers];
  const taken = new Set(names.map((name) => name.toLowerCase()));
  for (let next = 1; names.length < colors; next++) if (!taken.has(`new${next}`)) names.push(`new${next}`);
  return names;
}

/**
 * The ways to pick `colors` names, by branch and bound from those that most stations have. `matters` says whether a
 * choice that forces so many changes is still of interest.
 */
export function* choicesOf(
  today: readonly string[],
  colors: number,
  matters: (changes: number) => boolean,
): Generator<Choice> {
  const names = namesFor(today, colors);
  const users = new Map(names.map((name) => [name, 0]));
  for (const name of today) if (users.has(name)) users.set(name, (users.get(name) ?? 0) + 1);
  const ranked = [...users].sort((a, b) => b[1] - a[1]);
  const before = [0];
  for (const [, count] of ranked) before.push(before[before.length - 1] + count);

  // Of the choices that start with the ranks `picked` and then `next`, the best goes on without a gap.
  const picked: number[] = [];
  for (let next = 0, kept = 0; ; ) {
    const end = next + colors - picked.length;
    const changes = before[ranked.length] - kept - (before[end] - before[next]);
    if (end <= ranked.length && matters(changes)) {
      kept += before[end] - before[next];
      while (next < end) picked.push(next++);
      const chosen = new Set(picked.map((rank) => ranked[rank][0]));
      yield { channels: names.filter((name) => chosen.has(name)), changes };
    }
    const last = picked.pop();
    if (last === undefined) return;
    [next, kept] = [last + 1, kept - ranked[last][1]];
  }
}
