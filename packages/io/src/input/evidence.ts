/** What a file shows of its format before any reader has seen it. */

import type { Format } from "../base/options.js";
import type { ReadOptions } from "../base/source.js";
import type { OpenFile } from "../bytes/open.js";
import { COMMENT, type TextFile } from "../bytes/text-file.js";
import type { JsonOutline } from "./json-outline.js";

export interface Evidence {
  readonly file: OpenFile;
  readonly options: ReadOptions;
  readonly isWorkbook: boolean;
  /** The format that the extension stands for. */
  readonly named?: Format;
  /** The first lines that are not blank. None for JSON, XML and workbooks. */
  readonly lines: readonly string[];
  /** The first line that is no comment, however many comments precede it. */
  readonly statement: string;
  readonly json?: JsonOutline;
  /** The name of the outer element, if the file is XML. */
  readonly xmlRoot?: string;
}

/** The declaration, comments and a DOCTYPE, then the first tag. */
const XML_START =
  /^(?:\s*(?:<\?[^>]*>|<!--(?:[^-]|-(?!->))*-->|<!doctype[^>[]*(?:\[[^\]]*\]\s*)?>))*\s*<(?:[\w.-]+:)?([a-z_][\w.-]*)(?=[\s>]|\/>)/i;

/** The search through JSON ends at the first of the `settling` keys. */
export async function gatherEvidence(
  file: OpenFile,
  options: ReadOptions,
  named: Format | undefined,
  settling: readonly string[],
): Promise<Evidence> {
  const bare = { file, options, named, isWorkbook: file.kind === "archive", lines: [], statement: "" };
  if (file.kind === "archive") return bare;
  const json = mayBeJson(file)
    ? await (await import("./json-outline.js")).outlineJson(file, settling)
    : undefined;
  if (json) return { ...bare, json };
  const lines = file.head();
  const xmlRoot = xmlRootOf(file, lines);
  if (xmlRoot && named !== "sets" && named !== "edges") return { ...bare, xmlRoot };
  return { ...bare, lines, statement: lines.find((line) => !COMMENT.test(line)) ?? "" };
}

/** Whether the text may open JSON. `isJson` is the test that tells. */
export function mayBeJson(file: TextFile): boolean {
  return /^\p{Cc}?\s*[[{/]/u.test(file.head()[0] ?? "");
}

export function xmlRootOf(file: TextFile, lines: readonly string[] = file.head()): string | undefined {
  return /^\s*</.test(lines[0] ?? "") ? XML_START.exec(file.preview(0, Infinity))?.[1] : undefined;
}
