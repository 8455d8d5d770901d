/** Who is heard where, for people who ask why. The verdicts are the checker's. */

import {
  type AnyHypergraph,
  asSets,
  type EdgeId,
  type PlanColors,
  type PlanningOptions,
  type Problem,
  type ResultBase,
  type RivalHypergraph,
  type RuleOptions,
  selectEdges,
  type VertexId,
} from "@cf/core";
import { verifyColoring } from "@cf/verify";
import { type AnyPlan, openPlan } from "../check/open-plan.js";
import { edgeFinder } from "../models/listing.js";
import { readingsAt } from "../models/survey.js";
import { namesOf } from "../problem/names.js";
import { risingOnce } from "../problem/wording.js";

/** One station as one client or spot hears it. */
export interface Heard {
  readonly vertex: VertexId;
  readonly name: string;
  /** 0 if it is off. */
  readonly color: number;
  /** In dBm, for a survey. */
  readonly level?: number;
  readonly mayServe: boolean;
  readonly serves: boolean;
  /** The interferers that keep it from serving. */
  readonly spoiledBy: readonly VertexId[];
  /** A neighbor's network does. */
  readonly jammed: boolean;
}

/** What one edge hears under a plan, strongest first where that is known. Nothing for an id that names no edge. */
export async function explainEdge(
  problem: Problem,
  plan: AnyPlan & { readonly coloring: PlanColors },
  id: EdgeId,
  options?: PlanningOptions,
): Promise<Heard[]> {
  const { planning, model, coloring: planned } = await openPlan(problem, plan, options);
  const listing = await model.list(planned);
  const { coloring } = listing.place(planned);
  const edge = edgeFinder(listing)(id);
  const own = withInterferers(selectEdges(listing.hypergraph, edge < 0 ? [] : [edge]));
  const members = Array.from(own.members);
  const spot = listing.findRow(id);
  const readings = problem.kind === "survey" && spot !== undefined ? readingsAt(problem, spot) : undefined;
  const heard: { radio: number; level?: number }[] =
    readings?.filter(({ radio }) => radio < coloring.length) ?? members.map((radio) => ({ radio }));
  const names = namesOf(problem);
  const colors = members.map((v) => coloring[v]);
  return heard.map(({ radio, level }) => {
    const [vertex, at] = [listing.vertexId(radio), members.indexOf(radio)];
    const isCandidate = at >= 0 && own.prefix[at] > 0 && colors[at] > 0;
    const fails = (other: number): boolean =>
      isCandidate && !servesBeside(own, colors, at, other, planning.rule);
    const jammed = fails(at);
    const spoiledBy = members
      .filter((_, other) => !jammed && colors[other] > 0 && fails(other))
      .map(listing.vertexId);
    return {
      vertex,
      name: String(names.vertex(vertex)),
      color: coloring[radio],
      level,
      mayServe: own.prefix[at] > 0,
      serves: isCandidate && !jammed && spoiledBy.length === 0,
      spoiledBy,
      jammed,
    };
  });
}

/** The stations that matter to the edges of a result's core. */
export async function coreVertices(problem: Problem, result: ResultBase): Promise<VertexId[]> {
  const { core } = result;
  if (core.every((id) => typeof id === "object"))
    return risingOnce(core.flatMap(({ stations, rivals = [] }) => [...stations, ...rivals]));
  const listing = await (await openPlan(problem, result)).model.list();
  const edges = core.map(edgeFinder(listing)).filter((edge) => edge >= 0);
  return risingOnce(withInterferers(selectEdges(listing.hypergraph, edges)).members).map(listing.vertexId);
}

function withInterferers(edges: AnyHypergraph): RivalHypergraph {
  if (edges.kind === "rivals") return edges;
  const sets = asSets(edges);
  return { ...sets, kind: "rivals", prefix: sets.members.map(() => sets.members.length) };
}

/** Whether a member of one edge would serve it, with one other member on. */
function servesBeside(
  edge: RivalHypergraph,
  colors: readonly number[],
  at: number,
  other: number,
  rule: RuleOptions,
): boolean {
  const alone = {
    ...edge,
    vertexCount: colors.length,
    members: edge.members.map((_, i) => i),
    prefix: edge.prefix.map((length, i) => (i === at ? length : 0)),
  };
  const coloring = colors.map((color, i) => (i === at || i === other ? color : 0));
  return verifyColoring(alone, coloring, { ...rule, allowed: undefined }).conflicts.length === 0;
}
