/**
 * Neighborhoods around random vertices, which lower the cost. SAT finds the changes of many vertices that tight
 * colors call for. Tabu search is quicker where many edges fail. Whichever has gained more for its work gets more.
 */

import { type Coloring, seededRandom } from "@cf/core";
import { formulaSize } from "../../encoding/formula.js";
import type { SharedState } from "../../engine/shared-state.js";
import type { Task } from "../../engine/task.js";
import { TUNING } from "../../engine/tuning.js";
import { isSoft, type Question } from "../../model/instance.js";
import { edgesAt, verticesAround } from "../../presolve/neighborhood.js";
import { tallyColors } from "../tabu/tally.js";
import { type Move, searchNeighborhoods } from "./lns.js";

/** Hands in better plans until it is closed. It goes on from the best one whenever another subsolver has found that. */
export function* lowerCostByLns(question: Question, state: SharedState): Task<void, Coloring> {
  const { hypergraph, k } = question;
  const random = seededRandom(question.seed);
  let source = state.best(k);
  const coloring = source.coloring.slice();
  const size = isSoft(question) ? 2 * TUNING.smallestNeighborhood : TUNING.firstCostNeighborhood;
  const sat = { byTabuSearch: false, size, gains: 1, work: 1, recentWork: 1 };
  const tabu = { ...sat, byTabuSearch: true, size: TUNING.lnsTabuVertices };
  const arms = k > tallyColors(question) || !isSoft(question) ? [sat] : [tabu, sat];
  /** The work that it has had, over its recent rate of gain. */
  const claim = ({ work, gains, recentWork }: typeof sat): number => (work * recentWork) / (gains + 0.5);
  let [unreported, hasGained] = [0, false];

  yield* searchNeighborhoods<Move & { arm: typeof sat }, Coloring>(question, coloring, {
    *select(window) {
      // Handing a plan in takes linear time.
      if (hasGained && unreported >= 20 * hypergraph.members.length) {
        const before = state.best(k);
        yield coloring;
        if (state.best(k) !== before) source = state.best(k);
        [unreported, hasGained] = [0, false];
      }
      if (state.best(k) !== source && window.size() === 0) {
        source = state.best(k);
        coloring.set(source.coloring);
      }
      for (
        let i = 0;
        i < TUNING.lnsTries && window.size() < TUNING.lnsWindow && state.best(k) === source;
        i++
      ) {
        const arm = arms.reduce((best, other) => (claim(other) < claim(best) ? other : best));
        const size = Math.min(arm.size, hypergraph.vertexCount / 2);
        const free = verticesAround(question, [Math.floor(random() * hypergraph.vertexCount)], size, random);
        yield 100 * free.length;
        if (free.some(window.isLocked)) continue;
        const edges = [...edgesAt(question, free)];
        if (arm === sat && formulaSize(question, k, edges) > TUNING.largestCostFormula)
          [arm.size, arm.work] = [Math.max(1, size / 2), arm.work + TUNING.lnsSatWork];
        else {
          const method = { byTabuSearch: arm.byTabuSearch, seed: Math.floor(random() * 2 ** 30) };
          yield* window.start({ arm, free, edges, method });
        }
      }
      return true;
    },
    update({ arm }, solved, work) {
      arm.work += work;
      arm.recentWork = 0.95 * arm.recentWork + work;
      arm.gains = 0.95 * arm.gains + Number(solved.hasGained);
      // Neighborhoods grow while SAT solves them in time, and shrink when it does not.
      const grown = Math.min(arm.size * (work < TUNING.lnsSatWork / 3 ? 1.1 : 1), hypergraph.vertexCount);
      if (arm === sat)
        arm.size = solved.isOptimal ? grown : Math.max(TUNING.smallestNeighborhood, arm.size / 1.2);
      hasGained ||= solved.hasGained === true;
      unreported += work;
      return true;
    },
  });
}
