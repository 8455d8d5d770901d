/**
 * Which pairs among many senders are close in level at half or more of the spots that hear both. Each reading votes
 * on 32 pairs at a time. One stem has at most 4,096 addresses, so a reading costs a bounded number of steps, and the
 * time is O(readings) but for sorting each spot's levels.
 */
import type { Pace } from "../bytes/pace.js";
import type { Heard } from "./heard.js";

/** For a place in the group, the earlier places that make such a pair with it, rising. */
export type Partners = (place: number) => number[];

interface Vote {
  readonly place: number;
  readonly level: number;
}

/** `spotsOf` lists the spots of each sender, and `gap` is the most that close levels differ. */
export async function closePairs(
  { offsets, members: spots, levels }: Heard,
  group: readonly number[],
  gap: number,
  pace: Pace,
): Promise<Partners> {
  const bySpot = new Map<number, Vote[]>();
  await pace.times(group.length, (place) => {
    for (let i = offsets[group[place]]; i < offsets[group[place] + 1]; i++) {
      const vote = { place, level: levels[i] };
      if (!bySpot.get(spots[i])?.push(vote)) bySpot.set(spots[i], [vote]);
    }
  });
  const scores = group.map((sender, place) => new Scores(place, offsets[sender + 1] - offsets[sender]));
  const [heard, close] = [0, 1].map(() => new Int32Array((group.length + 31) >> 5));
  const flip = (set: Int32Array, { place }: Vote): void => {
    set[place >> 5] ^= 1 << place;
  };
  for (const votes of bySpot.values()) {
    votes.sort((a, b) => a.level - b.level);
    for (const vote of votes) flip(heard, vote);
    let [low, high] = [0, 0];
    for (const { place, level } of votes) {
      while (high < votes.length && votes[high].level - level <= gap) flip(close, votes[high++]);
      while (level - votes[low].level > gap) flip(close, votes[low++]);
      scores[place].add(heard, close);
      if (pace.due()) await pace.pause();
    }
    heard.fill(0);
    close.fill(0);
  }
  return (place) => scores[place].notBehind();
}

/**
 * For each earlier sender, the close spots less the others, in two's complement. The counters are sliced: a word
 * holds one binary digit of 32 of them.
 */
class Scores {
  private readonly count: number;
  private readonly digits: number;
  /** The senders that some spot hears together with this one. */
  private readonly met: Int32Array;
  private readonly slices: Int32Array;

  constructor(count: number, mostVotes: number) {
    this.count = count;
    this.digits = 33 - Math.clz32(mostVotes);
    this.met = new Int32Array((count + 31) >> 5);
    this.slices = new Int32Array(this.met.length * this.digits);
  }

  /** Of those `heard`, the `close` ones gain 1 and the others lose 1. */
  add(heard: Int32Array, close: Int32Array): void {
    const { met, slices, digits } = this;
    for (let word = 0; word < met.length; word++) {
      let carry = heard[word];
      met[word] |= carry;
      for (let at = word * digits; carry !== 0 && at < (word + 1) * digits; at++) {
        slices[at] ^= carry;
        // A gain carries on from a digit that became 0, and a loss from one that became 1.
        carry &= slices[at] ^ close[word];
      }
    }
  }

  /** Those that were met, and whose score is not negative. */
  notBehind(): number[] {
    const places: number[] = [];
    this.met.forEach((met, word) => {
      const negative = this.slices[(word + 1) * this.digits - 1];
      for (let left = met & ~negative; left !== 0; left &= left - 1) {
        const place = 32 * word + 31 - Math.clz32(left & -left);
        if (place < this.count) places.push(place);
      }
    });
    return places;
  }
}
