import type { Task } from "../engine/task.js";
import { TUNING } from "../engine/tuning.js";
import type { Instance } from "../model/instance.js";

export interface Component {
  readonly edges: Int32Array;
  readonly vertices: Int32Array;
  readonly incidences: number;
}

/**
 * The connected components, smallest first, each with its edges in breadth-first order. Time O(n + incidences).
 * Sound under every rule: they share no vertex, so the hardest one sets the number of colors, and costs add up.
 */
export function* components({ hypergraph, incident }: Instance): Task<Component[]> {
  const { offsets, members } = hypergraph;
  const queue = new Int32Array(offsets.length - 1);
  const edgeSeen = new Uint8Array(queue.length);
  const vertexSeen = new Uint8Array(hypergraph.vertexCount);
  const reached = new Int32Array(hypergraph.vertexCount);
  const all: Component[] = [];
  for (let first = 0, head = 0, tail = 0, count = 0; first < queue.length; first++) {
    if (edgeSeen[first]) continue;
    const start = head;
    let incidences = 0;
    const earlier = count;
    edgeSeen[first] = 1;
    queue[tail++] = first;
    while (head < tail) {
      const e = queue[head++];
      incidences += offsets[e + 1] - offsets[e];
      for (let at = offsets[e]; at < offsets[e + 1]; at++) {
        const v = members[at];
        for (let i = incident.offsets[v]; !vertexSeen[v] && i < incident.offsets[v + 1]; i++) {
          if (!edgeSeen[incident.edges[i]]) queue[tail++] = incident.edges[i];
          edgeSeen[incident.edges[i]] = 1;
        }
        if (!vertexSeen[v]) reached[count++] = v;
        vertexSeen[v] = 1;
      }
      if (head % 8192 === 0) yield TUNING.stepWork;
    }
    all.push({ edges: queue.subarray(start, head), vertices: reached.subarray(earlier, count), incidences });
  }
  return all.sort((a, b) => a.incidences - b.incidences);
}
