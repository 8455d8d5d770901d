/** Lists of channels that are accepted, but that Wi-Fi does not have in this way. */
import {
  give,
  type PlanningOptions,
  type Problem,
  phrase,
  readChannel,
  type Warning,
  type Words,
  warning,
  wifiBands,
  wifiBlock,
  wifiChannel,
} from "@cf/core";
import { bondingBand } from "./channels.js";
import { listIds } from "./wording.js";

/** From here on, 5 GHz channels are allowed in few regions. */
const FIRST_RARE = 169;

/** Each code, with the option that would settle it. */
const OPTIONS = {
  "channel-of-other-band": "channels",
  "no-such-channel": "channels",
  "overlapping-channels": "separation",
  "no-such-block": "channelWidth",
  "rare-block": "channelWidth",
};

/** What is doubtful about the channels of a survey, or about bonding them. */
export function channelWarnings(problem: Problem, options: PlanningOptions): Warning[] {
  const { channels: names = [], separation, channelWidth = 20 } = options;
  const cells = names.map(readChannel).filter((cell) => cell.kind === "number");
  if (cells.length === 0 || cells.length < names.length) return [];
  const numbers = cells.map(({ channel }) => channel);
  const warnings: Warning[] = [];
  const warn = (code: keyof typeof OPTIONS, words: Words): unknown =>
    warnings.push(warning(code, words, { option: OPTIONS[code] }));

  if (problem.kind === "survey") {
    const { band } = problem;
    const bandsOf = cells.map((cell) => (cell.band ? [cell.band] : wifiBands(cell.channel)));
    const own = band ?? bandsOf.find((bands) => bands.length > 0)?.[0];
    const fits = bandsOf.map((bands) => (band ? bands.includes(band) : own && bands.includes(own)));
    const [real, stray] = [names.filter((_, at) => fits[at]), names.filter((_, at) => !fits[at])];
    const isElsewhere = (at: number): boolean => fits[at] || bandsOf[at].length > 0;
    if (stray.length > 0 && cells.every((_, at) => isElsewhere(at)) && (band || real.length === 0))
      warn("channel-of-other-band", `the survey is of ${band} GHz, and has no channel ${listIds(stray)}.`);
    else if (stray.length > 0 && real.length > 0)
      warn("no-such-channel", `of these channels, Wi-Fi has only ${listIds(real)} at ${own} GHz.`);
    else if (stray.length > 0) warn("no-such-channel", `Wi-Fi has no channel ${listIds(stray)}.`);
    const low = own === 2.4 ? numbers.filter((_, at) => fits[at]).sort((a, b) => a - b) : [];
    const at = low.findIndex((channel, i) => low[i + 1] - channel < 4);
    const gap = wifiChannel(Number(names[0])) ? 25 : 5;
    if (at >= 0 && separation === undefined)
      warn(
        "overlapping-channels",
        phrase`at 2.4 GHz the channels ${low[at]} and ${low[at + 1]} overlap, but count as apart here; ${give("separation", gap)}.`,
      );
  }
  if (channelWidth > 20) {
    const band = bondingBand(problem, names);
    const blocks = numbers.map((channel) => wifiBlock(channel, band, channelWidth));
    const alone = names.filter((_, at) => !blocks[at]);
    if (alone.length > 0)
      warn("no-such-block", `no ${channelWidth} MHz block holds channel ${listIds(alone)}.`);
    const rare = names.filter((_, at) => band === 5 && blocks[at]?.some((other) => other >= FIRST_RARE));
    if (rare.length > 0)
      warn(
        "rare-block",
        `at ${channelWidth} MHz, channel ${listIds(rare)} bonds only with ${FIRST_RARE}${channelWidth > 40 ? " and above" : ""}, which few regions allow.`,
      );
  }
  return warnings;
}
