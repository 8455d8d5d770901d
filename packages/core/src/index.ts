export { type Axis, formatPosition, parsePosition } from "./axis.js";
export { Budget, inOvertime, type Progress, type RunOptions } from "./budget.js";
export * from "./build-hypergraph.js";
export type * from "./certificate.js";
export { type ChannelCell, readChannel } from "./channel-cell.js";
export { channelFinder, channelSpeller, parseChannels, splitChannels } from "./channels.js";
export { type Coloring, countActive, countColors, type VariantOptions } from "./coloring.js";
export {
  type ErrorDetails,
  InputError,
  type InputErrorCode,
  type Place,
  requireInteger,
  StoppedError,
} from "./errors.js";
export {
  type AnyHypergraph,
  type EdgeSource,
  edgeCount,
  edgeSize,
  type Hypergraph,
  type IntervalHypergraph,
  largestEdgeSize,
  type RivalHypergraph,
  type SetHypergraph,
} from "./hypergraph.js";
export { LIMITS, type Limit, requireWithinLimit } from "./limits.js";
export { neighborhoods } from "./neighborhoods.js";
export { type PackedNames, unpackName } from "./packed-names.js";
export { PALETTE } from "./palette.js";
export { flag, give, type Mention, type Phrase, phrase, type Words, wordPhrase } from "./phrase.js";
export { type LinePoint, pointFinder, pointId } from "./point-id.js";
export type * from "./problem.js";
export type * from "./problem-base.js";
export { countRows, countVertices, type Noun, nounsOf, stationIds } from "./problem-parts.js";
export { seededRandom } from "./random.js";
export * from "./result.js";
export * from "./rule.js";
export type * from "./rup-certificate.js";
export * from "./survey.js";
export type * from "./terms.js";
export { asIntervals, asSets, incidentEdges, selectEdges, withSingletons } from "./transform.js";
export { isWarning, type Remark, type Warning, warning, wordRemark } from "./warning.js";
export { wellFormed } from "./well-formed.js";
export * from "./wifi-channels.js";
export type * from "./window-certificate.js";
