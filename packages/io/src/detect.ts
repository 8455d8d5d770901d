/** Tells a file's format from its content, then from its extension. Where two readings remain, it asks. */

import { InputError } from "@cf/core";
import type { Format } from "./base/options.js";
import type { ReadOptions } from "./base/source.js";
import { extension } from "./base/source.js";
import type { OpenFile } from "./bytes/open.js";
import type { FormatRow } from "./formats.js";
import { FORMAT_TABLE, formatOfExtension, formatRows } from "./formats.js";
import type { Evidence } from "./input/evidence.js";
import { gatherEvidence } from "./input/evidence.js";
import type { SiteReader } from "./places/sites.js";

const RESULT_KEYS = ["coloring", "front", "lowerBound"];

/** `--format json` also stands for the other kinds of JSON, and `pace` for PACE's graphs. */
export async function chooseFormat(file: OpenFile, options: ReadOptions): Promise<Format> {
  const format = options.format as Format | undefined;
  if (format === undefined || file.kind === "archive") return format ?? detectFormat(file, options);
  if (format === "json")
    return (await import("./input/json-outline.js")).isJson(file) ? detectFormat(file, options) : format;
  return format === "pace" && file.head().some((line) => /^p\s+(?!hs)\w/.test(line)) ? "dimacs" : format;
}

/** The reader for a file of clients, unless it is a table. */
export async function siteReaderOf(file: OpenFile): Promise<SiteReader | undefined> {
  const evidence = await evidenceOf(file, {});
  const format = await recognize(
    evidence,
    formatRows().filter(([, row]) => "sites" in row),
  );
  const row = format && FORMAT_TABLE[format];
  return row && "sites" in row ? row.sites() : undefined;
}

async function detectFormat(file: OpenFile, options: ReadOptions): Promise<Format> {
  const evidence = await evidenceOf(file, options);
  const { named, json } = evidence;
  if (file.kind === "text" && file.head().length === 0 && named !== undefined) {
    if (FORMAT_TABLE[named].mayBeEmpty && extension(file.name) !== "xlsx") return named;
    file.fail(0, "the file is empty, expected a problem; the export may have failed");
  }
  if (json && !json.isList && RESULT_KEYS.includes(json.keys.at(-1) ?? "")) {
    const cause = "found a result, expected a problem; name the problem's file first";
    throw new InputError("invalid", cause, { file: file.name, line: 1, column: 1 });
  }
  const format = await recognize(evidence, formatRows());
  if (format !== undefined || file.kind === "archive") return format ?? "table";
  return (await import("./detection/unmarked.js")).unmarkedFormat(file, evidence);
}

function evidenceOf(file: OpenFile, options: ReadOptions): Promise<Evidence> {
  const settling = [...RESULT_KEYS, ...formatRows().flatMap(([, { jsonKeys = [] }]) => jsonKeys)];
  return gatherEvidence(file, options, formatOfExtension(file.name), settling);
}

async function recognize(
  evidence: Evidence,
  rows: readonly [Format, FormatRow][],
): Promise<Format | undefined> {
  const lastKey = evidence.json?.isList ? undefined : evidence.json?.keys.at(-1);
  const settled = rows.find(([, { jsonKeys }]) => lastKey !== undefined && jsonKeys?.includes(lastKey));
  if (settled) return settled[0];
  for (const [format, row] of rows) if (await row.recognizes?.(evidence)) return format;
  return undefined;
}
