/** Runs when the site is built, so that its first page needs the checker and no solver. */
import type { Decision, Result } from "@cf/core";
import { solve } from "@cf/solve";
import { exampleBuilding } from "./brief/example.js";
import { pose } from "./brief/rules.js";

const { problem, options } = pose(exampleBuilding());

export const outcome: Result | Decision = await solve(problem, { ...options, threads: 1 });
