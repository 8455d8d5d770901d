/** Under some rules no number of colors will do. A core shows that if it is refuted with a color for each vertex. */

import { type Bound, type Coloring, edgeCount, selectEdges } from "@cf/core";
import type { Solution } from "../engine/shared-state.js";
import type { Task } from "../engine/task.js";
import { TUNING } from "../engine/tuning.js";
import type { Setting } from "../model/instance.js";
import { renamed } from "../model/renaming.js";
import { attempt, isRefutation } from "../sat/attempt.js";
import { certify } from "../sat/certify.js";
import { decide } from "./decision.js";

/** The checker takes no more. */
const MOST_COLORS = 255;

/** Yields a coloring with any number of colors, or else the best bound. Nothing if the formulas are too large. */
export function* findAnyPlan(setting: Setting, hint: Coloring): Task<void, Solution | Bound> {
  const most = Math.min(setting.hypergraph.vertexCount, MOST_COLORS);
  for (let k = Math.min(TUNING.firstColorsForAnyPlan, most); ; k = Math.min(2 * k, most)) {
    const verdict = yield* decide({ ...setting, k }, hint, true);
    if (verdict instanceof Int32Array) yield renamed(setting, verdict);
    if (!isRefutation(verdict)) return;
    const bound = yield* certify({ ...setting, k }, verdict);
    const final = yield* refuteAllColors(setting, bound);
    if (final || k === most) return yield final ?? bound;
  }
}

/** The bound as a proof that no number of colors will do, if its core shows that. */
export function* refuteAllColors(setting: Setting, bound: Bound): Task<Bound | undefined> {
  const { hypergraph } = setting;
  const k = new Set(selectEdges(hypergraph, bound.core).members).size;
  if (k < bound.lowerBound && bound.certificate?.kind !== "nesting/1") return { ...bound, impossible: true };
  if (k > MOST_COLORS) return undefined;
  const outcome = yield* attempt(
    { ...setting, k },
    Int32Array.from(bound.core),
    new Int32Array(edgeCount(hypergraph)).fill(1),
  );
  return isRefutation(outcome)
    ? { ...(yield* certify({ ...setting, k }, outcome)), impossible: true }
    : undefined;
}
