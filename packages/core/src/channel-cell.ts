/** One channel, as people, controllers and scanners write it. */
import { type WifiBand, wifiBands, wifiChannel } from "./wifi-channels.js";

/** What a cell says. A cell that starts like a number and goes on in no known way is `unclear`. */
export type ChannelCell =
  | { readonly kind: "off" | "unknown" | "unclear" | "name" }
  | {
      readonly kind: "number";
      /** The channel's number, also where the cell holds a Wi-Fi frequency. */
      readonly channel: number;
      /** Where the cell says so, or holds a frequency. */
      readonly band?: WifiBand;
      /** In MHz. */
      readonly width?: number;
    };

const OFF = /^(off|disabled|down|radio off)$/;
const UNKNOWN =
  /^(|[-?.*_]+|-1|#?n[/.]? ?a\.?|nan|null|nil|none|undefined|unknown|unk|unset|not (set|assigned|available|configured)|unassigned|tb[dac]|auto(matic)?|acs|dynamic|default|#[a-z/0]+[!?])$/;
/** `Channel 6`, `Kanal 6`, `ch. 6`, `#6` and `Auto (6)`. */
const LEAD = /^(?:(?:ch(?:an(?:nel)?|n?l)?|[kc]an(?:aa?l|ale)|auto(?:matic)?)[ .:=#_-]*|#)?\(? ?/;
/** Broadcom's chanspec starts with the band, as in `5g36/80`, and others write `5 GHz: 36`. */
const BAND_FIRST = /^(2|2\.4|5|6)(?:g| ?ghz[ ,:/-]*(?:ch[a-z]*[ .:]*)?)(?=\d)/;
const NUMBER = /^\+?(\d{1,15}(?:\.\d{1,15}|,0+(?!\d))?)(?: ?([kmg]?hz)\b)?/;
const BANDS: Readonly<Record<string, WifiBand>> = { 2: 2.4, 2.4: 2.4, "2,4": 2.4, 5: 5, 6: 6 };
const UNITS: Readonly<Record<string, number>> = { hz: 1e-6, khz: 1e-3, mhz: 1, ghz: 1e3 };

interface Details {
  channel: number;
  band?: WifiBand;
  width?: number;
}

/** What may follow the number. Each gives what it adds, or nothing if it contradicts the channel. */
const REMARKS: readonly (readonly [RegExp, (match: string[], known: Details) => Partial<Details> | false])[] =
  [
    [/^[ ,/(@[-]*(2[.,]4|2|5|6) ?g(?:hz)?\b/, ([, band]) => ({ band: BANDS[band] })],
    // The same channel in its other unit: `6 (2437 MHz)` and `2437 (ch 6)`.
    [/^[ ,/(@[-]+(\d{4}|\d\.\d{3})(?: ?[mg]hz)?/, ([, text], known) => sameChannel(Number(text), known)],
    [/^ ?\((?:ch[a-z]*\.? ?)?(\d+)\)/, ([, text], { channel }) => Number(text) === channel && {}],
    [
      /^[ ,/(@[_-]*(?:width:? ?)?(?:(?:v?ht|he|eht) ?(20|40|80|160|320)|(20|40|80|160|320)(?:\+80)? ?m(?:hz)?\b)/,
      ([, first, second]) => ({ width: Number(first ?? second) }),
    ],
    // Cisco lists every channel of the block, the primary one first.
    [/^(?:[,+] ?\d+)+(?![\d.])/, ([list], known) => bondedWith(list.match(/\d+/g) ?? [], known)],
    [/^ ?[,/(@] ?(20|40|80|160|320)(?![\d.])/, ([, width]) => ({ width: Number(width) })],
    // The side of the second channel: `36,+1`, `36,1`, `40-`, `36l` and `6 (HT40+)`.
    [/^(?:, ?[+-]?1| ?\(?[+-]1|[+-]|[lu])(?![\w.])/, (_, { width = 40 }) => ({ width })],
    // Aruba's marks for 80 and 160 MHz.
    [/^([es])\b/, ([, mark], { channel }) => channel > 14 && { width: mark === "e" ? 80 : 160 }],
    // Notes that leave the channel as it is, MikroTik's `-Ceee/ac` among them.
    [
      /^(?:dfs|[ ,/([-]+(?:dfs|auto|psc|static|manual|primary|[cex]{2,8}|ac|ax|be|[abg]{0,3}n?(?<=[a-z])))\b/,
      () => ({}),
    ],
    [/^ ?[)\]*]+/, () => ({})],
  ];

/** Reads `6`, `ch 6`, `6 (20 MHz)`, `2437 MHz`, `36/80`, `5g36/80`, `36,+1` and the like. Other words are names. */
export function readChannel(cell: string): ChannelCell {
  const text = cell.normalize("NFKC").trim().toLowerCase().replace(/\s+/g, " ").replace(/[−–—]/g, "-");
  if (OFF.test(text)) return { kind: "off" };
  if (UNKNOWN.test(text)) return { kind: "unknown" };
  const bare = text.replace(LEAD, "");
  const [first = "", bandFirst] = BAND_FIRST.exec(bare) ?? [];
  const [number, digits, unit] = NUMBER.exec(bare.slice(first.length)) ?? [];
  if (number === undefined) return { kind: /^auto(matic)?\b/.test(text) ? "unknown" : "name" };
  const value = Number(digits.replace(",", "."));
  const tuned = wifiChannel(Math.round(value * (UNITS[unit] ?? 1) * 1e6) / 1e6);
  const known: Details = tuned ?? { channel: value, ...(bandFirst && { band: BANDS[bandFirst] }) };
  const remarks = bare.slice(first.length + number.length);
  // A band alone, such as `5 GHz`, says nothing of the channel.
  const isBand = unit === "ghz" && BANDS[digits] !== undefined;
  if (!isBand && (remarks === "" || (wifiBands(known.channel).length > 0 && readRemarks(remarks, known))))
    return { kind: "number", ...known };
  // `1A` and `08:00` are names.
  return { kind: !isBand && /^([a-z]+\d*|(:\d\d.*))$/.test(remarks) ? "name" : "unclear" };
}

function readRemarks(remarks: string, known: Details): boolean {
  if (remarks === "") return true;
  return REMARKS.some(([pattern, read]) => {
    const match = pattern.exec(remarks);
    const more = match && read(match, known);
    return more && readRemarks(remarks.slice(match[0].length), Object.assign(known, more));
  });
}

function sameChannel(frequency: number, { channel }: Details): Partial<Details> | false {
  const tuned = wifiChannel(frequency < 10 ? Math.round(1000 * frequency) : frequency);
  return tuned?.channel === channel && tuned;
}

function bondedWith(others: readonly string[], { channel }: Details): Partial<Details> | false {
  const all = [channel, ...others.map(Number)].sort((a, b) => a - b);
  const isBlock = [2, 4, 8].includes(all.length) && all.every((number, at) => number === all[0] + 4 * at);
  return isBlock && channel > 14 && { width: 20 * all.length };
}
