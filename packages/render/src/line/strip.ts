import type { IntervalProblem } from "@cf/core";
import type { Scene } from "../canvas/scene.js";
import type { Mark } from "../canvas/types.js";
import type { Line } from "./lines.js";

/** One line's window, laid across the sheet. */
export interface Strip {
  readonly scene: Scene;
  readonly problem: IntervalProblem;
  readonly line: Line;
  /** The positions at the two margins. */
  readonly from: number;
  readonly to: number;
  readonly pixelsPerPosition: number;
  readonly toX: (position: number) => number;
  /** The intervals that reach into the window. In a crowd, the highlighted ones are shown alone. */
  readonly edges: readonly number[];
}

/** A band of a strip. Bands are stacked from the top. */
export interface Band {
  readonly markup: string;
  readonly bottom: number;
  readonly marks: readonly Mark[];
  /** Whether things were merged, not drawn one by one. */
  readonly aggregated: boolean;
}
