export { type CompressedLine, compressIntervals } from "./line/compress.js";
export type { LineHypergraph, Spans } from "./line/line-hypergraph.js";
export { type LocatedLine, locateIntervals } from "./line/locate.js";
