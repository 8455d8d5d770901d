export type { AnyEdges, Edges, Intervals } from "./base/core-edges.js";
export { type BoundCheck, verifyActiveBound, verifyBound } from "./bound.js";
export { type ColoringCheck, verifyColoring } from "./coloring.js";
export { countCosts, verifyCostBounds } from "./costs.js";
export { findWitnesses } from "./witnesses.js";
