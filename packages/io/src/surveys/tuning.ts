/** A radio's channel and band, from whichever of channel, frequency and band a scanner records. */
import { readChannel, type SurveyProblem, wifiChannel } from "@cf/core";
import { tidy } from "../tables/numbers.js";

export type Band = NonNullable<SurveyProblem["band"]>;

export interface Tuning {
  readonly channel?: number;
  readonly band?: Band;
}

const BANDS: Readonly<Record<string, Band>> = { 2: 2.4, 2.4: 2.4, 5: 5, 6: 6 };

/** A frequency settles the band. Without one, the numbers that 6 GHz shares are taken as the older bands'. */
export function readTuning(channelCell = "", frequencyCell = "", bandCell = ""): Tuning {
  const [number, frequency, named] = [channelCell, frequencyCell, bandCell].map(leadingNumber);
  const tuned = wifiChannel(inMegahertz(frequency)) ?? wifiChannel(inMegahertz(number));
  if (tuned) return tuned;
  const cell = readChannel(channelCell);
  const written = cell.kind === "number" ? cell : { channel: number, band: undefined };
  const channel = written.channel >= 1 ? Math.floor(written.channel) : undefined;
  return { channel, band: BANDS[named] ?? BANDS[frequency] ?? written.band ?? (channel && bandOf(channel)) };
}

function leadingNumber(cell: string): number {
  if (cell === "") return NaN;
  const plain = tidy(cell).replace(/(?<=\d)[ ']\d{3}\b/g, (group) => group.slice(1));
  return Number(/^(?:ch[a-z]*\.? ?)?(\d+(?:[.,]\d+)?)/i.exec(plain)?.[1].replace(",", "."));
}

/** Scanners write GHz, MHz, kHz and Hz. */
function inMegahertz(value: number): number {
  if (value < 8) return Number.isInteger(value) ? NaN : Math.round(value * 1000);
  return value / (value > 1e9 ? 1e6 : value > 1e6 ? 1000 : 1);
}

function bandOf(channel: number): Band | undefined {
  if (channel <= 14) return 2.4;
  if (channel % 4 === 0) return channel >= 32 && channel <= 144 ? 5 : undefined;
  if (channel % 4 !== 1 || channel > 233) return undefined;
  return channel >= 149 && channel <= 177 ? 5 : 6;
}
