export { FORMATS, type Format } from "./base/options.js";
export type { ReadOptions, Source, WriteOptions } from "./base/source.js";
export { readPlan, readStamp, writeAssignments, writeChanges, writePlan } from "./on-first-use.js";
export type { AssignmentNames } from "./plans/assignments.js";
export { type PlanFormat, planFormat, writeJson } from "./plans/plan-formats.js";
export { previewTable } from "./preview.js";
export { readProblem } from "./read-problem.js";
export { writeProblem } from "./write-problem.js";
