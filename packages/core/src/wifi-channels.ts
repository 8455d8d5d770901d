/** The table of Wi-Fi's 20 MHz channels (IEEE 802.11). Local rules decide which of them may be used. */

/** In GHz. */
export type WifiBand = 2.4 | 5 | 6;

/** Runs of adjacent channels as first, last and step. Wider channels are bonded from the start of a run. */
const RUNS: Readonly<Record<WifiBand, readonly (readonly [number, number, number])[]>> = {
  2.4: [[1, 14, 1]],
  5: [
    [32, 32, 4],
    [36, 64, 4],
    [100, 144, 4],
    [149, 177, 4],
  ],
  6: [
    [1, 233, 4],
    [2, 2, 4],
  ],
};

/** The Wi-Fi channel with this center frequency, and its band in GHz. */
export function wifiChannel(megahertz: number): { channel: number; band: 2.4 | 5 | 6 } | undefined {
  const within = (least: number, most: number): boolean =>
    megahertz >= least && megahertz <= most && (megahertz - least) % 5 === 0;
  if (within(2412, 2472)) return { channel: (megahertz - 2407) / 5, band: 2.4 };
  if (megahertz === 2484) return { channel: 14, band: 2.4 };
  if (within(4910, 4980)) return { channel: (megahertz - 4000) / 5, band: 5 };
  if (within(5035, 5905)) return { channel: (megahertz - 5000) / 5, band: 5 };
  if (megahertz === 5935) return { channel: 2, band: 6 };
  return within(5955, 7115) ? { channel: (megahertz - 5950) / 5, band: 6 } : undefined;
}

/** The center frequency of a channel in MHz. */
export function wifiFrequency(channel: number, band: WifiBand): number {
  if (band === 2.4) return channel === 14 ? 2484 : 2407 + 5 * channel;
  if (band === 5) return 5000 + 5 * channel;
  return channel === 2 ? 5935 : 5950 + 5 * channel;
}

/** The bands that have a channel of this number, the oldest first. */
export function wifiBands(channel: number): WifiBand[] {
  return ([2.4, 5, 6] as const).filter((band) => runOf(channel, band));
}

/** The 20 MHz channels that are bonded with this one at 5 or 6 GHz, itself included. Nothing if there is no such block. */
export function wifiBlock(channel: number, band: WifiBand, width: number): number[] | undefined {
  const run = runOf(channel, band);
  if (!run || width === 20) return run && [channel];
  const size = width / 20;
  const first = channel - ((channel - run[0]) % (4 * size));
  if (band === 2.4 || first + 4 * (size - 1) > run[1]) return undefined;
  return Array.from({ length: size }, (_, at) => first + 4 * at);
}

function runOf(channel: number, band: WifiBand): readonly [number, number, number] | undefined {
  return RUNS[band].find(
    ([first, last, step]) => channel >= first && channel <= last && (channel - first) % step === 0,
  );
}
