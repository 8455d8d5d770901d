import {
  type Coloring,
  InputError,
  type IntervalHypergraph,
  requireInteger,
  type VariantOptions,
  wellFormed,
} from "@cf/core";
import { type ColorMemory, Sweep } from "../intervals/algorithm-2/sweep-states.js";
import { settleRule } from "../model/instance.js";

/** Algorithm 2 after one point. */
export interface SweepStep {
  readonly point: number;
  /** 0 means that k colors do not suffice; it is then the last step. */
  readonly stateCount: number;
  /** The first few states, each with a coloring of the points so far that leads to it. */
  readonly states: readonly { readonly colors: readonly ColorMemory[]; readonly coloring: Coloring }[];
}

export interface SweepTraceOptions extends VariantOptions {
  /** How many states each step shows. Default 8. */
  readonly shown?: number;
}

/** Algorithm 2 with k colors, a point for each step that is asked for. Meant for small instances. */
export function* traceSweep(
  intervals: IntervalHypergraph,
  k: number,
  { shown = 8, ...variant }: SweepTraceOptions = {},
): Generator<SweepStep, void> {
  requireInteger("k", k, 0, 64);
  if (wellFormed(intervals).kind !== "intervals") throw new InputError("usage", "the sweep needs intervals");
  const sweep = new Sweep(intervals, k, settleRule(intervals.vertexCount, variant));
  while (!sweep.done) {
    Array.from(sweep.advance());
    const states = sweep.states
      .slice(0, shown)
      .map((state) => ({ colors: state.colors, coloring: sweep.coloring(state) }));
    yield { point: sweep.point, stateCount: sweep.states.length, states };
  }
}
