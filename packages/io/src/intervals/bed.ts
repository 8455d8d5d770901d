/**
 * BED: chromosome, start from 0, end excluded. Time O(bytes). A plain row is read with no object or string;
 * any other line (a comment, a header, `1e+05`, a fault) takes the slow way.
 */

import { type IntervalProblem, LIMITS } from "@cf/core";
import { quote } from "../base/wording.js";
import { type Floats, floats, type Integers, integers } from "../bytes/column.js";
import { noteCutLine } from "../bytes/cut-row.js";
import { Numbering } from "../bytes/numbering.js";
import { CR, LF, type TextFile } from "../bytes/text-file.js";
import { BED_PREAMBLE } from "../input/marks.js";
import { areWords, labelsOf } from "../input/names.js";

const SPACE = 0x20;
const DOUBLED_TAB = /^\S+(\t\S+)?\t *\t/;
const SLOTS = 1 << 12;
/** Plain rows are read this many bytes at a time, between pauses. */
const CHUNK = 1 << 22;

/** `visitRow` gets the offset of every row, and the fields after its third. It makes reading slow. */
export async function readBed(
  file: TextFile,
  visitRow?: (offset: number, rest: string[]) => void,
): Promise<IntervalProblem> {
  const rows = new BedRows(file, visitRow);
  for (let at = 0; at < file.bytes.length; ) {
    at = rows.readAnyLine(at);
    const from = at;
    if (!visitRow) at = rows.readPlainRows(at);
    if (at - from > CHUNK / 256 || file.pace.due()) await file.pace.pause();
  }
  noteCutLine(file);
  return {
    kind: "intervals",
    start: rows.start.finish(),
    end: rows.end.finish(),
    group: rows.group.finish(),
    groupNames: rows.chromosomes.names,
    ...labelsOf(hasNames(file) ? { text: file.bytes, at: rows.nameAt.finish() } : undefined),
    axis: { notation: "base", step: 1, decimals: 0 },
    remarks: ["BED rows are half-open and count from 0; bases in the result count from 1."],
  };
}

class BedRows {
  readonly start: Floats;
  readonly end: Floats;
  readonly group: Integers;
  /** Where each row's third field ends, and so its name follows. */
  readonly nameAt: Integers;
  readonly chromosomes = new Numbering<string>();
  private readonly file: TextFile;
  private readonly visitRow?: (offset: number, rest: string[]) => void;
  /** A cache by the hash of a chromosome's name: where that name stands in the file, and its group. */
  private readonly chromosomeAt = new Int32Array(SLOTS).fill(-1);
  private readonly groupAt = new Int32Array(SLOTS);
  private readonly lastLineEnd: number;
  /** A run of tabs is one separator. Otherwise it is a blank field, which would shift the later ones. */
  private readonly isAligned: boolean;
  private sawHeader = false;

  constructor(file: TextFile, visitRow?: (offset: number, rest: string[]) => void) {
    this.file = file;
    this.visitRow = visitRow;
    this.lastLineEnd = file.bytes.findLastIndex((byte) => byte === LF || byte === CR);
    this.isAligned = isAlignedByTabs(file.head());
    const capacity = Math.min(estimateLines(file.bytes), LIMITS.edges);
    [this.start, this.end, this.group] = [floats(capacity), floats(capacity), integers(capacity)];
    this.nameAt = integers(capacity);
  }

  /** Reads rows while they are plain and there is room, and gives the offset of the line that it stops at. */
  readPlainRows(from: number): number {
    // Local constants: a bundler turns those of a module into variables, which the loop would load each time.
    const TAB = 9,
      LF = 10,
      CR = 13,
      SPACE = 0x20,
      ZERO = 0x30;
    const { bytes } = this.file;
    const gap = this.isAligned ? TAB : SPACE;
    const [starts, ends, groups] = [this.start.values, this.end.values, this.group.values];
    const names = this.nameAt.values;
    const room = Math.min(starts.length, LIMITS.edges);
    // Every loop below stops at a line end, so none runs past the last one.
    const last = Math.min(this.lastLineEnd, from + CHUNK);
    let row = this.start.length;
    let line = from;
    while (line < last && row < room) {
      let at = line;
      let byte = bytes[at];
      if (byte === LF || byte === CR) {
        line++;
        continue;
      }
      let hash = 0;
      for (; byte > SPACE; byte = bytes[++at]) hash = (Math.imul(hash, 31) + byte) | 0;
      const group = this.knownGroup(hash & (SLOTS - 1), line, at);
      if (byte === TAB) byte = bytes[++at];
      while (byte === SPACE || byte === gap) byte = bytes[++at];
      const startAt = at;
      let start = 0;
      for (; (byte - ZERO) >>> 0 < 10; byte = bytes[++at]) start = start * 10 + (byte - ZERO);
      if (at === startAt) break;
      if (byte === TAB) byte = bytes[++at];
      while (byte === SPACE || byte === gap) byte = bytes[++at];
      const endAt = at;
      let end = 0;
      for (; (byte - ZERO) >>> 0 < 10; byte = bytes[++at]) end = end * 10 + (byte - ZERO);
      if (at === endAt || byte > SPACE || end < start || end >= Number.MAX_SAFE_INTEGER || group < 0) break;
      names[row] = at;
      while (byte > CR || (byte !== LF && byte !== CR)) byte = bytes[++at];
      starts[row] = start + 1;
      ends[row] = end;
      groups[row++] = group;
      line = at + 1;
    }
    this.start.length = this.end.length = this.group.length = this.nameAt.length = row;
    return line;
  }

  /** Reads one line of any kind, and gives the offset after it. */
  readAnyLine(from: number): number {
    const { file } = this;
    const to = file.lineEnd(from);
    const line = file.preview(from, to);
    const fields = line.trim().split(/\s+/);
    const isRow = fields.length > 2 && /^\d+$/.test(fields[1]) && /^\d+$/.test(fields[2]);
    if (fields[0] === "" || fields[0][0] === "#" || (BED_PREAMBLE.test(line) && !isRow)) return to + 1;
    if (fields.length < 3 || (!this.isAligned && DOUBLED_TAB.test(line))) {
      file.fail(
        from,
        `found ${quote(line)}, expected a chromosome, a start and an end between tabs or spaces`,
      );
    }
    if (
      !this.sawHeader &&
      this.start.length === 0 &&
      /start|begin/i.test(fields[1]) &&
      /end|stop/i.test(fields[2])
    ) {
      this.sawHeader = true;
      return to + 1;
    }
    const [start, end] = [this.coordinate(fields[1], "start", from), this.coordinate(fields[2], "end", from)];
    if (end < start) file.fail(from, `found the start ${start} after the end ${end}, expected start <= end`);
    file.requireWithin("edges", this.start.length + 1, from);
    this.start.push(start + 1);
    this.end.push(end);
    this.group.push(this.addChromosome(from));
    this.nameAt.push(this.afterThirdField(from));
    this.visitRow?.(from, fields.slice(3));
    return to + 1;
  }

  private afterThirdField(line: number): number {
    const { bytes } = this.file;
    let at = line;
    for (let field = 0; field < 3; field++) {
      while (bytes[at] <= SPACE) at++;
      while (bytes[at] > SPACE) at++;
    }
    return at;
  }

  private knownGroup(slot: number, from: number, to: number): number {
    const { bytes } = this.file;
    let known = this.chromosomeAt[slot];
    if (known < 0) return -1;
    for (let at = from; at < to; at++) if (bytes[at] !== bytes[known++]) return -1;
    return bytes[known] <= SPACE ? this.groupAt[slot] : -1;
  }

  private addChromosome(line: number): number {
    const { bytes } = this.file;
    let from = line;
    while (bytes[from] <= SPACE) from++;
    let to = from;
    let hash = 0;
    for (; bytes[to] > SPACE; to++) hash = (Math.imul(hash, 31) + bytes[to]) | 0;
    const name = this.file.string(from, to).trim();
    if (/^$|\s/.test(name)) this.file.fail(line, `found ${quote(name)}, expected a chromosome, then a tab`);
    const group = this.chromosomes.add(name.replace(/^"(.+)"$/, "$1"));
    this.chromosomeAt[hash & (SLOTS - 1)] = from;
    this.groupAt[hash & (SLOTS - 1)] = group;
    return group;
  }

  private coordinate(field: string, what: string, line: number): number {
    // R writes 100000 as 1e+05, and a data frame with gaps writes 100.0.
    const value = /^\d+(\.\d+)?(e\+?\d+)?$/i.test(field) ? Number(field) : NaN;
    if (Number.isSafeInteger(value)) return value;
    const cause = `found ${quote(field)} as the ${what}, expected a whole number from 0 to 2^53 - 1`;
    return this.file.fail(line, cause, value > Number.MAX_SAFE_INTEGER ? "limit" : "invalid");
  }
}

/** In bedGraph, the fourth column holds values. */
function hasNames(file: TextFile): boolean {
  const rows = file
    .head()
    .slice(0, 200)
    .map((line) => line.trim().split(/\s+/, 4));
  return areWords(rows.flatMap(([, start, , name]) => (/^\d/.test(start) ? (name ?? []) : [])));
}

/** Tabs are doubled as a habit, and not in one row that lacks a value: no such row has fewer fields than others. */
function isAlignedByTabs(head: readonly string[]): boolean {
  const rows = head.filter((line) => !BED_PREAMBLE.test(line));
  const doubled = rows.filter((line) => DOUBLED_TAB.test(line));
  const width = (line: string): number => line.trim().split(/\s+/).length;
  if (doubled.length < Math.min(2, rows.length) || doubled.length === 0) return false;
  const widest = rows.reduce(
    (most, line) => (DOUBLED_TAB.test(line) ? most : Math.max(most, width(line))),
    0,
  );
  return doubled.every((line) => width(line) >= widest);
}

/** A little more than the number of lines, judged by the middle of the file. */
function estimateLines(bytes: Uint8Array): number {
  const sample = bytes.subarray(bytes.length >> 1, (bytes.length >> 1) + 8192);
  const ends = sample.filter((byte, at) => (byte === LF || byte === CR) && sample[at - 1] > CR).length;
  return (1.25 * bytes.length * ends) / (sample.length + 1);
}
