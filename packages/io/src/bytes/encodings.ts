/** Character encodings: what a file marks, what the user names, and when Windows-1252 is a safe guess. */

import { flag, InputError, phrase, StoppedError } from "@cf/core";
import { quote } from "../base/wording.js";
import { ByteWriter } from "./byte-writer.js";
import type { Pace } from "./pace.js";

const SLICE = 1 << 20;
const MARKS: readonly (readonly [string, readonly number[]])[] = [
  ["utf-32le", [0xff, 0xfe, 0, 0]],
  ["utf-32be", [0, 0, 0xfe, 0xff]],
  ["utf-16le", [0xff, 0xfe]],
  ["utf-16be", [0xfe, 0xff]],
  ["utf-8", [0xef, 0xbb, 0xbf]],
];
const UNUSED_IN_1252 = new Set([0x81, 0x8d, 0x8f, 0x90, 0x9d]);
/** Of the bytes 0x80 to 0x9f, those that Windows-1252 puts inside words: … ’ – — š œ ž. */
const INSIDE_WORDS = new Set([0x85, 0x92, 0x96, 0x97, 0x9a, 0x9c, 0x9e]);
const STRICT_UTF8 = new TextDecoder("utf-8", { fatal: true, ignoreBOM: true });

export function startsWith(bytes: Uint8Array, prefix: readonly number[]): boolean {
  return prefix.every((byte, at) => bytes[at] === byte);
}

/** The encoding that a byte-order mark gives, or the zero bytes of UTF-16 without one. */
export function markedEncoding(bytes: Uint8Array): string | undefined {
  const marked = MARKS.find(([, mark]) => startsWith(bytes, mark));
  if (marked) return marked[0];
  const head = bytes.subarray(0, 512);
  const zeros = [0, 0];
  head.forEach((byte, at) => {
    if (byte === 0) zeros[at % 2]++;
  });
  if (zeros[1] > head.length / 8 && zeros[1] > 8 * zeros[0]) return "utf-16le";
  return zeros[0] > head.length / 8 && zeros[0] > 8 * zeros[1] ? "utf-16be" : undefined;
}

/** The standard name of an encoding that the user named. */
export function namedEncoding(label: string): string {
  try {
    return new TextDecoder(label.replace(/^cp932$/i, "shift_jis").replace(/^latin-/i, "latin")).encoding;
  } catch {
    const cause = phrase`${flag("encoding")} is ${quote(label)}, expected a name such as utf-8, windows-1250 or shift_jis`;
    throw new InputError("usage", cause);
  }
}

/** The encoding that an XML declaration names. Editors save UTF-8 under any declaration, so valid UTF-8 wins. */
export function declaredEncoding(bytes: Uint8Array): string | undefined {
  const start = String.fromCharCode(...bytes.subarray(0, 100));
  const label = /^\s*<\?xml[^>]*encoding=["'](?!utf)([\w-]+)/i.exec(start)?.[1];
  if (label === undefined || decodeUtf8(bytes) !== undefined) return undefined;
  try {
    return new TextDecoder(label).encoding;
  } catch {
    return undefined;
  }
}

/** The text, if the bytes are UTF-8. */
export function decodeUtf8(bytes: Uint8Array): string | undefined {
  try {
    return STRICT_UTF8.decode(bytes);
  } catch {
    return undefined;
  }
}

export function decodeWindows1252(bytes: Uint8Array): string {
  // Unless it streams, Node 20 takes a shortcut through Latin-1, which loses € and curly quotes.
  return new TextDecoder("windows-1252").decode(bytes, { stream: true });
}

export async function toUtf8(
  bytes: Uint8Array,
  encoding: string,
  file: string,
  pace: Pace,
): Promise<Uint8Array> {
  if (encoding === "utf-8") return bytes;
  const out = new ByteWriter();
  try {
    if (encoding.startsWith("utf-32")) {
      const words = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
      await pace.inRanges(bytes.length, (from, to) => {
        for (let at = from; at < to; at += 4)
          out.text(String.fromCodePoint(words.getUint32(at, encoding === "utf-32le")));
      });
    } else {
      const decoder = new TextDecoder(encoding, { fatal: true });
      await pace.inRanges(
        bytes.length,
        (from, to) => out.text(decoder.decode(bytes.subarray(from, to), { stream: true })),
        SLICE,
      );
      out.text(decoder.decode());
    }
  } catch (error) {
    if (error instanceof StoppedError) throw error;
    const cause = phrase`found bytes that are not ${encoding} text: the file is binary, cut short, or needs another ${flag("encoding")}`;
    throw new InputError("invalid", cause, { file });
  }
  return out.finish();
}

/**
 * The first place where bytes do not look like Western text in Windows-1252, or -1. Such text has its accents
 * one to three at a time, and they do not happen to spell UTF-8.
 */
export function doubtWindows1252(bytes: Uint8Array): number {
  const isLetter = (byte: number): boolean => (byte | 0x20) >= 0x61 && (byte | 0x20) <= 0x7a;
  for (let at = 0; at < bytes.length; at++) {
    if (bytes[at] < 0x80) continue;
    const from = at;
    for (; bytes[at] >= 0x80; at++) {
      if (at - from >= 3 || UNUSED_IN_1252.has(bytes[at])) return from;
      const inWord = isLetter(bytes[at - 1]) && isLetter(bytes[at + 1]);
      if (inWord && bytes[at] < 0xa0 && !INSIDE_WORDS.has(bytes[at])) return from;
    }
    if (at - from > 1 && decodeUtf8(bytes.subarray(from, at)) !== undefined) return from;
  }
  return -1;
}
