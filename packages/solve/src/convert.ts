/** Between problems, hypergraphs and other formats. */

import {
  type AnyHypergraph,
  asIntervals,
  asSets,
  edgeSize,
  flag,
  type HypergraphProblem,
  type IntervalHypergraph,
  type IntervalProblem,
  isPlainRule,
  type Name,
  neighborhoods,
  nounsOf,
  type PlanningOptions,
  type Problem,
  phrase,
  requireWithinLimit,
  selectEdges,
  wordPhrase,
} from "@cf/core";
import { edgesByRow, type Listing, ruleOf, unservedIds } from "./models/listing.js";
import { modelOf } from "./models/model-of.js";
import { listSets } from "./models/sets.js";
import { planningOf } from "./problem/planning.js";
import { misuse } from "./problem/refuse.js";
import { count, listIds } from "./problem/wording.js";

/** Interval JSON lists its points, and keeps them in another format if they fit. */
const KEPT_POINTS = 20_000_000;

export const CONVERSIONS = ["json", "hif", "pace", "hmetis", "cnf"] as const;
export type Conversion = (typeof CONVERSIONS)[number];

export interface ConvertOptions extends PlanningOptions {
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
  const k = options.k ?? options.channels?.length;
  if ((to === "cnf") !== (k !== undefined))
    throw misuse`${flag("to")} cnf needs ${flag("k")} or ${flag("channels")}, and no other format takes them`;
  const planning = planningOf(problem, options, options.k);
  if (planning.goals.length > 0) throw misuse`a converted problem holds no goal; give goals when you solve`;
  if (to !== "cnf" && options.allOn)
    throw misuse`only ${flag("to")} cnf can hold ${flag("allOn")}; give it when you solve`;
  if (to !== "cnf" && !isPlainRule({ kind: planning.hasInterferers ? "rivals" : "sets" }, planning.rule))
    throw misuse`${flag("to")} ${to} holds plain edges, and would lose the rivals, the rule or the pins; only ${flag("to")} cnf can hold those`;
  const { writeProblem } = await import("@cf/io");
  if (to !== "cnf" && to !== "json" && (problem.kind === "hypergraph" || problem.kind === "graph")) {
    const sets = problem.kind === "graph" ? neighborhoods(problem) : problem;
    return { chunks: [writeProblem({ ...sets, ...setsByRow(listSets(sets)) }, to)], notes: [] };
  }
  if (to === "json" && problem.kind === "intervals" && problem.pointCount !== undefined && !problem.points) {
    return { chunks: [writeProblem(problem, to)], notes: [] };
  }
  const listing =
    problem.kind === "intervals" && (problem.pointCount ?? Infinity) <= KEPT_POINTS
      ? (await import("./models/line.js")).listOwnPoints(problem)
      : await (await modelOf(problem, planning)).list();
  if (to !== "cnf" && to !== "json") return { chunks: [writeProblem(namedSets(listing), to)], notes: [] };
  const notes = numberingNotes(problem, listing);
  const edges = inRowOrder(listing);
  if (to === "json") {
    const intervals = asIntervals(edges);
    if (intervals === undefined)
      throw misuse`these edges are not intervals, so interval JSON cannot hold them; use ${flag("to")} hif, pace or hmetis`;
    return { chunks: [writeProblem(intervalProblem(intervals), to)], notes };
  }
  const { encodeCnf } = await import("@cf/exact");
  return { chunks: encodeCnf(edges, k ?? 0, ruleOf(listing, planning)), notes };
}

/** An edge for each row that has one, even where rows share theirs. */
function inRowOrder(listing: Listing): AnyHypergraph {
  const { hypergraph } = listing;
  const edges = edgesByRow(listing).filter((edge) => edge >= 0);
  if (hypergraph.kind !== "intervals")
    requireWithinLimit(
      "incidences",
      edges.reduce((sum, e) => sum + edgeSize(hypergraph, e), 0),
    );
  return selectEdges(hypergraph, edges);
}

function setsByRow(listing: Listing): Pick<HypergraphProblem, "vertexCount" | "offsets" | "members"> {
  const edges = inRowOrder(listing);
  const { vertexCount, members } = edges.kind === "intervals" ? asSets(edges) : edges;
  const offsets = new Int32Array(listing.rowCount + 1);
  edgesByRow(listing).forEach((e, row) => {
    offsets[row + 1] = offsets[row] + (e < 0 ? 0 : edgeSize(listing.hypergraph, e));
  });
  return { vertexCount, offsets, members };
}

function namedSets(listing: Listing): HypergraphProblem {
  const vertexNames = Array.from({ length: listing.hypergraph.vertexCount }, (_, v): Name => {
    const id = listing.vertexId(v);
    return typeof id === "object" ? id.join(":") : id;
  });
  const numbered = vertexNames.every((name, v) => name === v + 1);
  return { kind: "hypergraph", ...setsByRow(listing), vertexNames: numbered ? undefined : vertexNames };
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
    notes.push(
      wordPhrase(
        phrase`The ${vertex[1]} are numbered anew from 1${problem.kind === "survey" ? ", in the order of a plan's rows" : phrase`; ${flag("to")} hif keeps their ids`}.`,
      ),
    );
  return notes;
}
