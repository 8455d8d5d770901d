/**
 * Starting places for a force layout, which cannot undo a twist by itself. A node's x tells which of two far-apart
 * nodes it is nearer to, and its y does the same for two far-apart nodes on the equator between those.
 */
import { greatest } from "d3-array";

/** Places in link lengths, for the nodes that `first` can reach. Time O(nodes + links). */
export function unfold<Node>(
  first: Node,
  links: readonly { source: Node; target: Node }[],
): Map<Node, [x: number, y: number]> {
  const neighbors = new Map<Node, Node[]>();
  const join = (from: Node, to: Node): unknown => neighbors.get(from)?.push(to) ?? neighbors.set(from, [to]);
  for (const { source, target } of links) {
    join(source, target);
    join(target, source);
  }
  const distancesFrom = (start: Node): Map<Node, number> => {
    const distances = new Map([[start, 0]]);
    for (const [node, distance] of distances) {
      for (const next of neighbors.get(node) ?? [])
        if (!distances.has(next)) distances.set(next, distance + 1);
    }
    return distances;
  };
  const axisThrough = (among: readonly Node[]): ((node: Node) => number) => {
    const farthest = (distances: Map<Node, number>): Node =>
      greatest(among, (node) => distances.get(node)) ?? first;
    const fromOne = distancesFrom(farthest(distancesFrom(among[0])));
    const fromOther = distancesFrom(farthest(fromOne));
    return (node) => ((fromOne.get(node) ?? 0) - (fromOther.get(node) ?? 0)) / 2;
  };
  const reached = [...distancesFrom(first).keys()];
  const x = axisThrough(reached);
  const y = axisThrough(reached.filter((node) => Math.abs(x(node)) < 1));
  return new Map(reached.map((node) => [node, [x(node), y(node)]]));
}
