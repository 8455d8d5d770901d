/** The keys at the top of a JSON file, by which its kinds are told apart. */

import { requireWithinLimit } from "@cf/core";
import { extension } from "../base/source.js";
import { JsonCursor, OPEN_LIST, OPEN_OBJECT } from "../bytes/json-cursor.js";
import type { TextFile } from "../bytes/text-file.js";

export interface JsonOutline {
  /** The file is a list, and the keys are those of its first item. */
  readonly isList: boolean;
  readonly keys: readonly string[];
  /** The keys inside "graph", "elements" or the first of "graphs", where some programs wrap a graph. */
  readonly innerKeys: readonly string[];
}

export const GRAPH_WRAPPERS: readonly string[] = ["graph", "elements"];
/** The JSON Graph Format may also list its graphs. */
export const GRAPH_LIST = "graphs";

export function isJson(file: TextFile): boolean {
  const json = new JsonCursor(file);
  json.nextInSequence();
  const opening = json.peek();
  json.at++;
  // A title such as "[Draft] Sites" is no JSON.
  const next = String.fromCharCode(json.peek());
  return opening === OPEN_OBJECT
    ? /["'}\uffff]/.test(next) || extension(file.name).endsWith("json")
    : opening === OPEN_LIST && /["[\]{\uffff]/.test(next);
}

/** Nothing if the file is no JSON. The keys end with the first that is `settling`. */
export async function outlineJson(
  file: TextFile,
  settling: readonly string[],
): Promise<JsonOutline | undefined> {
  if (!isJson(file)) return undefined;
  const json = new JsonCursor(file);
  json.nextInSequence();
  const isList = json.peek() === OPEN_LIST;
  if (isList && !(json.enter(OPEN_LIST, "a list") && json.peek() === OPEN_OBJECT))
    return { isList, keys: [], innerKeys: [] };
  const [keys, innerKeys]: string[][] = [[], []];
  const readInnerKeys = async (): Promise<void> => {
    if (json.peek() !== OPEN_OBJECT) return json.skipLong();
    for (const inner of json.keys("an object")) {
      innerKeys.push(inner);
      await json.skipLong();
    }
  };
  for (const key of json.keys("an object")) {
    keys.push(key);
    if (!isList && settling.includes(key)) break;
    // Only interval JSON, which is never held as values, may be larger.
    if (key !== "n") requireWithinLimit("jsonBytes", file.bytes.length, { file: file.name });
    if (GRAPH_WRAPPERS.includes(key)) await readInnerKeys();
    else if (key === GRAPH_LIST && json.peek() === OPEN_LIST) {
      for (const _ of json.items("a list"))
        await (innerKeys.length === 0 ? readInnerKeys() : json.skipLong());
    } else await json.skipLong();
  }
  return { isList, keys, innerKeys };
}
