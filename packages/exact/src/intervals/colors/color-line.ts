/**
 * Colors a line with k colors, or refutes that. The sweep does what it can. If it gets stuck among short
 * intervals, search repairs that place. If intervals are nearly as long as the line, it is split into
 * blocks, while a search of all of it runs alongside.
 */

import type { Coloring } from "@cf/core";
import { runPortfolio } from "../../engine/scheduler.js";
import { enter, named } from "../../engine/statistics.js";
import { type Task, within } from "../../engine/task.js";
import { TUNING } from "../../engine/tuning.js";
import { longestOf } from "../line/line.js";
import type { Reduced } from "../line/reduce.js";
import type { Disproof } from "../windows/certify.js";
import { Propagator } from "../windows/propagator.js";
import { Sweep, type Trouble } from "./greedy-sweep.js";
import { between } from "./pieces.js";
import { repair } from "./repair.js";
import { split } from "./split.js";
import { splitAtTops } from "./split-at-tops.js";
import { searchWitnesses } from "./witness-search.js";

/** Most refutations only end an attempt, so the proof is traced on request. */
export type LineVerdict = Coloring | (() => Disproof);

export function* colorLine(line: Reduced, k: number): Task<LineVerdict | undefined> {
  const sweep = new Sweep(line, k);
  enter("greedy sweep");
  const trouble = yield* sweep.run();
  if (trouble === undefined) return sweep.prefix.coloring;
  const nested = splits(line, k) && (yield* named("nested split", splitAtTops(line, k, colorEasily)));
  const portfolio = [
    ...(splits(line, k) ? [{ name: "block split", task: split(line, k), share: 3 }] : []),
    { name: "witness search", task: sweepWithRepairs(line, sweep, trouble) },
  ];
  return nested || (yield* runPortfolio<LineVerdict>(portfolio, { timeSlice: easyWork(line) / 3 }));
}

export function splits(line: Reduced, k: number): boolean {
  return k >= TUNING.fewestColorsToSplit && 8 * longestOf(line) > line.size;
}

function easyWork(line: Reduced): number {
  return 10_000_000 + TUNING.splitWorkPerCell * line.size;
}

/** Gives up at the first hard part. */
function* colorEasily(line: Reduced, k: number): Task<Coloring | undefined> {
  const sweep = new Sweep(line, k);
  const trouble = yield* sweep.run();
  if (trouble === undefined) return sweep.prefix.coloring;
  const outcome = yield* splits(line, k)
    ? splitAtTops(line, k, colorEasily)
    : within(easyWork(line), sweepWithRepairs(line, sweep, trouble));
  return outcome instanceof Int32Array ? outcome : undefined;
}

/** A repair that fails is tried again on twice the window, and at last on the whole line. */
function* sweepWithRepairs(line: Reduced, sweep: Sweep, first: Trouble): Task<LineVerdict> {
  const { prefix } = sweep;
  const k = prefix.uses.length;
  let lookahead = 0;
  let repairedTo = 0;
  for (let trouble: Trouble | undefined = first; trouble; trouble = yield* sweep.run()) {
    const scale = trouble.to - trouble.from;
    lookahead =
      trouble.from - repairedTo < scale ? Math.min(TUNING.longestLookahead, 2 * lookahead + scale) : 0;
    for (let margin = scale + 8; prefix.cut < trouble.to; margin *= 2) {
      const from = Math.max(0, Math.min(prefix.cut, trouble.from) - margin);
      const to = Math.min(line.size, trouble.to + lookahead + margin);
      if (2 * (to - from) > line.size) return yield* search(line, k);
      if (yield* repair(prefix, from, to)) {
        // The last cells were colored with no regard for what comes after them.
        if (to < line.size) prefix.rewind(to - (margin >> 1));
      } else {
        const alone = yield* search(between(line, from, to), k);
        if (typeof alone === "function") return alone;
      }
    }
    repairedTo = prefix.cut;
  }
  return prefix.coloring;
}

function* search(line: Reduced, k: number): Task<LineVerdict> {
  const propagator = new Propagator(line, k);
  return (yield* searchWitnesses(propagator)) ?? (() => ({ line, k, refutation: propagator.refutation() }));
}
