export {
  assignments,
  checkPlan,
  type EntryCheck,
  type GoalCheck,
  type PlanCheck,
} from "./check/check-plan.js";
export type { CheckOptions } from "./check/claims.js";
export {
  CONVERSIONS,
  type Conversion,
  type Converted,
  type ConvertOptions,
  convertProblem,
  intervalProblem,
} from "./convert.js";
export { channelWarnings } from "./problem/channel-warnings.js";
export type { SolveOptions } from "./problem/options.js";
export type { Wording } from "./problem/wording.js";
export { type Change, listChanges, planInUse } from "./report/changes.js";
export { adviseOnCheck, summarizeCheck } from "./report/check-summary.js";
export { coreVertices, explainEdge, type Heard } from "./report/reception.js";
export { advise, summarize } from "./report/summary.js";
export { decide, solve, tradeoff } from "./solve.js";
