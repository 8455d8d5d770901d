/** MAC addresses in their usual spellings, and names with `*`. */

const PAIRS = "[0-9a-f]{2}(?:[:_-][0-9a-f]{2}){5}";
const ADDRESS = new RegExp(`^(?:${PAIRS}|[0-9a-f]{4}(?:[.-][0-9a-f]{4}){2}|(?=0|.*[a-f])[0-9a-f]{12})$`, "i");
/** macOS leaves out the zero in front of a byte. */
const UNPADDED = /^[0-9a-f]{1,2}(:[0-9a-f]{1,2}){5}$/i;
const WITHIN_TEXT = /(?<![0-9a-f])[0-9a-f]{2}([:-])[0-9a-f]{2}(?:\1[0-9a-f]{2}){4}(?![0-9a-f])/i;

/** In lower case with colons; nothing if the text is no address. */
export function readAddress(text: string): string | undefined {
  if (text.length > 17) return undefined;
  if (UNPADDED.test(text)) return text.toLowerCase().replace(/\b\w\b/g, "0$&");
  return ADDRESS.test(text)
    ? text
        .toLowerCase()
        .match(/[0-9a-f]{2}/g)
        ?.join(":")
    : undefined;
}

/** The address in a heading such as `BSSID;SSID` or `SSID (BSSID)`, and the network beside it. */
export function splitAddress(text: string): { name: string; network?: string } {
  const match = WITHIN_TEXT.exec(text);
  if (!match) return { name: text };
  const before = text.slice(0, match.index).replace(/^(rssi?|bssid|mac)_$|\s?[;,|/_([@-]?\s?$/i, "");
  const after = text.slice(match.index + match[0].length).replace(/^\s?[;,|/_)\]@-]?\s?/, "");
  return { name: match[0], network: (before || after).replace(/^\((.*)\)$/, "$1") };
}

/** What the addresses of one radio share: all but the first byte and the last digit. */
export function addressStem(address: string): string {
  return address.slice(3, -1);
}

/** `parts` is a pattern split at each `*`. */
export function matchesParts(text: string, parts: readonly string[]): boolean {
  if (parts.length === 1) return text === parts[0];
  const last = parts[parts.length - 1];
  let at = text.startsWith(parts[0]) ? parts[0].length : -1;
  for (const part of parts.slice(1, -1)) {
    const found = at < 0 ? -1 : text.indexOf(part, at);
    at = found < 0 ? -1 : found + part.length;
  }
  return at >= 0 && at <= text.length - last.length && text.endsWith(last);
}
