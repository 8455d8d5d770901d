import { type Budget, type Coloring, countActive, type IntervalHypergraph } from "@cf/core";
import { colorIntervals, hitIntervals } from "@cf/hitting";
import { decideColors } from "../../minimize.js";
import { Ledger } from "../ledger.js";
import { lift, restrict, support } from "../restrict.js";
import type { Part, Search, Split } from "../schedule.js";
import { improve } from "./improve.js";
import { excessBefore, type Line, layOut } from "./line.js";
import { relax } from "./relax.js";
import { gap, widen, type Zone } from "./zones.js";

const WIDEST = 2 ** 15;

/** All the intervals as one part: sweeps skip what is settled, so they need no pieces. */
export function splitLine(whole: IntervalHypergraph, start: Coloring): Split {
  const disjoint = hitIntervals(whole).independentSet;
  return { disjoint, parts: countActive(start) > disjoint.length ? [linePart(whole, start)] : [] };
}

function linePart(whole: IntervalHypergraph, start: Coloring): Part {
  const vertices = pointsThatMatter(whole, start);
  const intervals = restrict(whole, vertices);
  const ledger = new Ledger();
  ledger.offer(vertices.map((v) => start[v]));
  ledger.offer(colorIntervals(intervals).coloring);
  ledger.raise(Infinity, ledger.best(Infinity).active);
  let line: Line | undefined;
  const search = (k: number): Search => {
    line ??= layOut(intervals);
    return sweepZones(intervals, line, ledger, k);
  };
  return { vertices, ledger, search, packed: ledger.bound(Infinity) };
}

/** One point of each stretch between the ends of intervals is enough. The start's points stay as well. */
function pointsThatMatter({ left, right }: IntervalHypergraph, start: Coloring): Int32Array {
  const marks = start.slice();
  for (let e = 0; e < left.length; e++) {
    if (left[e] > 0) marks[left[e] - 1] = 1;
    marks[right[e]] = 1;
  }
  return support(marks);
}

/** Each round attacks the excess that is left from both sides, in wider zones and with more states. */
function sweepZones(intervals: IntervalHypergraph, line: Line, ledger: Ledger, k: number): Search {
  let [round, width, radius] = [0, 2, 16];
  let settled: Zone[] = [];
  const excess = (): Int32Array => excessBefore(line, ledger.best(k).coloring);
  const step = async (budget: Budget): Promise<boolean> => {
    if (round++ === 0) {
      await colorHittingSet(intervals, ledger, k, budget);
      if (ledger.isProven(k)) return false;
    }
    const plan = { k, width, zones: widen(line, settled, excess(), radius) };
    ledger.offer(await improve(line, ledger.best(k).coloring, plan, budget));
    if (ledger.isProven(k) || budget.expired) return false;

    const left = excess();
    const zones = await relax(
      line,
      left,
      { k, width: 4 * width, zones: widen(line, settled, left, radius) },
      budget,
    );
    ledger.raise(
      k,
      zones.reduce((sum, zone) => sum + zone.bound, line.hitsFrom[0]),
    );
    settled = zones.filter((zone) => gap(zone, left) === 0);
    const more = width < WIDEST || radius < line.length;
    [width, radius] = [Math.min(WIDEST, 4 * width), 2 * radius];
    return more;
  };
  return { step };
}

/** Long intervals defeat a sweep, but k colors often suffice on a minimum hitting set as it stands. */
async function colorHittingSet(
  intervals: IntervalHypergraph,
  ledger: Ledger,
  k: number,
  budget: Budget,
): Promise<void> {
  const points = support(ledger.best(Infinity).coloring);
  const { coloring } = await decideColors(restrict(intervals, points), k, {
    ...budget.part(0.25),
    onProgress: undefined,
  });
  if (coloring) ledger.offer(lift(coloring, points, new Int32Array(intervals.vertexCount)));
}
