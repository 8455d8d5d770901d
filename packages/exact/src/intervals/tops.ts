import type { Line } from "./line.js";

export function tops({ size, start, end }: Line): { innermost: number[]; level: Uint8Array } {
  const level = new Uint8Array(start.length);
  const innermost: number[] = [];
  const firstEnd = new Int32Array(size + 2);
  let list = start.map((_, e) => e);
  while (list.length > 0) {
    firstEnd.fill(size + 1);
    let least = size + 1;
    for (let i = list.length - 1; i >= 0; i--) {
      const e = list[i];
      level[e]++;
      if (end[e] >= least) continue;
      least = firstEnd[start[e]] = end[e];
      innermost.push(e);
    }
    for (let cut = size; cut >= 0; cut--) firstEnd[cut] = Math.min(firstEnd[cut], firstEnd[cut + 1]);
    list = list.filter((e) => firstEnd[firstEnd[start[e]]] <= end[e]);
  }
  return { innermost: [...new Set(innermost)], level };
}
