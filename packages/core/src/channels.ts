/** Channels by the names that users give them. Color c is the c-th channel of a list. */
import { readChannel } from "./channel-cell.js";
import { InputError } from "./errors.js";
import { wifiBands, wifiChannel, wifiFrequency } from "./wifi-channels.js";

const MOST_CHANNELS = 10_000;
const NUMBER = /^\+?\d{1,15}(\.\d{1,15})?$/;
const RANGE = /^(\d+)-(\d+)$/;
/** A comma separates two channels, unless it stands in a remark such as `(6GHz, 160MHz)`. */
const SEPARATOR = /[,;|](?![^()]{0,40}[a-z][^()]{0,40}\))|(?<=^|\s)(?:and|or|&)(?=\s)/i;

/** One spelling for 6, 06 and 6.0, and for any case. */
function channelKey(name: string): string {
  const text = name.trim().toLowerCase();
  return NUMBER.test(text) ? String(Number(text)) : text;
}

/** The entries of a list of channels: one word for each channel or range. */
export function splitChannels(text: string): string[] {
  const entries = text
    .replace(/\s+/g, " ")
    .replace(/(?<=\d)(?: ?[-–] ?| to |\.\.)(?=\d)/g, "-")
    .split(SEPARATOR);
  return entries.flatMap((entry) => {
    const words = entry.match(/\S+/g) ?? [];
    const cell = readChannel(entry);
    if (cell.kind !== "number") return words.flatMap((word) => splitAtSlashes(word));
    if (words.length === 1) return words;
    // `2437 MHz` keeps its unit.
    const [number = ""] = /\d{4}/.exec(words[0] ?? "") ?? [];
    return wifiChannel(Number(number)) ? number : String(cell.channel);
  });
}

function splitAtSlashes(word: string): string[] {
  return /^[\d.-]+(\/[\d.-]+)+$/.test(word) && readChannel(word).kind !== "number" ? word.split("/") : [word];
}

/** `1,6,11`, `1-4`, `1, 6 and 11`, `36 40;44` or any names, as a list of different names. */
export function parseChannels(text: string): string[] {
  const fail = (cause: string): never => {
    throw new InputError("usage", `the channels ${JSON.stringify(text.slice(0, 60))} ${cause}`);
  };
  const names = new Map<string, string>();
  const add = (name: string): void => {
    const [cell, quoted] = [readChannel(name), JSON.stringify(name.slice(0, 60))];
    if (cell.kind === "off" || cell.kind === "unknown")
      fail(`include ${quoted}, which stands for no channel`);
    const key = cell.kind === "number" && !NUMBER.test(name) ? String(cell.channel) : channelKey(name);
    if (names.has(key)) fail(`hold ${quoted} twice`);
    if (names.set(key, name).size > MOST_CHANNELS) fail(`are more than ${MOST_CHANNELS}`);
  };
  for (const word of splitChannels(text)) {
    const [first, last] = RANGE.exec(word)?.slice(1).map(Number) ?? [];
    if (first === undefined) add(word);
    else if (last < first) fail("hold a range that runs backwards");
    else for (let step = 0; step <= last - first; step++) add(String(first + step));
  }
  return names.size > 0 ? [...names.values()] : fail("are none, expected a list such as 1,6,11 or 1-4");
}

/**
 * Finds a cell's color among the channels, in any spelling that `readChannel` takes. A Wi-Fi frequency in MHz finds
 * its channel, and the reverse. `off` gives 0, and so does `0` unless that is a channel.
 */
export function channelFinder(channels: readonly string[]): (cell: string) => number | undefined {
  const byName = new Map([["0", 0], ...channels.map((name, at) => [channelKey(name), at + 1] as const)]);
  const byNumber = new Map<number, { color: number; band?: number }[]>();
  channels.forEach((name, at) => {
    const cell = readChannel(name);
    if (cell.kind !== "number") return;
    byNumber.set(cell.channel, [...(byNumber.get(cell.channel) ?? []), { color: at + 1, band: cell.band }]);
  });
  return (text) => {
    const key = channelKey(text);
    if (key === "off" || byName.has(key)) return key === "off" ? 0 : byName.get(key);
    const cell = readChannel(text);
    if (cell.kind !== "number") return cell.kind === "off" ? 0 : undefined;
    const same = byNumber.get(cell.channel)?.find(({ band }) => !band || !cell.band || band === cell.band);
    return same?.color ?? (cell.channel === 0 ? 0 : undefined);
  };
}

/**
 * Spells a cell as the list of channels would: as one of them, as `off`, or else as a number in their unit. Without
 * a list that is the channel's number. A cell whose channel is unknown gives "", and an unclear one nothing.
 */
export function channelSpeller(channels: readonly string[] = []): (cell: string) => string | undefined {
  const find = channelFinder(channels);
  const inMegahertz = wifiChannel(Number(channels[0]));
  return (text) => {
    const color = find(text);
    if (color !== undefined) return color === 0 ? "off" : channels[color - 1];
    const cell = readChannel(text);
    if (cell.kind === "name") return text.trim();
    if (cell.kind !== "number") return cell.kind === "unknown" ? "" : undefined;
    const bands = inMegahertz ? wifiBands(cell.channel) : [];
    const band = inMegahertz && (cell.band ?? bands.find((own) => own === inMegahertz.band) ?? bands[0]);
    return String(band ? wifiFrequency(cell.channel, band) : cell.channel);
  };
}
