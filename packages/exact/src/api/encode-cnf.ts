import {
  type AnyHypergraph,
  asIntervals,
  InputError,
  isPlainRule,
  type RuleOptions,
  requireInteger,
  requireRule,
  requireWithinLimit,
  wellFormed,
} from "@cf/core";
import { dimacs } from "../encoding/dimacs.js";
import { Formula, formulaSize } from "../encoding/formula.js";
import { intervalClauses } from "../encoding/interval-formula.js";
import type { Cnf } from "../engine/outside-solver.js";
import { instanceOf, settleRule } from "../model/instance.js";

/** A vertex or an incidence takes about 12 literals for each color, so this is about 2 GB. */
const LARGEST = 40_000_000;

/**
 * "Do k colors suffice?" as DIMACS CNF, in chunks of bytes, with no reduction and no symmetry broken.
 * Variable `v * k + c` says that vertex v has color c, for c in 1..k.
 */
export function encodeCnf(
  hypergraph: AnyHypergraph,
  k: number,
  rule: RuleOptions = {},
): Iterable<Uint8Array> {
  const edges = wellFormed(hypergraph, true);
  requireInteger("k", k, 0, 1000);
  requireInteger("k", k, rule.palette ?? 0, rule.palette);
  requireRule(edges, rule);
  requireWithinLimit("incidences", k * edges.vertexCount);
  const intervals = isPlainRule(edges, rule) ? asIntervals(edges) : undefined;
  return dimacs(
    intervals
      ? intervalClauses(intervals, k, settleRule(edges.vertexCount, rule))
      : listedClauses(edges, k, rule),
  );
}

export function listedClauses(edges: AnyHypergraph, k: number, rule: RuleOptions): Cnf {
  const instance = instanceOf(edges, settleRule(edges.vertexCount, rule));
  if (edges.vertexCount * k + formulaSize(instance, k) > LARGEST) {
    const most = LARGEST.toLocaleString("en-US");
    throw new InputError(
      "limit",
      `vertices plus incidences, times ${k} colors, is past the limit of ${most}`,
    );
  }
  const building = Formula.of(instance, k, { regular: true });
  for (;;) {
    const step = building.next();
    if (step.done) return step.value.cnf;
  }
}
