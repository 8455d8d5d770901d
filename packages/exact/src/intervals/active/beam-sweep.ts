import type { Coloring } from "@cf/core";
import type { Task } from "../../engine/task.js";
import { TUNING } from "../../engine/tuning.js";
import { Beam } from "./beam.js";
import { excessBefore, type Line } from "./excess.js";
import { EXCESS, Layer, NODE, SLOTS } from "./layer.js";
import { PathTree } from "./path-tree.js";
import { OFF, STATE_WORK, Stepper } from "./stepper.js";
import { gap, type Zone } from "./zones.js";

/** How hard a sweep works, and where. */
export interface SweepPlan {
  readonly k: number;
  readonly zones: readonly Zone[];
  /** About how many states it keeps. */
  readonly width: number;
}

/**
 * Gives `accept` a coloring with no more active points than `guide`, by a beam sweep over the zones that have a gap.
 * The guide's state never leaves the beam, and takes over the past of any cheaper state that equals it,
 * so the sweep cannot die and may stop anywhere. Time about O(nk), plus O(width k^2) a point in the zones.
 */
export function* improve(
  line: Line,
  guide: Coloring,
  plan: SweepPlan,
  accept: (coloring: Coloring) => void,
): Task<void> {
  const { k, zones, width } = plan;
  const excess = excessBefore(line, guide);
  const open = zones.filter((zone) => gap(zone, excess) > 0);
  const [stepper, beam, paths] = [new Stepper(line, k), new Beam(width), new PathTree()];
  let [layer, next] = [new Layer(k), new Layer(k)];
  // The guide's state again, under the guide's own names for the colors.
  let [named, nextNamed] = [new Layer(k), new Layer(k)];
  for (const start of [layer, named]) start.addBlank(0, line.hitsFrom[0], -1);
  const names = SLOTS + 2 * k;

  let x = 0;
  try {
    for (let at = 0, work = 0; x < line.length && (at < open.length || layer.count > 1); x++) {
      work += layer.count * STATE_WORK * k;
      if (work > TUNING.stepWork) {
        yield work;
        work = 0;
      }
      stepper.point = x;
      const move = guide[x] === 0 ? OFF : named.rows.indexOf(guide[x], names) - names;
      const ahead = at < open.length && x >= open[at].from ? excess[open[at].to] - excess[x] : 0;
      next.reset(layer.count * (k + 1));
      nextNamed.reset(1);
      stepper.follow(named, move, nextNamed);
      stepper.follow(layer, move, next);
      stepper.expand(layer, next, layer.rows[EXCESS] + ahead);
      beam.narrow(next, x);
      paths.record(next, x);
      [layer, next] = [next, layer];
      [named, nextNamed] = [nextNamed, named];
      if (at < open.length && open[at].to === x + 1) at++;
    }
  } finally {
    const coloring = new Int32Array(line.length);
    paths.paint(layer.rows[NODE], coloring);
    const renamed = new Int32Array(k + 1);
    for (let i = names; i < names + k; i++) renamed[named.rows[i]] = layer.rows[i];
    for (; x < line.length; x++) coloring[x] = renamed[guide[x]];
    accept(coloring);
  }
}
