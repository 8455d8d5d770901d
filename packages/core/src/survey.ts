/** A site survey: the level at which each spot hears each radio. */
import type { Name, ProblemBase, StationRows } from "./problem-base.js";

/** Where things are, for drawing alone. NaN where a place is unknown. */
export interface Positions {
  readonly surface: "flat" | "sphere";
  readonly x: Float64Array;
  readonly y: Float64Array;
  readonly floor?: readonly string[];
}

/** A radio that is not ours. */
export interface Neighbor {
  readonly name: string;
  readonly channel?: number;
}

/**
 * Spot e hears `members[offsets[e]..offsets[e + 1])` at `levels[..]` dBm: each radio once, in any order, and
 * possibly none.
 */
export interface SurveyProblem extends ProblemBase {
  readonly kind: "survey";
  /** Our stations. */
  readonly vertexCount: number;
  /** Their ids, all different. */
  readonly vertexNames: readonly string[];
  readonly offsets: Int32Array;
  readonly members: Int32Array;
  readonly levels: Float64Array;
  /** All different; 1, 2, 3… by default. */
  readonly edgeNames?: readonly Name[];
  /** What the file calls each spot, which in a wide table or in scans is not its id; "" where it does not. */
  readonly spotNames?: readonly string[];
  /** Member `vertexCount + i` is `neighbors[i]`. They are kept whatever `options.neighbors` says. */
  readonly neighbors?: readonly Neighbor[];
  /** With self-scans, the station that made each spot. It is not among the spot's members. */
  readonly scanner?: Int32Array;
  /** The networks that were heard, ours or not, from the one with the most addresses down. */
  readonly networks?: readonly string[];
  /** In GHz, where it is known. */
  readonly band?: 2.4 | 5 | 6;
  readonly spotPositions?: Positions;
  readonly stationPositions?: Positions;
  readonly stationRows?: StationRows;
  /** For each station, the addresses that it was heard under, in lower case with colons. */
  readonly addresses?: readonly (readonly string[])[];
}

/** The serving level in dBm and the margin in dB, with their defaults. */
export function surveyLevels({ options }: SurveyProblem): { serve: number; margin: number } {
  return { serve: options?.serve ?? -67, margin: options?.margin ?? 19 };
}
