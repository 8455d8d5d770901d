/**
 * The two `.hgr` formats, each with a line of vertices from 1 for every edge. PACE opens with
 * `p hs VERTICES EDGES`; hMETIS with `EDGES VERTICES [WEIGHT CODE]`. Time O(bytes), apart from sorting each edge.
 */
import { type HypergraphProblem, LIMITS } from "@cf/core";
import { ByteWriter } from "../bytes/byte-writer.js";
import { LineScanner } from "../bytes/line-scanner.js";
import type { TextFile } from "../bytes/text-file.js";
import { count } from "../wording.js";
import { EdgeLists } from "./edge-lists.js";
import { EMPTY_EDGE, NameComments, writeNameComments } from "./name-comments.js";

interface Header {
  readonly vertexCount: number;
  readonly edgeCount: number;
  readonly edgeWeights?: boolean;
  readonly vertexWeights?: boolean;
}

/** A line that starts with `c`, `%` or `#`. */
export function isComment(firstByte: number): boolean {
  return firstByte === 0x63 || firstByte === 0x25 || firstByte === 0x23;
}

/** Reads a size in a header, and refuses it before anything is allocated. */
export function readSize(
  scanner: LineScanner,
  what: "vertices" | "edges",
  limit: "vertices" | "edges" | "incidences" = what,
): number {
  const size = scanner.integer(`the number of ${what}`, 0, Infinity);
  scanner.file.requireWithin(limit, size, scanner.at);
  return size;
}

export function readPace(file: TextFile): HypergraphProblem {
  return readHgr(file, "PACE", (scanner) => {
    const { at } = scanner;
    if (scanner.word() !== "p" || scanner.word() !== "hs") {
      scanner.at = at;
      scanner.expected('the header "p hs VERTICES EDGES"');
    }
    return { vertexCount: readSize(scanner, "vertices"), edgeCount: readSize(scanner, "edges") };
  });
}

export function readHmetis(file: TextFile): HypergraphProblem {
  return readHgr(file, "hMETIS", (scanner) => {
    const [edgeCount, vertexCount] = [readSize(scanner, "edges"), readSize(scanner, "vertices")];
    const { at } = scanner;
    const code = scanner.word();
    if (!/^0*(1|10|11)?$/.test(code)) {
      scanner.at = at;
      scanner.expected("the weight code 0, 1, 10 or 11");
    }
    return {
      vertexCount,
      edgeCount,
      edgeWeights: Number(code) % 10 === 1,
      vertexWeights: Number(code) >= 10,
    };
  });
}

function readHgr(
  file: TextFile,
  dialect: string,
  readHeader: (scanner: LineScanner) => Header,
): HypergraphProblem {
  const scanner = new LineScanner(file);
  const comments = new NameComments(scanner);
  while (isComment(scanner.nextLine())) comments.read();
  const header = readHeader(scanner);
  scanner.endLine();
  const { vertexCount, edgeCount, edgeWeights, vertexWeights } = header;
  const edges = new EdgeLists(Math.min(file.bytes.length / 5, LIMITS.incidences));
  const weightCount = vertexWeights ? vertexCount : 0;
  let weights = 0;
  for (let byte = scanner.nextLine(); byte >= 0; byte = scanner.nextLine()) {
    if (isComment(byte)) {
      if (comments.read() && edges.count < edgeCount) edges.close();
    } else if (edges.count < edgeCount) readEdge(scanner, header, edges);
    else if (weights++ < weightCount) {
      skipWeight(scanner);
      scanner.endLine();
    } else
      scanner.expected(`the end of the file after the ${count(edgeCount, "edge")} that its header promises`);
  }
  if (edges.count < edgeCount) scanner.cutShort(count(edges.count, "edge"), String(edgeCount));
  if (weights < weightCount) scanner.cutShort(count(weights, "vertex weight"), String(weightCount));
  return {
    kind: "hypergraph",
    vertexCount,
    ...edges.finish(),
    vertexNames: comments.names("vertex", vertexCount),
    edgeNames: comments.names("edge", edgeCount),
    notes: [`Read as ${dialect}${edgeWeights || vertexWeights ? "; its weights are ignored" : ""}.`],
  };
}

function readEdge(scanner: LineScanner, { vertexCount, edgeWeights }: Header, edges: EdgeLists): void {
  const { members } = edges;
  if (edgeWeights) skipWeight(scanner);
  while (scanner.hasMore()) {
    if (members.length === LIMITS.incidences)
      scanner.file.requireWithin("incidences", members.length + 1, scanner.at);
    members.push(scanner.integer("a vertex", 1, vertexCount) - 1);
  }
  edges.close();
}

export function skipWeight(scanner: LineScanner): void {
  const { at } = scanner;
  if (/^-?\d+(\.\d+)?(e[+-]?\d+)?$/i.test(scanner.word())) return;
  scanner.at = at;
  scanner.expected("a weight");
}

export function writeHgr(problem: HypergraphProblem, dialect: "pace" | "hmetis"): Uint8Array {
  const { vertexCount, offsets, members } = problem;
  const edgeCount = offsets.length - 1;
  const out = new ByteWriter();
  const mark = dialect === "pace" ? "c" : "%";
  out.text(dialect === "pace" ? `p hs ${vertexCount} ${edgeCount}\n` : `${edgeCount} ${vertexCount}\n`);
  writeNameComments(out, mark, problem);
  for (let e = 0; e < edgeCount; e++) {
    if (offsets[e] === offsets[e + 1]) out.text(`${mark} ${EMPTY_EDGE}\n`);
    for (let at = offsets[e]; at < offsets[e + 1]; at++)
      out.text(at > offsets[e] ? " " : "").number(members[at] + 1);
    out.text("\n");
  }
  return out.finish();
}
