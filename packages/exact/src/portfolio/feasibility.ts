/** The portfolio that looks for a coloring with k colors, for as long as it is run. It proves nothing. */

import type { Coloring } from "@cf/core";
import { runPortfolio } from "../engine/scheduler.js";
import { enter, named } from "../engine/statistics.js";
import { runWhile, type Task } from "../engine/task.js";
import { TUNING } from "../engine/tuning.js";
import { clipped, type Question } from "../model/instance.js";
import { unlessOutOfMemory } from "../sat/cadical.js";
import { serveByAnnealing, suitsAnnealing } from "../subsolvers/annealing/rounds.js";
import { serveByLns } from "../subsolvers/lns/unserved-edges.js";
import { TabuSearch, tallyOf } from "../subsolvers/tabu/tabu-search.js";
import { tallyColors } from "../subsolvers/tabu/tally.js";

/** With `warm`, it keeps close to `start`. Ends without a coloring only if there are too many colors to search. */
export function* findPlan(
  question: Question,
  start: Coloring,
  warm = false,
  mayAnneal: boolean = !warm,
): Task<Coloring | undefined> {
  if (question.k > tallyColors(question))
    return yield* named("LNS", unlessOutOfMemory(serveByLns(question, clipped(question, start))));
  const { vertexCount, members } = question.hypergraph;
  enter("tabu search");
  const tally = yield* tallyOf(question, start);
  const searching = new TabuSearch(question, tally, question.seed).serveAll();
  // Tabu search runs alone for as long as it makes good progress.
  for (let unserved = Infinity; tally.unservedCount < 0.8 * unserved; ) {
    unserved = tally.unservedCount;
    const goesOn = (work: number): boolean =>
      work < TUNING.quickSearchWork / 2 + 10 * members.length && enter("tabu search");
    const found = yield* runWhile(goesOn, searching, true);
    if (found) return found;
  }

  function* tryNeighborhoods(): Task<Coloring | undefined> {
    for (let effort = 1; vertexCount > 2 * TUNING.firstNeighborhood && !question.host.outside; effort *= 2) {
      // Filling in around many colored vertices is harder than coloring from one side.
      const isNearlyDone =
        (warm && effort === 1) || tally.unservedCount * TUNING.firstNeighborhood < vertexCount;
      const from = clipped(question, isNearlyDone ? tally.coloring : new Int32Array(vertexCount));
      const found = yield* serveByLns({ ...question, seed: question.seed + effort }, from, effort);
      if (found) return found;
      lns.share = 1;
    }
    return undefined;
  }
  const lns = { name: "LNS", task: unlessOutOfMemory(tryNeighborhoods()), share: 100 };
  // Without lists of interferers, annealing leaves some edges unserved, and LNS does better alone.
  const anneals =
    mayAnneal &&
    question.hypergraph.kind === "rivals" &&
    suitsAnnealing(question) &&
    members.length > TUNING.incidencesForWorker;
  return yield* runPortfolio<Coloring>([
    { name: "tabu search", task: searching, share: 2 },
    lns,
    ...(anneals
      ? [
          {
            name: "annealing",
            task: serveByAnnealing(question, start),
            share: lns.share * TUNING.annealingShare,
          },
        ]
      : []),
  ]);
}
