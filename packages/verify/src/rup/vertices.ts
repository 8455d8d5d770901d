/** The vertices and edges that a formula speaks of. Time O(s log s) for s incidences, plus the pairs of interferers. */
import type { RivalHypergraph } from "@cf/core";
import type { AnyEdges, Intervals } from "../base/core-edges.js";
import { insist, insistFits } from "../base/rejection.js";

const MOST_INCIDENCES = 2_000_000;
const MOST_PAIRS = 10_000_000;

/** A member that may serve. Its interferers are the others among the first `prefix` members. */
export interface Server {
  readonly place: number;
  readonly prefix: number;
  /** So many of the first members spoil it whatever their color. */
  readonly stronger: number;
  readonly jammed: readonly number[];
}

export interface FormulaEdge {
  readonly members: number[];
  /** Absent where every member may serve, with all others as interferers. */
  readonly servers?: readonly Server[];
}

export interface FormulaEdges {
  /** The core's number for each of the formula's vertices. */
  readonly vertices: readonly number[];
  readonly edges: readonly FormulaEdge[];
}

/**
 * The core's edges over its own vertices, renumbered from 0 in order, with only the first `keep` of any twins
 * (vertices in the same edges). With k colors, k twins are enough: a color that twins repeat serves no edge
 * of theirs, so those twins may as well be off. If all must be on, k + 1 are enough to repeat one color.
 * Members with interferers are told apart by their places, so all of them are kept.
 */
export function formulaEdges(core: AnyEdges, keep: number): FormulaEdges {
  insistFits(core.kind === "intervals" || core.members.length <= MOST_INCIDENCES);
  const lists =
    core.kind === "intervals"
      ? listPoints(core, keep)
      : Array.from(core.offsets.subarray(1), (end, e) => [...core.members.subarray(core.offsets[e], end)]);
  const signatures = new Map<number, string>();
  lists.forEach((list, e) => {
    insist(list.length > 0, "the core has an empty edge");
    for (const v of list) signatures.set(v, `${signatures.get(v) ?? ""} ${e}`);
  });
  const twinsSeen = new Map<string, number>();
  const numbers = new Map<number, number>();
  for (const [v, signature] of [...signatures].sort(([a], [b]) => a - b)) {
    const seen = twinsSeen.get(signature) ?? 0;
    twinsSeen.set(signature, seen + 1);
    if (seen < keep || core.kind === "rivals") numbers.set(v, numbers.size);
  }
  const edges = lists.map((list) => ({ members: list.flatMap((v) => numbers.get(v) ?? []) }));
  return { vertices: [...numbers.keys()], edges: core.kind === "rivals" ? withServers(core, edges) : edges };
}

function withServers(core: RivalHypergraph, edges: readonly FormulaEdge[]): FormulaEdge[] {
  const { offsets, prefix, stronger, jammed, jams = [] } = core;
  insistFits(prefix.reduce((sum, length) => sum + length, 0) <= MOST_PAIRS);
  return edges.map(({ members }, e) => ({
    members,
    servers: members.flatMap((_, place) => {
      const at = offsets[e] + place;
      if (prefix[at] === 0) return [];
      return {
        place,
        prefix: prefix[at],
        stronger: stronger?.[at] ?? 0,
        jammed: jammed ? jams[jammed[at]] : [],
      };
    }),
  }));
}

/** Points between two neighboring ends are twins, so the first `keep` of each elementary interval stand for all. */
function listPoints({ left, right }: Intervals, keep: number): number[][] {
  const pastRight = Array.from(right, (end) => end + 1);
  const cuts = [...new Set([...Array.from(left), ...pastRight])].sort((a, b) => a - b);
  const cutAt = new Map(cuts.map((cut, i) => [cut, i]));
  let incidences = 0;
  return pastRight.map((end, e) => {
    const points: number[] = [];
    for (let i = cutAt.get(left[e]) ?? cuts.length; cuts[i] < end; i++) {
      for (let v = cuts[i]; v < Math.min(cuts[i] + keep, cuts[i + 1]); v++) {
        insistFits(++incidences <= MOST_INCIDENCES);
        points.push(v);
      }
    }
    return points;
  });
}
