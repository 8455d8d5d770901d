/**
 * Colors a line with k colors, or refutes that. The sweep does what it can. Where it gets stuck on short
 * intervals, search repairs that place. Where it gets stuck on long ones, the line is split by a color of its
 * own, and only if that fails is all of it searched.
 */
import type { Coloring } from "@cf/core";
import type { Disproof } from "./certify.js";
import { within } from "./pieces.js";
import { Propagator } from "./propagator.js";
import type { Reduced } from "./reduce.js";
import { repair } from "./repair.js";
import { searchWitnesses } from "./search.js";
import { Sweep } from "./sweep.js";
import { findTops } from "./tops.js";
import { limited, type Work } from "./work.js";

/** Where the sweep gets stuck again and again, repairs look further and further ahead, up to so many cells. */
const LONGEST_LOOKAHEAD = 2048;
/** With so few colors, a split is seldom possible and search is quick. */
const FEWEST_COLORS_TO_SPLIT = 5;
/** A half of a split is given up after so many steps for each of its cells and intervals. */
const STEPS_PER_ITEM = 200;

export type Outcome = Coloring | (() => Disproof);

export function* colorLine(line: Reduced, k: number): Work<Outcome> {
  const sweep = new Sweep(line, k);
  const { prefix } = sweep;
  let lookahead = 0;
  for (let repairedTo = 0; ; repairedTo = prefix.cut) {
    const trouble = yield* sweep.run();
    if (trouble === undefined) return prefix.coloring;
    const scale = trouble.to - trouble.from;
    lookahead = trouble.from - repairedTo < scale ? Math.min(LONGEST_LOOKAHEAD, 2 * lookahead + scale) : 0;
    for (let margin = scale + 8; prefix.cut < trouble.to; margin *= 2) {
      const from = Math.max(0, Math.min(prefix.cut, trouble.from) - margin);
      const to = Math.min(line.size, trouble.to + lookahead + margin);
      if (2 * (to - from) > line.size) return (yield* split(line, k)) ?? (yield* search(line, k));
      if (yield* repair(prefix, from, to)) {
        // The last cells were colored with no regard for what comes after them.
        if (to < line.size) prefix.rewind(to - (margin >> 1));
      } else {
        const alone = yield* search(within(line, from, to), k);
        if (typeof alone === "function") return alone;
      }
    }
  }
}

/**
 * A cell with a color of its own serves every interval that holds it, and leaves two lines that have one color
 * less and nothing to do with each other. It must lie in every top of a J_k; the middle of those leaves both
 * halves some room.
 */
function* split(line: Reduced, k: number): Work<Coloring | undefined> {
  if (k < FEWEST_COLORS_TO_SPLIT) return undefined;
  const { level, innermost } = findTops(line);
  let [from, to] = [0, line.size];
  for (const e of innermost) {
    if (level[e] >= k) [from, to] = [Math.max(from, line.start[e]), Math.min(to, line.end[e])];
  }
  if (from >= to) return undefined;
  const middle = (from + to) >> 1;
  const coloring = new Int32Array(line.size);
  for (const [a, b] of [
    [0, middle],
    [middle + 1, line.size],
  ]) {
    const half = within(line, a, b);
    const cells = yield* limited(
      colorLine(half, k - 1),
      STEPS_PER_ITEM * (1 + half.size + half.start.length),
    );
    if (!(cells instanceof Int32Array)) return undefined;
    coloring.set(cells, a);
  }
  coloring[middle] = coloring.reduce((most, color) => Math.max(most, color)) + 1;
  return coloring;
}

function* search(line: Reduced, k: number): Work<Outcome> {
  const propagator = new Propagator(line, k);
  return (yield* searchWitnesses(propagator)) ?? (() => ({ line, k, refutation: propagator.refutation() }));
}
