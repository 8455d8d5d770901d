/** GML, the Graph Modelling Language: `graph [ node [ id 1 ] edge [ source 1 target 2 ] ]`. Time O(bytes). */

import type { GraphProblem, Name } from "@cf/core";
import { quote } from "../base/wording.js";
import { Numbering, nameFromText } from "../bytes/numbering.js";
import type { TextFile } from "../bytes/text-file.js";
import { DIRECTIONS_IGNORED } from "./directions.js";
import { NamedGraph } from "./named-graph.js";

const [QUOTE, HASH, OPEN, CLOSE] = [0x22, 0x23, 0x5b, 0x5d];
const FIELDS = ["id", "label", "source", "target"];
const ENTITIES: Readonly<Record<string, string>> = { amp: "&", quot: '"', lt: "<", gt: ">", apos: "'" };

/** Vertices go by their labels if each has one of its own, since programs write a node's name there. Else by their ids. */
export async function readGml(file: TextFile): Promise<GraphProblem> {
  const words = new GmlWords(file);
  const graph = new NamedGraph(file, (at) => file.place(at));
  const labels = new Numbering<Name>();
  /** The keys of the lists that are open. */
  const path: string[] = [];
  let record: Record<string, Name | undefined> = {};
  let [graphs, isDirected] = [0, false];
  const closeRecord = (kind: string, at: number): void => {
    const field = (key: string): Name =>
      record[key] ?? file.fail(at, `found a ${kind} without "${key}", which GML requires`);
    if (kind === "edge") graph.addLink(field("source"), field("target"), at);
    if (kind === "node") {
      graph.addVertex(record.id ?? record.label ?? field("id"), at);
      if (record.label !== undefined) labels.add(record.label);
    }
    record = {};
  };
  await file.pace.repeat(() => {
    const byte = words.peek();
    const { at } = words;
    if (byte < 0) return false;
    const isInGraph = path[0] === "graph";
    if (byte === CLOSE && path.length > 0) {
      words.at++;
      const kind = path.pop() as string;
      if (isInGraph && path.length === 1) closeRecord(kind, at);
      return true;
    }
    const key = words.key();
    if (words.peek() === OPEN) {
      words.at++;
      file.requireWithin("jsonDepth", path.push(key), at);
      if (path.length === 1 && key === "graph" && ++graphs > 1)
        file.fail(at, "found a second graph, expected one in the file", "ambiguous");
    } else if (isInGraph && path.length === 2 && FIELDS.includes(key)) record[key] = words.value();
    else if (isInGraph && path.length === 1 && key === "directed") isDirected = words.value() === 1;
    else words.skipValue();
    return true;
  });
  if (path.length > 0) file.fail(file.bytes.length - 1, "the file is cut short: found its end, expected ]");
  if (graphs === 0) file.fail(0, 'found no "graph [", expected a GML graph');
  const problem = await graph.finish(isDirected ? [DIRECTIONS_IGNORED] : []);
  return labels.names.length === problem.vertexCount ? { ...problem, vertexNames: labels.names } : problem;
}

class GmlWords {
  at = 0;
  private readonly file: TextFile;

  constructor(file: TextFile) {
    this.file = file;
  }

  /** Moves past blanks and comments, and gives the byte that it stops at; -1 at the end of the file. */
  peek(): number {
    const { bytes } = this.file;
    for (; this.at < bytes.length; this.at++) {
      if (bytes[this.at] === HASH) this.at = this.file.lineEnd(this.at);
      else if (bytes[this.at] > 0x20) return bytes[this.at];
    }
    return -1;
  }

  key(): string {
    const from = this.at;
    this.skipWord();
    const key = this.file.string(from, this.at);
    if (/^[\p{L}_]/u.test(key)) return key.toLowerCase();
    return this.file.fail(
      from,
      `found ${quote(this.file.preview(from, this.file.lineEnd(from)))}, expected a key of GML`,
    );
  }

  value(): Name {
    const from = this.at;
    this.skipValue();
    const text = this.file.string(from, this.at);
    if (text[0] !== '"') return nameFromText(text.replace(/^\+|\.0*$/g, ""));
    const character = (entity: string, code?: string, name = ""): string =>
      code === undefined
        ? Object.hasOwn(ENTITIES, name)
          ? ENTITIES[name]
          : entity
        : String.fromCodePoint(Math.min(Number(`0${code}`), 0x10ffff));
    return nameFromText(text.slice(1, -1).replace(/&(?:#(\d{1,7}|x[\da-f]{1,6})|(\w{1,6}));/gi, character));
  }

  skipValue(): void {
    const { bytes } = this.file;
    const from = this.at;
    if (bytes[from] === QUOTE) this.at = bytes.indexOf(QUOTE, from + 1) + 1;
    else this.skipWord();
    if (this.at > from) return;
    const isCut = from >= bytes.length || bytes[from] === QUOTE;
    this.file.fail(
      Math.min(from, bytes.length - 1),
      isCut ? "the file is cut short: found its end, expected a value" : "found a key without a value",
    );
  }

  private skipWord(): void {
    const { bytes } = this.file;
    for (let byte = bytes[this.at]; byte > 0x20 && byte !== OPEN && byte !== CLOSE && byte !== QUOTE; )
      byte = bytes[++this.at];
  }
}
