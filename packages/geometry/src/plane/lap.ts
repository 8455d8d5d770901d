/** One lap of a circle: the disks that it enters and leaves, in exact order. Time O(d log d) for d neighbors. */
import { ANGLE_ERROR, arcFinder, compareEnds, type ExactArc, exactArc, roundedArc } from "./crossing.js";
import type { Disks } from "./disks.js";

const TURN = 2 * Math.PI;
/** An angle and an event share one float, so that the native sort orders them. */
const SLOTS = 2 ** 26;
/** Events this close may be in the wrong order. */
const CLOSE = 4 * (ANGLE_ERROR + TURN / SLOTS);

export interface Lap {
  /** The disks that hold the lap's start. */
  readonly inside: readonly number[];
  /** `2d` enters disk d and `2d + 1` leaves it. At one point, entering comes first. */
  readonly events: readonly number[];
  /** Each event's angle, about rising. */
  readonly angles: readonly number[];
  /** Whether an event is at the same point as the next. */
  readonly tied: Uint8Array;
}

/** `neighbors` must include every other circle whose disk meets circle c, and no circle twice. */
export function lapOf(disks: Disks, c: number, neighbors: readonly number[]): Lap {
  const arcIn = arcFinder(disks, c);
  const [inside, crossed, keys]: number[][] = [[], [], []];
  const addEnd = (angle: number): void => {
    const slot = Math.floor((angle / TURN + 2) * SLOTS) % SLOTS;
    keys.push(slot * SLOTS + keys.length);
  };
  for (const d of neighbors) {
    const arc = arcIn(d);
    if (arc === "all") inside.push(d);
    else if (arc !== "none") {
      crossed.push(d);
      addEnd(arc.middle - arc.half);
      addEnd(arc.middle + arc.half);
    }
  }
  const { ends, angles } = fromWidestGap(new Float64Array(keys).sort());
  const tied = settleCloseEnds(ends, angles, (arc) => exactArc(disks, c, crossed[arc]));
  const met = new Uint8Array(crossed.length);
  for (const end of ends) if (met[end >> 1]++ === 0 && end & 1) inside.push(crossed[end >> 1]);
  return { inside, events: ends.map((end) => 2 * crossed[end >> 1] + (end & 1)), angles, tied };
}

/** Starts the lap where no rounding can carry an event across the start. */
function fromWidestGap(keys: Float64Array): { ends: number[]; angles: number[] } {
  let first = 0;
  let widest = keys[0] + SLOTS * SLOTS - keys[keys.length - 1];
  for (let i = 1; i < keys.length; i++) {
    if (keys[i] - keys[i - 1] > widest) [first, widest] = [i, keys[i] - keys[i - 1]];
  }
  const [ends, angles]: number[][] = [[], []];
  for (let i = first; i < first + keys.length; i++) {
    const wrapped = i >= keys.length;
    const key = keys[wrapped ? i - keys.length : i];
    const slot = Math.floor(key / SLOTS);
    ends.push((key - slot * SLOTS) | 0);
    angles.push((slot / SLOTS + (wrapped ? 1 : 0)) * TURN);
  }
  return { ends, angles };
}

/** Sorts each run of close ends exactly, and marks the ties. Their angles are found anew, to the last digit. */
function settleCloseEnds(ends: number[], angles: number[], exactly: (arc: number) => ExactArc): Uint8Array {
  const tied = new Uint8Array(ends.length);
  for (let from = 0, to = 1; from < ends.length; from = to++) {
    while (to < ends.length && angles[to] - angles[to - 1] <= CLOSE) to++;
    if (to - from === 1) continue;
    const run = ends
      .slice(from, to)
      .map((end) => ({ end, arc: exactly(end >> 1), side: end & 1 ? -1n : 1n }));
    type End = (typeof run)[number];
    const compare = (p: End, q: End): number => compareEnds(p.arc, p.side, q.arc, q.side);
    run.sort((p, q) => compare(p, q) || (p.end & 1) - (q.end & 1));
    run.forEach(({ end, arc, side }, i) => {
      const { middle, half } = roundedArc(arc);
      const angle = middle - Number(side) * half;
      ends[from + i] = end;
      angles[from + i] = angle + TURN * Math.round((angles[from + i] - angle) / TURN);
      if (i > 0 && compare(run[i - 1], run[i]) === 0) tied[from + i - 1] = 1;
    });
  }
  return tied;
}
