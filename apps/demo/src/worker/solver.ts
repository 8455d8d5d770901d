/** The page's end of the worker. */

import { type Remote, wrap } from "comlink";
import { carryInputErrors } from "./errors.js";
import type { Solver } from "./main.js";

carryInputErrors();
const worker = new Worker(new URL("./main.ts", import.meta.url), { type: "module" });

export const solver: Remote<Solver> = wrap(worker);

/** Calls `listener` if the worker cannot start, or breaks. Its calls then never return. */
export function onSolverFailure(listener: () => void): void {
  worker.addEventListener("error", listener);
}
