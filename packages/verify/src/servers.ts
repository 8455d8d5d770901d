/** The rule in full, as it is defined. Time: for each edge, its size and the square of its members that are on. */
import type { RivalHypergraph, RuleOptions, SetHypergraph } from "@cf/core";

/** For each edge its first server, or -1 if it has fewer than it needs. */
export function firstServers(
  hypergraph: SetHypergraph | RivalHypergraph,
  colors: Int32Array,
  { need = 1, uniqueMax = false, clashes = [] }: RuleOptions,
): Int32Array {
  const { offsets, members } = hypergraph;
  const {
    prefix,
    stronger,
    jammed,
    jams = [],
  }: Partial<RivalHypergraph> = hypergraph.kind === "rivals" ? hypergraph : {};
  const clashing = new Set(clashes.flatMap(([a, b]) => [a * 2 ** 26 + b, b * 2 ** 26 + a]));
  const clash = (own: number, other: number): boolean =>
    other === own || (uniqueMax ? other > own : clashing.size > 0 && clashing.has(own * 2 ** 26 + other));

  const first = new Int32Array(offsets.length - 1).fill(-1);
  const on = new Int32Array(colors.length);
  for (let e = 0; e < first.length; e++) {
    const start = offsets[e];
    let mayServe = 0;
    let onCount = 0;
    for (let at = start; at < offsets[e + 1]; at++) {
      if (!prefix || prefix[at] > 0) mayServe++;
      if (colors[members[at]] > 0) on[onCount++] = at;
    }
    let missing = Math.min(need, mayServe);
    for (let i = 0; i < onCount && missing > 0; i++) {
      const at = on[i];
      const color = colors[members[at]];
      if (prefix?.[at] === 0 || (jammed && jams[jammed[at]].includes(color))) continue;
      const end = prefix ? start + prefix[at] : offsets[e + 1];
      const ahead = start + (stronger?.[at] ?? 0);
      let isSpoiled = false;
      for (let j = 0; j < onCount && on[j] < end && !isSpoiled; j++)
        isSpoiled = j !== i && (on[j] < ahead || clash(color, colors[members[on[j]]]));
      if (isSpoiled) continue;
      if (first[e] < 0) first[e] = members[at];
      missing--;
    }
    if (missing > 0) first[e] = -1;
  }
  return first;
}
