/**
 * Ranks the cuts of intervals: one before each start and one after each end, by line and then position.
 * With m intervals, cut e is at `start[e]` and cut m + e at `end[e] + 1`. Time O(m).
 */
import type { Spans } from "./line-hypergraph.js";
import { sortByKey } from "./radix.js";

/** Equal cuts share a rank. */
export interface CutRanks {
  readonly rank: Int32Array;
  readonly count: number;
}

const WORD = 2 ** 32;
/** Up to this many positions for each cut, a table over all positions beats sorting. */
const DENSE = 4;

export function rankCuts(spans: Spans): CutRanks {
  const packed = packKeys(spans);
  if (!packed) return rankWide(spans);
  return packed.range <= DENSE * packed.keys.length
    ? rankDense(packed.keys, packed.range)
    : rankSparse(packed.keys);
}

/** Lays the lines end to end, if every cut then fits in 32 bits. A whole genome does. */
function packKeys({ start, end, group }: Spans): { keys: Uint32Array; range: number } | undefined {
  const m = start.length;
  let lines = 1;
  for (let e = 0; group && e < m; e++) lines = Math.max(lines, group[e] + 1);
  const lowest = new Float64Array(lines).fill(Infinity);
  const highest = new Float64Array(lines).fill(-Infinity);
  for (let e = 0; e < m; e++) {
    const line = group ? group[e] : 0;
    lowest[line] = Math.min(lowest[line], start[e], end[e] + 1);
    highest[line] = Math.max(highest[line], start[e], end[e] + 1);
  }
  const offset = new Float64Array(lines + 1);
  for (let line = 0; line < lines; line++)
    offset[line + 1] = offset[line] + Math.max(0, highest[line] - lowest[line] + 1);
  if (offset[lines] > WORD) return undefined;
  const keys = new Uint32Array(2 * m);
  for (let e = 0; e < m; e++) {
    const line = group ? group[e] : 0;
    keys[e] = start[e] - lowest[line] + offset[line];
    keys[m + e] = end[e] + 1 - lowest[line] + offset[line];
  }
  return { keys, range: offset[lines] };
}

function rankDense(keys: Uint32Array, range: number): CutRanks {
  const rankOfKey = new Int32Array(range);
  for (let cut = 0; cut < keys.length; cut++) rankOfKey[keys[cut]] = 1;
  let count = 0;
  for (let key = 0; key < range; key++) if (rankOfKey[key]) rankOfKey[key] = count++;
  const rank = new Int32Array(keys.buffer);
  for (let cut = 0; cut < keys.length; cut++) rank[cut] = rankOfKey[keys[cut]];
  return { rank, count };
}

function rankSparse(unsorted: Uint32Array): CutRanks {
  const { keys, items } = sortByKey(unsorted, allCuts(unsorted.length));
  const rank = new Int32Array(keys.length);
  let last = -1;
  for (let i = 0; i < keys.length; i++) {
    if (i === 0 || keys[i] !== keys[i - 1]) last++;
    rank[items[i]] = last;
  }
  return { rank, count: last + 1 };
}

/** Sorts by the low word, then the high word, then the line. */
function rankWide({ start, end, group }: Spans): CutRanks {
  const m = start.length;
  const position = (cut: number): number => (cut < m ? start[cut] : end[cut - m] + 1);
  const line = (cut: number): number => (group ? group[cut < m ? cut : cut - m] : 0);
  const highWord = (cut: number): number => Math.floor(position(cut) / WORD) + 2 ** 21;
  let order = allCuts(2 * m);
  for (const word of [position, highWord, line]) {
    // Storing into 32 bits keeps the low word.
    const keys = new Uint32Array(order.length);
    for (let i = 0; i < order.length; i++) keys[i] = word(order[i]);
    order = sortByKey(keys, order).items;
  }
  const rank = new Int32Array(order.length);
  let last = -1;
  for (let i = 0; i < order.length; i++) {
    const cut = order[i];
    if (i === 0 || position(cut) !== position(order[i - 1]) || line(cut) !== line(order[i - 1])) last++;
    rank[cut] = last;
  }
  return { rank, count: last + 1 };
}

function allCuts(count: number): Int32Array {
  const cuts = new Int32Array(count);
  for (let cut = 0; cut < count; cut++) cuts[cut] = cut;
  return cuts;
}
