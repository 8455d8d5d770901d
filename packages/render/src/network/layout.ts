/**
 * A force layout in 0..100. Node v is vertex v; in a hypergraph, node n + e is edge e, linked to its members.
 * Of a large input it lays out an excerpt, grown breadth first, so the cost has a fixed bound after O(n + incidences).
 */

import { incidentEdges, seededRandom } from "@cf/core";
import { extent } from "d3-array";
import { forceCollide, forceLink, forceManyBody, forceSimulation, forceX, forceY } from "d3-force";
import type { Span } from "../canvas/viewport.js";
import type { Sets } from "./sets.js";
import { unfold } from "./unfold.js";

const MOST_NODES = 600;
const MOST_LINKS = 2500;
const TICKS = 110;
const LINK_LENGTH = 30;

export interface Node {
  readonly node: number;
  x: number;
  y: number;
}

export interface Layout {
  readonly nodes: readonly Node[];
  readonly links: readonly { readonly source: Node; readonly target: Node }[];
  readonly seeds: readonly number[];
  /** False for an excerpt. */
  readonly whole: boolean;
  readonly bounds: { x: Span; y: Span };
}

/** The excerpt starts from the edges in `seeds`. */
export function layOut(sets: Sets, seeds: readonly number[]): Layout {
  const unseeded = excerpt(sets, []);
  const whole = unseeded.nodes.length === sets.edgeCount + (sets.isGraph ? 0 : sets.vertexCount);
  const { nodes, links } = whole ? unseeded : excerpt(sets, seeds);
  // Nodes that start at one place would fly apart.
  const random = seededRandom(1);
  for (const [node, [x, y]] of nodes.length > 0 ? unfold(nodes[0], links) : []) {
    node.x = (x + random() - 0.5) * LINK_LENGTH;
    node.y = (y + random() - 0.5) * LINK_LENGTH;
  }
  forceSimulation(nodes)
    .stop()
    .alphaDecay(1 - 0.005 ** (1 / TICKS))
    .force("link", forceLink(links).distance(LINK_LENGTH))
    .force("charge", forceManyBody().strength(-70).theta(1.1))
    .force("collide", forceCollide(11))
    .force("x", forceX().strength(0.05))
    .force("y", forceY().strength(0.1))
    .tick(TICKS);
  const [left = 0, right = 0] = extent(nodes, ({ x }) => x);
  const [low = 0, high = 0] = extent(nodes, ({ y }) => y);
  const scale = 84 / Math.max(right - left, high - low, 1);
  for (const node of nodes) {
    node.x = 50 + (node.x - (left + right) / 2) * scale;
    node.y = 50 + (node.y - (low + high) / 2) * scale;
  }
  const spanOf = (length: number): Span => [45 - (length * scale) / 2, 55 + (length * scale) / 2];
  return { nodes, links, seeds, whole, bounds: { x: spanOf(right - left), y: spanOf(high - low) } };
}

function excerpt(
  sets: Sets,
  seeds: readonly number[],
): { nodes: Node[]; links: { source: Node; target: Node }[] } {
  const neighborsOf = adjacency(sets);
  const firstEdge = sets.isGraph ? 0 : sets.vertexCount;
  const chosen = new Map<number, Node>();
  const nodes: Node[] = [];
  const links: { source: Node; target: Node }[] = [];
  const full = (): boolean => nodes.length >= MOST_NODES || links.length >= MOST_LINKS;
  const choose = (node: number): void => {
    if (full() || chosen.has(node)) return;
    // The simulation gives a starting place to a node whose place is NaN.
    const source = { node, x: NaN, y: NaN };
    for (const neighbor of neighborsOf(node)) {
      const target = chosen.get(neighbor);
      if (target) links.push({ source, target });
    }
    chosen.set(node, source);
    nodes.push(source);
  };
  for (const edge of seeds.slice(0, MOST_NODES / 4)) choose(firstEdge + edge);
  for (let done = 0, next = 0; !full() && next < firstEdge + sets.edgeCount; ) {
    if (done < nodes.length) neighborsOf(nodes[done++].node).forEach(choose);
    else choose(next++);
  }
  return { nodes, links };
}

function adjacency({ isGraph, hypergraph, vertexCount, membersOf }: Sets): (node: number) => Int32Array {
  if (isGraph) return membersOf;
  const { offsets, edges } = incidentEdges({ ...hypergraph, kind: "sets" });
  return (node) =>
    node < vertexCount
      ? edges.subarray(offsets[node], offsets[node + 1]).map((edge) => vertexCount + edge)
      : membersOf(node - vertexCount);
}
