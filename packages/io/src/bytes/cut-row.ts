/** The sign of a file that was cut in its last row: that row is short, and has no line end. */
import { type Warning, warning } from "@cf/core";
import { CR, LF, type TextFile } from "./text-file.js";

export const MAY_BE_CUT = "is short and has no line end, so the file may be cut";

export function cutWarning({ name }: TextFile): Warning {
  return warning("cut-short", `the last row of ${name} ${MAY_BE_CUT}, and its last value with it.`, {
    file: name,
  });
}

/** Whether the last line that holds more than blanks and delimiters has no line end. */
export function lacksLineEnd({ bytes }: TextFile, delimiter = " "): boolean {
  const filler = [0x20, 9, delimiter.charCodeAt(0)];
  const last = bytes.findLast((byte) => !filler.includes(byte));
  return last !== undefined && last !== LF && last !== CR;
}

/**
 * For formats of fields between tabs or blanks, which need no header: notes a last line that has fewer fields than
 * the one before it. Time O(those two lines).
 */
export function noteCutLine(file: TextFile): void {
  if (!lacksLineEnd(file)) return;
  const { bytes } = file;
  const isBreak = (byte: number): boolean => byte === LF || byte === CR;
  const lineBefore = (end: number): Uint8Array => {
    const text = bytes.subarray(0, bytes.subarray(0, end).findLastIndex((byte) => byte > 0x20) + 1);
    return text.subarray(text.findLastIndex(isBreak) + 1);
  };
  const last = lineBefore(bytes.length);
  const previous = lineBefore(last.byteOffset - bytes.byteOffset);
  const isRow = (line: Uint8Array): boolean =>
    !/^\s*(%|#(?!CHROM)|>|track\s|browser\s)/.test(String.fromCharCode(...line.subarray(0, 16)));
  // A name between tabs may hold blanks.
  const isGap = previous.includes(9) ? (byte: number) => byte === 9 : (byte: number) => byte <= 0x20;
  const fields = (line: Uint8Array): number =>
    line.reduce((sum, byte, at) => sum + Number(!isGap(byte) && (at === 0 || isGap(line[at - 1]))), 0);
  if (isRow(last) && isRow(previous) && fields(last) < fields(previous)) file.remarks.push(cutWarning(file));
}
