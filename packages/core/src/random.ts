/**
 * Numbers in [0, 1) that replay from a seed: a Weyl sequence through the MurmurHash3 finalizer.
 * Seeded instances are defined by this stream, so it never changes.
 */
export function seededRandom(seed: number): () => number {
  let state = scramble(seed ^ scramble(Math.floor(seed / 2 ** 32)));
  return () => {
    state = (state + 0x9e3779b9) | 0;
    return (scramble(state) >>> 0) / 2 ** 32;
  };
}

function scramble(word: number): number {
  const first = Math.imul(word ^ (word >>> 16), 0x85ebca6b);
  const second = Math.imul(first ^ (first >>> 13), 0xc2b2ae35);
  return second ^ (second >>> 16);
}
