/** Replays "rup/1" and "rup/2": refutations of a number of colors. */
import { isPlainRule, namesColors, type RuleOptions } from "@cf/core";
import type { AnyEdges } from "../base/core-edges.js";
import { insist, insistFits, isIndex } from "../base/rejection.js";
import { Formula } from "./formula.js";
import { refute } from "./steps.js";
import { formulaEdges } from "./vertices.js";

export const MOST_COLORS = 255;
const MOST_ORDERED = 256;

/** The number of colors that the refutation proves: `Infinity` if every vertex could have had its own. */
export function replayRup(core: AnyEdges, certificate: Record<string, unknown>, rule: RuleOptions): number {
  const { kind, colors: k, leaders, steps } = certificate;
  const { allOn, need = 1, allowed, uniqueMax, palette } = rule;
  insist(kind === "rup/2" || isPlainRule(core, rule), "a rup/1 certificate speaks of the plain rule alone");
  insist(isIndex(k, Infinity) && k >= 1, "the RUP certificate must refute 1 color or more");
  insistFits(k <= MOST_COLORS);
  const isNamed = namesColors(core, rule);
  insist(!isNamed || k === palette, `the RUP certificate must refute all ${palette} colors`);
  requireSymmetryOrder(leaders, !isNamed && !uniqueMax);
  const edges = formulaEdges(core, allowed ? Infinity : Math.max(k, need) + Number(allOn === true));
  insist(
    kind === "rup/2" || k < edges.vertices.length,
    "the core has too few vertices to need so many colors",
  );
  const formula = new Formula(edges, { k, rule });
  formula.orderColors(leaders);
  refute(formula.clauses, steps);
  return !isNamed && core.kind !== "intervals" && new Set(core.members).size <= k ? Infinity : k + 1;
}

export function requireSymmetryOrder(order: unknown, colorsAreAlike: boolean): asserts order is unknown[] {
  const most = colorsAreAlike ? MOST_ORDERED : 0;
  insist(
    Array.isArray(order) && order.length <= most,
    `the RUP certificate must list at most ${most} leaders`,
  );
}
