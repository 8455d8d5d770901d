/** Counts bytes four at a time, which is quicker than a loop over them or `includes`. */

/** How many of the bytes lie from `least` to `most`, which are ASCII. */
export function countBytes(bytes: Uint8Array, least: number, most: number): number {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  // Added to the low seven bits of a byte, these set its top bit if it reaches `least`, and if it passes `most`.
  const reaches = Math.imul(0x80 - least, 0x01010101);
  const passes = Math.imul(0x7f - most, 0x01010101);
  let found = 0;
  let at = 0;
  for (const last = bytes.length - 4; at <= last; at += 4) {
    const word = view.getInt32(at, true);
    const low = word & 0x7f7f7f7f;
    const within = (((low + reaches) & ~((low + passes) | word)) >>> 7) & 0x01010101;
    found += Math.imul(within, 0x01010101) >>> 24;
  }
  for (; at < bytes.length; at++) if (bytes[at] >= least && bytes[at] <= most) found++;
  return found;
}
