/** A connected set of edges in which to look for a core. */
import type { Task } from "../engine/task.js";
import { TUNING } from "../engine/tuning.js";
import type { Instance } from "../model/instance.js";

/** Edges that grow from a first one toward heavy edges that bring few new vertices. */
export class Region {
  readonly edges: number[] = [];
  incidences = 0;
  readonly #instance: Instance;
  readonly #weights: Int32Array;
  readonly #vertices = new Set<number>();
  /** For each edge that touches the region, how many of its vertices are outside; -1 once it has joined. */
  readonly #outside = new Map<number, number>();
  #frontier: number[] = [];

  constructor(instance: Instance, weights: Int32Array, first: number) {
    this.#instance = instance;
    this.#weights = weights;
    this.#frontier.push(first);
  }

  /** Whether the region is a whole component. */
  get closed(): boolean {
    return this.#frontier.length === 0;
  }

  /** Takes in a quarter more edges at a time, until it has this many incidences. */
  *grow(incidences: number): Task<void> {
    while (this.incidences < incidences && !this.closed) {
      const scores = new Float64Array(this.#frontier.length);
      this.#frontier.forEach((e, i) => {
        scores[i] = this.#weights[e] / (1 + (this.#outside.get(e) ?? 0));
      });
      let room = Math.min(1 + (this.edges.length >> 2), scores.length);
      const least = scores.toSorted()[scores.length - room];
      for (const score of scores) if (score > least) room--;
      const candidates = this.#frontier;
      this.#frontier = [];
      let work = 30 * scores.length;
      for (let i = 0; i < scores.length; i++) {
        if (scores[i] > least || (scores[i] === least && room-- > 0)) work += this.#take(candidates[i]);
        else this.#frontier.push(candidates[i]);
        if (work < TUNING.stepWork && i < scores.length - 1) continue;
        yield work;
        work = 0;
      }
    }
  }

  /** Returns the work done. */
  #take(e: number): number {
    const { hypergraph, incident } = this.#instance;
    const { offsets, members } = hypergraph;
    this.edges.push(e);
    this.#outside.set(e, -1);
    this.incidences += offsets[e + 1] - offsets[e];
    let work = 0;
    for (const v of members.subarray(offsets[e], offsets[e + 1])) {
      if (this.#vertices.has(v)) continue;
      this.#vertices.add(v);
      for (const f of incident.edges.subarray(incident.offsets[v], incident.offsets[v + 1])) {
        const outside = this.#outside.get(f);
        if (outside === undefined) this.#frontier.push(f);
        if (outside !== -1) this.#outside.set(f, (outside ?? offsets[f + 1] - offsets[f]) - 1);
        work += 30;
      }
    }
    return work;
  }
}
