/**
 * A 64-bit fingerprint that tells problems apart. It guards against mix-ups, not forgery: every claim of a
 * result is checked against the problem itself. Stored results hold it, so it never changes.
 */
export function digestOf(...parts: readonly (string | Int32Array | Float64Array | undefined)[]): string {
  const state = Int32Array.of(0x243f6a88, 0x13198a2e);
  for (const part of parts) {
    const words = toWords(part);
    absorb(state, Int32Array.of(words.length));
    absorb(state, words);
  }
  absorb(state, state.slice());
  return Array.from(state, (lane) => (lane >>> 0).toString(16).padStart(8, "0")).join("");
}

function toWords(part: string | Int32Array | Float64Array = ""): Int32Array {
  if (typeof part === "string") return new Int32Array(new TextEncoder().encode(part));
  if (part instanceof Int32Array) return part;
  // -0 and 0 are one position but two bit patterns.
  const numbers = hasNegativeZero(part) ? part.map((value) => value + 0) : part;
  return new Int32Array(numbers.buffer, numbers.byteOffset, 2 * numbers.length);
}

function hasNegativeZero(values: Float64Array): boolean {
  for (let at = values.indexOf(0); at >= 0; at = values.indexOf(0, at + 1))
    if (Object.is(values[at], -0)) return true;
  return false;
}

function absorb(state: Int32Array, words: Int32Array): void {
  let a = state[0];
  let b = state[1];
  for (let i = 0; i < words.length; i++) {
    a = Math.imul(a ^ words[i], 0x85ebca6b);
    a ^= a >>> 15;
    b = Math.imul(b + a, 0xc2b2ae35);
    b ^= b >>> 13;
  }
  state[0] = a;
  state[1] = b;
}
