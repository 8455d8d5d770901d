/**
 * Reads tables of millions of rows whose cells repeat. The caller turns each group of cells into a number, and is
 * asked again only for cells that have not been seen: any other row costs one scan of its bytes, and makes no string.
 * The first cells of a line often repeat those of the line above, and are then neither split nor looked up.
 * From the first line that is more than plain or quoted cells on, the rows come from the table's parser.
 */
import type { TextFile } from "../bytes/text-file.js";
import { isBlank, type Row } from "./grid.js";
import { KnownCells } from "./known-cells.js";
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
  private readonly view: DataView;
  /** Whether `starts` and `values` are those of a data row, which the next line may then repeat. */
  private hasRow = false;
  /** How many cells at the start of the line repeat that row. */
  private repeated = 0;

  constructor(sheet: Sheet, file: TextFile, delimiter: string, groups: readonly CellGroup[], visit: Visit) {
    this.file = file;
    this.delimiter = delimiter.charCodeAt(0);
    this.width = sheet.header.length;
    this.groups = groups;
    this.visit = visit;
    this.starts = new Int32Array(this.width + 1);
    this.view = new DataView(file.bytes.buffer, file.bytes.byteOffset, file.bytes.length);
    this.known = groups.map(({ columns }) => new KnownCells(this.view, columns));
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
    let cell = this.hasRow ? this.skipRepeated() : 0;
    this.repeated = cell;
    this.hasRow = false;
    starts[0] = this.at;
    let at = starts[cell];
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

  /** Counts the first cells that are as in the row above, with their delimiters, and moves their `starts` here. */
  private skipRepeated(): number {
    const { starts, view, width } = this;
    const shift = this.at - starts[0];
    const last = Math.min(starts[width - 1], this.file.bytes.length - shift - 3);
    let same = starts[0];
    for (; same < last; same += 4) {
      const differing = view.getInt32(same) ^ view.getInt32(same + shift);
      if (differing === 0) continue;
      same += Math.clz32(differing) >> 3;
      break;
    }
    let cell = 0;
    while (cell + 1 < width && starts[cell + 1] <= same) starts[++cell] += shift;
    return cell;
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
      if (known[group].lastColumn < this.repeated) continue;
      if (known[group].find(starts)) values[group] = known[group].value;
      else {
        if (!row) {
          row = this.row();
          if (row.cells.every(isBlank) || isComment(row)) return true;
          if (isLabeledTotal(row)) return false;
        }
        values[group] = this.groups[group].decode(row, this.number + 1);
        known[group].add(starts, values[group]);
      }
    }
    this.number++;
    this.hasRow = true;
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
