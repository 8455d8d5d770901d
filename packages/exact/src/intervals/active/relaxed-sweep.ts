/**
 * Lower bounds on the excess in zones, by a sweep that drops no state. Where states are too many, the dearest
 * forget their colors and have all intervals that they hit waived, which can only make their future cheaper.
 */
import type { Task } from "../../engine/task.js";
import { TUNING } from "../../engine/tuning.js";
import type { SweepPlan } from "./beam-sweep.js";
import type { Line } from "./excess.js";
import { EXCESS, Layer, REST, SLOTS, WAIVED } from "./layer.js";
import { STATE_WORK, Stepper } from "./stepper.js";
import { gap, type Zone } from "./zones.js";

/** Gives `accept` the zones with their bounds raised, at most to the `excess` of a known coloring. It may stop anywhere. */
export function* relax(
  line: Line,
  excess: Int32Array,
  plan: SweepPlan,
  accept: (zones: Zone[]) => void,
): Task<void> {
  const { k, width } = plan;
  const zones = [...plan.zones];
  const stepper = new Stepper(line, k);
  let [layer, next] = [new Layer(k), new Layer(k)];
  let work = 0;
  try {
    for (const [index, zone] of plan.zones.entries()) {
      if (gap(zone, excess) === 0) continue;
      const limit = excess[zone.to] - excess[zone.from];
      enter(line, stepper, zone.from, layer);
      try {
        for (let x = zone.from; x < zone.to && layer.count > 0; x++) {
          stepper.point = x;
          next.reset(layer.count * (k + 1));
          stepper.expand(layer, next, limit);
          if (next.count > width) forgetDearest(next, layer, width);
          else [layer, next] = [next, layer];
          work += (layer.count + 1) * STATE_WORK * k;
          if (work < TUNING.stepWork) continue;
          yield work;
          work = 0;
        }
      } finally {
        zones[index] = { ...zone, bound: Math.max(zone.bound, Math.min(limit, layer.leastExcess())) };
      }
    }
  } finally {
    accept(zones);
  }
}

/** The last active point p before a zone is unknown. rest(p) has one of two values, and for each the latest p is best. */
function enter({ hitsFrom, firstEnd }: Line, stepper: Stepper, from: number, layer: Layer): void {
  stepper.point = from - 1;
  layer.reset(2);
  layer.addBlank(0, hitsFrom[from], stepper.roundDown(from - 1));
  let start = from;
  while (start > 0 && hitsFrom[start] === hitsFrom[from] && firstEnd[start] >= from) start--;
  if (firstEnd[start] >= from) layer.addBlank(0, hitsFrom[start], stepper.roundDown(start - 1));
}

/** Copies whole levels of excess while they fit in half the width, and the other states without their colors. */
function forgetDearest(from: Layer, to: Layer, width: number): void {
  const { rows, stride } = from;
  const least = from.leastExcess();
  const sizes = new Array<number>(8).fill(0);
  for (let row = 0; row < from.draft; row += stride) sizes[Math.min(7, rows[row + EXCESS] - least)]++;
  let levels = 0;
  for (let room = width; levels < 7 && sizes[levels] <= room; levels++) room -= sizes[levels];

  to.reset(from.count);
  for (let row = 0; row < from.draft; row += stride) {
    if (rows[row + EXCESS] < least + levels) {
      for (let i = 0; i < stride; i++) to.rows[to.draft + i] = rows[row + i];
      to.accept();
    } else to.addBlank(rows[row + EXCESS], rows[row + REST], Math.max(rows[row + WAIVED], rows[row + SLOTS]));
  }
}
