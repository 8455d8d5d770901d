/** The portfolio for the fewest colors, on any hypergraph and under any rule. */

import type { Coloring } from "@cf/core";
import { verifyColoring } from "@cf/verify";
import { runJob } from "../engine/jobs.js";
import { runPortfolio, type Subsolver } from "../engine/scheduler.js";
import type { ColorBound, Finding, SharedState, Solution } from "../engine/shared-state.js";
import { enter } from "../engine/statistics.js";
import { mapNews, runWhile, type Task, within } from "../engine/task.js";
import { TUNING } from "../engine/tuning.js";
import { narrowColors, oneColorBound } from "../model/color-objective.js";
import { clipped, instanceOf, symmetryOf } from "../model/instance.js";
import type { Outcome } from "../model/outcome.js";
import type { Problem } from "../model/problem.js";
import { renamed } from "../model/renaming.js";
import { distinctEdges } from "../presolve/repeated-edges.js";
import { lift } from "../presolve/restrict.js";
import { subinstance } from "../presolve/subinstance.js";
import { unlessOutOfMemory } from "../sat/cadical.js";
import { greedyPlan } from "../subsolvers/greedy.js";
import { type BoundSearch, LOWER_BOUND_SEARCH, type Range, UPPER_BOUND_SEARCH } from "./bound-searches.js";
import { isLarge } from "./decision.js";
import { findAnyPlan, refuteAllColors } from "./impossibility.js";

export function* minimizeSetColors(problem: Problem): Task<Outcome> {
  const { edges, rule, options, k, hitting, host } = problem;
  enter(hitting ? "hitting sets" : "greedy");
  const instance = instanceOf(edges, rule);
  const isValid = (coloring: Coloring): boolean => verifyColoring(edges, coloring, options).valid;
  const start = options.start && renamed(instance, options.start, false).coloring;
  const flawed = start && !isValid(start) ? start : undefined;
  const plan =
    (!flawed && start) || (hitting?.coloring ?? greedyPlan(instance, options.palette ?? edges.vertexCount));
  const hasPlan = (hitting && options.palette === undefined) || isValid(plan);
  const first = [...(hasPlan ? [renamed(instance, plan, false)] : []), oneColorBound(edges, options)];

  return yield* narrowColors(problem, first, function* (state) {
    enter("presolve");
    const distinct = yield* distinctEdges(instance.hypergraph);
    const setting = subinstance(
      { ...instance, host, satOnly: options.method === "sat", seed: host.budget.seed },
      distinct,
    );
    const restricted = (coloring: Coloring): Solution =>
      renamed(
        setting,
        setting.vertices.map((v) => coloring[v]),
      );
    const unused = clipped({ ...instance, k: 0 }, new Int32Array(edges.vertexCount));
    const inWhole = (found: Solution | ColorBound): Finding =>
      "coloring" in found
        ? lift(found.coloring, setting.vertices, unused.slice())
        : { ...found, core: found.core.map((e) => distinct[e]) };
    const hint = restricted(flawed ?? plan);
    if (hasPlan) state.add(inWhole(restricted(plan)));
    else if (k === undefined)
      yield* runPortfolio(
        [{ task: mapNews(unlessOutOfMemory(findAnyPlan(setting, hint.coloring)), inWhole) }],
        { state },
      );
    const [best] = state.solutions;
    if (!best && k === undefined) return;

    const [from, to] = [k ?? state.colorBound.lowerBound, k ?? state.colors - 1];
    const range = {
      ...setting,
      from,
      to,
      first: best && restricted(best.coloring),
      hint,
      warm: flawed !== undefined,
    };
    // An outside solver does no counted work, so the first answer stands.
    yield* runPortfolio(bothSides(range, state, inWhole), {
      state,
      overtaking: !host.isNested,
      breaksTies: !host.outside,
    });
    if (best || !state.isRefuted || symmetryOf(setting) === "none") return;
    const { colorBound } = state;
    const final = yield* within(
      TUNING.afterthoughtWork,
      unlessOutOfMemory(refuteAllColors({ ...setting, ...instance }, colorBound)),
    );
    if (final && final.lowerBound >= colorBound.lowerBound) state.add(final);
  });
}

/** The side that has less use for the calling thread moves to the worker: LNS needs this thread to hand out its jobs. */
function bothSides(
  range: Range,
  state: SharedState,
  inWhole: (found: Solution | ColorBound) => Finding,
): Subsolver[] {
  const incidences = range.hypergraph.members.length;
  const suitsLns = isLarge(range) || range.hypergraph.vertexCount > TUNING.largestNeighborhood;
  const workHere = incidences > TUNING.incidencesForWorker ? 0 : TUNING.workBeforeWorker;
  let [hasEnded, isOutOfMemory] = [false, false];
  function* run(job: BoundSearch, moves: boolean): Task<void, Finding> {
    const shouldMove = (work: number): boolean => moves && work >= workHere && !hasEnded && state.isOpen();
    let lastWork = Infinity;
    const goesOn = (work: number): boolean => {
      if (isOutOfMemory) lastWork = Math.min(lastWork, work + TUNING.afterthoughtWork + 200 * incidences);
      return work < lastWork;
    };
    isOutOfMemory = !(yield* runWhile(goesOn, mapNews(runJob(job, range, shouldMove), inWhole)));
    hasEnded = true;
  }
  const handicap = suitsLns ? TUNING.lowerBoundHandicap : 1;
  return [
    {
      task: run(UPPER_BOUND_SEARCH, !suitsLns),
      delay: isLarge(range) ? 0 : handicap * TUNING.lowerBoundLead,
    },
    { task: run(LOWER_BOUND_SEARCH, suitsLns), handicap },
  ];
}
