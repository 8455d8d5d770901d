/** A radio's channel and band, from whichever of channel, frequency and band a scanner records. */
import { type ProblemOptions, readChannel, type SurveyProblem, wifiChannel } from "@cf/core";
import { readsAsBefore } from "../base/editions.js";
import { quote } from "../base/wording.js";
import { tidy } from "../tables/numbers.js";

export type Band = NonNullable<SurveyProblem["band"]>;

export interface Tuning {
  readonly channel?: number;
  readonly band?: Band;
}

const BANDS: Readonly<Record<string, Band>> = { 2: 2.4, 2.4: 2.4, 5: 5, 6: 6 };

/** Reads the tunings of one file. Earlier releases took the first number of a channel cell, whatever it stood for. */
export class TuningReader {
  /** Set once a cell was met that they read in another way. */
  change: string | false = false;
  private readonly isEarlier: boolean;

  constructor(options: ProblemOptions) {
    this.isEarlier = readsAsBefore(options);
  }

  /** A frequency settles the band. Without one, the numbers that 6 GHz shares are taken as the older bands'. */
  read(fail: (cause: string) => never, channelCell = "", frequencyCell = "", bandCell = ""): Tuning {
    const [number, frequency, named] = [channelCell, frequencyCell, bandCell].map(leadingNumber);
    const tuned = wifiChannel(inMegahertz(frequency)) ?? wifiChannel(inMegahertz(number));
    if (tuned) return tuned;
    const tuningOf = (written: number, band?: Band): Tuning => {
      const channel = written >= 1 ? Math.floor(written) : undefined;
      return { channel, band: BANDS[named] ?? BANDS[frequency] ?? band ?? (channel && bandOf(channel)) };
    };
    const earlier = tuningOf(number);
    if (/^\d*$/.test(channelCell)) return earlier;
    const cell = readChannel(channelCell);
    const today = cell.kind === "number" ? tuningOf(cell.channel, cell.band) : tuningOf(NaN);
    if (cell.kind === "unclear" || today.channel !== earlier.channel || today.band !== earlier.band)
      this.change ||= `a channel such as ${quote(channelCell)} is its first number; today the whole cell is read.`;
    if (this.isEarlier) return earlier;
    return cell.kind === "unclear" ? fail(`found ${quote(channelCell)}, expected one channel`) : today;
  }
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
