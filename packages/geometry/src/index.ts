export { AllDisks } from "./any-disk/all-disks.js";
export { type Peeling, type PeelOptions, peelDelaunay } from "./any-disk/delaunay-peeling.js";
export { findConflicts } from "./any-disk/disk-conflicts.js";
export { type NestedDisks, nestedDisks } from "./any-disk/nested-disks.js";
export { coverageOf } from "./coverage/coverage.js";
export { type Circles, type Point, pickCircles, type Surface } from "./disks/disks.js";
export { spreadOut } from "./disks/dominating-set.js";
export { overlappingPairs } from "./disks/overlapping-pairs.js";
export { type ClientEdges, clientEdges } from "./edges/client-edges.js";
export { EdgeTable } from "./edges/edge-table.js";
export {
  type RivalClientEdges,
  type RivalClientOptions,
  rivalClientEdges,
} from "./edges/interferer-client-edges.js";
export { conflictsOf, holdsEverywhere, type Judge } from "./edges/judge-cells.js";
export { type ListOptions, listEdges, type MarkedEdges, spotOf } from "./edges/list-edges.js";
export {
  type FoundCell,
  type SmallestCells,
  type SmallestOptions,
  smallestCells,
} from "./edges/smallest-cells.js";
export { type CompressedLine, compressIntervals } from "./intervals/compress.js";
export type { LineHypergraph, Spans } from "./intervals/line-hypergraph.js";
export { type LocatedLine, locateIntervals } from "./intervals/locate.js";
export { Cell, type Mark } from "./scan/cell.js";
export { type Place, runScan, type Scanner, type ScanOptions } from "./scan/scanner.js";
export { orderBy } from "./sort/order-by.js";
