/**
 * XML as a stream of closed elements, by saxes. No tree is built. Only XML's own five entities are known: those
 * of a DOCTYPE are an error, so nothing is ever fetched or expanded.
 */
import type { InputErrorCode } from "@cf/core";
import { InputError } from "@cf/core";
import { SaxesParser } from "saxes";
import { printable } from "../base/wording.js";
import { markedEncoding } from "./encodings.js";
import { LONGEST_TEXT, type TextFile } from "./text-file.js";
import type { Zip } from "./zip.js";

const DEEPEST = 100;
const SLICE = 1 << 16;

export interface XmlElement {
  /** Without its namespace prefix. */
  readonly name: string;
  readonly attributes: Readonly<Record<string, string | undefined>>;
  readonly parent?: XmlElement;
  /** The line on which its opening tag ends. */
  readonly line: number;
  /** Its own text, unless it holds elements. */
  text: string;
}

/** The elements of a text file. Each comes as it closes, so children come before their parent. */
export function xmlElements(file: TextFile): Generator<XmlElement> {
  return parse(
    textSlices(file),
    (cause, line, code) => new InputError(code, cause, { file: file.name, line }),
  );
}

/** The same for a part of a workbook. */
export function partElements(zip: Zip, path: string): Generator<XmlElement> {
  return parse(partSlices(zip, path), (cause, _, code) => zip.damaged(code === "limit" ? cause : undefined));
}

export function* partSlices(zip: Zip, path: string): Generator<string> {
  let decoder: TextDecoder | undefined;
  for (const chunk of zip.chunks(path)) {
    decoder ??= new TextDecoder(markedEncoding(chunk)?.replace("32", "16"));
    for (let at = 0; at < chunk.length; at += SLICE)
      yield decoder.decode(chunk.subarray(at, at + SLICE), { stream: true });
  }
}

function* textSlices(file: TextFile): Generator<string> {
  const { bytes } = file;
  for (let from = 0, to = 0; from < bytes.length; from = to) {
    to = Math.min(from + SLICE, bytes.length);
    while (bytes[to] >= 0x80) to++;
    const text = file.string(from, to);
    // Editors put blank lines before the declaration, where XML allows none. It says nothing that is still needed.
    yield from === 0 ? text.replace(/^(\s*)<\?xml\s[^>]*>/, "$1") : text;
  }
}

function* parse(
  slices: Iterable<string>,
  fault: (cause: string, line: number, code: InputErrorCode) => InputError,
): Generator<XmlElement> {
  const parser = new SaxesParser({ position: false, xmlns: false });
  const open: XmlElement[] = [];
  const closed: XmlElement[] = [];
  let leaf: XmlElement | undefined;
  const addText = (text: string): void => {
    if (leaf) leaf.text += text;
  };
  parser.on("opentag", ({ name, attributes }) => {
    const { line } = parser;
    if (open.length === DEEPEST)
      throw fault(`its XML nests past the limit of ${DEEPEST} levels`, line, "limit");
    leaf = { name: name.slice(name.indexOf(":") + 1), attributes, parent: open.at(-1), line, text: "" };
    open.push(leaf);
  });
  parser.on("closetag", () => {
    closed.push(open.pop() as XmlElement);
    leaf = undefined;
  });
  parser.on("text", addText);
  parser.on("cdata", addText);
  const write = (text: string | null): void => {
    const { line } = parser;
    try {
      parser.write(text);
    } catch (error) {
      if (error instanceof InputError) throw error;
      const cause = printable((error as Error).message.slice(0, 100));
      throw text === null
        ? fault(`the XML is cut short: ${cause}`, line, "invalid")
        : fault(`found broken XML: ${cause}`, parser.line, "invalid");
    }
  };
  let sinceElement = 0;
  for (const text of slices) {
    write(text);
    sinceElement = closed.length > 0 ? 0 : sinceElement + text.length;
    if (sinceElement > LONGEST_TEXT)
      throw fault("a value in it is longer than the limit of 16 MiB", parser.line, "limit");
    yield* closed.splice(0);
  }
  write(null);
}
