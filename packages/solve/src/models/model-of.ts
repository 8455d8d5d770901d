import { neighborhoods, type Problem } from "@cf/core";
import type { Planning } from "../problem/planning.js";
import { listedModel } from "./listed.js";
import type { Model } from "./model.js";
import { listSets } from "./sets.js";
import { surveyListing } from "./survey-listing.js";

/** Geometry is loaded only for the problems that have some. */
export async function modelOf(problem: Problem, planning: Planning): Promise<Model> {
  switch (problem.kind) {
    case "intervals":
      return (await import("./line.js")).lineModel(problem, planning);
    case "plane":
      return (await import("./plane.js")).planeModel(problem, planning);
    case "survey":
      return listedModel(planning, () => surveyListing(problem, planning));
    default:
      return listedModel(planning, () =>
        listSets(problem.kind === "graph" ? neighborhoods(problem) : problem),
      );
  }
}
