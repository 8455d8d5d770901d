/** The columns of fixed, allowed and forbidden channels, as the colors that each station may have (list coloring). */

import {
  type ColorTable,
  channelFinder,
  flag,
  phrase,
  splitChannels,
  type Terms,
  type Words,
} from "@cf/core";
import type { Channels } from "./channels.js";
import { rejectCell } from "./refuse.js";

const RANGE = /^(\d+)-(\d+)$/;

export interface AllowedColorOptions {
  readonly allOn?: boolean;
  /** The channels are only those that a plan uses, so a cell may well name another. */
  readonly isPartial?: boolean;
}

/** Without channels, a cell can only say `off`. */
export function allowedColors(
  terms: Terms,
  channels: Channels | undefined,
  options: AllowedColorOptions,
): ColorTable | undefined {
  const { fixed, allowed, forbidden } = terms;
  const columns = [fixed, allowed, forbidden].filter((cells) => cells !== undefined);
  if (!columns.some((cells) => cells.some(Boolean))) return undefined;
  // A table's last color stands for all higher ones. So it is narrow just if no cell tells channels apart.
  const isNamed =
    channels && columns.some((cells) => cells.some((cell) => cell && channels.find(cell) !== 0));
  const colors = [0, ...(isNamed ? channels.names.map((_, at) => at + 1) : [1])];
  const width = isNamed ? Math.max(3, colors.length) : 2;
  const values = new Float64Array(columns[0].length * width);
  for (let site = 0; site < columns[0].length; site++) {
    const fail = (cause: Words): never => rejectCell(terms, site, cause);
    const read = (kind: string, cell = ""): number[] | undefined => {
      if (cell === "") return undefined;
      // A list's comma separates two channels, and in one channel it may come before a width or a side.
      const whole = kind === "fixed" || !/[,/]/.test(cell) ? channels?.find(cell) : undefined;
      if (whole !== undefined) return [whole];
      return colorsIn(cell, channels, (cause) =>
        options.isPartial ? [] : fail(phrase`the ${kind} channel ${cause}`),
      );
    };
    const [must, may, mayNot] = [
      read("fixed", fixed?.[site]),
      read("allowed", allowed?.[site]),
      read("forbidden", forbidden?.[site]),
    ];
    const precolored = `fixed to ${JSON.stringify(fixed?.[site])}`;
    if (must && must.length > 1) fail(`the station is ${precolored}, expected one channel or off`);
    const free = colors.filter(
      (color) => (color === 0 || may?.includes(color) !== false) && !mayNot?.includes(color),
    );
    if (must?.some((color) => !free.includes(color)))
      fail(
        `the station is ${precolored}, which is ${mayNot?.includes(must[0]) ? "forbidden" : "not allowed"} to it`,
      );
    const own = must ?? free;
    if (!options.isPartial && !own.some((color) => color > 0 || !options.allOn))
      fail(`the station ${must ? `is ${precolored}` : "may have no channel"}, but it must be on`);
    for (const color of own) values[site * width + color] = 1;
  }
  return { width, values };
}

/** A range such as 52-144 holds whichever of the channels lie in it. */
function colorsIn(
  cell: string,
  channels: Channels | undefined,
  unknown: (cause: Words) => number[],
): number[] {
  const find = channels?.find ?? channelFinder([]);
  const words = splitChannels(cell).flatMap((word) => {
    // `36/40` is two channels if there are both, and else one with its width.
    const parts = word.split("/");
    return find(word) === undefined || parts.every((part) => find(part)) ? parts.filter(Boolean) : word;
  });
  return words.flatMap((word) => {
    const color = find(word);
    if (color !== undefined) return [color];
    if (!channels)
      return unknown(phrase`${JSON.stringify(word)} needs ${flag("channels")}, to say what there is`);
    const [from, to] = RANGE.exec(word)?.slice(1).map(Number) ?? [];
    if (from <= to)
      return channels.names.flatMap((name, at) =>
        Number(name) >= from && Number(name) <= to ? [at + 1] : [],
      );
    return unknown(
      `${JSON.stringify(word)} is not among the channels ${channels.names.slice(0, 20).join(", ")}`,
    );
  });
}
