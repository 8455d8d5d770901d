/** What each kind of problem must provide, so that the rest of this package need not know the kind. */
import type { Assignment, Budget, Coloring, EdgeId, PlanColors, RuleOptions, VertexId } from "@cf/core";
import type { ExactOptions, Outcome, Query } from "@cf/exact";
import type { AnyEdges } from "@cf/verify";
import type { SolveOptions } from "../problem/options.js";
import type { Listing, PlacedPlan } from "./listing.js";

/** What to find, besides the goals of the planning. */
export interface Question extends Omit<Query, "goals"> {
  readonly fewestActive?: boolean;
}

export interface SearchOptions extends SolveOptions, Pick<ExactOptions, "start" | "onColoring"> {
  readonly onBetter?: (best: () => Run) => void;
}

export interface Run {
  readonly outcomes: readonly Outcome<EdgeId>[];
  readonly unserved: readonly EdgeId[];
  readonly deepestOverlap?: number;
  vertexId(vertex: number): VertexId;
  /** Present where the edges are listed, as they are for any goal. */
  inspect?(coloring: Coloring): Inspection;
}

/** What a plan does to a problem. */
export interface Inspection extends Omit<PlacedPlan, "coloring"> {
  readonly conflicts: readonly EdgeId[];
  /** The vertices that are off and may not be. */
  readonly off: readonly VertexId[];
  /** The vertices with a color that they may not have. */
  readonly barred: readonly VertexId[];
  readonly unserved: readonly EdgeId[];
  /** Of each goal, in whole numbers. */
  readonly values: readonly number[];
  /** Every edge in the user's order. One that is unserved or in conflict has no vertex. */
  assignments(): Iterable<Assignment> | Promise<Iterable<Assignment>>;
}

export interface Model {
  /** With `options.strict` it refuses unserved edges before it solves. */
  run(question: Question, options: SearchOptions): Promise<Run>;
  /** The plan's colors are whole numbers of at least 0. Its ids come from a file and may be anything. */
  inspect(plan: PlanColors): Promise<Inspection>;
  /** The edges with these ids, in this order, for a certificate of this kind. Nothing if an id names no edge. */
  cite(ids: readonly EdgeId[], kind?: string): Promise<{ edges: AnyEdges; rule: RuleOptions } | undefined>;
  /** Where any point of a line may be chosen, a plan says which to list. */
  list(plan?: PlanColors, budget?: Budget): Promise<Listing>;
}
