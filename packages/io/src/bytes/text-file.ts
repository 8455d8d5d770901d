/** Text kept as bytes. Readers scan the bytes and decode only what they keep; lines are counted on a fault. */

import {
  flag,
  InputError,
  type InputErrorCode,
  LIMITS,
  type Limit,
  type Place,
  phrase,
  type Remark,
  requireWithinLimit,
  type Words,
} from "@cf/core";
import { count, quote } from "../base/wording.js";
import { countBytes } from "./count-bytes.js";
import { decodeUtf8, decodeWindows1252, doubtWindows1252 } from "./encodings.js";
import { Pace } from "./pace.js";

export const LF = 10;
export const CR = 13;
/** The longest line or JSON string that is decoded. */
export const LONGEST_TEXT: number = 1 << 24;
/** For titles, headers and comments. */
const SPARE_LINES = 1000;
const SHORT_TEXT = 13;
const HEAD_BYTES = 1 << 16;
export const COMMENT: RegExp = /^\s*(c(\s|$)|[%#])/;
const LENIENT_UTF8 = new TextDecoder();

export class TextFile {
  readonly kind = "text";
  readonly name: string;
  /** UTF-8 or, unless the encoding is `known`, perhaps Windows-1252. No byte-order mark. */
  readonly bytes: Uint8Array;
  private readonly known: boolean;
  /** Set once bytes that are not UTF-8 have been decoded. */
  guessedWindows1252 = false;
  readonly pace: Pace;
  /** What unpacking it has shown. */
  readonly remarks: Remark[] = [];
  private headLines?: readonly string[];

  constructor(name: string, bytes: Uint8Array, known: boolean, pace: Pace = new Pace()) {
    this.pace = pace.forSize(bytes.length);
    this.name = name;
    this.bytes = bytes;
    this.known = known;
  }

  string(from: number, to: number): string {
    const { bytes } = this;
    if (to - from < SHORT_TEXT) {
      let text = "";
      let at = from;
      while (at < to && bytes[at] < 0x80) text += String.fromCharCode(bytes[at++]);
      if (at === to) return text;
    }
    if (to - from > LONGEST_TEXT) {
      this.fail(from, `a line or value is longer than the limit of ${count(LONGEST_TEXT, "byte")}`, "limit");
    }
    const part = bytes.subarray(from, to);
    const text = this.guessedWindows1252 ? undefined : decodeUtf8(part);
    if (text !== undefined) return text;
    if (!this.guessedWindows1252) this.guessWindows1252(from);
    return decodeWindows1252(part);
  }

  /** Text for messages and for telling formats apart. It never fails. */
  preview(from: number, to: number): string {
    return LENIENT_UTF8.decode(this.bytes.subarray(from, Math.min(to, from + HEAD_BYTES)));
  }

  /** The first lines that are not blank. Where comments fill them, the last comment and the lines after it follow. */
  head(): readonly string[] {
    if (this.headLines) return this.headLines;
    const { bytes } = this;
    const from = bytes.findIndex((byte) => byte > 0x20);
    const lines = from < 0 ? [] : this.linesFrom(from);
    this.headLines = lines;
    if (from + HEAD_BYTES >= bytes.length || !lines.every((line) => COMMENT.test(line))) return lines;
    let lastComment = from;
    for (let at = from; at < bytes.length; at++) {
      if (bytes[at] <= 0x20) continue;
      if (!COMMENT.test(String.fromCharCode(bytes[at], bytes[at + 1] ?? LF))) {
        lines.push(this.preview(lastComment, this.lineEnd(lastComment)), ...this.linesFrom(at));
        break;
      }
      [lastComment, at] = [at, this.lineEnd(at)];
      this.pace.step();
    }
    return lines;
  }

  /** Where the line that holds `at` ends: at LF, CR or the end of the file. */
  lineEnd(at: number): number {
    const { bytes } = this;
    let end = at;
    while (end < bytes.length && bytes[end] !== LF && bytes[end] !== CR) end++;
    return end;
  }

  /** Where the line after the one that ends at `end` starts. */
  nextLineStart(end: number): number {
    return end + (this.bytes[end] === CR && this.bytes[end + 1] === LF ? 2 : 1);
  }

  /** The text in blocks of whole lines, each line ended by LF. */
  *blocks(): Generator<string> {
    const { bytes } = this;
    for (let from = 0; from < bytes.length; ) {
      const end = this.lineEnd(Math.min(from + HEAD_BYTES, bytes.length));
      const to = Math.min(this.nextLineStart(end), bytes.length);
      const text = this.string(from, to).replace(/\r\n?/g, "\n");
      yield text.endsWith("\n") ? text : `${text}\n`;
      from = to;
    }
  }

  place(offset: number): Place {
    const { bytes } = this;
    let line = 1;
    for (let at = 0; at < offset; at++) {
      if (bytes[at] === LF || (bytes[at] === CR && bytes[at + 1] !== LF)) line++;
    }
    return { file: this.name, line };
  }

  /** This file for a reader that is only tried. Its faults go unseen, so their lines are not counted far. */
  onTrial(): TextFile {
    const trial = new TextFile(this.name, this.bytes, this.known, this.pace);
    trial.place = (offset) => (offset < HEAD_BYTES ? this.place(offset) : { file: this.name });
    return trial;
  }

  placeWithColumn(offset: number): Place {
    let column = 1;
    for (let at = this.lineStart(offset); at < offset; at++) {
      if ((this.bytes[at] & 0xc0) !== 0x80) column++;
    }
    return { ...this.place(offset), column };
  }

  fail(offset: number, cause: Words, code: InputErrorCode = "invalid"): never {
    throw new InputError(code, cause, this.place(offset));
  }

  requireWithin(limit: Limit, size: number, offset: number): void {
    if (size > LIMITS[limit]) requireWithinLimit(limit, size, this.place(offset));
  }

  /** Refuses a file with more than `most` lines of text at the cost of one scan, before any is parsed or kept. */
  async requireLinesWithin(most: number): Promise<void> {
    const { bytes } = this;
    if (bytes.length <= 2 * most) return;
    // The bytes from LF to CR are at least as many as the lines, and far quicker to count.
    let lines = 0;
    await this.pace.inRanges(bytes.length, (from, to) => {
      // A line takes two bytes, so the count can stop once the rest has no room for too many.
      if (lines + (bytes.length - from) / 2 + 1 > most) lines += countBytes(bytes.subarray(from, to), LF, CR);
    });
    if (lines <= most) return;
    lines = 0;
    await this.pace.inRanges(bytes.length, (from, to) => {
      for (let at = from; at < to; at++) {
        const endsText =
          (bytes[at] === LF || bytes[at] === CR) && bytes[at - 1] !== LF && bytes[at - 1] !== CR;
        if (endsText && ++lines > most + SPARE_LINES)
          this.fail(at, `the file is past the limit of ${count(most, "row")}`, "limit");
      }
    });
  }

  /** Without a last line that is incomplete. */
  private linesFrom(offset: number): string[] {
    const lines = this.preview(this.lineStart(offset), Infinity).split(/[\r\n]+/);
    if (offset + HEAD_BYTES < this.bytes.length && lines.length > 1) lines.pop();
    return lines.filter((line) => line.trim() !== "");
  }

  private lineStart(offset: number): number {
    let at = offset;
    while (at > 0 && this.bytes[at - 1] !== LF && this.bytes[at - 1] !== CR) at--;
    return at;
  }

  private guessWindows1252(from: number): void {
    const doubt = this.known ? this.firstInvalid(from) : doubtWindows1252(this.bytes);
    if (doubt >= 0) {
      const found = quote(this.preview(Math.max(this.lineStart(doubt), doubt - 16), this.lineEnd(doubt)));
      const expected = this.known ? "UTF-8" : "UTF-8 or Windows-1252 throughout";
      const fix = phrase`save it as UTF-8, or name its ${flag("encoding")}, such as windows-1251 or shift_jis`;
      this.fail(doubt, phrase`found ${found} in a file that is not ${expected}; ${fix}`, "ambiguous");
    }
    this.guessedWindows1252 = true;
  }

  private firstInvalid(from: number): number {
    const { bytes } = this;
    for (let at = from; at < bytes.length; at++) {
      const run = at;
      while (bytes[at] >= 0x80) at++;
      if (at > run && decodeUtf8(bytes.subarray(run, at)) === undefined) return run;
    }
    return from;
  }
}
