/**
 * Large neighborhood search: frees some vertices, and solves for them while all others keep their colors. Several
 * neighborhoods that share no edge are under way at once, so that both threads can work.
 */

import type { Coloring } from "@cf/core";
import { Formula } from "../../encoding/formula.js";
import { type Job, Pipeline, runJob } from "../../engine/jobs.js";
import { compareCosts, type Finding } from "../../engine/shared-state.js";
import { mapNews, type Task, within } from "../../engine/task.js";
import { TUNING } from "../../engine/tuning.js";
import type { Question } from "../../model/instance.js";
import { costOf } from "../../model/served.js";
import { cutOut, type Neighborhood } from "../../presolve/neighborhood.js";
import { Session } from "../../sat/session.js";
import { searchCores } from "../core-guided.js";
import { TabuSearch, tallyOf } from "../tabu/tabu-search.js";

/** Which vertices to free, and how to solve for them. */
export interface Move {
  readonly free: readonly number[];
  /** Those that must be minded, of the edges that hold a free vertex. */
  readonly edges: readonly number[];
  readonly method: Method;
}

interface Method {
  readonly seed: number;
  /** Where there is no goal, the most for SAT. */
  readonly conflicts?: number;
  readonly byTabuSearch?: boolean;
}

export interface Solved {
  /** For the free vertices first. A plan that is only as good is taken too, since it changes the next neighborhoods. */
  readonly coloring?: Coloring;
  readonly hasGained?: boolean;
  readonly isOptimal?: boolean;
}

/** The neighborhoods under way. */
export interface Window<Own extends Move> {
  readonly size: () => number;
  /** Whether one of them depends on this vertex, which may then not be freed. */
  isLocked(v: number): boolean;
  start(move: Own): Task<void>;
}

/** Chooses the neighborhoods. Either function ends the search by giving false. */
export interface Selector<Own extends Move, News> {
  select(window: Window<Own>): Task<boolean, News>;
  /** Hears of each result, in the order of the starts, once it has been written into the coloring. */
  update(move: Own, solved: Solved, work: number): boolean;
}

export function* searchNeighborhoods<Own extends Move, News = never>(
  question: Question,
  coloring: Coloring,
  selector: Selector<Own, News>,
): Task<void, News> {
  const { offsets, members } = question.hypergraph;
  const { worker } = question.host;
  const pipeline = new Pipeline<Solved>();
  const underWay: Own[] = [];
  const locks = new Int32Array(coloring.length);
  const lock = ({ free, edges }: Move, change: 1 | -1): void => {
    for (const v of free) locks[v] += change;
    for (const e of edges) for (let at = offsets[e]; at < offsets[e + 1]; at++) locks[members[at]] += change;
  };
  function* start(move: Own): Task<void> {
    const neighborhood = yield* cutOut(question, coloring, move.free, move.edges);
    // The newest one stays here, or this thread would only wait.
    const shouldMove = (work: number): boolean =>
      work === 0 &&
      underWay.at(-1) !== move &&
      worker?.isReady === true &&
      worker.load < TUNING.lnsWorkerLoad;
    pipeline.push(runJob(SEARCH_NEIGHBORHOOD, { ...neighborhood, ...move.method }, shouldMove));
    underWay.push(move);
    lock(move, 1);
  }
  const window = { start, size: () => underWay.length, isLocked: (v: number) => locks[v] > 0 };
  try {
    for (let total = 0; yield* selector.select(window); ) {
      if (underWay.length === 0) continue;
      const { result, work } = yield* pipeline.shift();
      const [move] = underWay.splice(0, 1);
      lock(move, -1);
      for (let i = 0; result.coloring && i < move.free.length; i++)
        coloring[move.free[i]] = result.coloring[i];
      total += work;
      if (total > TUNING.workBeforeWorker) worker?.start();
      if (!selector.update(move, result, work)) return;
    }
  } finally {
    pipeline.close();
  }
}

export const SEARCH_NEIGHBORHOOD: Job<Neighborhood & Method, Solved> = {
  name: "neighborhood",
  run: (neighborhood) => (neighborhood.goals.length > 0 ? lowerCost(neighborhood) : serveEdges(neighborhood)),
};

function* serveEdges(neighborhood: Neighborhood & Method): Task<Solved> {
  const formula = yield* Formula.of(neighborhood, neighborhood.k, { simplified: true });
  return yield* Session.with(formula.cnf, neighborhood, function* (session) {
    const isSolved = (yield* session.solve([], neighborhood.conflicts)) === "satisfiable";
    return { coloring: isSolved ? formula.decode(session.solver.value) : undefined };
  });
}

function* lowerCost(neighborhood: Neighborhood & Method): Task<Solved> {
  const { start, seed, hypergraph } = neighborhood;
  const before = costOf(neighborhood, start) as number[];
  let best = { coloring: start, cost: before };
  const consider = (coloring: Finding): undefined => {
    const cost = coloring instanceof Int32Array && costOf(neighborhood, coloring);
    if (cost && compareCosts(cost, best.cost) <= 0) best = { coloring, cost };
  };
  let isOptimal = false;
  if (neighborhood.byTabuSearch) {
    const search = new TabuSearch(neighborhood, yield* tallyOf(neighborhood, start), seed);
    yield* within(TUNING.lnsTabuWork * hypergraph.members.length, search.lowerCost());
    consider(search.prices.best);
  } else {
    // The last goal goes on to a model of its own.
    const search = searchCores(neighborhood, {
      bestCost: () => best.cost.with(-1, Infinity),
      simplified: true,
    });
    isOptimal = (yield* within(TUNING.lnsSatWork, mapNews<true, Finding>(search, consider))) === true;
  }
  return { coloring: best.coloring, hasGained: compareCosts(best.cost, before) < 0, isOptimal };
}
