/** Synthetic hypergraphs as PACE files. */
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { seededRandom } from "@cf/core";
import { formatCount } from "../harness/measure.js";

export interface Synthetic {
  readonly name: string;
  readonly vertexCount: number;
  edges(random: () => number): Iterable<Iterable<number>>;
}

/** m edges of random sizes and vertices. */
export function randomSets(n: number, m: number, smallest: number, largest: number): Synthetic {
  return {
    name: `${formatCount(m)} sets of ${smallest} to ${largest} among ${formatCount(n)}`,
    vertexCount: n,
    *edges(random) {
      for (let e = 0; e < m; e++) {
        const size = smallest + Math.floor(random() * (largest - smallest + 1));
        const edge = new Set<number>();
        while (edge.size < size) edge.add(Math.floor(random() * n));
        yield edge;
      }
    },
  };
}

/** The closed neighborhoods of a random graph. */
export function randomGraph(n: number, degree: number): Synthetic {
  return {
    name: `Graph of ${formatCount(n)} with degree ${degree}`,
    vertexCount: n,
    edges(random) {
      const neighborhoods = Array.from({ length: n }, (_, v) => new Set([v]));
      for (let i = 0; i < (n * degree) / 2; i++) {
        const [u, v] = [Math.floor(random() * n), Math.floor(random() * n)];
        neighborhoods[u].add(v);
        neighborhoods[v].add(u);
      }
      return neighborhoods;
    },
  };
}

/** m clients among stations that stand one to a cell of a square grid, each somewhere in its cell. */
export function randomClients(side: number, m: number, range: number): Synthetic {
  return {
    name: `${formatCount(m)} clients of ${formatCount(side * side)} stations`,
    vertexCount: side * side,
    *edges(random) {
      const spots = Array.from({ length: side * side }, (_, v) => [
        (v % side) + random(),
        Math.floor(v / side) + random(),
      ]);
      const cellsNear = (at: number): number[] =>
        Array.from(
          { length: 2 * Math.ceil(range) + 1 },
          (_, i) => Math.floor(at) - Math.ceil(range) + i,
        ).filter((cell) => cell >= 0 && cell < side);
      for (let e = 0; e < m; e++) {
        const [x, y] = [side * random(), side * random()];
        const near = cellsNear(y).flatMap((row) => cellsNear(x).map((column) => row * side + column));
        yield near.filter((v) => Math.hypot(spots[v][0] - x, spots[v][1] - y) <= range);
      }
    },
  };
}

export function writePace(folder: string, { name, vertexCount, edges }: Synthetic, seed = 1): string {
  const file = join(folder, `${name.replace(/\W+/g, "-")}.hgr`);
  const lines = Array.from(edges(seededRandom(seed)), (edge) => Array.from(edge, (v) => v + 1).join(" "));
  writeFileSync(file, `p hs ${vertexCount} ${lines.length}\n${lines.join("\n")}\n`);
  return file;
}
