/**
 * The complete search. It chooses witnesses and never colors, so there is no symmetry to fight. Intervals take
 * turns, long ones before those inside them, which mostly find a witness in place and cost nothing.
 */

import type { Coloring } from "@cf/core";
import type { Task } from "../../engine/task.js";
import { TUNING } from "../../engine/tuning.js";
import { type Line, longestOf, passOver } from "../line/line.js";
import { placesOf } from "../line/reduce.js";
import { bandOf } from "../windows/bands.js";
import { AFTER, BEFORE, topicOf } from "../windows/claim.js";
import { Propagator } from "../windows/propagator.js";
import { ACTIVE, IDLE } from "../windows/revision-queue.js";
import { findTops } from "./tops.js";
import { colorWitnesses } from "./witness-coloring.js";

/**
 * Colors as many of the first cells as k colors can serve. One more interval, around all, gets one more color, and
 * its witness moves left from the end until both sides have a coloring. What was learned on the way stays true.
 * Gives nothing if the rest of the line needs more than k colors too.
 */
export function* colorLongestPrefix({ size, start, end }: Line, k: number): Task<Coloring | undefined> {
  const around = { size: size + 1, start: prepend(0, start), end: prepend(size + 1, end) };
  const propagator = new Propagator(around, k + 1);
  return (yield* searchWitnesses(propagator, 0))?.subarray(0, propagator.known.after[0]);
}

function prepend(first: number, rest: Int32Array): Int32Array {
  const all = new Int32Array(rest.length + 1).fill(first, 0, 1);
  all.set(rest, 1);
  return all;
}

/** A coloring, or nothing if the propagator is refuted. The witness of interval `pushed` is never centered. */
export function* searchWitnesses(propagator: Propagator, pushed = -1): Task<Coloring | undefined> {
  const { known, revisions } = propagator;
  const { line, after, before } = known;
  const { level, innermost } = findTops(line);
  for (const e of innermost) if (revisions.status[e] === IDLE) revisions.activate(e);
  yield passOver(known.k * (line.size + level.length));

  const order = turnOrder(line);
  /** The turn in which each standing decision was made. */
  const turns: number[] = [];
  let turn = 0;
  yield* propagator.run(() => {
    if (turns.length > propagator.depth) [turn] = turns.splice(propagator.depth);
    if (turn === order.length) return false;
    const e = order[turn];
    if (revisions.isServed(e)) turn++;
    else if (revisions.status[e] === IDLE) revisions.activate(e);
    else {
      const halve = level[e] >= TUNING.centeredLevel && e !== pushed && turns.at(-1) !== turn;
      turns.push(turn);
      if (halve) propagator.decide({ topic: topicOf(BEFORE, e), a: 0, b: (after[e] + before[e] + 1) >> 1 });
      else propagator.decide({ topic: topicOf(AFTER, e), a: before[e] - 1, b: 0 });
    }
    return true;
  });
  if (propagator.refuted) return undefined;
  return colorWitnesses(
    line,
    after.map((cell, s) => (revisions.status[s] === ACTIVE && known.isFixed(s) ? cell : -1)),
  );
}

/**
 * By the block of the line in which an interval starts, then longest first. A block is about as long as its
 * interval, so the search finishes one place before the next. Where intervals span the line, a bad witness high up
 * spoils everything below it: larger blocks then let three levels go ahead, and it shows sooner.
 */
function turnOrder(line: Line): Int32Array {
  const { size, start, end } = line;
  const extraBits = 2 * longestOf(line) > size ? 3 : 0;
  const blockStart = (e: number): number => start[e] & -(1 << (bandOf(end[e] - start[e]) + extraBits));
  const byLength = sortBy(
    start.map((_, e) => e),
    (e) => size - (end[e] - start[e]),
    size,
  );
  return sortBy(byLength, blockStart, size);
}

/** A stable counting sort by keys in 0..size. */
function sortBy(items: Int32Array, keyOf: (item: number) => number, size: number): Int32Array {
  const keys = items.map(keyOf);
  const places = placesOf(keys, size);
  const sorted = new Int32Array(items.length);
  for (let i = 0; i < items.length; i++) sorted[places[keys[i]]++] = items[i];
  return sorted;
}
