/**
 * Replays a J_k configuration. If both halves need h colors and only h exist, each color occurs in both,
 * so the edge around them has no unique one. Time: the size of the tree's edges.
 */
import { areDisjoint, type Edges, type Extent, extentOf } from "./base/core-edges.js";
import { insist, isRecord } from "./base/rejection.js";

/** A tree this deep would have more leaves than there are coordinates. */
const DEEPEST = 54;

/** The number of colors that the tree proves. */
export function replayNesting(core: Edges, certificate: Record<string, unknown>, allOn: boolean): number {
  const replay = (node: unknown, level: number): { extent: Extent; depth: number } => {
    insist(isRecord(node) && level <= DEEPEST, "the J_k tree is malformed");
    const extent = extentOf(core, node.edge, allOn);
    if (node.children === undefined) return { extent, depth: 1 };
    insist(Array.isArray(node.children) && node.children.length === 2, "a J_k node must have two children");
    const [a, b] = [replay(node.children[0], level + 1), replay(node.children[1], level + 1)];
    insist(areDisjoint([a.extent, b.extent]), "two sibling edges of the J_k tree overlap");
    insist(
      holds(extent, a.extent) && holds(extent, b.extent),
      "an edge of the J_k tree does not hold its children",
    );
    return { extent, depth: Math.min(a.depth, b.depth) + 1 };
  };
  return certificate.tree === undefined ? 0 : replay(certificate.tree, 1).depth;
}

function holds(outer: Extent, inner: Extent): boolean {
  if (!outer.members || !inner.members) return outer.first <= inner.first && inner.last <= outer.last;
  const members = new Set(outer.members);
  return inner.members.every((v) => members.has(v));
}
