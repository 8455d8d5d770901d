/** Tabu search as a subsolver: until every edge is served, or for ever lower costs. */

import type { Coloring } from "@cf/core";
import type { SharedState } from "../../engine/shared-state.js";
import type { Task } from "../../engine/task.js";
import type { Question } from "../../model/instance.js";
import { TabuSearch, tallyOf } from "./tabu-search.js";
import { tallyColors } from "./tally.js";

export function* serveByTabuSearch(question: Question, start: Coloring): Task<Coloring> {
  return yield* new TabuSearch(question, yield* tallyOf(question, start), question.seed).serveAll();
}

/** Starts afresh from the best plan whenever another subsolver has found a better one. */
export function* lowerCostByTabuSearch(
  question: Question,
  state: SharedState,
  limit: number,
): Task<void, Coloring> {
  if (question.k > tallyColors(question)) return;
  const incidences = question.hypergraph.members.length;
  for (let round = 0; ; round++) {
    let source = state.best(limit);
    const start = limit === Infinity ? source.coloring.map(Math.sign) : source.coloring;
    const search = new TabuSearch(question, yield* tallyOf(question, start), question.seed + round);
    const { prices } = search;
    const steps = search.lowerCost();
    // Handing a plan in takes linear time, and so does starting afresh.
    for (let version = 0, work = 0, reportAt = 0; state.best(limit) === source || work < 200 * incidences; ) {
      const { done, value } = steps.next();
      work += done ? 0 : (value as number);
      if (prices.version > version && (done || work >= reportAt)) {
        const isOurs = state.best(limit);
        [version, reportAt] = [prices.version, work + 20 * incidences];
        yield prices.best;
        if (state.best(limit) !== isOurs) source = state.best(limit);
      }
      if (done) return;
      yield value;
    }
  }
}
