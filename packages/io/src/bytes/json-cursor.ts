/**
 * Reads JSON from bytes a value at a time, so that long lists go straight into typed arrays and every fault
 * has a line and a column. Takes comments and trailing commas; refuses repeated keys and deep nesting.
 */

import { InputError, type InputErrorCode, LIMITS, requireWithinLimit, type Words } from "@cf/core";
import { quote } from "../base/wording.js";
import type { JsonObject, JsonPath } from "./json-values.js";
import type { TextFile } from "./text-file.js";

const [QUOTE, STAR, COMMA, SLASH, COLON, BACKSLASH] = [0x22, 0x2a, 0x2c, 0x2f, 0x3a, 0x5c];
export const OPEN_LIST = 0x5b;
export const CLOSE_LIST = 0x5d;
export const OPEN_OBJECT = 0x7b;
const CLOSE_OBJECT = 0x7d;
const MOST_KEYS = 1_000_000;
/** For an object that maps names to values. A JavaScript Set holds no more. */
export const MOST_NAMES: number = 16_000_000;
const RECORD_SEPARATOR = 0x1e;
const NUMBER = /^-?(0|[1-9]\d*)(\.\d+)?([eE][+-]?\d+)?$/;
const WORDS = new Map([true, false, null].map((value) => [String(value), value]));

export class JsonCursor {
  readonly file: TextFile;
  private readonly bytes: Uint8Array;
  private depth = 0;
  at = 0;
  /** Gives whole numbers past 2^53 as bigints, so that they can be written back unchanged. */
  exactIntegers = false;

  constructor(file: TextFile) {
    this.file = file;
    this.bytes = file.bytes;
  }

  /** Moves past blanks and comments, and gives the byte that it stops at; -1 at the end of the file. */
  peek(): number {
    const { bytes } = this;
    while (this.at < bytes.length) {
      const byte = bytes[this.at];
      if (byte === 0x20 || byte === 10 || byte === 13 || byte === 9) this.at++;
      else if (byte !== SLASH || !this.skipComment()) return byte;
    }
    return -1;
  }

  /** Enters a list or an object, and says whether it holds anything. */
  enter(opening: number, what: string): boolean {
    if (this.peek() !== opening) this.expected(what);
    if (++this.depth > LIMITS.jsonDepth) {
      requireWithinLimit("jsonDepth", this.depth, this.file.placeWithColumn(this.at));
    }
    this.file.pace.step();
    this.at++;
    return !this.leave(opening + 2);
  }

  /** After an item: says whether another follows, or leaves the list or object. */
  next(closing: number): boolean {
    if (this.peek() === COMMA) {
      this.at++;
      return !this.leave(closing);
    }
    return this.leave(closing) ? false : this.expected(`a comma or ${String.fromCharCode(closing)}`);
  }

  /** Stops at each item of a list, which the caller must read. Yields where it starts. */
  *items(what: string): Generator<number> {
    for (let more = this.enter(OPEN_LIST, what); more; more = this.next(CLOSE_LIST)) yield this.at;
  }

  /** Stops at each value of an object, which the caller must read. Yields its key. */
  *keys(what: string, most: number = MOST_KEYS): Generator<string> {
    const seen = new Set<string>();
    for (let more = this.enter(OPEN_OBJECT, what); more; more = this.next(CLOSE_OBJECT)) {
      const key = this.key((name) => seen.has(name));
      if (seen.add(key).size > most)
        this.fail(this.at, `an object is past the limit of ${most} fields`, "limit");
      yield key;
    }
  }

  value(): unknown {
    const byte = this.peek();
    if (byte === QUOTE) return this.string();
    if (byte === OPEN_OBJECT) return this.object();
    if (byte !== OPEN_LIST) return this.scalar();
    const list: unknown[] = [];
    for (let more = this.enter(byte, "a list"); more; more = this.next(CLOSE_LIST)) list.push(this.value());
    // A copy has no spare room, which is most of the memory of a short list.
    return list.length < 8 ? list.slice() : list;
  }

  /** Moves past a value and keeps nothing of it. */
  skip(): void {
    const byte = this.peek();
    if (byte === OPEN_LIST) for (const _ of this.items("a list")) this.skip();
    else if (byte === OPEN_OBJECT) for (const _ of this.keys("an object")) this.skip();
    else this.value();
  }

  /** Skips a value that may be most of the file, with pauses. */
  async skipLong(): Promise<void> {
    const { pace } = this.file;
    if (this.peek() === OPEN_LIST) return pace.forEach(this.items("a list"), () => this.skip());
    if (this.peek() !== OPEN_OBJECT || this.depth > 2) return this.skip();
    for (const _ of this.keys("an object", MOST_NAMES)) {
      await this.skipLong();
      if (pace.due()) await pace.pause();
    }
  }

  /** Moves to the next value of a sequence, with or without the separators of RFC 7464, if there is one. */
  nextInSequence(): boolean {
    while (this.peek() === RECORD_SEPARATOR) this.at++;
    return this.peek() >= 0;
  }

  /** Moves from the value that it stands at to one inside it. */
  descend(path: JsonPath): this {
    for (const step of path) {
      let index = 0;
      for (const key of typeof step === "number" ? this.items("a list") : this.keys("an object")) {
        if (step === (typeof step === "number" ? index++ : key)) break;
        this.skip();
      }
    }
    return this;
  }

  end(): void {
    if (this.peek() >= 0) this.expected("the end of the file after one JSON value");
  }

  fail(offset: number, cause: Words, code: InputErrorCode = "invalid"): never {
    throw new InputError(code, cause, this.file.placeWithColumn(offset));
  }

  expected(what: string): never {
    if (this.peek() < 0) this.fail(this.at, `the file is cut short: found its end, expected ${what}`);
    const found = /^(?:"[^"]*"|[^\s,:\]}]+|.)/s.exec(this.file.preview(this.at, this.at + 60))?.[0] ?? "";
    const shown = found.startsWith('"') ? `the text ${quote(found.replaceAll('"', ""))}` : quote(found);
    return this.fail(this.at, `found ${shown}, expected ${what}`);
  }

  private leave(closing: number): boolean {
    if (this.peek() !== closing) return false;
    this.at++;
    this.depth--;
    return true;
  }

  private key(isTaken: (key: string) => boolean): string {
    if (this.peek() !== QUOTE) this.expected("a key in double quotes");
    const from = this.at;
    const key = this.string();
    if (isTaken(key)) this.fail(from, `found the key ${quote(key)} twice, expected it once`);
    if (this.peek() !== COLON) this.expected("a colon");
    this.at++;
    this.peek();
    return key;
  }

  private object(): JsonObject {
    const object: Record<string, unknown> = {};
    const isTaken = (key: string): boolean => Object.hasOwn(object, key);
    for (let more = this.enter(OPEN_OBJECT, "an object"); more; more = this.next(CLOSE_OBJECT)) {
      const key = this.key(isTaken);
      const value = this.value();
      if (key === "__proto__") Object.defineProperty(object, key, { value, enumerable: true });
      else object[key] = value;
    }
    return object;
  }

  private string(): string {
    const { bytes, at: from } = this;
    let at = from + 1;
    let escaped = false;
    for (; at < bytes.length && bytes[at] !== QUOTE; at++) {
      if (bytes[at] < 0x20)
        this.fail(at, "found a line break or control character, expected a closing quote");
      if (bytes[at] !== BACKSLASH) continue;
      escaped = true;
      at++;
    }
    if (at >= bytes.length) this.fail(from, "the file is cut short: found its end, expected a closing quote");
    this.at = at + 1;
    const text = this.file.string(from + 1, at);
    try {
      return escaped ? JSON.parse(`"${text}"`) : text;
    } catch {
      return this.fail(from, `found a bad escape in ${quote(text)}; write a backslash as \\\\`);
    }
  }

  private scalar(): number | bigint | boolean | null {
    const { bytes, at: from } = this;
    let at = from;
    let whole = 0;
    for (; bytes[at] >= 0x30 && bytes[at] <= 0x39; at++) whole = whole * 10 + (bytes[at] - 0x30);
    const digits = at - from;
    while (isWordByte(bytes[at])) at++;
    if (at === from + digits && digits < 16 && (digits === 1 || (digits > 1 && bytes[from] !== 0x30))) {
      this.at = at;
      return whole;
    }
    const text = this.file.string(from, at);
    const value = NUMBER.test(text) ? Number(text) : WORDS.get(text);
    if (value === undefined || value === Infinity || value === -Infinity) this.expected("a JSON value");
    this.at = at;
    return this.exactIntegers && !Number.isSafeInteger(value) && /^-?\d+$/.test(text) ? BigInt(text) : value;
  }

  private skipComment(): boolean {
    const { bytes, at } = this;
    if (bytes[at + 1] === SLASH) this.at = this.file.lineEnd(at);
    if (bytes[at + 1] === STAR) {
      let end = at + 3;
      while (end < bytes.length && (bytes[end] !== SLASH || bytes[end - 1] !== STAR)) end++;
      if (end < bytes.length) this.at = end + 1;
    }
    return this.at > at;
  }
}

/** Digits, letters, signs and the point. */
function isWordByte(byte: number): boolean {
  const isLetter = (byte | 0x20) >= 0x61 && (byte | 0x20) <= 0x7a;
  return isLetter || (byte >= 0x2b && byte <= 0x39 && byte !== COMMA && byte !== SLASH);
}

/** A cursor on a file that will be held as JavaScript values, and so must keep the limit on JSON. */
export function limitedCursor(file: TextFile): JsonCursor {
  requireWithinLimit("jsonBytes", file.bytes.length, { file: file.name });
  return new JsonCursor(file);
}
