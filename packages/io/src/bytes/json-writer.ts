/** JSON for people and programs: a line for each outer field, long lists packed, no raw control character. */
import { escapeCharacter } from "../base/wording.js";
import { ByteWriter } from "./byte-writer.js";
import { isObject } from "./json-values.js";

const SLICE = 4096;
/** JSON.stringify leaves these raw, and terminals act on some of them. */
const LEFT_RAW = /[\u007f-\u009f\u2028\u2029\p{Bidi_Control}]/gu;

/** One line of JSON. */
export function jsonText(value: unknown): string {
  try {
    return (JSON.stringify(value) ?? "null").replace(LEFT_RAW, escapeCharacter);
  } catch (error) {
    if (!(error instanceof TypeError)) throw error;
    // A bigint is in there.
    if (Array.isArray(value)) return `[${value.map(jsonText).join(",")}]`;
    if (!isObject(value)) return String(value);
    return `{${fields(value).map(([key, item]) => `${jsonText(key)}:${jsonText(item)}`)}}`;
  }
}

/** A whole file. Lists under the keys in `spread` get a line, or an outlined object, for each item. */
export function jsonFile(value: object, spread: Readonly<Record<string, "lines" | "outlines">>): Uint8Array {
  const out = new ByteWriter();
  const outline = (object: object, indent: string): void => {
    fields(object).forEach(([key, item], index) => {
      out.text(`${index ? "," : "{"}\n${indent}  ${jsonText(key)}: `);
      if (!Object.hasOwn(spread, key) || !Array.isArray(item) || item.length === 0) pack(out, item);
      else {
        item.forEach((entry, at) => {
          out.text(`${at ? "," : "["}\n${indent}    `);
          if (spread[key] === "outlines") outline(entry, `${indent}    `);
          else out.text(jsonText(entry));
        });
        out.text(`\n${indent}  ]`);
      }
    });
    out.text(`\n${indent}}`);
  };
  outline(value, "");
  return out.text("\n").finish();
}

/** Writes long lists in slices, which keeps the strings short. */
function pack(out: ByteWriter, value: unknown): void {
  if (Array.isArray(value) && value.length > SLICE) {
    for (let at = 0; at < value.length; at += SLICE) {
      out.text(at ? "," : "[").text(jsonText(value.slice(at, at + SLICE)).slice(1, -1));
    }
    out.text("]");
  } else if (isObject(value)) {
    out.text("{");
    fields(value).forEach(([key, item], index) => {
      pack(out.text(`${index ? "," : ""}${jsonText(key)}:`), item);
    });
    out.text("}");
  } else out.text(jsonText(value));
}

function fields(object: object): [string, unknown][] {
  return Object.entries(object).filter(([, value]) => value !== undefined);
}
