export { type ColorHypergraphOptions, colorHypergraph } from "./color-hypergraph.js";
export { type ColorIntervalsOptions, colorIntervals } from "./color-intervals.js";
export { hitIntervals, type IntervalHittingSet } from "./hit-intervals.js";
export { greedyHittingSet } from "./hit-sets.js";
export { deepestNesting, type NestingBound } from "./nesting.js";
export type { HittingResult, Round } from "./rounds.js";
