/** Import circles within one package or app, between its files and between its folders. Type imports count. */
import { posix } from "node:path";

/**
 * A line for each circle. `imports` maps each file to the files that it imports, by paths with slashes.
 * Every directory is a folder of its own, whatever it holds or lies in.
 */
export function circleFaults(imports) {
  const links = [...imports].flatMap(([file, used]) => used.map((target) => [file, target]));
  return [
    ...circles(links, (file) => file).map((circle) => `files import each other: ${circle}`),
    ...circles(links, posix.dirname).map((circle) => `folders import each other: ${circle}`),
  ];
}

/** The shortest circle through each node that no earlier circle has named. `nodeOf` says to which node a file belongs. */
function circles(links, nodeOf) {
  const graph = new Map();
  for (const link of links) {
    const [from, to] = link.map(nodeOf);
    if (!graph.has(from)) graph.set(from, new Map());
    if (from !== to && !graph.get(from).has(to)) graph.get(from).set(to, link);
  }
  const named = new Set();
  const found = [];
  for (const start of [...graph.keys()].sort()) {
    const circle = named.has(start) ? undefined : shortestCircle(graph, start);
    if (!circle) continue;
    for (const [file] of circle) named.add(nodeOf(file));
    found.push(circle.map(([file, target]) => `${file} imports ${target}`).join(", "));
  }
  return found;
}

/** The imports that lead from `start` back to it, by breadth-first search. */
function shortestCircle(graph, start) {
  const paths = new Map([[start, []]]);
  for (const [node, path] of paths) {
    for (const [next, link] of graph.get(node) ?? []) {
      if (next === start) return [...path, link];
      if (!paths.has(next)) paths.set(next, [...path, link]);
    }
  }
  return undefined;
}
