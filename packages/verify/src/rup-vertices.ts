/** The vertices that a "rup/1" formula speaks of. Time O(s log s) for s incidences. */
import type { Edges, Intervals } from "./core-edges.js";
import { insist } from "./rejection.js";
import { TOO_LARGE } from "./rup-clauses.js";

const MOST_INCIDENCES = 2_000_000;

/**
 * The core's edges over its own vertices, renumbered from 0 in order, with only the first `keep` of any twins
 * (vertices in the same edges). With k colors, k twins are enough: a color that twins repeat serves no edge
 * of theirs, so those twins may as well be off. If all must be on, k + 1 are enough to repeat one color.
 */
export function formulaEdges(core: Edges, keep: number): { vertexCount: number; edges: number[][] } {
  insist(core.kind === "intervals" || core.members.length <= MOST_INCIDENCES, TOO_LARGE);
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
    if (seen < keep) numbers.set(v, numbers.size);
  }
  return { vertexCount: numbers.size, edges: lists.map((list) => list.flatMap((v) => numbers.get(v) ?? [])) };
}

/** Points between two neighboring ends are twins, so the first `keep` of each stretch stand for all. */
function listPoints({ left, right }: Intervals, keep: number): number[][] {
  const pastRight = Array.from(right, (end) => end + 1);
  const cuts = [...new Set([...Array.from(left), ...pastRight])].sort((a, b) => a - b);
  const cutAt = new Map(cuts.map((cut, i) => [cut, i]));
  let incidences = 0;
  return pastRight.map((end, e) => {
    const points: number[] = [];
    for (let i = cutAt.get(left[e]) ?? cuts.length; cuts[i] < end; i++) {
      for (let v = cuts[i]; v < Math.min(cuts[i] + keep, cuts[i + 1]); v++) {
        insist(++incidences <= MOST_INCIDENCES, TOO_LARGE);
        points.push(v);
      }
    }
    return points;
  });
}
