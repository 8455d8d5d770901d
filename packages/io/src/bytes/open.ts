/** The one door for every input: unpacks, refuses what is not text or a workbook, and settles the encoding. */
import { InputError, requireWithinLimit } from "@cf/core";
import type { Source } from "../source.js";
import { printable } from "../wording.js";
import { decodeUtf8, markedEncoding, namedEncoding, startsWith, toUtf8 } from "./encodings.js";
import { gunzip, isGzip } from "./gunzip.js";
import { CR, LF, TextFile } from "./text-file.js";

/** A zip archive, which should be an xlsx workbook. */
export interface Archive extends Source {
  readonly kind: "archive";
}

export type OpenFile = TextFile | Archive;

const CHECKED_BYTES = 1 << 13;
const END_OF_FILE_MARK = 0x1a;
const UNPACK_IT = "unpack it, or pack it with gzip";
const FOREIGN: readonly (readonly [readonly number[], string])[] = [
  [[0xd0, 0xcf, 0x11, 0xe0], "an old .xls or password-protected workbook; save it as plain .xlsx or CSV"],
  [[0x42, 0x5a, 0x68, 0x39, 0x31, 0x41], `bzip2 data; ${UNPACK_IT}`],
  [[0xfd, 0x37, 0x7a, 0x58], `xz data; ${UNPACK_IT}`],
  [[0x28, 0xb5, 0x2f, 0xfd], `zstd data; ${UNPACK_IT}`],
  [[0x25, 0x50, 0x44, 0x46, 0x2d], "a PDF document, expected text or an xlsx workbook"],
];

/** `encoding` yields to a byte-order mark. */
export async function open(source: Source, encoding?: string): Promise<OpenFile> {
  const name = printable(source.name);
  requireWithinLimit("inputBytes", source.bytes.length, { file: name });
  // A plain view: a Node Buffer would make the readers' loops polymorphic.
  let bytes: Uint8Array = new Uint8Array(source.bytes.buffer, source.bytes.byteOffset, source.bytes.length);
  // Downloads are sometimes packed twice.
  for (let layer = 0; layer < 2 && isGzip(bytes); layer++) bytes = await gunzip(bytes, name);
  if (startsWith(bytes, [0x50, 0x4b, 3, 4])) return { kind: "archive", name, bytes };
  const foreign = FOREIGN.find(([magic]) => startsWith(bytes, magic));
  if (foreign) throw new InputError("invalid", `found ${foreign[1]}`, { file: name, line: 1 });

  const named = encoding === undefined ? undefined : namedEncoding(encoding);
  const known = markedEncoding(bytes) ?? named;
  if (known) bytes = toUtf8(bytes, known, name);
  while (startsWith(bytes, [0xef, 0xbb, 0xbf])) bytes = bytes.subarray(3);
  if (bytes.at(-1) === END_OF_FILE_MARK) bytes = bytes.subarray(0, -1);
  const file = new TextFile(name, withoutFence(bytes), known !== undefined);
  requireText(file);
  return file;
}

/** Opens a file that goes with the problem's own. It need not share its encoding, so valid UTF-8 wins. */
export async function openBeside(source: Source, encoding?: string): Promise<OpenFile> {
  const file = await open(source);
  const settled = encoding === undefined || file.kind === "archive" || decodeUtf8(file.bytes) !== undefined;
  return settled ? file : open(source, encoding);
}

/** What a summary should say about a file, once it has been read. */
export function fileNotes(file: OpenFile | undefined): string[] {
  if (file?.kind !== "text") return [];
  if (file.bytes.every((byte) => byte <= 0x20)) return [`${file.name} is empty.`];
  if (!file.guessedWindows1252) return [];
  return [`${file.name} is not UTF-8 and was read as Windows-1252; --encoding names another encoding.`];
}

/** Text that was copied from Markdown with its code fence. The first line stays, blank, so lines keep their numbers. */
function withoutFence(bytes: Uint8Array): Uint8Array {
  const fence = [0x60, 0x60, 0x60];
  if (!startsWith(bytes, fence)) return bytes;
  const from = bytes.findIndex((byte) => byte === LF || byte === CR);
  const to = bytes.findLastIndex((byte) => byte > 0x20) - 2;
  return from >= 0 && to > from && startsWith(bytes.subarray(to), fence) ? bytes.subarray(from, to) : bytes;
}

function requireText(file: TextFile): void {
  const head = file.bytes.subarray(0, CHECKED_BYTES);
  const isControl = (byte: number): boolean => byte < 9 || (byte > 13 && byte < 27);
  const controls = head.filter(isControl);
  if (controls.includes(0) || controls.length > 4 + head.length / 32) {
    file.fail(head.findIndex(isControl), "found binary data, expected text or an xlsx workbook");
  }
}
