import type { Cnf } from "../engine/outside-solver.js";

const CHUNK_LITERALS = 1 << 14;

/** A formula as DIMACS text, in chunks, so that it never has to fit in one string. */
export function* dimacs({ variableCount, literals }: Cnf): Iterable<Uint8Array> {
  const encoder = new TextEncoder();
  let clauseCount = 0;
  for (let at = 0; at < literals.length; at++) if (literals[at] === 0) clauseCount++;
  yield encoder.encode(`p cnf ${variableCount} ${clauseCount}\n`);
  for (let from = 0; from < literals.length; from += CHUNK_LITERALS) {
    let text = "";
    for (const literal of literals.subarray(from, from + CHUNK_LITERALS)) {
      text += literal === 0 ? "0\n" : `${literal} `;
    }
    yield encoder.encode(text);
  }
}
