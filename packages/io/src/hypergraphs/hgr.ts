/**
 * The two `.hgr` formats, each with a line of vertices from 1 for every edge. PACE opens with
 * `p hs VERTICES EDGES`; hMETIS with `EDGES VERTICES [WEIGHT CODE]`. Time O(bytes), apart from sorting each edge.
 */

import { flag, type HypergraphProblem, LIMITS, type ProblemOptions, phrase } from "@cf/core";
import { count, quote } from "../base/wording.js";
import { type Floats, floats } from "../bytes/column.js";
import { isCommentStart, LineScanner } from "../bytes/line-scanner.js";
import type { TextFile } from "../bytes/text-file.js";
import { EdgeLists } from "./edge-lists.js";
import { NameComments } from "./name-comments.js";

interface Header {
  readonly vertexCount: number;
  readonly edgeCount: number;
  readonly edgeWeights?: boolean;
  readonly vertexWeights?: boolean;
  /** Collects the weights of the edges, if they are wanted. */
  readonly kept?: Floats;
}

export function readPace(file: TextFile): Promise<HypergraphProblem> {
  return readHgr(file, (scanner) => {
    const { at } = scanner;
    if (scanner.word() !== "p" || scanner.word() !== "hs") {
      scanner.at = at;
      scanner.expected('the header "p hs VERTICES EDGES"');
    }
    return { vertexCount: scanner.size("vertices", "vertices"), edgeCount: scanner.size("edges", "edges") };
  });
}

export function readHmetis(file: TextFile, { weightColumn }: ProblemOptions): Promise<HypergraphProblem> {
  return readHgr(file, (scanner) => {
    const [edgeCount, vertexCount] = [scanner.size("edges", "edges"), scanner.size("vertices", "vertices")];
    const { at } = scanner;
    const code = scanner.word();
    if (!/^0*(1|10|11)?$/.test(code)) {
      scanner.at = at;
      scanner.expected("the weight code 0, 1, 10 or 11");
    }
    const edgeWeights = Number(code) % 10 === 1;
    if (weightColumn !== undefined && !(edgeWeights && weightColumn.toLowerCase() === "weight")) {
      const cause = edgeWeights
        ? 'hMETIS has one column of weights, "weight"'
        : "the header announces no weights on edges";
      file.fail(at, phrase`${flag("weightColumn")} is ${quote(weightColumn)}, and ${cause}`, "usage");
    }
    return {
      vertexCount,
      edgeCount,
      edgeWeights,
      kept: weightColumn === undefined ? undefined : floats(),
      vertexWeights: Number(code) >= 10,
    };
  });
}

async function readHgr(
  file: TextFile,
  readHeader: (scanner: LineScanner) => Header,
): Promise<HypergraphProblem> {
  const scanner = new LineScanner(file);
  const comments = new NameComments(scanner);
  while (isCommentStart(scanner.nextLine())) comments.read();
  const header = readHeader(scanner);
  scanner.endLine();
  const { vertexCount, edgeCount, edgeWeights, vertexWeights, kept } = header;
  const edges = new EdgeLists(Math.min(file.bytes.length / 5, LIMITS.incidences));
  const weightCount = vertexWeights ? vertexCount : 0;
  let weights = 0;
  await scanner.forEachLine((byte) => {
    if (isCommentStart(byte)) {
      if (!comments.read() || edges.count === edgeCount) return;
      edges.close();
      kept?.push(1);
    } else if (edges.count < edgeCount) readEdge(scanner, header, edges);
    else if (weights++ < weightCount) {
      scanner.number("a weight");
      scanner.endLine();
    } else
      scanner.expected(`the end of the file after the ${count(edgeCount, "edge")} that its header promises`);
  });
  if (edges.count < edgeCount) scanner.cutShort(count(edges.count, "edge"), String(edgeCount));
  if (weights < weightCount) scanner.cutShort(count(weights, "vertex weight"), String(weightCount));
  return {
    kind: "hypergraph",
    vertexCount,
    ...edges.finish(),
    vertexNames: comments.names("vertex", vertexCount),
    edgeNames: comments.names("edge", edgeCount),
    ...(kept && { terms: { weight: kept.finish() } }),
    remarks:
      vertexWeights || (edgeWeights && !kept) ? [`Weights ${kept ? "of vertices " : ""}are ignored.`] : [],
  };
}

function readEdge(scanner: LineScanner, { vertexCount, edgeWeights, kept }: Header, edges: EdgeLists): void {
  const { members } = edges;
  if (kept) {
    const { at } = scanner;
    const word = scanner.word();
    if (!(Number(word) >= 0 && Number(word) < Infinity))
      scanner.file.fail(at, `found ${quote(word)}, expected a weight of 0 or more`);
    kept.push(Number(word));
  } else if (edgeWeights) scanner.number("a weight");
  while (scanner.hasMore()) {
    if (members.length === LIMITS.incidences)
      scanner.file.requireWithin("incidences", members.length + 1, scanner.at);
    members.push(scanner.integer("a vertex", 1, vertexCount) - 1);
  }
  edges.close();
}
