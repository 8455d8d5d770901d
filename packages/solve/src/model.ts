/** What each kind of problem must offer, so that the rest of this package need not know the kind. */
import type {
  Assignment,
  Certificate,
  Coloring,
  DisjointCertificate,
  EdgeId,
  PlanColors,
  VariantOptions,
  VertexId,
} from "@cf/core";
import type { Edges } from "@cf/verify";
import type { Listing } from "./listing.js";
import type { SolveOptions } from "./options.js";

export type Task =
  /** The fewest colors. */
  | { readonly kind: "colors" }
  /** Any coloring with at most k colors, or a bound above k. */
  | { readonly kind: "decide"; readonly k: number }
  /** The fewest active vertices with at most k colors, or without k with the fewest. */
  | { readonly kind: "active"; readonly k?: number }
  /** An outcome for each entry of the Pareto front. */
  | { readonly kind: "front" };

/** A coloring that has passed `@cf/verify`, and bounds. */
export interface Outcome<Edge> {
  /** Absent where a decision found none. With more colors than a task's k, it is not shown. */
  readonly coloring?: Coloring;
  readonly lowerBound: number;
  readonly core: readonly Edge[];
  readonly certificate?: Certificate;
  readonly hittingColors?: number;
  readonly outOfMemory?: boolean;
  readonly activeLowerBound?: number;
  readonly activeCertificate?: DisjointCertificate<Edge>;
}

export interface Run {
  readonly outcomes: readonly Outcome<EdgeId>[];
  readonly unserved: readonly EdgeId[];
  readonly deepestOverlap?: number;
  vertexId(vertex: number): VertexId;
}

/** What a plan does to a problem. */
export interface Inspection {
  /** Ids in the plan that name no vertex. */
  readonly unknown: readonly VertexId[];
  /** Ids that the plan lists more than once. */
  readonly repeated: readonly VertexId[];
  readonly conflicts: readonly EdgeId[];
  /** With `allOn`, the vertices that are off. */
  readonly off: readonly VertexId[];
  readonly unserved: readonly EdgeId[];
  /** Every edge in the user's order. One that is unserved or in conflict has no vertex. */
  assignments(): Iterable<Assignment> | Promise<Iterable<Assignment>>;
}

export interface Model {
  /** Stored results hold it, so it never changes for a given problem. */
  digest(): string;
  /** With `options.strict` it calls `refuseUnserved` before it solves. */
  run(task: Task, options: SolveOptions): Promise<Run>;
  /** The plan's colors are whole numbers of at least 0. Its ids come from a file and may be anything. */
  inspect(plan: PlanColors, options: VariantOptions): Inspection | Promise<Inspection>;
  /**
   * The edges with these ids, in this order, as a certificate of this kind is replayed against them.
   * Nothing if an id, which comes from a file, names no edge.
   */
  cite(
    ids: readonly EdgeId[],
    kind: string | undefined,
    options: VariantOptions,
  ): Edges | undefined | Promise<Edges | undefined>;
  /** Every edge, in the order of the rows, for writing in another format. */
  list(options: VariantOptions): Listing | Promise<Listing>;
}
