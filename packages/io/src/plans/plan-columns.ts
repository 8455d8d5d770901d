/** The two columns that a plan adds to the user's rows, and how their cells are read back. */
import {
  channelFinder,
  channelSpeller,
  type PlanColors,
  type Result,
  readChannel,
  type VertexId,
} from "@cf/core";
import { inNaturalOrder, quote, quoteAll } from "../base/wording.js";
import { readHeading } from "../tables/roles.js";

const A_COLOR = "a color: a whole number, with 0 or nothing for off";
const MOST_CHANNELS = 1000;
const COPY = { color: /^(cf)?colou?r(\d*)$/, channel: /^(cf)?newchannel(\d*)$/ };

export interface BarePlan {
  readonly coloring: PlanColors;
  readonly channels?: readonly string[];
}

/** `name`, or `cf_name`, `cf_name_2`… where the header has that already. */
export function freeName(header: readonly string[], name: string): string {
  const taken = new Set(header.map((cell) => cell.trim().toLowerCase()));
  let free = name;
  for (let copy = 1; taken.has(free); copy++) free = copy === 1 ? `cf_${name}` : `cf_${name}_${copy}`;
  return free;
}

export function addedNames(header: readonly string[], { channels }: Result): string[] {
  return (channels ? ["color", "new_channel"] : ["color"]).map((name) => freeName(header, name));
}

/** The cells under `addedNames`. */
export function addedCells(color: number, { channels }: Result): string[] {
  return channels ? [String(color), channelName(color, channels)] : [String(color)];
}

export function channelName(color: number, channels?: readonly string[]): string {
  return color === 0 ? "off" : (channels?.[color - 1] ?? String(color));
}

export interface PlanColumns {
  readonly color?: number;
  readonly channel?: number;
}

/**
 * A plan may be made from an earlier plan, so the latest copy of each column counts. Columns that the problem's `own`
 * table has too count only if there are no others.
 */
export function findPlanColumns(header: readonly string[], own: readonly string[] = []): PlanColumns {
  const plain = (cell: string): string => cell.trim().toLowerCase();
  const copies = (pattern: RegExp): number[] =>
    header
      .flatMap((cell, column) => {
        const match = pattern.exec(readHeading(cell).key);
        return match && (match[1] || !match[2]) ? { column, age: match[1] ? Number(match[2] || 1) : 0 } : [];
      })
      .sort((a, b) => a.age - b.age)
      .map(({ column }) => column);
  const all = [copies(COPY.color), copies(COPY.channel)];
  const taken = new Set(own.map(plain));
  const added = all.map((columns) => columns.filter((column) => !taken.has(plain(header[column]))));
  const [colors, channels] = added.flat().length > 0 ? added : all;
  const [color, channel] = [colors.at(-1), channels.at(-1)];
  const isStale = colors.length > 1 && (channel ?? 0) < (color ?? 0);
  return { color, channel: isStale ? undefined : channel };
}

type Fail = (cause: string) => never;

/** Reads the color and the channel of each row. Without given channels, it learns them from the rows. */
export class ColorReader {
  private readonly given: readonly string[] | undefined;
  private readonly labels: readonly [string, string];
  private readonly learned: string[] = [];
  /** The color that the rows give each learned channel. */
  private readonly stated: number[] = [];
  private find: (cell: string) => number | undefined;

  /** `labels` say where the color and the channel stand, as in `in "color"`. */
  constructor(given: readonly string[] | undefined, labels: readonly [string, string]) {
    this.given = given;
    this.labels = labels;
    this.find = channelFinder(given ?? []);
  }

  /** A cell is absent if its column is. Colors are final only after `finish`. */
  read(colorCell: string | undefined, channelCell: string | undefined, fail: Fail): number {
    const color = colorCell === undefined ? undefined : this.color(colorCell, fail);
    if (channelCell === undefined) return color ?? 0;
    const name = channelCell.trim();
    const found = name === "" ? 0 : this.channel(name, color, fail);
    const meant = this.given || found === 0 ? found : this.stated[found - 1];
    if (color === undefined || color === meant) return found;
    const is = found === 0 ? "off" : `color ${meant}${this.given ? "" : " in an earlier row"}`;
    const cells = `${color} ${this.labels[0]} and ${name ? quote(name) : "nothing"} ${this.labels[1]}`;
    return fail(`found ${cells}, which is ${is}; make them agree, or delete one of the two columns`);
  }

  /** Learned channels are those in use, in the order of their colors or else of their names. */
  finish(coloring: readonly (readonly [VertexId, number])[]): BarePlan {
    const { given, learned, stated } = this;
    if (given || learned.length === 0) return { coloring, ...(given && { channels: given }) };
    const order = inNaturalOrder([...learned.keys()], (at) => learned[at]).sort(
      (a, b) => stated[a] - stated[b],
    );
    const colorOf = learned.map((_, at) => order.indexOf(at) + 1);
    return {
      coloring: coloring.map(([id, found]) => [id, colorOf[found - 1]]),
      channels: order.map((at) => learned[at]),
    };
  }

  private color(cell: string, fail: Fail): number {
    const text = cell.trim();
    if (/^(\d{1,15}([.,]0{1,2})?)?$/.test(text)) return Number.parseInt(text || "0", 10);
    return /^off$/i.test(text) ? 0 : fail(`found ${quote(cell)} ${this.labels[0]}, expected ${A_COLOR}`);
  }

  private channel(name: string, color: number | undefined, fail: Fail): number {
    const found = this.find(name);
    if (this.given)
      return (
        found ??
        fail(`found ${quote(name)} ${this.labels[1]}, expected "off" or one of ${quoteAll(this.given)}`)
      );
    if (found !== undefined && !(found === 0 && name === "0" && color)) return found;
    // Beside its color, any text is the name that a list of channels gave it.
    const { kind } = readChannel(name);
    if (kind === "unknown" || (kind === "unclear" && color === undefined))
      fail(`found ${quote(name)} ${this.labels[1]}, expected one channel or "off"`);
    const other = color ? this.stated.indexOf(color) : -1;
    if (color === 0 || other >= 0) {
      const is = color === 0 ? "off" : `${quote(this.learned[other])} in an earlier row`;
      const cells = `${quote(name)} ${this.labels[1]} and ${color} ${this.labels[0]}`;
      fail(`found ${cells}, which is ${is}; make them agree, or delete one of the two columns`);
    }
    const spelled = color === undefined && kind === "number" ? channelSpeller()(name) : name;
    if (this.learned.push(spelled ?? name) > MOST_CHANNELS)
      fail(`found more than ${MOST_CHANNELS} different channels`);
    this.stated.push(color ?? 0);
    this.find = channelFinder(this.learned);
    return this.learned.length;
  }
}
