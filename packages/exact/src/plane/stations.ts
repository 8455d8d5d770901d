import type { Spot } from "@cf/core";
import type { Circles, Surface } from "@cf/geometry";
import type { Outcome } from "../model/outcome.js";

export interface Stations {
  readonly surface: Surface;
  readonly circles: Circles;
  /** Every disk that holds a station must be served, and not every spot in range. */
  readonly anyDisk?: boolean;
}

export interface PlaneOutcomes {
  /** The stations of a spot count from 0. */
  readonly outcomes: readonly Outcome<Spot>[];
  /** The most stations that reach one spot, if all spots were seen. */
  readonly deepestOverlap?: number;
}
