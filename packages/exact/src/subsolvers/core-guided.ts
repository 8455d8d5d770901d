/**
 * The least cost by SAT, from below. It assumes that nothing costs anything. Each set of assumptions that cannot
 * all hold (a core) proves its least weight, and gives way to a counter that lets one of them fail. This is the
 * OLL algorithm for MaxSAT. A goal that is met binds the next. The checker replays these very steps.
 */

import { type Coloring, type CostProof, type Costs, tableEntry } from "@cf/core";
import { Totalizer } from "../encoding/cardinality.js";
import { CnfBuilder } from "../encoding/cnf.js";
import { Formula } from "../encoding/formula.js";
import type { Cnf } from "../engine/outside-solver.js";
import { type CostBound, compareCosts } from "../engine/shared-state.js";
import { shrinkCore } from "../engine/shrink-core.js";
import type { Task } from "../engine/task.js";
import { TUNING } from "../engine/tuning.js";
import { isSoft, type Question } from "../model/instance.js";
import { serversOf } from "../model/served.js";
import { trim } from "../sat/proof/trim.js";
import { Session } from "../sat/session.js";
import { disjointEdges } from "./packing-bound.js";

export interface CoreOptions {
  /** The cost of the best plan known. A bound that meets it needs no model. */
  bestCost(): readonly number[];
  /** Bounds on the first so many goals can be proven. */
  readonly provable?: number;
  /** For a neighborhood: cores are not shrunk, and no proof can cite the formula. */
  readonly simplified?: boolean;
}

/** Yields plans and bounds, and ends with the least cost. There must be a plan. */
export function* searchCores(question: Question, options: CoreOptions): Task<true, Coloring | CostBound> {
  const formula = yield* Formula.of(question, question.k, options);
  const symmetryOrder = options.simplified || question.rule.colorless ? [] : formula.breakSymmetry();
  const keepsLemmas = (options.provable ?? 0) > 0;
  yield* Session.with(formula.cnf, { ...question, keepsLemmas, stable: !options.simplified }, (session) =>
    new CoreSearch(formula, symmetryOrder, session, options).run(),
  );
  return true;
}

class CoreSearch {
  readonly #formula: Formula;
  readonly #symmetryOrder: readonly number[];
  readonly #session: Session;
  readonly #options: CoreOptions;
  readonly #bound: number[];
  /** For each goal so far, its cores. */
  readonly #cores: number[][][] = [];
  /** For each goal that is met, a variable that says so. They are always assumed. */
  readonly #met: number[] = [];
  /** What each literal costs if it is true, beyond the bound. */
  #weights = new Map<number, number>();
  readonly #counters = new Map<number, { readonly sum: Totalizer; readonly count: number }>();
  /** New counters wait until the assumptions in force have a model, which makes cores small and disjoint. */
  readonly #waiting = new Set<number>();
  #prove: CostBound["prove"];

  constructor(formula: Formula, symmetryOrder: readonly number[], session: Session, options: CoreOptions) {
    this.#formula = formula;
    this.#symmetryOrder = symmetryOrder;
    this.#session = session;
    this.#options = options;
    this.#bound = formula.instance.goals.map(({ colors }) => {
      let sum = 0;
      for (let v = 0; colors && v < formula.instance.hypergraph.vertexCount; v++) {
        sum += Math.min(...formula.colorsOf(v).map((color) => tableEntry(colors, v, color)));
      }
      return sum;
    });
  }

  *run(): Task<void, Coloring | CostBound> {
    const { instance, cnf } = this.#formula;
    const disjoint = isSoft(instance) ? [] : yield* disjointEdges(instance.hypergraph);
    for (const [goal, costs] of instance.goals.entries()) {
      if (goal > 0) {
        const met = cnf.newVariable();
        this.#met.push(met);
        for (const [literal, weight] of this.#weights) if (weight > 0) cnf.add([-met, -literal]);
      }
      this.#cores.push([]);
      this.#weights = weightedLiterals(this.#formula, costs);
      for (const e of disjoint) {
        const core = Array.from(serversOf(instance.hypergraph, e), (v) => this.#formula.isOn(v));
        if (core.every((literal) => this.#weights.get(literal))) this.#relax(core);
      }
      yield* this.#minimize(goal);
    }
  }

  *#minimize(goal: number): Task<void, Coloring | CostBound> {
    const session = this.#session;
    const heaviestBelow = (limit: number): number =>
      [...this.#weights.values()].reduce(
        (most, weight) => (weight < limit && weight > most ? weight : most),
        0,
      );
    yield this.#report(goal);
    // Heavy literals go first, so that light ones do not split their weights into crumbs.
    for (
      let least = heaviestBelow(Infinity) / 2;
      compareCosts(this.#bound.slice(0, goal + 1), this.#options.bestCost()) < 0;
    ) {
      const assumed: number[] = [];
      for (const [literal, weight] of this.#weights)
        if (weight > least && !this.#waiting.has(literal)) assumed.push(literal);
      if (!(yield* this.#isCore(assumed, Infinity))) {
        yield this.#formula.decode(session.solver.value);
        const lighter = [...this.#weights.values()].some((weight) => weight > 0 && weight <= least);
        if (this.#waiting.size > 0) this.#waiting.clear();
        else if (lighter) least = heaviestBelow(least + 0.25) / 2;
        else return;
        continue;
      }
      this.#relax([...(yield* this.#shrink(assumed))]);
      yield this.#report(goal);
    }
  }

  *#isCore(literals: readonly number[], mostConflicts: number): Task<boolean> {
    const assumptions = [...this.#met, ...literals.map((literal) => -literal)];
    return (yield* this.#session.solve(assumptions, mostConflicts)) === "unsatisfiable";
  }

  /** The literals whose denial has just failed, without those that are easily shown to be needless. */
  *#shrink(assumed: readonly number[]): Task<readonly number[]> {
    const failed = (literal: number): boolean => this.#session.solver.failed(-literal);
    const core = assumed.filter(failed);
    if (core.length === 0) throw new Error("a plan was lost in the search for cores");
    if (this.#options.simplified) return core;
    const isCore = (others: number[]): Task<boolean> => this.#isCore(others, TUNING.coreShrinkingConflicts);
    return yield* shrinkCore(core, function* (others) {
      return (yield* isCore(others)) ? others.filter(failed) : undefined;
    });
  }

  #relax(core: number[]): void {
    const weightOf = (literal: number): number => this.#weights.get(literal) ?? 0;
    const least = core.reduce((low, literal) => Math.min(low, weightOf(literal)), Infinity);
    const charge = (sum: Totalizer, count: number): void => {
      if (count > sum.size) return;
      const literal = sum.atLeast(count, this.#formula.cnf);
      this.#counters.set(literal, { sum, count });
      if (weightOf(literal) === 0) this.#waiting.add(literal);
      this.#weights.set(literal, weightOf(literal) + least);
    };
    this.#session.addLemma([...core, ...this.#met.map((met) => -met)]);
    for (const literal of core) {
      this.#weights.set(literal, weightOf(literal) - least);
      const counter = this.#counters.get(literal);
      if (counter) charge(counter.sum, counter.count + 1);
    }
    charge(new Totalizer(core), 2);
    this.#cores[this.#cores.length - 1].push(core);
    this.#bound[this.#cores.length - 1] += least;
  }

  #report(goal: number): CostBound {
    const { provable = 0 } = this.#options;
    const { cnf, instance } = this.#formula;
    const lemmas = this.#session.lemmas?.literals;
    if (goal < provable) {
      const formula = { variableCount: cnf.variableCount, literals: cnf.literals };
      const counts = this.#cores.map((cores) => cores.length);
      const [all, met] = [this.#cores, this.#met];
      const fields = {
        colors: instance.rule.colorless ? 0 : this.#formula.colors.length,
        leaders: this.#symmetryOrder,
      };
      this.#prove =
        lemmas &&
        (() =>
          proveCores(
            formula,
            lemmas,
            counts.map((count, i) => all[i].slice(0, count)),
            met,
            fields,
          ));
    }
    return { cost: [...this.#bound], prove: this.#prove };
  }
}

/** A literal for each step up in a vertex's cost, and for each edge that costs something to fail. */
function weightedLiterals(formula: Formula, { colors: table, failing }: Costs): Map<number, number> {
  const weights = new Map<number, number>();
  for (let v = 0; table && v < formula.instance.hypergraph.vertexCount; v++) {
    const colors = formula.colorsOf(v);
    const costOf = (color: number): number => tableEntry(table, v, color);
    const levels = [...new Set(colors.map(costOf))].sort((a, b) => a - b);
    for (let i = 1; i < levels.length; i++) {
      weights.set(
        hasNoneOf(
          formula,
          v,
          colors.filter((color) => costOf(color) < levels[i]),
        ),
        levels[i] - levels[i - 1],
      );
    }
  }
  for (let e = 0; failing && e < failing.length; e++) weights.set(formula.fails[e], failing[e]);
  return weights;
}

function hasNoneOf(formula: Formula, v: number, colors: readonly number[]): number {
  if (colors.length === formula.colors.length && colors[0] > 0) return -formula.isOn(v);
  const literals = colors.map((color) => (color === 0 ? -formula.isOn(v) : formula.has(v, color)));
  if (literals.length === 1) return -literals[0];
  const none = formula.cnf.newVariable();
  formula.cnf.add([none, ...literals]);
  return none;
}

/** One refutation serves all cores: that of the formula with "some core has no true literal". */
function* proveCores(
  formula: Cnf,
  lemmas: Int32Array,
  cores: number[][][],
  met: readonly number[],
  fields: Pick<CostProof, "colors" | "leaders">,
): Task<Omit<CostProof, "edges"> | undefined> {
  const cnf = CnfBuilder.from(formula);
  const proof = CnfBuilder.from({ variableCount: 0, literals: lemmas });
  const denials = cores.flatMap((ofGoal, goal) =>
    ofGoal.map((core) => [...met.slice(0, goal), ...core.map((literal) => -literal)]),
  );
  const denied = denials.map(() => cnf.newVariable());
  denials.forEach((denial, i) => {
    for (const literal of denial) cnf.add([-denied[i], literal]);
    proof.add([-denied[i]]);
  });
  cnf.add(denied);
  const trimmed = yield* trim(cnf, proof);
  return trimmed && { ...fields, cores, steps: trimmed.steps };
}
