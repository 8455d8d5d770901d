/**
 * Joins the senders of a survey into radios. Time O(readings), times the few addresses that share a stem. Where many
 * share one, only the pairs that `closePairs` leaves are compared.
 */
import type { Pace } from "../bytes/pace.js";
import { addressStem } from "../tables/addresses.js";
import { closePairs, type Partners } from "./close-pairs.js";
import { bySender, type Heard } from "./heard.js";
import type { Readings, Sender } from "./readings.js";
import type { Tuning } from "./tuning.js";

/** The most that the levels of one radio's addresses differ in the median, in dB. */
const SAME_RADIO = 4;
/** Two radios can be alike on the fringe where both are heard, while each is this much louder at home. */
const OWN_PEAK = 15;
/** Up to this many addresses of one stem, comparing all pairs is quicker than sifting them. */
const FEW_ADDRESSES = 32;

export interface Radio extends Tuning {
  readonly senders: readonly number[];
  /** Its row in the list of stations, or -1. */
  readonly row: number;
}

export interface Joining {
  /** The senders that count. */
  readonly senders: readonly number[];
  /** For each sender, the row that lists it, or -1. Two rows are never one radio. */
  readonly rowOf: Int32Array;
  /** The rows list all their addresses, so another one joins them only on a known channel. */
  readonly listsAddresses: boolean;
  readonly separateAddresses: boolean;
  /** For some senders, the scanner whose radio they are. */
  readonly owners: ReadonlyMap<number, number>;
}

export async function joinRadios(
  { senders, heard }: Readings,
  joining: Joining,
  pace: Pace,
): Promise<Radio[]> {
  const { rowOf, owners } = joining;
  const named = groupBy(joining.senders, (at) =>
    rowOf[at] < 0 ? senders[owners.get(at) ?? at].name : rowOf[at],
  );
  const radios = new RadioSets(senders, rowOf);
  await pace.forEach(named, ([first, ...others]) => {
    for (const other of others) radios.join(first, other);
  });
  const addresses = joining.separateAddresses ? [] : joining.senders.filter((at) => senders[at].isAddress);
  const alike = groupBy(addresses, (at) => addressStem(senders[at].name)).filter((group) => group.length > 1);
  const spotsOf = alike.length > 0 ? bySender(heard, senders.length) : heard;
  const { offsets, levels } = spotsOf;
  const peakOf = (sender: number): number =>
    levels.subarray(offsets[sender], offsets[sender + 1]).reduce((a, b) => Math.max(a, b), -Infinity);
  const allEarlier: Partners = (place) => [...Array(place).keys()];
  for (const group of alike) {
    const peaks = group.map(peakOf);
    const partners =
      group.length > FEW_ADDRESSES ? await closePairs(spotsOf, group, SAME_RADIO, pace) : allEarlier;
    for (const [place, later] of group.entries()) {
      for (const partner of partners(place)) {
        const earlier = group[partner];
        const a = radios.find(earlier);
        const b = radios.find(later);
        if (a === b || !mayJoin(a, b, joining)) continue;
        if (soundAlike(spotsOf, earlier, later, Math.min(peaks[partner], peaks[place])))
          radios.join(earlier, later);
        if (pace.due()) await pace.pause();
      }
      if (pace.due()) await pace.pause();
    }
  }
  return [...new Set(named.map(([first]) => radios.find(first)))].map((radio) => radios.finish(radio));
}

export function groupBy<Item>(items: Iterable<Item>, keyOf: (item: Item) => unknown): Item[][] {
  const groups = new Map<unknown, Item[]>();
  for (const item of items) if (!groups.get(keyOf(item))?.push(item)) groups.set(keyOf(item), [item]);
  return [...groups.values()];
}

/** A radio in the making, with the ends of its list of senders. */
interface Chain extends Omit<Radio, "senders"> {
  readonly first: number;
  readonly last: number;
}

/** Union-find over senders. A radio's senders keep their order, since the first with a channel or band tunes it. */
class RadioSets {
  private readonly parent: Int32Array;
  private readonly next: Int32Array;
  private readonly chains: Chain[];

  constructor(senders: readonly Sender[], rowOf: Int32Array) {
    this.parent = Int32Array.from(senders.keys());
    this.next = new Int32Array(senders.length).fill(-1);
    this.chains = senders.map(({ channel, band }, at) => ({
      first: at,
      last: at,
      row: rowOf[at],
      channel,
      band,
    }));
  }

  find(sender: number): Chain {
    const { parent } = this;
    let at = sender;
    for (; parent[at] !== at; at = parent[at]) parent[at] = parent[parent[at]];
    return this.chains[at];
  }

  join(one: number, other: number): void {
    const [a, b] = [this.find(one), this.find(other)];
    const { channel, band } = (a.channel ?? a.band) ? a : b;
    this.parent[b.first] = a.first;
    this.next[a.last] = b.first;
    this.chains[a.first] = { first: a.first, last: b.last, row: Math.max(a.row, b.row), channel, band };
  }

  finish({ first, row, channel, band }: Chain): Radio {
    const senders: number[] = [];
    for (let at = first; at >= 0; at = this.next[at]) senders.push(at);
    return { senders, row, channel, band };
  }
}

function mayJoin(a: Chain, b: Chain, { listsAddresses }: Joining): boolean {
  if (a.row >= 0 && b.row >= 0) return false;
  if (a.band && b.band && a.band !== b.band) return false;
  if (a.channel !== undefined && b.channel !== undefined) return a.channel === b.channel;
  return !listsAddresses || (a.row < 0 && b.row < 0);
}

/** Judged by the spots that hear both addresses. `peak` is the lower of their loudest levels anywhere. */
function soundAlike({ offsets, members: spots, levels }: Heard, a: number, b: number, peak: number): boolean {
  // The median needs no sorting: one side has more gaps, or it lies between the two next to the bound.
  let lead = 0;
  let widestClose = -Infinity;
  let narrowestFar = Infinity;
  let loudest = -Infinity;
  for (let i = offsets[a], j = offsets[b]; i < offsets[a + 1] && j < offsets[b + 1]; ) {
    if (spots[i] < spots[j]) i++;
    else if (spots[i] > spots[j]) j++;
    else {
      loudest = Math.max(loudest, levels[i], levels[j]);
      const gap = Math.abs(levels[i++] - levels[j++]);
      lead += gap <= SAME_RADIO ? 1 : -1;
      if (gap <= SAME_RADIO) widestClose = Math.max(widestClose, gap);
      else narrowestFar = Math.min(narrowestFar, gap);
    }
  }
  const isClose = lead > 0 || (lead === 0 && (widestClose + narrowestFar) / 2 <= SAME_RADIO);
  return isClose && peak < loudest + OWN_PEAK;
}
