/** The Hypergraph Interchange Format, held to its JSON schema. Time O(bytes), apart from sorting each edge. */

import { flag, type HypergraphProblem, type Name, type ProblemOptions, phrase } from "@cf/core";
import { describe, quote, quoteAll } from "../base/wording.js";
import { integers } from "../bytes/column.js";
import { type JsonCursor, limitedCursor } from "../bytes/json-cursor.js";
import { isObject, type JsonObject } from "../bytes/json-values.js";
import { Numbering } from "../bytes/numbering.js";
import type { TextFile } from "../bytes/text-file.js";
import { labelIn, labelsOf, packLabels } from "../input/names.js";
import { groupByEdge } from "./edge-lists.js";

interface Rule {
  readonly expected: string;
  readonly holds: (value: unknown) => boolean;
}

const oneOf = (...words: string[]): Rule => ({
  expected: `one of ${quoteAll(words)}`,
  holds: (value) => words.includes(value as string),
});
const ID: Rule = {
  expected: "text, or a whole number below 2^53",
  holds: (value) => typeof value === "string" || Number.isSafeInteger(value),
};
const OBJECT: Rule = { expected: "an object", holds: isObject };
const RULES: Readonly<Record<string, Rule>> = {
  "network-type": oneOf("undirected", "directed", "asc"),
  metadata: OBJECT,
  node: ID,
  edge: ID,
  weight: { expected: "a number", holds: (value) => typeof value === "number" },
  direction: oneOf("head", "tail"),
  attrs: OBJECT,
};
const TOP_FIELDS = ["network-type", "metadata", "nodes", "edges", "incidences"];
const RECORDS = {
  nodes: { required: ["node"], allowed: ["node", "weight", "attrs"] },
  edges: { required: ["edge"], allowed: ["edge", "weight", "attrs"] },
  incidences: { required: ["edge", "node"], allowed: ["edge", "node", "weight", "direction", "attrs"] },
};

/** Vertices and edges are numbered as `nodes` and `edges` list them, then as the incidences name them. */
export async function readHif(file: TextFile, { weightColumn }: ProblemOptions): Promise<HypergraphProblem> {
  const json = limitedCursor(file);
  const listed = { nodes: new Numbering<Name>(), edges: new Numbering<Name>() };
  const used = { nodes: new Numbering<Name>(), edges: new Numbering<Name>() };
  const [nodeOf, edgeOf] = [integers(), integers()];
  const remarks = new Set<string>();
  const weights = new Map<unknown, number>();
  const labels = { nodes: new Map<unknown, string>(), edges: new Map<unknown, string>() };
  let hasIncidences = false;
  for (const key of json.keys("a HIF object")) {
    if (key !== "nodes" && key !== "edges" && key !== "incidences") {
      const from = json.at;
      const value = json.value();
      requireField(json, from, "a HIF file", TOP_FIELDS, key, value);
      if (value === "asc")
        remarks.add("The listed faces of the simplicial complex are the edges; subsets are not added.");
      continue;
    }
    hasIncidences ||= key === "incidences";
    await file.pace.forEach(json.items(`a list of ${key}`), (from) => {
      const record = readRecord(json, from, key);
      const { node, edge, weight, direction } = record;
      const own =
        key === "edges" && weightColumn !== undefined
          ? weightOf(json, from, record, weightColumn)
          : undefined;
      if (own !== undefined) weights.set(edge, own);
      else if (weight !== undefined && weight !== 1)
        remarks.add(`${weightColumn ? "Other weights" : "Weights"} are ignored.`);
      if (direction) remarks.add("Directions are ignored: an edge holds its heads and its tails.");
      if (key === "incidences") {
        nodeOf.push(used.nodes.add(node as Name));
        edgeOf.push(used.edges.add(edge as Name));
        return;
      }
      listed[key].add((node ?? edge) as Name);
      const label = labelIn(record.attrs);
      if (label) labels[key].set(node ?? edge, label);
    });
  }
  json.end();
  if (!hasIncidences) json.fail(0, 'found no "incidences", which every HIF file must have');
  if (weightColumn !== undefined && weights.size === 0)
    json.fail(
      0,
      phrase`found no entry of "edges" with ${quote(weightColumn)} for ${flag("weightColumn")}`,
      "usage",
    );

  const [vertex, edge] = [integers(), integers()];
  await file.pace.forEach(used.nodes.names, (name) => vertex.push(listed.nodes.add(name)));
  await file.pace.forEach(used.edges.names, (name) => edge.push(listed.edges.add(name)));
  const [vertexNames, edgeNames] = [listed.nodes.names, listed.edges.names];
  const lists = await groupByEdge(
    edgeNames.length,
    edgeOf.finish().map((e) => edge.values[e]),
    nodeOf.finish().map((v) => vertex.values[v]),
    file.pace,
  );
  return {
    kind: "hypergraph",
    vertexCount: vertexNames.length,
    ...lists.finish(),
    vertexNames,
    edgeNames,
    ...labelsOf(packLabels(edgeNames, labels.edges), packLabels(vertexNames, labels.nodes)),
    ...(weights.size > 0 && {
      terms: { weight: Float64Array.from(edgeNames, (name) => weights.get(name) ?? 1) },
    }),
    remarks: [...remarks],
  };
}

/** An edge's `weight`, or the one of its `attrs` that has this name. */
function weightOf(
  json: JsonCursor,
  from: number,
  { weight, attrs }: JsonObject,
  name: string,
): number | undefined {
  const attribute = isObject(attrs) && Object.hasOwn(attrs, name) ? attrs[name] : undefined;
  const value = (name === "weight" ? weight : undefined) ?? attribute ?? undefined;
  if (value === undefined || (typeof value === "number" && value >= 0)) return value;
  return json.fail(from, `found ${describe(value)} as ${quote(name)}, expected a weight of 0 or more`);
}

function readRecord(json: JsonCursor, from: number, list: keyof typeof RECORDS): JsonObject {
  const record = json.value();
  const where = `an entry of "${list}"`;
  if (!isObject(record)) return json.fail(from, `found ${describe(record)} as ${where}, expected an object`);
  const { required, allowed } = RECORDS[list];
  for (const key in record) requireField(json, from, where, allowed, key, record[key]);
  const missing = required.find((key) => record[key] === undefined);
  if (missing) json.fail(from, `found ${where} without "${missing}", which HIF requires`);
  return record;
}

function requireField(
  json: JsonCursor,
  at: number,
  where: string,
  allowed: string[],
  key: string,
  value: unknown,
): void {
  if (!allowed.includes(key)) {
    json.fail(at, `found the field ${quote(key)} in ${where}, expected only ${quoteAll(allowed)}`);
  }
  const { holds, expected } = RULES[key];
  if (!holds(value)) json.fail(at, `found ${describe(value)} as "${key}" in ${where}, expected ${expected}`);
}
