/**
 * The portfolio that decides one k: tabu search, SAT on small regions around its hard spots, and SAT on whole
 * components, which in the end decides.
 */

import { type Coloring, edgeCount } from "@cf/core";
import { formulaSize } from "../encoding/formula.js";
import { runPortfolio } from "../engine/scheduler.js";
import { enter, named } from "../engine/statistics.js";
import { runWhile, type Task, within } from "../engine/task.js";
import { TUNING } from "../engine/tuning.js";
import { clipped, type Question } from "../model/instance.js";
import { isServed } from "../model/served.js";
import { components } from "../presolve/components.js";
import { attempt, isRefutation, type Refutation } from "../sat/attempt.js";
import { attemptLazily } from "../sat/lazy-edges.js";
import { refuteParts, refuteRegions } from "../subsolvers/local-cores.js";
import { TabuSearch, tallyOf } from "../subsolvers/tabu/tabu-search.js";
import { type Tally, tallyColors } from "../subsolvers/tabu/tally.js";

/** `undefined` means that the formula is too large, or an outside solver gave up, and nothing else is left to try. */
export type Verdict = Coloring | Refutation | undefined;

/** The coloring in the making. A `Tally` is one. */
type Draft = Pick<Tally, "coloring" | "weights" | "isServed" | "recolor">;

export function isLarge({ hypergraph }: Pick<Question, "hypergraph">): boolean {
  return hypergraph.members.length >= 4 * TUNING.firstPart;
}

/** With `warm`, the search starts from `start` however small the input is. */
export function decide(question: Question, start: Coloring, warm = false): Task<Verdict> {
  const whole = (some: Question, from: Coloring): Task<Verdict> => decideWhole(some, from, warm);
  if (question.host.outside || !isLarge(question)) return whole(question, start);
  return runPortfolio<Verdict>([
    { name: "parts", task: refuteParts(question, start, whole) },
    { task: whole(question, start), share: 4, delay: question.hypergraph.members.length },
  ]);
}

function* decideWhole(question: Question, start: Coloring, warm: boolean): Task<Verdict> {
  const { k, satOnly, host, seed } = question;
  const incidences = question.hypergraph.members.length;
  if (satOnly || k > tallyColors(question))
    return yield* named("SAT", solveComponents(question, plainDraft(question, start)));

  enter("tabu search");
  const tally = yield* tallyOf(
    question,
    !warm && incidences < TUNING.freshStartIncidences ? new Int32Array(start.length) : start,
  );
  const search = new TabuSearch(question, tally, seed + 1);
  const headStart = Math.min(
    Math.min(200_000, (k === 1 ? 10 : 200) * incidences) + 10 * incidences,
    host.outside ? Infinity : 1_000_000,
  );
  const found = yield* within(headStart, named("tabu search", search.serveAll()));
  if (found || host.outside) return found ?? (yield* named("SAT", solveComponents(question, tally)));
  const size = formulaSize(question, k);
  const delay = (TUNING.loadingWork * Math.min(size, TUNING.smallFormula)) / 4;
  return yield* runPortfolio<Verdict>([
    { name: "SAT on regions", task: refuteRegions(question, tally) },
    // One color rarely suffices, and a few edges show it.
    {
      name: "tabu search",
      task: search.serveAll(),
      delay: k === 1 && size < TUNING.smallFormula ? delay + TUNING.stepWork : 0,
    },
    {
      name: "SAT",
      task: solveComponents(question, tally),
      share: size < TUNING.smallFormula ? 16 : 2,
      delay,
    },
  ]);
}

/** Tabu search touches only the components with unserved edges, so one that is done stays done. */
function* solveComponents(question: Question, draft: Draft): Task<Verdict> {
  const isOpen = (edges: Int32Array): boolean => edges.some((e) => !draft.isServed(e));
  let open = (yield* components(question)).filter(({ edges }) => isOpen(edges));
  if (question.host.outside && open.length > 0) {
    // One call takes them all, as starting a cluster may be slow.
    const edges = Int32Array.from(open.flatMap((component) => Array.from(component.edges)));
    open = [{ ...open[0], edges }];
  }
  for (const { edges, vertices } of open) {
    const size = formulaSize(question, question.k, edges);
    const isDense =
      size > TUNING.largestFormula || (size > TUNING.smallFormula && edges.length > 4 * vertices.length);
    const task = (isDense && !question.host.outside && enter("lazy edges") ? attemptLazily : attempt)(
      question,
      edges,
      draft.weights,
    );
    const outcome = yield* runWhile(() => isOpen(edges), task);
    if (isRefutation(outcome)) return outcome;
    outcome?.vertices.forEach((v, i) => {
      draft.recolor(v, outcome.colors[i]);
    });
  }
  return open.some(({ edges }) => isOpen(edges)) ? undefined : draft.coloring;
}

function plainDraft(question: Question, start: Coloring): Draft {
  const coloring = clipped(question, start);
  return {
    coloring,
    weights: new Int32Array(edgeCount(question.hypergraph)).fill(1),
    isServed: (e) => isServed(question, e, coloring),
    recolor(v, color) {
      coloring[v] = color;
    },
  };
}
