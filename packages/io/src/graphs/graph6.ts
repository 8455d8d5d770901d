/** nauty's graph6, sparse6 and digraph6: one graph in one line, six bits to a character. Time O(bytes). */

import type { GraphProblem } from "@cf/core";
import { LIMITS } from "@cf/core";
import { count } from "../base/wording.js";
import { integers } from "../bytes/column.js";
import type { Pace } from "../bytes/pace.js";
import { CR, LF, type TextFile } from "../bytes/text-file.js";
import { DIRECTIONS_IGNORED } from "./directions.js";

const [COLON, AMPERSAND, BIAS, LONG] = [0x3a, 0x26, 63, 126];

/** The line's bits, from the highest of each character. */
interface Encoded {
  readonly kind: "graph6" | "sparse6" | "digraph6";
  readonly vertexCount: number;
  /** The characters after the number of vertices. */
  readonly body: Uint8Array;
  /** Where the line ends. */
  readonly end: number;
}

/** Whether the first line has exactly the length that its number of vertices calls for, or is sparse6. */
export function fitsGraph6(file: TextFile): boolean {
  if (!file.head().every((line) => /^[:&]?[?-~]+\s*$/.test(line))) return false;
  const encoded = encodedLine(file);
  return (
    encoded.kind === "sparse6" || (encoded.vertexCount > 1 && encoded.body.length === bodyLength(encoded))
  );
}

export async function readGraph6(file: TextFile): Promise<GraphProblem> {
  const encoded = encodedLine(file);
  const { kind, vertexCount, body, end } = encoded;
  const second = file.bytes.subarray(end).findIndex((byte) => byte > 0x20);
  if (second >= 0)
    file.fail(end + second, "found a second graph, expected one; keep one line of the file", "ambiguous");
  await file.pace.inRanges(body.length, (first, last) => {
    if (body.subarray(first, last).some((byte) => byte < BIAS || byte > LONG))
      file.fail(end - 1, `found a character that ${kind} does not have, expected ? to ~`);
  });
  if (!(vertexCount >= 0)) file.fail(0, `found no number of vertices, expected a line of ${kind}`);
  file.requireWithin("vertices", vertexCount, 0);
  if (kind !== "sparse6" && body.length !== bodyLength(encoded)) {
    const verdict = body.length < bodyLength(encoded) ? "the file is cut short: " : "";
    file.fail(
      0,
      `${verdict}found ${count(body.length, "character")} of links, expected ${bodyLength(encoded)} for ${vertexCount} vertices`,
    );
  }
  const [from, to] = [integers(), integers()];
  const link = (u: number, v: number): void => {
    if (from.length === LIMITS.incidences) file.requireWithin("incidences", from.length + 1, 0);
    from.push(u);
    to.push(v);
  };
  await (kind === "sparse6" ? readSparse : readDense)(encoded, link, file.pace);
  return {
    kind: "graph",
    vertexCount,
    from: from.finish(),
    to: to.finish(),
    remarks: kind === "digraph6" ? [DIRECTIONS_IGNORED] : [],
  };
}

function encodedLine(file: TextFile): Encoded {
  const { bytes } = file;
  let at = Math.max(
    0,
    bytes.findIndex((byte) => byte > 0x20),
  );
  at += /^>>\w+6<<\s*/.exec(file.preview(at, at + 16))?.[0].length ?? 0;
  const breaks = [bytes.indexOf(LF, at), bytes.indexOf(CR, at), bytes.length];
  let end = Math.min(...breaks.filter((place) => place >= 0));
  while (end > at && bytes[end - 1] <= 0x20) end--;
  const kind = bytes[at] === COLON ? "sparse6" : bytes[at] === AMPERSAND ? "digraph6" : "graph6";
  if (kind !== "graph6") at++;
  const marks = bytes[at] !== LONG ? 0 : bytes[at + 1] !== LONG ? 1 : 2;
  const bodyAt = at + [1, 4, 8][marks];
  const digits = bytes.subarray(at + marks, bodyAt);
  const isWhole = bodyAt <= end && digits.every((byte) => byte >= BIAS && byte <= LONG);
  const vertexCount = isWhole ? digits.reduce((size, byte) => 64 * size + byte - BIAS, 0) : NaN;
  return { kind, vertexCount, body: bytes.subarray(bodyAt, end), end };
}

function bodyLength({ kind, vertexCount: n }: Encoded): number {
  return Math.ceil((kind === "digraph6" ? n * n : (n * (n - 1)) / 2) / 6);
}

/** The upper triangle by columns, or for digraph6 the whole matrix by rows. */
function readDense(
  { kind, vertexCount, body }: Encoded,
  link: (u: number, v: number) => void,
  pace: Pace,
): Promise<void> {
  const isSquare = kind === "digraph6";
  let [u, v] = [0, isSquare ? 0 : 1];
  return pace.inRanges(body.length, (first, last) => {
    for (let at = first; at < last; at++) {
      for (let bit = 32; bit > 0 && v < vertexCount; bit >>= 1) {
        if ((body[at] - BIAS) & bit) link(u, v);
        if (++u < (isSquare ? vertexCount : v)) continue;
        u = 0;
        v++;
      }
    }
  });
}

/** Pairs of a bit, which moves on to the next vertex, and a vertex: a jump if it is ahead, else a neighbor. */
function readSparse(
  { vertexCount, body }: Encoded,
  link: (u: number, v: number) => void,
  pace: Pace,
): Promise<void> {
  const width = 32 - Math.clz32(Math.max(vertexCount, 1) - 1);
  let [at, v] = [0, 0];
  const bit = (): number => ((body[Math.floor(at / 6)] - BIAS) >> (5 - (at++ % 6))) & 1;
  return pace.repeat(() => {
    if (at + 1 + width > 6 * body.length) return false;
    v += bit();
    let u = 0;
    for (let digit = 0; digit < width; digit++) u = 2 * u + bit();
    if (u > v) v = u;
    else if (v < vertexCount) link(u, v);
    return v < vertexCount;
  });
}
