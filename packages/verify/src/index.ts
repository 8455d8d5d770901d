export { type BoundCheck, verifyActiveBound, verifyBound } from "./bound.js";
export { type ColoringCheck, verifyColoring } from "./coloring.js";
export type { Edges, Intervals } from "./core-edges.js";
export { findWitnesses } from "./witnesses.js";
