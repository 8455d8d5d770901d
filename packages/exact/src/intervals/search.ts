/**
 * The complete search. It chooses witnesses and never colors, so there is no symmetry to fight. Intervals take
 * their turn from left to right, outer ones first; most find a witness in place and cost nothing more.
 */
import type { Coloring } from "@cf/core";
import { ACTIVE, IDLE } from "./agenda.js";
import { AFTER, BEFORE, topicOf } from "./claim.js";
import type { Propagator } from "./propagator.js";
import { findTops } from "./tops.js";
import { colorWitnesses } from "./witness-coloring.js";
import { passOver, type Work } from "./work.js";

/** From this level on, a witness pushed to the right leaves more on its left than the rules can see through. */
const CENTERED_LEVEL = 6;

/** A coloring, or nothing if the propagator is refuted. */
export function* searchWitnesses(propagator: Propagator): Work<Coloring | undefined> {
  const { known, agenda } = propagator;
  const { line, after, before } = known;
  const { level, innermost } = findTops(line);
  for (const e of innermost) if (agenda.status[e] === IDLE) agenda.activate(e);
  yield passOver(known.k * (line.size + level.length));

  /** The interval of each standing decision. */
  const turns: number[] = [];
  let e = 0;
  yield* propagator.run(() => {
    if (turns.length > propagator.depth) [e] = turns.splice(propagator.depth);
    if (e === level.length) return false;
    if (agenda.isServed(e)) e++;
    else if (agenda.status[e] === IDLE) agenda.activate(e);
    else {
      const halve = level[e] >= CENTERED_LEVEL && turns.at(-1) !== e;
      turns.push(e);
      if (halve) propagator.decide({ topic: topicOf(BEFORE, e), a: 0, b: (after[e] + before[e] + 1) >> 1 });
      else propagator.decide({ topic: topicOf(AFTER, e), a: before[e] - 1, b: 0 });
    }
    return true;
  });
  if (propagator.refuted) return undefined;
  return colorWitnesses(
    line,
    after.map((cell, s) => (agenda.status[s] === ACTIVE && known.isFixed(s) ? cell : -1)),
  );
}
