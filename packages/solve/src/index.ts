export { assignments, type CheckOptions, checkPlan, type EntryCheck, type PlanCheck } from "./check.js";
export {
  CONVERSIONS,
  type Conversion,
  type Converted,
  type ConvertOptions,
  convertProblem,
  intervalProblem,
} from "./convert.js";
export type { SolveOptions } from "./options.js";
export { decide, solve, tradeoff } from "./solve.js";
export { summarize, summarizeCheck } from "./summary.js";
