/**
 * The witness rule. If a window inside an interval holds h colors and misses the witness, then any window
 * around both holds h + 1. So, for cuts from ≤ split ≤ to, these claims cannot all be true:
 *
 *            from         split           to
 *             |<-------- at most h ------->|
 *     LEFT    | at least h  |   witness    |
 *     RIGHT   |   witness   |  at least h  |
 *     BOTH    | at least h  |  at least h  |    with the witness anywhere between from and to
 *
 * Whenever all but one of them are known, the last is false.
 */

import type { Line } from "../line/line.js";
import { AFTER, AT_LEAST, AT_MOST, BEFORE, type Claim, kindOf, subjectOf, topicOf } from "./claim.js";
import type { FactIndex } from "./fact-index.js";
import { BOTH, LEFT, type Reason, RIGHT } from "./trail.js";

export const EVERY_COUNT = 0x3fffffff;

/** Applies the rule to interval e for each count h whose bit is set in `changed`. */
export function revise(known: FactIndex, e: number, changed: number): void {
  const { trail, after, before } = known;
  let counts = changed;
  for (let facts = -1; facts !== trail.length && before[e] - after[e] > 1; ) {
    facts = trail.length;
    if (counts & 1) leaveDarkCells(known, e);
    for (let h = 1; counts >> h !== 0 && holdsFloor(known, e, h); h++) {
      if ((counts >> h) & 1) narrowRange(known, e, h);
    }
    if (trail.length > facts) counts = EVERY_COUNT;
  }
  if (counts & 1 && known.addAtLeast(1, after[e], before[e])) trail.because(BOTH, e);
  for (let h = 1; h <= known.k && counts >> h !== 0; h++) {
    if (((counts >> h) & 1) === 0) continue;
    lowerCaps(known, e, h);
    if (!holdsFloor(known, e, h)) return;
    raiseBeside(known, e, h);
    if (before[e] - after[e] > 1) raiseBetween(known, e, h);
  }
}

/** A quick test that spares most revisions: if it fails, this fact on a window gives the rule nothing on e. */
export function mayUse({ trail, line, atLeast, after, before }: FactIndex, e: number, fact: number): boolean {
  const a = trail.a[fact];
  const b = trail.b[fact];
  const holdsWitness = a <= after[e] && before[e] <= b;
  if (kindOf(trail.topic[fact]) === AT_LEAST) return !holdsWitness;
  const h = subjectOf(trail.topic[fact]);
  const from = Math.max(a, line.start[e]);
  const to = Math.min(b, line.end[e]);
  if (h === 0 || (holdsWitness && (from < after[e] || before[e] < to))) return true;
  return trail.b[atLeast[h].firstStartingFrom(from)] <= to;
}

function holdsFloor({ trail, line, atLeast, clashing }: FactIndex, e: number, h: number): boolean {
  return !clashing && trail.b[atLeast[h].firstStartingFrom(line.start[e])] <= line.end[e];
}

/** The rule for h = 0, which needs no window: a witness is not in a window without colors. */
function leaveDarkCells(known: FactIndex, e: number): void {
  const { trail, after, before } = known;
  const dark = known.atMost[0];
  const darkTo = trail.b[dark.lastStartingBy(after[e])];
  const from = after[e];
  if (known.addAfter(e, darkTo)) trail.because(BOTH, e, 0, from, 0, darkTo);
  if (known.clashing) return;
  const darkFrom = trail.a[dark.firstEndingFrom(before[e])];
  const to = before[e];
  if (known.addBefore(e, darkFrom)) trail.because(BOTH, e, 0, darkFrom, 0, to);
}

/** Moves the ends of the witness's range past the cells where it would be one color too many. */
function narrowRange(known: FactIndex, e: number, h: number): void {
  const { trail, line, after, before } = known;
  const floors = known.atLeast[h];
  const caps = known.atMost[h];

  const left = floors.lastEndingBy(after[e]);
  if (trail.a[left] >= line.start[e]) {
    const to = trail.b[caps.lastStartingBy(trail.a[left])];
    if (known.addAfter(e, to)) trail.because(LEFT, e, h, trail.a[left], trail.b[left], to);
  }
  const right = floors.firstStartingFrom(before[e]);
  if (trail.b[right] <= line.end[e]) {
    const from = trail.a[caps.firstEndingFrom(trail.b[right])];
    if (known.addBefore(e, from)) trail.because(RIGHT, e, h, from, trail.a[right], trail.b[right]);
  }
  if (known.clashing) return;

  const from = after[e];
  const ahead = floors.lastEndingBy(Math.min(line.end[e], trail.b[caps.lastStartingBy(from)]));
  if (known.addAfter(e, trail.a[ahead])) trail.because(RIGHT, e, h, from, 0, trail.b[ahead]);
  const to = before[e];
  const behind = floors.firstStartingFrom(Math.max(line.start[e], trail.a[caps.firstEndingFrom(to)]));
  if (known.addBefore(e, trail.b[behind])) trail.because(LEFT, e, h, trail.a[behind], 0, to);
}

/** The witness adds a color to the nearest window on either side of its range. */
function raiseBeside(known: FactIndex, e: number, h: number): void {
  const { trail, line } = known;
  const after = known.after[e];
  const before = known.before[e];
  const left = known.atLeast[h].lastEndingBy(after);
  if (trail.a[left] >= line.start[e] && known.addAtLeast(h + 1, trail.a[left], before)) {
    trail.because(LEFT, e, h, 0, after);
  }
  const right = known.atLeast[h].firstStartingFrom(before);
  if (trail.b[right] <= line.end[e] && known.addAtLeast(h + 1, after, trail.b[right])) {
    trail.because(RIGHT, e, h, 0, before);
  }
}

/** Of two disjoint windows one misses the witness. Tries each pair whose hull with the range is minimal. */
function raiseBetween(known: FactIndex, e: number, h: number): void {
  const { trail, line } = known;
  const floors = known.atLeast[h];
  const after = known.after[e];
  const before = known.before[e];
  let first = floors.firstStartingFrom(line.start[e]);
  while (trail.b[first] < before) {
    const second = floors.firstStartingFrom(Math.max(trail.b[first], after + 1));
    if (trail.b[second] > line.end[e] || trail.a[second] >= before) return;
    const to = Math.max(before, trail.b[second]);
    const split = trail.a[floors.lastEndingBy(to)];
    const from = Math.min(after, trail.a[floors.lastEndingBy(split)]);
    if (known.addAtLeast(h + 1, from, to)) trail.because(BOTH, e, h, 0, split);
    if (from === after) return;
    first = floors.firstStartingFrom(from + 1);
  }
}

/** Under a cap, the witness takes one color away from the rest of its interval. */
function lowerCaps(known: FactIndex, e: number, h: number): void {
  const { trail, line } = known;
  const after = known.after[e];
  const before = known.before[e];
  const from = Math.max(line.start[e], trail.a[known.atMost[h].firstEndingFrom(before)]);
  if (from > after) return;
  if (from < after && known.addAtMost(h - 1, from, after)) trail.because(LEFT, e, h, 0, 0, before);
  const to = Math.min(line.end[e], trail.b[known.atMost[h].lastStartingBy(after)]);
  if (to > before && known.addAtMost(h - 1, before, to)) trail.because(RIGHT, e, h, after);
}

/**
 * The claims that cannot all be true, among them the opposite of `needed`. That may be weaker than the fact
 * which has this reason, and then its premises are weaker too.
 */
export function clashingClaims({ start, end }: Line, reason: Reason, needed: Claim): Claim[] {
  const { rule, source: e, h } = reason;
  const { a, b } = needed;
  const kind = kindOf(needed.topic);
  let { from, split, to } = reason;
  if (kind === AT_LEAST) [from, to] = [a, b];
  else if (kind === AT_MOST && rule === LEFT) [from, split] = [a, b];
  else if (kind === AT_MOST) [split, to] = [a, b];
  else if (kind === AFTER && rule !== RIGHT) to = a;
  else if (kind === BEFORE && rule !== LEFT) from = b;
  else split = kind === AFTER ? a : b;

  const claims = [
    { topic: topicOf(AT_MOST, h), a: from, b: to },
    { topic: topicOf(AFTER, e), a: rule === LEFT ? split : from, b: 0 },
    { topic: topicOf(BEFORE, e), a: 0, b: rule === RIGHT ? split : to },
  ];
  const topic = topicOf(AT_LEAST, h);
  if (h > 0 && rule !== RIGHT) claims.push({ topic, a: Math.max(from, start[e]), b: split });
  if (h > 0 && rule !== LEFT) claims.push({ topic, a: split, b: Math.min(to, end[e]) });
  return claims;
}
