/** A link's fragment: `v1.` or `v2.`, and the base64url of deflated JSON. */
import { InputError } from "@cf/core";
import { brokenRule } from "./consistency.js";
import { parseShared, type Shared } from "./schema.js";

const MOST_CHARACTERS = 200_000;
const MOST_JSON_BYTES = 4_000_000;

export async function encodeLink(shared: Shared): Promise<string> {
  const tooLarge = new InputError("limit", "This instance is too large for a link. Share its file instead.");
  // The schema drops what a link does not hold, such as the other columns of the user's table.
  const kept = parseShared(JSON.parse(toJson(shared)), 2);
  if (typeof kept === "string")
    throw new InputError("limit", `This instance does not fit in a link: ${kept}.`);
  // Version 1 is written wherever it holds everything, so that older copies of the site open the link too.
  const text = toJson(kept);
  const older = parseShared(JSON.parse(text), 1);
  const version = typeof older !== "string" && toJson(older) === text ? 1 : 2;
  const json = new Blob([text]);
  if (json.size > MOST_JSON_BYTES) throw tooLarge;
  const packed = await new Response(
    json.stream().pipeThrough(new CompressionStream("deflate")),
  ).arrayBuffer();
  const base64 = btoa(Array.from(new Uint8Array(packed), (byte) => String.fromCharCode(byte)).join(""));
  const fragment = `v${version}.${base64.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "")}`;
  if (fragment.length > MOST_CHARACTERS) throw tooLarge;
  return fragment;
}

export async function decodeLink(fragment: string): Promise<Shared> {
  const [, version, payload] = /^v(\d{1,6})\.(.*)$/s.exec(fragment) ?? [];
  if (version === undefined) throw refusal("it does not start with a version, such as #v1");
  if (version !== "1" && version !== "2")
    throw refusal(`it has version ${version}, and this page reads versions 1 and 2`);
  const json = await unpack(payload).catch((error) => {
    throw error instanceof InputError ? error : refusal("it is damaged or cut short");
  });
  const shared = parseShared(json, version === "1" ? 1 : 2);
  if (typeof shared === "string") throw refusal(shared);
  const rule = brokenRule(shared);
  if (rule) throw refusal(`its instance must have ${rule}`);
  return shared;
}

function toJson(shared: Shared): string {
  return JSON.stringify(shared, (key, value) => {
    if (key === "table" || key === "labels") return undefined;
    return value instanceof Float64Array || value instanceof Int32Array ? [...value] : value;
  });
}

async function unpack(payload: string): Promise<unknown> {
  const packed = Uint8Array.from(atob(payload.replaceAll("-", "+").replaceAll("_", "/")), (byte) =>
    byte.charCodeAt(0),
  );
  let size = 0;
  const limit = new TransformStream<Uint8Array, Uint8Array>({
    transform(chunk, stream) {
      size += chunk.length;
      if (size > MOST_JSON_BYTES) stream.error();
      else stream.enqueue(chunk);
    },
  });
  const unpacked = new Blob([packed])
    .stream()
    .pipeThrough(new DecompressionStream("deflate"))
    .pipeThrough(limit);
  return new Response(unpacked).json().catch((error) => {
    throw size > MOST_JSON_BYTES
      ? refusal(`it unpacks to more than ${MOST_JSON_BYTES.toLocaleString("en-US")} bytes`)
      : error;
  });
}

function refusal(cause: string): InputError {
  return new InputError("invalid", `This link cannot be opened: ${cause}.`);
}
