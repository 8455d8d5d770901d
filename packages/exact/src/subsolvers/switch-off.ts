/** Turns needless vertices off. Sound under every rule, since an interferer that goes off harms no server. */

import { type Coloring, edgeCount } from "@cf/core";
import { compareCosts } from "../engine/shared-state.js";
import { named } from "../engine/statistics.js";
import { inSlices, inTime, type Task } from "../engine/task.js";
import { TUNING } from "../engine/tuning.js";
import { switchOffPoints } from "../intervals/active/switch-off-points.js";
import { colorCosts } from "../model/cheapest.js";
import { barsOff, type Instance, instanceOf, mayHave } from "../model/instance.js";
import type { Problem } from "../model/problem.js";
import { renamed, renumbered } from "../model/renaming.js";
import { witnessOf } from "../model/served.js";

/** A copy in which no vertex can go off alone without harm to an edge or a goal. If the budget ends first, some may be left. */
export function* withoutNeedless(
  {
    edges,
    intervals,
    rule,
    host,
    goals = [],
  }: Pick<Problem, "edges" | "intervals" | "rule" | "host"> & { goals?: Problem["goals"] },
  valid: Coloring,
  overtimeMs: number = TUNING.overtimeMs,
): Task<Coloring> {
  if (barsOff(rule)) return valid;
  const instance =
    intervals && goals.every(({ isCount }) => isCount) ? undefined : instanceOf(edges, rule, goals);
  const { coloring, colors } = instance ? renamed(instance, valid, false) : renumbered(valid);
  const task = instance
    ? switchOffVertices(instance, coloring)
    : intervals && switchOffPoints(intervals, coloring, colors);
  if (task) yield* inTime(host.deadline ?? host.budget, named("switch off", task), overtimeMs);
  return (instance ? renamed(instance, coloring, false) : renumbered(coloring)).coloring;
}

/**
 * Each edge watches one witness, which stays one whatever else goes off. Vertices are tried from the first and
 * witnesses are picked from the last, so an edge seldom has to look again: time about O(n + incidences).
 */
function* switchOffVertices(instance: Instance, coloring: Coloring): Task<void> {
  const { hypergraph, incident, rule } = instance;
  const off = new Int32Array(coloring.length);
  const gains = (v: number): boolean =>
    compareCosts(colorCosts(instance, off, [v]), colorCosts(instance, coloring, [v])) <= 0;
  const witnesses = new Int32Array(edgeCount(hypergraph));
  yield* inSlices(witnesses.length, (from, to) => {
    for (let e = from; e < to; e++) witnesses[e] = witnessOf(instance, e, coloring);
  });
  const untried = Array.from(coloring.keys())
    .filter((v) => coloring[v] > 0 && mayHave(rule, v, 0) && gains(v))
    .reverse();
  /** For an edge, the vertices that had to stay on for it. */
  const blocked = new Map<number, number[]>();
  for (let v = untried.pop(), work = 0; v !== undefined; v = untried.pop()) {
    const color = coloring[v];
    const own = incident.edges.subarray(incident.offsets[v], incident.offsets[v + 1]);
    const found: number[] = [];
    coloring[v] = 0;
    const needing = own.find((e, i) => {
      found[i] =
        witnesses[e] === v || witnesses[e] < 0 || rule.need > 1
          ? witnessOf(instance, e, coloring)
          : witnesses[e];
      return found[i] < 0 && witnesses[e] >= 0;
    });
    if (needing !== undefined) {
      coloring[v] = color;
      blocked.set(needing, [...(blocked.get(needing) ?? []), v]);
    }
    for (let i = 0; needing === undefined && i < own.length; i++) {
      witnesses[own[i]] = found[i];
      // An edge that loses an interferer may gain a server, and free the vertex that it needed.
      untried.push(...(blocked.get(own[i]) ?? []));
      blocked.delete(own[i]);
    }
    work += 50 + 20 * own.length;
    if (work < TUNING.stepWork) continue;
    yield work;
    work = 0;
  }
}
