/** Between problems, hypergraphs and other formats. */
import {
  asIntervals,
  asSets,
  type Hypergraph,
  type HypergraphProblem,
  InputError,
  type IntervalHypergraph,
  type IntervalProblem,
  type Name,
  neighborhoods,
  type Problem,
  type VariantOptions,
} from "@cf/core";
import { edgesByRow, type Listing, unservedIds } from "./listing.js";
import { modelOf } from "./models.js";
import { count, listIds, nounsOf } from "./wording.js";

export const CONVERSIONS = ["json", "hif", "pace", "hmetis", "cnf"] as const;
export type Conversion = (typeof CONVERSIONS)[number];

export interface ConvertOptions extends VariantOptions {
  /** The colors that a CNF asks about. */
  readonly k?: number;
}

export interface Converted {
  readonly chunks: Iterable<Uint8Array>;
  /** What the new format could not keep, a sentence each. */
  readonly notes: readonly string[];
}

/** Library intervals as a problem. Its ids count from 1, as in interval JSON. */
export function intervalProblem({ vertexCount, left, right }: IntervalHypergraph): IntervalProblem {
  const fromOne = (ends: Int32Array): Float64Array => new Float64Array(ends).map((point) => point + 1);
  return { kind: "intervals", pointCount: vertexCount, start: fromOne(left), end: fromOne(right) };
}

/** A problem as interval JSON, HIF, PACE or hMETIS, or the question "do k colors suffice?" as DIMACS CNF. */
export async function convertProblem(
  problem: Problem,
  to: Conversion,
  options: ConvertOptions = {},
): Promise<Converted> {
  if ((to === "cnf") !== (options.k !== undefined))
    throw new InputError("usage", "--to cnf needs -k, and no other format takes it");
  if (to !== "cnf" && options.allOn)
    throw new InputError("usage", "only --to cnf can hold --all-on; give it when you solve");
  const { writeProblem } = await import("@cf/io");
  if (to !== "cnf" && to !== "json" && (problem.kind === "hypergraph" || problem.kind === "graph")) {
    return {
      chunks: [writeProblem(problem.kind === "graph" ? neighborhoods(problem) : problem, to)],
      notes: [],
    };
  }
  if (to === "json" && problem.kind === "intervals" && problem.pointCount !== undefined && !problem.points) {
    return { chunks: [writeProblem(problem, to)], notes: [] };
  }
  const listing = await (await modelOf(problem)).list(options);
  if (to !== "cnf" && to !== "json") return { chunks: [writeProblem(namedSets(listing), to)], notes: [] };
  const notes = numberingNotes(problem, listing);
  if (to === "json")
    return { chunks: [writeProblem(intervalProblem(requireIntervals(listing.hypergraph)), to)], notes };
  const { encodeCnf } = await import("@cf/exact");
  return { chunks: encodeCnf(listing.hypergraph, options.k ?? 0, options), notes };
}

function requireIntervals(hypergraph: Hypergraph): IntervalHypergraph {
  const intervals = asIntervals(hypergraph);
  if (intervals) return intervals;
  throw new InputError(
    "usage",
    "these edges are not intervals, so interval JSON cannot hold them; use --to hif, pace or hmetis",
  );
}

function namedSets(listing: Listing): HypergraphProblem {
  const { vertexCount, offsets: starts, members } = asSets(listing.hypergraph);
  const offsets = new Int32Array(listing.rowCount + 1);
  edgesByRow(listing).forEach((e, row) => {
    offsets[row + 1] = e < 0 ? offsets[row] : starts[e + 1];
  });
  const vertexNames = Array.from({ length: vertexCount }, (_, v): Name => {
    const id = listing.vertexId(v);
    return typeof id === "object" ? id.join(":") : id;
  });
  const numbered = vertexNames.every((name, v) => name === v + 1);
  return {
    kind: "hypergraph",
    vertexCount,
    offsets,
    members,
    vertexNames: numbered ? undefined : vertexNames,
  };
}

function numberingNotes(problem: Problem, listing: Listing): string[] {
  const { vertex, edge } = nounsOf(problem);
  const unserved = unservedIds(listing);
  const notes =
    unserved.length > 0
      ? [`Left out ${count(unserved.length, edge)} that nothing can serve: ${listIds(unserved)}.`]
      : [];
  let v = 0;
  while (v < listing.hypergraph.vertexCount && listing.vertexId(v) === v + 1) v++;
  if (v < listing.hypergraph.vertexCount)
    notes.push(`The ${vertex[1]} are numbered anew from 1; --to hif keeps their ids.`);
  return notes;
}
