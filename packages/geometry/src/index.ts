export { AllDisks } from "./any-disk/all-disks.js";
export { type NestedDisks, nestedDisks } from "./any-disk/nested-disks.js";
export { type Peeling, type PeelOptions, peelDelaunay } from "./any-disk/peel.js";
export { type CompressedLine, compressIntervals } from "./line/compress.js";
export type { LineHypergraph, Spans } from "./line/line-hypergraph.js";
export { type LocatedLine, locateIntervals } from "./line/locate.js";
export { Cell, type Mark } from "./plane/cell.js";
export { type ClientEdges, clientEdges } from "./plane/clients.js";
export { coverageOf, type ListOptions, listEdges, type MarkedEdges } from "./plane/coverage.js";
export { type Circles, type Point, pickCircles, type Surface } from "./plane/disks.js";
export { EdgeTable } from "./plane/edge-table.js";
export { orderBy } from "./plane/order.js";
export { overlappingPairs } from "./plane/overlaps.js";
export { type Place, runScan, type Scanner, type ScanOptions } from "./plane/scanner.js";
export {
  type FoundCell,
  type SmallestCells,
  type SmallestOptions,
  smallestCells,
} from "./plane/smallest-cells.js";
export { spreadOut } from "./plane/spread-out.js";
