/** The independent parts in which a plan may still get cheaper, each with its own shared state. Elsewhere the plan stays. */

import { type Coloring, type CostCertificate, countActive, type IntervalHypergraph } from "@cf/core";
import { hitIntervals } from "@cf/hitting";
import type { Subsolver } from "../engine/scheduler.js";
import { compareCosts, SharedState } from "../engine/shared-state.js";
import { enter, named } from "../engine/statistics.js";
import { inTime, type Task } from "../engine/task.js";
import { TUNING } from "../engine/tuning.js";
import { intervalPart } from "../intervals/active/portfolio.js";
import { cheapestColoring, colorCosts } from "../model/cheapest.js";
import { instanceOf, isSoft, type Question } from "../model/instance.js";
import type { Part, Problem } from "../model/problem.js";
import { highestColor, renamed } from "../model/renaming.js";
import { costOf, isServed } from "../model/served.js";
import { costPortfolio } from "../portfolio/costs.js";
import { components } from "../presolve/components.js";
import { distinctEdges } from "../presolve/repeated-edges.js";
import { lift, support } from "../presolve/restrict.js";
import { subinstance } from "../presolve/subinstance.js";
import { disjointEdges } from "../subsolvers/packing-bound.js";

export class Decomposition {
  readonly all: Part[] = [];
  /** The one goal is the number of vertices that are on, and any may be off. */
  readonly countsActive: boolean;
  /** In that case, edges that share no vertex. */
  disjoint: Int32Array = new Int32Array(0);
  /** Absent for intervals, whose subsolvers need no list of incidences. */
  whole: Question | undefined;
  activeOutside = 0;
  #colorsOutside = 0;
  readonly #problem: Problem;
  #start: Coloring;

  /** Bounds on the first `provable` goals are to be proven. If the budget ends, fewer parts are found. */
  static *of(problem: Problem, start: Coloring, k: number, provable: number): Task<Decomposition> {
    const parts = new Decomposition(problem, start);
    const { intervals, host } = problem;
    const splitting =
      intervals && parts.countsActive ? parts.#splitLine(intervals) : parts.#splitSets(k, provable);
    enter("presolve");
    yield* inTime(host.budget, splitting, TUNING.overtimeMs / 10);
    const outside = parts.#outside(parts.#start);
    [parts.activeOutside, parts.#colorsOutside] = [countActive(outside), highestColor(outside)];
    return parts;
  }

  private constructor(problem: Problem, start: Coloring) {
    this.#problem = problem;
    this.#start = start;
    this.countsActive = problem.goals.every(({ isCount }) => isCount) && problem.rule.isUniform;
  }

  /** The fewest colors found. Where they are not proven, the search for a cheap plan can lower them too. */
  get colors(): number {
    return this.all.reduce((most, { state }) => Math.max(most, state.colors), this.#colorsOutside);
  }

  assemble(limit: number): Coloring {
    const coloring = this.#start.slice();
    for (const { state, vertices } of this.all) lift(state.best(limit).coloring, vertices, coloring);
    return coloring;
  }

  total(of: (state: SharedState) => readonly number[]): number[] {
    return this.#problem.goals.map((_, goal) =>
      this.all.reduce((sum, { state }) => sum + (of(state)[goal] ?? 0), 0),
    );
  }

  /** A goal's bound from the parts holds once the earlier goals are met. Until then, only its cheapest colors count. */
  bounds(k: number, coloring: Coloring): number[] {
    const { whole, disjoint } = this;
    const inParts = this.total((state) => state.costBound(k)?.cost ?? []);
    if (this.countsActive || !whole) {
      const packedOutside = this.all.reduce((rest, { packed }) => rest - packed, disjoint.length);
      return [Math.max(inParts[0] + (this.#problem.proofs ? 0 : packedOutside), disjoint.length)];
    }
    const rest = support(this.#outside(this.#start.map(() => 1)));
    const bounds = colorCosts(whole, cheapestColoring({ ...whole, k }), rest).map(
      (cost, goal) => cost + inParts[goal],
    );
    const values = costOf(whole, coloring) ?? [];
    return bounds.map((bound, goal) => {
      if (compareCosts(values.slice(0, goal), bounds) <= 0) return bound;
      const alone = { ...whole, k, goals: [whole.goals[goal]] };
      return colorCosts(alone, cheapestColoring(alone), this.#start.keys())[0];
    });
  }

  /** The parts whose bounds have a proof. Without the others it proves less, and the checker says so. */
  *prove(k: number): Task<CostCertificate | undefined> {
    const parts: CostCertificate["parts"][number][] = [];
    for (const { state, edges = [] } of this.all) {
      const proving = state.costBound(k)?.prove?.();
      const proof = proving && (yield* proving);
      if (proof) parts.push({ edges: Array.from(edges), ...proof });
    }
    return parts.length > 0 ? { kind: "cores/1", parts } : undefined;
  }

  #outside(coloring: Coloring): Coloring {
    const outside = coloring.slice();
    for (const { vertices } of this.all) for (let i = 0; i < vertices.length; i++) outside[vertices[i]] = 0;
    return outside;
  }

  /** All the intervals are one part, since sweeps skip what is settled. */
  *#splitLine(intervals: IntervalHypergraph): Task<void> {
    this.disjoint = hitIntervals(intervals).independentSet;
    if (countActive(this.#start) > this.disjoint.length)
      this.all.push({
        ...(yield* intervalPart(this.#problem, intervals, this.#start)),
        packed: this.disjoint.length,
      });
  }

  *#splitSets(k: number, provable: number): Task<void> {
    const { edges: all, rule, goals, host } = this.#problem;
    const whole = {
      ...instanceOf(all, rule, goals),
      k,
      host,
      seed: host.budget.seed,
    };
    const cheapest = cheapestColoring(whole);
    const { offsets } = whole.incident;
    const start = this.#start.map((color, v) => (offsets[v] < offsets[v + 1] ? color : cheapest[v]));
    [this.whole, this.#start] = [whole, start];
    if (this.countsActive)
      this.disjoint = (yield* named("packing bound", disjointEdges(whole.hypergraph))) ?? this.disjoint;
    if (this.countsActive && countActive(start) === this.disjoint.length) return;
    const packed = new Set(this.disjoint);
    const packedIn = (edges: Int32Array): number => edges.reduce((sum, e) => sum + Number(packed.has(e)), 0);
    // Where the proof is to be by cores, disjoint edges settle nothing unless they settle all.
    const boundOf = (edges: Int32Array, vertices: Int32Array): number[] =>
      this.countsActive && provable === 0 ? [packedIn(edges)] : colorCosts(whole, cheapest, vertices);
    enter("presolve");
    const kept = isSoft(whole) ? undefined : new Set(yield* distinctEdges(whole.hypergraph));

    const open: Int32Array[] = [];
    for (const { edges, vertices, incidences } of yield* components(whole)) {
      const mayGain = compareCosts(colorCosts(whole, start, vertices), boundOf(edges, vertices)) > 0;
      if (mayGain || (!kept && edges.some((e) => !isServed(whole, e, start))))
        open.push(kept ? edges.filter((e) => kept.has(e)) : edges);
      yield 10 * incidences;
    }
    const room = { size: 5 * TUNING.largestCostFormula };
    for (const edges of joinSmall(open, whole.hypergraph.offsets)) {
      const part = subinstance(whole, edges);
      const state = new SharedState((coloring) => {
        const cost = costOf(part, coloring);
        return cost && { ...renamed(part, coloring, false), cost };
      });
      const { vertices } = part;
      state.add(vertices.map((v) => start[v]));
      state.add({ cost: boundOf(edges, vertices) });
      const portfolio = (limit: number): Subsolver[] =>
        costPortfolio({ ...part, state, provable, room }, limit);
      this.all.push({ vertices, edges, state, packed: packedIn(edges), portfolio });
      yield 30 * part.hypergraph.members.length;
    }
  }
}

/** The edges of each part, rising. Components come smallest first. */
function* joinSmall(open: readonly Int32Array[], offsets: Int32Array): Iterable<Int32Array> {
  let joined: number[] = [];
  let size = 0;
  for (const edges of open) {
    const incidences = edges.reduce((sum, e) => sum + offsets[e + 1] - offsets[e], 0);
    if (joined.length > 0 && size + incidences > TUNING.smallestPart) {
      yield Int32Array.from(joined).sort();
      [joined, size] = [[], 0];
    }
    if (incidences > TUNING.smallestPart) yield edges.sort();
    else {
      joined.push(...edges);
      size += incidences;
    }
  }
  if (joined.length > 0) yield Int32Array.from(joined).sort();
}
