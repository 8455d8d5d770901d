/** The one door for every input: unpacks, refuses what is not text or a workbook, and settles the encoding. */
import { type Budget, flag, InputError, phrase, type Remark, requireWithinLimit, warning } from "@cf/core";
import type { Source } from "../base/source.js";
import { printable, quote } from "../base/wording.js";
import {
  declaredEncoding,
  decodeUtf8,
  markedEncoding,
  namedEncoding,
  startsWith,
  toUtf8,
} from "./encodings.js";
import { Pace, stoppedReading } from "./pace.js";
import { CR, LF, TextFile } from "./text-file.js";
import type { Zip } from "./zip.js";

/** An xlsx workbook. */
export interface Archive {
  readonly kind: "archive";
  readonly name: string;
  readonly zip: Zip;
  readonly pace: Pace;
  readonly remarks: readonly Remark[];
}

export type OpenFile = TextFile | Archive;

const GZIP = [0x1f, 0x8b];
const ZIP = [0x50, 0x4b, 3, 4];
const CHECKED_BYTES = 1 << 13;
const END_OF_FILE_MARK = 0x1a;
const UNPACK_IT = "unpack it, or pack it with gzip";
const FOREIGN: readonly (readonly [readonly number[], string])[] = [
  [[0xd0, 0xcf, 0x11, 0xe0], "an old .xls or password-protected workbook; save it as plain .xlsx or CSV"],
  [[0x42, 0x5a, 0x68, 0x39, 0x31, 0x41], `bzip2 data; ${UNPACK_IT}`],
  [[0xfd, 0x37, 0x7a, 0x58], `xz data; ${UNPACK_IT}`],
  [[0x28, 0xb5, 0x2f, 0xfd], `zstd data; ${UNPACK_IT}`],
  [[0x37, 0x7a, 0xbc, 0xaf], `a 7z archive; ${UNPACK_IT}`],
  [[0x42, 0x43, 0x46, 2], "binary BCF; save it as VCF"],
  [[0x42, 0x41, 0x4d, 1], "BAM alignments; save them as BED"],
  [[0, 0, 0x27, 0x0a], "a shapefile; save it as GeoJSON or CSV"],
  [
    [0x53, 0x51, 0x4c, 0x69, 0x74, 0x65, 0x20, 0x66],
    "a GeoPackage or SQLite database; save it as GeoJSON or CSV",
  ],
  [[0x25, 0x50, 0x44, 0x46, 0x2d], "a PDF document, expected text or an xlsx workbook"],
];

/** `encoding` yields to a byte-order mark. With a `budget`, reading the file pauses and stops as that says. */
export async function open(source: Source, encoding?: string, budget?: Budget): Promise<OpenFile> {
  let name = printable(source.name);
  requireWithinLimit("inputBytes", source.bytes.length, { file: name });
  if (budget?.signal?.aborted) throw stoppedReading(name, budget.signal);
  const pace = new Pace(name, budget);
  const remarks: Remark[] = [];
  // A plain view: a Node Buffer would make the readers' loops polymorphic.
  let bytes: Uint8Array = new Uint8Array(source.bytes.buffer, source.bytes.byteOffset, source.bytes.length);
  // Downloads are sometimes packed twice, and what is inside may be a workbook.
  for (let layer = 0; layer < 3; layer++) {
    if (startsWith(bytes, GZIP)) {
      const { gunzip, lacksBgzipEnd } = await import("./gunzip.js");
      if (lacksBgzipEnd(bytes))
        remarks.push(
          warning("cut-short", `the bgzip end block of ${name} is missing, so the file may be cut short.`, {
            file: name,
          }),
        );
      bytes = await gunzip(bytes, name, pace);
    } else if (startsWith(bytes, ZIP)) {
      const [{ Zip }, { dataPath, WORKBOOK_PART }] = await Promise.all([
        import("./zip.js"),
        import("./archives.js"),
      ]);
      const zip = new Zip({ name, bytes });
      if (zip.has(WORKBOOK_PART))
        return { kind: "archive", name, zip, pace: pace.forSize(zip.size), remarks };
      const path = dataPath(zip, name);
      remarks.push(`Unpacked ${quote(path)} from ${name}.`);
      [name, bytes] = [`${name}/${printable(path)}`, await zip.bytes(path, pace)];
    }
  }
  const file = await openText(name, bytes, encoding, pace);
  file.remarks.push(...remarks);
  return file;
}

async function openText(
  name: string,
  saved: Uint8Array,
  encoding: string | undefined,
  pace: Pace,
): Promise<TextFile> {
  const foreign = FOREIGN.find(([magic]) => startsWith(saved, magic));
  if (foreign) throw new InputError("invalid", `found ${foreign[1]}`, { file: name, line: 1 });
  const named = encoding === undefined ? undefined : namedEncoding(encoding);
  const known = markedEncoding(saved) ?? named ?? declaredEncoding(saved);
  let bytes = known ? await toUtf8(saved, known, name, pace.forSize(saved.length)) : saved;
  while (startsWith(bytes, [0xef, 0xbb, 0xbf])) bytes = bytes.subarray(3);
  if (bytes.at(-1) === END_OF_FILE_MARK) bytes = bytes.subarray(0, -1);
  const file = new TextFile(name, withoutFence(bytes), known !== undefined, pace);
  requireText(file);
  return file;
}

/** Opens a file that goes with the problem's own. It need not share its encoding, so valid UTF-8 wins. */
export async function openBeside(source: Source, encoding?: string, budget?: Budget): Promise<OpenFile> {
  const file = await open(source, undefined, budget);
  const settled = encoding === undefined || file.kind === "archive" || decodeUtf8(file.bytes) !== undefined;
  return settled ? file : open(source, encoding, budget);
}

/** What a summary should say about a file, once it has been read. */
export function fileNotes(file: OpenFile | undefined): readonly Remark[] {
  if (file?.kind !== "text") return file?.remarks ?? [];
  const remarks = [...file.remarks];
  if (file.head().length === 0) remarks.push(`${file.name} is empty.`);
  if (file.guessedWindows1252)
    remarks.push(
      phrase`${file.name} is not UTF-8 and was read as Windows-1252; ${flag("encoding")} names another encoding.`,
    );
  return remarks;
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
