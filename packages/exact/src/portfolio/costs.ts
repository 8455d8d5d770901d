/** The portfolio for the least cost of one part, under one limit on the colors. */

import { type Coloring, colorTable, countActive } from "@cf/core";
import { colorHypergraph } from "@cf/hitting";
import { formulaSize } from "../encoding/formula.js";
import type { Subsolver } from "../engine/scheduler.js";
import { compareCosts, type Finding, type SharedState } from "../engine/shared-state.js";
import { mapNews, type Task, within } from "../engine/task.js";
import { TUNING } from "../engine/tuning.js";
import { cheapestColoring } from "../model/cheapest.js";
import { clipped, isSoft, mayHave, type Question, type Setting } from "../model/instance.js";
import { costOf } from "../model/served.js";
import { lift, restrict, support } from "../presolve/restrict.js";
import { unlessOutOfMemory } from "../sat/cadical.js";
import { annealInRounds, suitsAnnealing } from "../subsolvers/annealing/rounds.js";
import { searchCores } from "../subsolvers/core-guided.js";
import { greedyPlan } from "../subsolvers/greedy.js";
import { lowerCostByLns } from "../subsolvers/lns/random-centers.js";
import { raiseByLinearProgram } from "../subsolvers/lp-bound.js";
import { lowerCostByTabuSearch } from "../subsolvers/tabu/runs.js";
import { findPlan } from "./feasibility.js";

export interface PartSetting extends Setting {
  readonly state: SharedState;
  /** Bounds on the first so many goals are to be proven. */
  readonly provable: number;
  /** The size of the formulas that may still be loaded, shared by all parts. */
  readonly room: { size: number };
}

/** Without a limit, it works on the hitting set of the servers. That relaxation bounds every limit. */
export function costPortfolio(part: PartSetting, limit: number): Subsolver[] {
  const { state, provable, room: _, ...setting } = part;
  const isRelaxed = limit === Infinity;
  const question = isRelaxed ? withoutColors(setting) : { ...setting, k: limit };
  if (!question) return [];
  const incidences = question.hypergraph.members.length;
  const size = formulaSize(question, question.k) + 1000;
  const isSmall = size < TUNING.smallCostFormula;
  const patience = TUNING.patience + 50 * incidences;
  const anneals =
    question.goals[0].failing !== undefined && size > TUNING.annealingFrom && suitsAnnealing(question);
  const portfolio = [
    anneals && {
      name: "annealing",
      task: annealInRounds(question, state.best(limit).coloring),
      share: TUNING.annealingShare,
      patience,
    },
    {
      name: "tabu search",
      task: lowerCostByTabuSearch(question, state, limit),
      delay: anneals ? 5 * incidences : 0,
      patience,
    },
    {
      name: "core-guided",
      task: raiseByCores(part, question, limit, size),
      delay: (anneals ? 3 : 100) * incidences,
      ...(isSmall || isRelaxed ? { share: 4 } : { patience }),
    },
    isRelaxed && {
      name: "LP bound",
      task: raiseByLinearProgram(question),
      share: 16,
      delay: provable > 0 ? TUNING.lpDelayWithProofs : TUNING.lpDelay,
    },
    !isRelaxed && {
      name: "repair",
      task: repairCheapPlans(question, state),
      delay: anneals ? 5 * incidences : 0,
      patience,
    },
    !isRelaxed && {
      name: "LNS",
      task: lowerCostByLns(question, state),
      share: isSmall || anneals ? 1 : 8,
      delay: TUNING.stepWork + 100 * incidences,
      patience,
    },
  ];

  /** A plan of the relaxation is a bare hitting set, which also gives a plan once it is colored. */
  const asHittingSet = (found: Finding): Finding | undefined => {
    if (!isRelaxed || !(found instanceof Int32Array)) return found;
    const cost = costOf(question, found);
    if (!cost || compareCosts(cost, state.best(limit).cost) >= 0) return undefined;
    const bare = { coloring: found.slice(), colors: Infinity, cost };
    state.add(colorHittingSet(setting, found));
    return bare;
  };
  return portfolio
    .filter((subsolver) => subsolver !== false)
    .map((subsolver) => ({
      ...subsolver,
      task: mapNews(unlessOutOfMemory<unknown, Finding>(subsolver.task), asHittingSet) as Task<void, Finding>,
    }));
}

function* raiseByCores(
  { state, provable, room }: PartSetting,
  question: Question,
  limit: number,
  size: number,
): Task<void, Finding> {
  if (size > TUNING.largestCostFormula) return;
  while (size > room.size) yield TUNING.stepWork;
  room.size -= size;
  try {
    yield* searchCores(question, { bestCost: () => state.best(limit).cost, provable });
  } finally {
    room.size += size;
  }
}

/** The cheapest colors, or the smallest hitting set found, are often a better start once they are repaired. */
function* repairCheapPlans(question: Question, state: SharedState): Task<void, Coloring> {
  const hard = { ...question, goals: [] };
  let effort = TUNING.quickSearchWork + 100 * question.hypergraph.members.length;
  for (let hint = cheapestColoring(question), tried: unknown; ; effort *= 2) {
    if (isSoft(question) && !tried) yield hint;
    const repaired = yield* within(
      effort,
      findPlan({ ...hard, seed: question.seed + effort }, clipped(question, hint), !tried, false),
    );
    if (repaired) yield repaired;
    // Until no edge fails, any plan that serves all is better.
    if (!repaired && isSoft(question)) tried = hint;
    else {
      while (state.best(Infinity) === tried || state.best(Infinity) === state.best(question.k))
        yield TUNING.stepWork;
      tried = state.best(Infinity);
      hint = state.best(Infinity).coloring;
    }
  }
}

/** The relaxation, if it says anything: no goal tells colors apart, or wants a vertex on. */
function withoutColors(setting: Setting): Question | undefined {
  const { rule, goals, hypergraph } = setting;
  const wantsOff = goals.every(
    ({ colors }) =>
      !colors ||
      (colors.width === 2 &&
        colors.values.every((cost, at) => at % 2 === 0 || cost >= colors.values[at - 1])),
  );
  if (!wantsOff || isSoft(setting)) return undefined;
  const positive = [...Array(rule.allowed.width).keys()].slice(1);
  const allowed = colorTable(rule.isUniform ? 1 : hypergraph.vertexCount, 2, (v, color) =>
    Number(color === 0 ? mayHave(rule, v, 0) : positive.some((own) => mayHave(rule, v, own))),
  );
  return { ...setting, rule: { ...rule, allowed, colorless: true }, k: 1 };
}

function colorHittingSet(setting: Setting, on: Coloring): Coloring {
  const { hypergraph, rule } = setting;
  if (hypergraph.kind === "rivals" || rule.need > 1 || rule.clashes.length > 0 || !rule.isUniform) {
    return greedyPlan(setting, rule.clashes.length > 0 ? rule.clashes.length - 1 : countActive(on), on);
  }
  const hittingSet = support(on);
  return lift(colorHypergraph(restrict(hypergraph, hittingSet)).coloring, hittingSet, on.slice());
}
