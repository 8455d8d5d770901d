/**
 * Replays one part of a "cores/1" certificate. A goal is a sum of weighted literals. If one literal of a core is
 * true in every plan, the core's least weight w is certain, and the rest is again such a sum: each literal with w
 * less, and w for every true one after the first. The steps refute that some core has no true literal.
 */
import { type Costs, namesColors, type RuleOptions, tableEntry } from "@cf/core";
import type { AnyEdges } from "../base/core-edges.js";
import { insist, insistFits, isIndex } from "../base/rejection.js";
import { MOST_COLORS, requireSymmetryOrder } from "./colors.js";
import { Sum } from "./counting.js";
import { Formula } from "./formula.js";
import { refute } from "./steps.js";
import { formulaEdges } from "./vertices.js";

const MALFORMED = "a core of the cost certificate is malformed";

/**
 * For each goal, what the part costs beyond each vertex's cheapest color, in the plans that meet the part's bounds
 * on all earlier goals. `failing` is by the part's own edges.
 */
export function replayCores(
  core: AnyEdges,
  goals: readonly Costs[],
  { colors, leaders, cores, steps }: Record<string, unknown>,
  rule: RuleOptions,
): number[] {
  const { palette = Infinity } = rule;
  const colorless = colors === 0;
  const k = colorless ? 1 : colors;
  const costsAreAlike = goals.every((goal) => (goal.colors?.width ?? 2) === 2);
  const edges = formulaEdges(core, Infinity);
  // With a color for each vertex, more colors would be of no use.
  const enough = costsAreAlike ? Math.min(palette, edges.vertices.length) : palette;
  insist(
    isIndex(k, Infinity) &&
      palette > 0 &&
      (colorless || k === palette || (k >= enough && !namesColors(core, rule))),
    "the cost certificate speaks of another number of colors",
  );
  insistFits(k <= MOST_COLORS);
  insist(costsAreAlike || !colorless, "these costs depend on the colors");
  insist(Array.isArray(cores) && cores.length <= goals.length, MALFORMED);
  requireSymmetryOrder(leaders, costsAreAlike && !namesColors(core, rule) && !rule.uniqueMax);
  const soft = goals.some(({ failing }) => failing);
  const formula = new Formula(edges, { k, rule, forCosts: true, soft, colorless });
  formula.orderColors(leaders);

  const { clauses } = formula;
  const earlierGoalsMet: number[] = [];
  const denials: number[][] = [];
  let weights = new Map<number, number>();
  const bounds = cores.map((ofGoal: unknown, goal) => {
    insist(Array.isArray(ofGoal), MALFORMED);
    if (goal > 0) {
      const isMet = clauses.newVariable();
      earlierGoalsMet.push(isMet);
      for (const [literal, weight] of weights) if (weight > 0) clauses.add([-isMet, -literal]);
    }
    weights = weightedLiterals(formula, edges.vertices, goals[goal], k);
    const counters = new Map<number, readonly [Sum, number]>();
    const charge = (sum: Sum, count: number, weight: number): void => {
      if (count > sum.size) return;
      const literal = sum.reaches(count, clauses);
      counters.set(literal, [sum, count]);
      weights.set(literal, (weights.get(literal) ?? 0) + weight);
    };
    let bound = 0;
    for (const literals of ofGoal) {
      insist(
        Array.isArray(literals) && literals.length > 0 && new Set(literals).size === literals.length,
        MALFORMED,
      );
      const least = literals.reduce((low, literal) => Math.min(low, weights.get(literal) ?? 0), Infinity);
      insist(least > 0, "a core of the cost certificate has a literal that costs nothing");
      for (const literal of literals) {
        weights.set(literal, (weights.get(literal) ?? 0) - least);
        const counter = counters.get(literal);
        if (counter) charge(counter[0], counter[1] + 1, least);
      }
      charge(new Sum(literals), 2, least);
      denials.push([...earlierGoalsMet, ...literals.map((literal) => -literal)]);
      bound += least;
    }
    return bound;
  });

  const denied = denials.map(() => clauses.newVariable());
  denials.forEach((denial, i) => {
    for (const literal of denial) clauses.add([-denied[i], literal]);
  });
  clauses.add(denied);
  refute(clauses, steps);
  return bounds;
}

/** A literal for each step up in a vertex's cost, and for each edge that costs something to fail. */
function weightedLiterals(
  formula: Formula,
  vertices: readonly number[],
  { colors: table, failing }: Costs,
  k: number,
): Map<number, number> {
  const weights = new Map<number, number>();
  vertices.forEach((vertex, v) => {
    if (!table) return;
    const colors = [...Array(k + 1).keys()].filter((color) => formula.mayHave(v, color));
    const costOf = (color: number): number => tableEntry(table, vertex, color);
    const levels = [...new Set(colors.map(costOf))].sort((a, b) => a - b);
    levels.slice(1).forEach((level, i) => {
      const cheaper = colors.filter((color) => costOf(color) < level);
      weights.set(hasNoneOf(formula, v, cheaper, k), level - levels[i]);
    });
  });
  failing?.forEach((weight, e) => {
    weights.set(formula.fails[e], weight);
  });
  return weights;
}

function hasNoneOf(formula: Formula, v: number, colors: readonly number[], k: number): number {
  if (colors.length === k && colors[0] > 0) return -formula.isOn(v);
  const literals = colors.map((color) => (color === 0 ? -formula.isOn(v) : formula.has(v, color)));
  if (literals.length === 1) return -literals[0];
  const none = formula.clauses.newVariable();
  formula.clauses.add([none, ...literals]);
  return none;
}
