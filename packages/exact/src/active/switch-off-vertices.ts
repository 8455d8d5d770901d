import { type Budget, type Coloring, edgeCount, type SetHypergraph } from "@cf/core";
import { inSlices } from "./slices.js";

/**
 * Turns needless vertices off, in place. A vertex is needed while it is the only witness of some edge.
 * Counters follow each change, so the fixed point takes time O(n + incidences).
 */
export async function switchOffVertices(
  hypergraph: SetHypergraph,
  coloring: Coloring,
  colors: number,
  budget: Budget,
): Promise<void> {
  const tally = new Tally(hypergraph, coloring, colors);
  const edges = edgeCount(hypergraph);
  if (!(await inSlices(edges, budget, (from, to) => tally.countWitnesses(from, to)))) return;
  if (!tally.listSpare()) return;
  if (!(await inSlices(edges, budget, (from, to) => tally.formGroups(from, to)))) return;
  while (tally.turnSomeOff()) if (budget.due && (await budget.pause())) return;
}

/** A group is the vertices of one color in one edge. The XOR of a set of one names its member. */
class Tally {
  readonly #hypergraph: SetHypergraph;
  readonly #coloring: Coloring;
  readonly #witnessCount: Int32Array;
  readonly #witnessXor: Int32Array;
  /** For each vertex, the edges that have no other witness. */
  readonly #dependents: Int32Array;
  /** Vertex v's part of `#memberships` starts at `#starts[v]`, once the groups are formed. */
  readonly #starts: Int32Array;
  /** Scratch, by color. */
  readonly #seen: Int32Array;
  readonly #spare: number[] = [];
  #memberships = new Int32Array(0);
  /** Triples: edge, size, XOR of the members. */
  #groups = new Int32Array(0);
  #groupsEnd = 3;

  constructor(hypergraph: SetHypergraph, coloring: Coloring, colors: number) {
    this.#hypergraph = hypergraph;
    this.#coloring = coloring;
    this.#witnessCount = new Int32Array(edgeCount(hypergraph));
    this.#witnessXor = new Int32Array(edgeCount(hypergraph));
    this.#dependents = new Int32Array(coloring.length);
    this.#starts = new Int32Array(coloring.length + 1);
    this.#seen = new Int32Array(colors + 1);
  }

  countWitnesses(from: number, to: number): void {
    const { offsets, members } = this.#hypergraph;
    const [coloring, seen] = [this.#coloring, this.#seen];
    for (let e = from; e < to; e++) {
      for (let at = offsets[e]; at < offsets[e + 1]; at++) seen[coloring[members[at]]]++;
      for (let at = offsets[e]; at < offsets[e + 1]; at++) {
        const v = members[at];
        if (coloring[v] === 0) continue;
        this.#starts[v]++;
        if (seen[coloring[v]] === 1) this.#changeWitness(e, v, 1);
        seen[coloring[v]] = 0;
      }
      seen[0] = 0;
    }
  }

  /** Finds the vertices that no edge depends on, and says whether there are any. */
  listSpare(): boolean {
    const n = this.#coloring.length;
    this.#spare.length = 0;
    for (let v = n - 1; v >= 0; v--) if (this.#coloring[v] && !this.#dependents[v]) this.#spare.push(v);
    if (this.#spare.length === 0) return false;
    for (let v = 0; v < n; v++) this.#starts[v + 1] += this.#starts[v];
    const size = this.#starts[n];
    this.#memberships = new Int32Array(size);
    this.#groups = new Int32Array(3 * Math.min(size, this.#witnessCount.length * this.#seen.length) + 3);
    return true;
  }

  formGroups(from: number, to: number): void {
    const { offsets, members } = this.#hypergraph;
    const [coloring, groupOf, groups] = [this.#coloring, this.#seen, this.#groups];
    for (let e = from; e < to; e++) {
      const firstGroup = this.#groupsEnd;
      for (let at = offsets[e]; at < offsets[e + 1]; at++) {
        const v = members[at];
        if (coloring[v] === 0) continue;
        if (groupOf[coloring[v]] < firstGroup) {
          groupOf[coloring[v]] = this.#groupsEnd;
          this.#groupsEnd += 3;
        }
        const group = groupOf[coloring[v]];
        groups[group] = e;
        groups[group + 1]++;
        groups[group + 2] ^= v;
        this.#memberships[--this.#starts[v]] = group;
      }
    }
  }

  /** Does a slice of the work, and says whether more is left. */
  turnSomeOff(): boolean {
    const groups = this.#groups;
    for (let work = 0; work < 50_000; work++) {
      const v = this.#spare.pop();
      if (v === undefined) return false;
      if (this.#coloring[v] === 0 || this.#dependents[v] > 0) continue;
      this.#coloring[v] = 0;
      for (let at = this.#starts[v]; at < this.#starts[v + 1]; at++, work++) {
        const group = this.#memberships[at];
        groups[group + 2] ^= v;
        const size = --groups[group + 1];
        if (size === 0) this.#changeWitness(groups[group], v, -1);
        else if (size === 1) this.#changeWitness(groups[group], groups[group + 2], 1);
      }
    }
    return true;
  }

  #changeWitness(e: number, v: number, change: 1 | -1): void {
    const sole = this.#witnessXor[e];
    const freed = this.#witnessCount[e] === 1 && --this.#dependents[sole] === 0;
    if (freed && this.#groups.length > 0) this.#spare.push(sole);
    this.#witnessXor[e] ^= v;
    this.#witnessCount[e] += change;
    if (this.#witnessCount[e] === 1) this.#dependents[this.#witnessXor[e]]++;
  }
}
