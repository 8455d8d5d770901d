/** Graphs under a `p KIND VERTICES EDGES` header: DIMACS `.col` (`e 1 2`) and PACE `.gr` (`1 2`). Time O(bytes). */

import type { GraphProblem } from "@cf/core";
import { count, quote } from "../base/wording.js";
import { integers } from "../bytes/column.js";
import { isCommentStart, LineScanner } from "../bytes/line-scanner.js";
import type { TextFile } from "../bytes/text-file.js";

const [EDGE, NODE] = [0x65, 0x6e];
/** The lines `d`, `v` and `x` tell how a graph was generated, and add nothing to it. */
const DESCRIPTORS = [0x64, 0x76, 0x78];
const GRAPH_KINDS = ["edge", "edges", "col", "ds", "tw", "td", "tdp", "tww", "vc", "cep"];

export async function readDimacs(file: TextFile): Promise<GraphProblem> {
  const scanner = new LineScanner(file);
  const { vertexCount, linkCount } = readHeader(scanner);
  const capacity = Math.min(linkCount, file.bytes.length / 4);
  const [from, to] = [integers(capacity), integers(capacity)];
  let weighted = false;
  await scanner.forEachLine((byte) => {
    if (isCommentStart(byte) || (DESCRIPTORS.includes(byte) && file.bytes[scanner.at + 1] <= 0x20))
      return scanner.skipLine();
    // Some files count each edge once and list it in both directions.
    if (byte !== NODE && from.length === 2 * linkCount) tooMany(scanner, linkCount);
    if ((byte === EDGE || byte === NODE) && file.bytes[scanner.at + 1] <= 0x20) scanner.at++;
    const vertex = scanner.integer("a vertex", 1, vertexCount) - 1;
    if (byte !== NODE) {
      from.push(vertex);
      to.push(scanner.integer("a vertex", 1, vertexCount) - 1);
    }
    if ((byte === EDGE || byte === NODE) && scanner.hasMore()) {
      scanner.number("a weight");
      weighted = true;
    }
    scanner.endLine();
  });
  if (from.length < linkCount) scanner.cutShort(count(from.length, "edge"), String(linkCount));
  const links = { from: from.finish(), to: to.finish() };
  if (from.length > linkCount && !(from.length === 2 * linkCount && isBalanced(links.from, links.to))) {
    tooMany(scanner, linkCount);
  }
  return { kind: "graph", vertexCount, ...links, remarks: weighted ? ["Weights are ignored."] : [] };
}

function readHeader(scanner: LineScanner): { vertexCount: number; linkCount: number } {
  while (isCommentStart(scanner.nextLine())) scanner.skipLine();
  const { at, file } = scanner;
  if (scanner.word() !== "p" || !GRAPH_KINDS.includes(scanner.word().toLowerCase())) {
    const found = quote(file.preview(at, file.lineEnd(at)));
    file.fail(at, `found ${found}, expected a header such as "p edge VERTICES EDGES", "p ds …" or "p hs …"`);
  }
  const sizes = {
    vertexCount: scanner.size("vertices", "vertices"),
    linkCount: scanner.size("edges", "incidences"),
  };
  scanner.endLine();
  return sizes;
}

/** Holds whenever every link is listed in both directions. */
function isBalanced(from: Int32Array, to: Int32Array): boolean {
  return from.reduce((sum, vertex, i) => sum + vertex - to[i], 0) === 0;
}

function tooMany({ file, at }: LineScanner, linkCount: number): never {
  const cause = `found more than the ${count(linkCount, "edge")} that the header promises; correct the header`;
  return file.fail(Math.min(at, file.bytes.length - 1), cause);
}
