/** What a plan costs, and the check of bounds on that. */
import {
  type AnyHypergraph,
  type CostCertificate,
  type Costs,
  type GoalValue,
  type RuleOptions,
  requireRule,
  selectEdges,
  tableEntry,
  wellFormed,
} from "@cf/core";
import { requireCore } from "./base/core-edges.js";
import { insist, isRecord } from "./base/rejection.js";
import { type BoundCheck, judge } from "./bound.js";
import { replayCores } from "./rup/cores.js";
import { listedWitnesses } from "./witnesses.js";

/** Each goal's value for a coloring. */
export function countCosts(
  edges: AnyHypergraph,
  coloring: ArrayLike<number>,
  goals: readonly Costs[],
  rule: RuleOptions = {},
): number[] {
  requireRule(edges, rule, goals);
  return goals.map(({ colors, failing }) => {
    let sum = 0;
    for (let v = 0; colors && v < coloring.length; v++) sum += tableEntry(colors, v, coloring[v]);
    if (!failing) return sum;
    return listedWitnesses(edges, coloring, rule).reduce((all, v, e) => all + (v < 0 ? failing[e] : 0), sum);
  });
}

/**
 * Checks each goal's lower bound. It speaks of the plans within `rule.palette` colors whose earlier goals are at
 * most their `value`. A bound above what the certificate gives is unchecked. Any JSON may be passed as that.
 */
export function verifyCostBounds(
  hypergraph: AnyHypergraph,
  goals: readonly Costs[],
  claims: readonly Pick<GoalValue, "value" | "lowerBound">[],
  certificate: CostCertificate | undefined,
  rule: RuleOptions = {},
): BoundCheck[] {
  const edges = wellFormed(hypergraph);
  requireRule(edges, rule, goals);
  const [first, ...later] = goals;
  if (first?.failing?.every((weight) => weight > 0) && !first.colors && claims[0].value === 0) {
    // Plans that cost nothing by this goal serve every edge, and the certificate speaks of those alone.
    const status = claims[0].lowerBound <= 0 ? "proven" : "unchecked";
    const hard = later.map(({ colors }) => ({ colors }));
    return [{ status }, ...verifyCostBounds(edges, hard, claims.slice(1), certificate, rule)];
  }
  const beyond = goals.map(() => 0);
  const inPart = new Uint8Array(edges.vertexCount);
  let { palette = Infinity } = rule;
  const replay = judge(() => {
    const fields: unknown = certificate ?? { kind: "cores/1", parts: [] };
    insist(
      isRecord(fields) && fields.kind === "cores/1" && Array.isArray(fields.parts),
      "the cost certificate is of an unknown kind",
    );
    for (const part of fields.parts) {
      insist(isRecord(part), "a part of the cost certificate is malformed");
      const cited = part.edges;
      requireCore(edges, cited);
      const core = selectEdges(edges, cited);
      for (const v of verticesOf(core))
        insist(inPart[v]++ === 0, "two parts of the cost certificate share a vertex");
      const own = goals.map(({ colors, failing }) => ({
        colors,
        failing: failing && Float64Array.from(cited, (e) => failing[e]),
      }));
      for (const [goal, bound] of replayCores(core, own, part, rule).entries()) beyond[goal] += bound;
      // A part's cores count from the cheapest of its own colors.
      palette = Math.max(palette, Number(part.colors));
    }
    return true;
  });
  if (replay.status === "invalid") return goals.map(() => replay);

  const { alone, inTurn } = cheapest(edges.vertexCount, goals, { ...rule, palette }, inPart);
  let earlierGoalsAreMet = true;
  return claims.map(({ value, lowerBound }, goal) => {
    const proven = earlierGoalsAreMet ? inTurn[goal] + beyond[goal] : alone[goal];
    earlierGoalsAreMet &&= value <= proven;
    return { status: lowerBound <= proven ? "proven" : "unchecked" };
  });
}

function verticesOf(edges: AnyHypergraph): Set<number> {
  if (edges.kind !== "intervals") return new Set(edges.members);
  const points = new Set<number>();
  edges.left.forEach((left, e) => {
    for (let v = left; v <= edges.right[e]; v++) points.add(v);
  });
  return points;
}

/**
 * The sum of each vertex's cheapest color. Once a goal is met, a vertex outside the parts has one of its cheapest
 * colors, and `inTurn` picks among those alone for the next goal.
 */
function cheapest(
  vertexCount: number,
  goals: readonly Costs[],
  { allOn, allowed, palette = Infinity }: RuleOptions,
  inPart: Uint8Array,
): { alone: number[]; inTurn: number[] } {
  const [alone, inTurn] = [goals.map(() => 0), goals.map(() => 0)];
  const width = Math.max(allowed?.width ?? 2, ...goals.map(({ colors }) => colors?.width ?? 2));
  const all = [...Array(Math.min(width, palette + 1)).keys()].slice(allOn ? 1 : 0);
  for (let v = 0; v < vertexCount; v++) {
    const own = allowed ? all.filter((color) => tableEntry(allowed, v, color) !== 0) : all;
    let left = own;
    goals.forEach(({ colors: table }, goal) => {
      if (!table) return;
      const least = (colors: number[]): number =>
        Math.min(...colors.map((color) => tableEntry(table, v, color)));
      const cost = least(left);
      alone[goal] += least(own);
      inTurn[goal] += cost;
      if (!inPart[v]) left = left.filter((color) => tableEntry(table, v, color) === cost);
    });
  }
  return { alone, inTurn };
}
