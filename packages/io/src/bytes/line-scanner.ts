/** Reads lines of whole numbers and words straight from bytes. */
import type { Limit } from "@cf/core";
import { quote } from "../base/wording.js";
import { CR, LF, type TextFile } from "./text-file.js";

const SPACE = 0x20;
/** Fortran writes the exponent after a D. */
const NUMBER = /^[+-]?(\d+(\.\d*)?|\.\d+)([ed][+-]?\d+)?$/i;

/** A line that starts with `c`, `%` or `#`. */
export function isCommentStart(firstByte: number): boolean {
  return firstByte === 0x63 || firstByte === 0x25 || firstByte === 0x23;
}

export class LineScanner {
  readonly file: TextFile;
  private readonly bytes: Uint8Array;
  at = 0;

  constructor(file: TextFile) {
    this.file = file;
    this.bytes = file.bytes;
  }

  /** Moves past blanks and line ends, and gives the byte that it stops at; -1 at the end of the file. */
  nextLine(): number {
    const { bytes } = this;
    let { at } = this;
    while (at < bytes.length && bytes[at] <= SPACE && bytes[at] !== 0) at++;
    this.at = at;
    return at < bytes.length ? bytes[at] : -1;
  }

  /** Moves past blanks and a closing `#` or `%` comment, and says whether the line holds more. */
  hasMore(): boolean {
    const { bytes } = this;
    for (; this.at < bytes.length; this.at++) {
      const byte = bytes[this.at];
      if (byte > 0x25) return true;
      if (byte === LF || byte === CR) return false;
      if (byte === 0x23 || byte === 0x25) this.at = this.file.lineEnd(this.at) - 1;
      else if (byte > SPACE || byte === 0) return true;
    }
    return false;
  }

  integer(what: string, min: number, max: number): number {
    this.hasMore();
    const { bytes } = this;
    let { at } = this;
    let value = 0;
    for (; at < bytes.length && bytes[at] >= 0x30 && bytes[at] <= 0x39; at++) {
      value = value * 10 + (bytes[at] - 0x30);
    }
    if (at === this.at || (at < bytes.length && bytes[at] > SPACE) || value < min || value > max) {
      this.expected(max === Infinity ? `${what}, a whole number` : `${what} from ${min} to ${max}`);
    }
    this.at = at;
    return value;
  }

  /** The next word of the line; empty if there is none. */
  word(): string {
    if (!this.hasMore()) return "";
    const from = this.at++;
    while (this.bytes[this.at] > SPACE) this.at++;
    return this.file.preview(from, this.at);
  }

  /** Calls `read` with the first byte of each line that is not blank. It must move to the end of that line. */
  forEachLine(read: (firstByte: number) => void): Promise<void> {
    return this.file.pace.repeat(() => {
      const byte = this.nextLine();
      if (byte >= 0) read(byte);
      return byte >= 0;
    });
  }

  /** Reads a size in a header, and refuses it before anything is allocated. */
  size(what: string, limit: Limit): number {
    const size = this.integer(`the number of ${what}`, 0, Infinity);
    this.file.requireWithin(limit, size, this.at);
    return size;
  }

  /** A number with any sign, fraction and exponent. */
  number(what: string): number {
    const { at } = this;
    const word = this.word();
    if (NUMBER.test(word)) return Number(word.replace(/d/i, "e"));
    this.at = at;
    return this.expected(what);
  }

  skipLine(): void {
    this.at = this.file.lineEnd(this.at);
  }

  endLine(): void {
    if (this.hasMore()) this.expected("the end of the line");
  }

  expected(what: string): never {
    const { at } = this;
    const word = this.word();
    const ending =
      this.at < this.bytes.length ? "the end of the line" : "the end of a file that is cut short";
    return this.file.fail(at, `found ${word ? quote(word) : ending}, expected ${what}`);
  }

  /** Fails at the last line that holds anything. */
  cutShort(found: string, promised: string): never {
    const last = this.bytes.findLastIndex((byte) => byte > SPACE);
    return this.file.fail(last, `the file is cut short: found ${found}, but its header promises ${promised}`);
  }
}
