import { InputError, neighborhoods, type Problem } from "@cf/core";
import { lineModel } from "./line-model.js";
import type { Model } from "./model.js";
import { setModel } from "./set-model.js";

export async function modelOf(problem: Problem): Promise<Model> {
  switch (problem.kind) {
    case "intervals":
      return lineModel(problem);
    case "hypergraph":
      return setModel(problem);
    case "graph":
      return setModel(neighborhoods(problem));
    case "plane":
      return (await import("./plane/model.js")).planeModel(problem);
    default:
      throw new InputError("usage", "expected a problem of kind intervals, hypergraph, graph or plane");
  }
}
