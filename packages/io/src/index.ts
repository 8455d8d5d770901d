export { FORMATS, type Format } from "./options.js";
export { writeAssignments } from "./plans/assignments.js";
export { readPlan, readStamp } from "./plans/read-plan.js";
export { type PlanFormat, planFormat, writeJson, writePlan } from "./plans/write-plan.js";
export { readProblem } from "./read-problem.js";
export type { ReadOptions, Source } from "./source.js";
export { writeProblem } from "./write-problem.js";
