/** Genomic text with a feature on each line. Only the leading fields are decoded, so thousands of samples cost little. */

import type { IntervalProblem, Words } from "@cf/core";
import { quote } from "../base/wording.js";
import { floats, integers } from "../bytes/column.js";
import { noteCutLine } from "../bytes/cut-row.js";
import { LineScanner } from "../bytes/line-scanner.js";
import { Numbering } from "../bytes/numbering.js";
import { CR, LF, type TextFile } from "../bytes/text-file.js";
import { labelsOf, NamePacker } from "../input/names.js";

const [TAB, HASH] = [9, 0x23];
const REST_BYTES = 256;

export interface GenomeLine {
  readonly fields: readonly string[];
  /** A field as a whole number. */
  position(field: number, what: string): number;
  /** The start of what follows the decoded fields. */
  rest(): string;
  /** All fields, for the few rows that need more than the decoded ones. */
  allFields(): readonly string[];
  fail(cause: Words): never;
}

export interface GenomeLayout {
  /** How many fields a row must have, and how many of them to decode. */
  readonly least: number;
  readonly wanted: number;
  readonly expected: string;
  /** The line at which the features end. */
  readonly last?: RegExp;
  /** The chromosome, and the first and the last base, counted from 1. */
  readonly span: (line: GenomeLine) => readonly [string, number, number];
  readonly name: (line: GenomeLine) => string | undefined;
  readonly note: string;
}

export async function readGenomeRows(file: TextFile, layout: GenomeLayout): Promise<IntervalProblem> {
  const { bytes } = file;
  const [starts, ends, group] = [floats(), floats(), integers()];
  const chromosomes = new Numbering<string>();
  const scanner = new LineScanner(file);
  const names = new NamePacker();
  let [from, to] = [0, 0];
  const line = {
    fields: [] as string[],
    rest: (): string => file.preview(to, Math.min(scanner.at, to + REST_BYTES)),
    allFields: (): string[] =>
      bytes[to] === TAB ? file.string(from, file.lineEnd(to)).split("\t") : line.fields,
    fail: (cause: Words): never => file.fail(from, cause),
    position(field: number, what: string): number {
      const text = line.fields[field].trim();
      // R writes 100000 as 1e+05.
      const value = /^\d+(\.\d+)?(e\+?\d+)?$/i.test(text) ? Number(text) : NaN;
      return Number.isSafeInteger(value)
        ? value
        : line.fail(`found ${quote(text)} as the ${what}, expected a whole number from 0 to 2^53 - 1`);
    },
  };
  await scanner.forEachLine((byte) => {
    from = scanner.at;
    to = from;
    for (let tabs = 0; to < bytes.length && bytes[to] !== LF && bytes[to] !== CR; to++) {
      if (bytes[to] === TAB && ++tabs === layout.wanted) break;
    }
    const text = byte === HASH ? file.preview(from, Math.min(to, from + 20)) : file.string(from, to);
    const isLast = layout.last?.test(text);
    scanner.at = isLast ? bytes.length : file.lineEnd(to);
    if (isLast || byte === HASH || /^("#|track \w+=|browser )/.test(text)) return;
    line.fields = text.split("\t");
    // Examples that were copied from a page have blanks for tabs.
    if (line.fields.length < layout.least) line.fields = text.includes("\t") ? [] : text.trim().split(/ +/);
    if (line.fields.length < layout.least) line.fail(`found ${quote(text)}, expected ${layout.expected}`);
    const [chromosome, start, end] = layout.span(line);
    file.requireWithin("edges", starts.length + 1, from);
    starts.push(start);
    ends.push(end);
    group.push(chromosomes.add(chromosome.trim()));
    names.add(layout.name(line) ?? "");
  });
  noteCutLine(file);
  return {
    kind: "intervals",
    start: starts.finish(),
    end: ends.finish(),
    group: group.finish(),
    groupNames: chromosomes.names,
    ...labelsOf(names.finish()),
    axis: { notation: "base", step: 1, decimals: 0 },
    remarks: [layout.note],
  };
}

/** The two fields from `first` on, in order. */
export function endsAt(line: GenomeLine, first: number): [number, number] {
  const [start, end] = [line.position(first, "start"), line.position(first + 1, "end")];
  if (end < start) line.fail(`found the start ${start} after the end ${end}, expected start <= end`);
  return [start, end];
}
