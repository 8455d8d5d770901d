/**
 * Reads tables of millions of rows whose cells repeat. The caller turns each group of cells into a number, and is
 * asked again only for cells that have not been seen: any other row costs one scan of its bytes, and makes no string.
 * From the first line that is more than plain or quoted cells on, the rows come from the table's parser.
 */
import type { TextFile } from "../bytes/text-file.js";
import { isBlank, type Row } from "./grid.js";
import { isComment, isLabeledTotal } from "./layout.js";
import type { Sheet } from "./sheet.js";

export interface CellGroup {
  readonly columns: readonly number[];
  /** `number` counts the data rows from 1. Equal cells must give an equal value, whatever else the row holds. */
  readonly decode: (row: Row, number: number) => number;
}

type Visit = (values: Float64Array, line: number) => void;

/** Bytes between two pauses. */
const CHUNK = 1 << 18;
const PROBES = 8;

/** Visits each data row, with a value for each of the `groups`. */
export async function forEachDecoded(
  sheet: Sheet,
  groups: readonly CellGroup[],
  visit: Visit,
): Promise<void> {
  const { text, delimiter = " ", pace } = sheet.grid;
  let [line, number] = [0, 0];
  if (text && delimiter !== " " && delimiter < "\x80" && sheet.sample.length > 0) {
    const lines = new PlainLines(sheet, text, delimiter, groups, visit);
    while (lines.readChunk()) await pace.pause();
    if (lines.isDone) return;
    ({ line, number } = lines);
  }
  const values = new Float64Array(groups.length);
  await sheet.forEachRow((row) => {
    if (row.line < line) return;
    number++;
    for (let group = 0; group < groups.length; group++) values[group] = groups[group].decode(row, number);
    visit(values, row.line);
  });
}

class PlainLines {
  /** The next line to read, and the data rows before it. */
  line = 1;
  number = 0;
  private at = 0;
  private readonly file: TextFile;
  private readonly delimiter: number;
  private readonly width: number;
  private readonly groups: readonly CellGroup[];
  private readonly visit: Visit;
  private readonly known: readonly KnownCells[];
  private readonly values: Float64Array;
  /** Cell c of the line lies in the bytes `starts[c]` to `starts[c + 1] - 1`, with its quotes. */
  private readonly starts: Int32Array;

  constructor(sheet: Sheet, file: TextFile, delimiter: string, groups: readonly CellGroup[], visit: Visit) {
    this.file = file;
    this.delimiter = delimiter.charCodeAt(0);
    this.width = sheet.header.length;
    this.groups = groups;
    this.visit = visit;
    this.starts = new Int32Array(this.width + 1);
    this.known = groups.map(({ columns }) => new KnownCells(file.bytes, columns));
    this.values = new Float64Array(groups.length);
    for (; this.line < sheet.sample[0].line; this.line++) this.at = file.nextLineStart(file.lineEnd(this.at));
  }

  get isDone(): boolean {
    return this.at >= this.file.bytes.length;
  }

  /** Says whether more plain lines may follow. */
  readChunk(): boolean {
    const { file } = this;
    const last = Math.min(this.at + CHUNK, file.bytes.length);
    for (; this.at < last; this.line++) {
      const end = this.split();
      if (end < 0 || (end - this.at >= this.width && !this.readRow())) return false;
      this.at = file.nextLineStart(end);
    }
    return !this.isDone;
  }

  /** Finds the cells of the line, and gives its end; -1 if it is neither empty nor a plain row. */
  private split(): number {
    // Local constants: a bundler turns those of a module into variables, which the loop would load each time.
    const LF = 10,
      CR = 13,
      QUOTE = 0x22;
    const { starts, delimiter, width } = this;
    const { bytes } = this.file;
    const { length } = bytes;
    let cell = 0;
    let at = this.at;
    starts[0] = at;
    for (; at < length; at++) {
      const byte = bytes[at];
      if (byte === delimiter) {
        if (++cell === width) return -1;
        starts[cell] = at + 1;
      } else if (byte > QUOTE) continue;
      else if (byte === LF || byte === CR) break;
      else if (byte === QUOTE) {
        at = at === starts[cell] ? this.closingQuote(at) : -1;
        if (at < 0) return -1;
      }
    }
    starts[width] = at + 1;
    return cell + 1 === width || at === this.at ? at : -1;
  }

  /** -1 unless the quote closes on its line, at the end of the cell. */
  private closingQuote(opening: number): number {
    const { bytes } = this.file;
    const endsLine = (at: number): boolean => at >= bytes.length || bytes[at] === 10 || bytes[at] === 13;
    for (let at = opening + 1; !endsLine(at); at++) {
      if (bytes[at] !== 0x22 || bytes[++at] === 0x22) continue;
      return endsLine(at) || bytes[at] === this.delimiter ? at - 1 : -1;
    }
    return -1;
  }

  /** False for what may be a row of totals, which is for the sheet to judge. */
  private readRow(): boolean {
    const { known, starts, values } = this;
    let row: Row | undefined;
    for (let group = 0; group < known.length; group++) {
      const slot = known[group].find(starts);
      if (slot >= 0) values[group] = known[group].values[slot];
      else {
        if (!row) {
          row = this.row();
          if (row.cells.every(isBlank) || isComment(row)) return true;
          if (isLabeledTotal(row)) return false;
        }
        values[group] = this.groups[group].decode(row, this.number + 1);
        known[group].add(~slot, starts, values[group]);
      }
    }
    this.number++;
    this.visit(values, this.line);
    return true;
  }

  private row(): Row {
    const { file, starts } = this;
    const cells: string[] = [];
    for (let cell = 0; cell < this.width; cell++) {
      const text = file.string(starts[cell], starts[cell + 1] - 1);
      cells.push(text[0] === '"' ? text.slice(1, -1).replaceAll('""', '"') : text);
    }
    return { cells, line: this.line };
  }
}

/** A cache from the bytes of some cells to their value. It grows with what it holds, up to a bound. */
class KnownCells {
  values: Float64Array = new Float64Array(1 << 8);
  private readonly bytes: Uint8Array;
  /** Neighboring columns are one span of bytes: the first column of each span, and the one after its last. */
  private readonly spans: Int32Array;
  /** For each slot and span, where its bytes start and end in the file. An end of 0 marks a free slot. */
  private places: Int32Array;
  private filled = 0;
  private latest = 0;

  constructor(bytes: Uint8Array, columns: readonly number[]) {
    const sorted = [...new Set(columns)].sort((a, b) => a - b);
    this.bytes = bytes;
    this.spans = Int32Array.from(
      sorted.flatMap((column, at) => [
        ...(sorted[at - 1] === column - 1 ? [] : [column]),
        ...(sorted[at + 1] === column + 1 ? [] : [column + 1]),
      ]),
    );
    this.places = new Int32Array(this.values.length * this.spans.length);
  }

  /** The slot that holds the line's cells, or the complement of the one to put them in. */
  find(starts: Int32Array): number {
    if (this.holds(this.latest, starts)) return this.latest;
    const { bytes, spans } = this;
    let hash = 0;
    for (let span = 0; span < spans.length; span += 2) {
      const end = starts[spans[span + 1]] - 1;
      for (let at = starts[spans[span]]; at < end; at++) hash = Math.imul(hash ^ bytes[at], 0x01000193);
    }
    const mask = this.values.length - 1;
    let slot = Math.imul(hash ^ (hash >>> 15), 0x85ebca6b) >>> 8;
    for (let probe = 0; probe < PROBES; probe++) {
      slot = (slot + 1) & mask;
      if (this.places[slot * spans.length + 1] === 0) break;
      if (!this.holds(slot, starts)) continue;
      this.latest = slot;
      return slot;
    }
    return ~slot;
  }

  add(slot: number, starts: Int32Array, value: number): void {
    const { spans, values } = this;
    for (let at = 0; at < spans.length; at++) this.places[slot * spans.length + at] = starts[spans[at]];
    values[slot] = value;
    this.latest = slot;
    if (++this.filled < values.length / 2 || values.length >= 1 << 20) return;
    // Starting afresh costs each entry one more decoding, which is simpler than moving it.
    this.values = new Float64Array(8 * values.length);
    this.places = new Int32Array(this.values.length * spans.length);
    this.filled = 0;
  }

  private holds(slot: number, starts: Int32Array): boolean {
    const { bytes, spans, places } = this;
    for (let span = 0; span < spans.length; span += 2) {
      const from = starts[spans[span]];
      const length = starts[spans[span + 1]] - from;
      const known = places[slot * spans.length + span];
      if (places[slot * spans.length + span + 1] - known !== length) return false;
      for (let at = length - 2; at >= 0; at--) if (bytes[known + at] !== bytes[from + at]) return false;
    }
    return true;
  }
}
