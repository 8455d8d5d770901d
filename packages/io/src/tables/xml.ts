/** The XML parts of a workbook as a stream of closed elements. No tree is built. */
import { InputError } from "@cf/core";
import { SaxesParser } from "saxes";
import { markedEncoding } from "../bytes/encodings.js";
import { LONGEST_TEXT } from "../bytes/text-file.js";
import type { Zip } from "./zip.js";

const DEEPEST = 100;
/** Text, value and formula. */
const WITH_TEXT = ["t", "v", "f"];
const SLICE = 1 << 16;

export interface XmlElement {
  /** Without its namespace prefix. */
  readonly name: string;
  readonly attributes: Readonly<Record<string, string | undefined>>;
  readonly parent?: XmlElement;
  text: string;
}

/** Yields each element as it closes, so children come before their parent. */
export function* xmlElements(zip: Zip, path: string): Generator<XmlElement> {
  const parser = new SaxesParser({ position: false, xmlns: false });
  const open: XmlElement[] = [];
  const closed: XmlElement[] = [];
  const addText = (text: string): void => {
    const element = open.at(-1);
    if (element && WITH_TEXT.includes(element.name)) element.text += text;
  };
  parser.on("opentag", ({ name, attributes }) => {
    if (open.length === DEEPEST) throw zip.damaged(`its XML nests past the limit of ${DEEPEST} levels`);
    open.push({ name: name.slice(name.indexOf(":") + 1), attributes, parent: open.at(-1), text: "" });
  });
  parser.on("closetag", () => closed.push(open.pop() as XmlElement));
  parser.on("text", addText);
  parser.on("cdata", addText);
  const write = (text: string | null): void => {
    try {
      parser.write(text);
    } catch (error) {
      throw error instanceof InputError ? error : zip.damaged();
    }
  };
  let decoder: TextDecoder | undefined;
  let sinceElement = 0;
  for (const chunk of zip.chunks(path)) {
    decoder ??= new TextDecoder(markedEncoding(chunk)?.replace("32", "16"));
    for (let at = 0; at < chunk.length; at += SLICE) {
      const text = decoder.decode(chunk.subarray(at, at + SLICE), { stream: true });
      write(text);
      sinceElement = closed.length > 0 ? 0 : sinceElement + text.length;
      if (sinceElement > LONGEST_TEXT) throw zip.damaged("a value in it is longer than the limit of 16 MiB");
      yield* closed.splice(0);
    }
  }
  write(null);
}
