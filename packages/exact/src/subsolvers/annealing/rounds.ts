/**
 * Annealing in rounds of two jobs, so that both threads can work and a plan is at hand whenever the run is stopped.
 * After an annealing of the whole, each job reheats regions in one half of the vertices. Once that gains little, the
 * whole is annealed afresh and more slowly.
 */

import { type Coloring, seededRandom } from "@cf/core";
import { type Job, Pipeline, runJob } from "../../engine/jobs.js";
import type { Task } from "../../engine/task.js";
import { TUNING } from "../../engine/tuning.js";
import type { Question } from "../../model/instance.js";
import { costOf } from "../../model/served.js";
import { verticesAround } from "../../presolve/neighborhood.js";
import { tallyColors } from "../tabu/tally.js";
import { Annealer } from "./annealer.js";
import { MOST_MASK_COLORS } from "./color-masks.js";

interface Round {
  readonly start: Coloring;
  /** For annealing the whole. With 0, the job goes on from `start`. */
  readonly sweeps: number;
  /** For reheating regions after that, among the vertices that are marked. */
  readonly work: number;
  readonly own?: Uint8Array;
}

interface Annealed {
  readonly coloring: Coloring;
  /** The weight that failed at the start, and that fails now. */
  readonly before: number;
  readonly failing: number;
}

export const ANNEAL: Job<Question & Round, Annealed> = {
  name: "anneal",
  *run(round) {
    const { start, sweeps, work, own } = round;
    const annealer = yield* Annealer.of(round, start);
    const before = annealer.masks.failing;
    if (sweeps > 0) yield* annealer.anneal(sweeps);
    yield* annealer.reheat(work, (v) => own?.[v] !== 0);
    return { coloring: annealer.masks.coloring, before, failing: annealer.masks.failing };
  },
};

export function suitsAnnealing(question: Question): boolean {
  return question.k <= Math.min(MOST_MASK_COLORS, tallyColors(question));
}

/** Anneals ever more slowly, until a plan serves every edge. The other thread is busy with the lower bound. */
export function* serveByAnnealing(question: Question, start: Coloring): Task<Coloring> {
  for (let sweeps = TUNING.firstSweeps; ; sweeps *= 3) {
    const work = sweeps * question.hypergraph.members.length;
    const { coloring } = yield* ANNEAL.run({
      ...question,
      seed: question.seed + sweeps,
      start,
      sweeps,
      work,
    });
    if (costOf(question, coloring)) return coloring;
  }
}

/** For the weight that fails. It yields the plan of each round, for as long as it is run. */
export function* annealInRounds(question: Question, start: Coloring): Task<void, Coloring> {
  const { hypergraph, incident, rule, goals, k, host } = question;
  const random = seededRandom(question.seed);
  const pass = hypergraph.members.length;
  const mostPasses = Math.max(
    TUNING.firstRoundPasses,
    Math.min(TUNING.mostRoundPasses, TUNING.mostRoundWork / pass),
  );
  const pipeline = new Pipeline<Annealed>();
  function* runTwo(...both: Round[]): Task<Annealed[]> {
    for (const round of both) {
      const moves = round === both[0] && round.work + round.sweeps * pass > TUNING.workBeforeWorker / 2;
      const seed = Math.floor(random() * 2 ** 30);
      pipeline.push(
        runJob(ANNEAL, { hypergraph, incident, rule, goals, k, host, seed, ...round }, () => moves),
      );
    }
    return [(yield* pipeline.shift()).result, (yield* pipeline.shift()).result];
  }
  try {
    for (
      let sweeps = Math.max(5, Math.min(TUNING.firstSweeps, Math.round(TUNING.firstAnnealingWork / pass)));
      ;
      sweeps *= TUNING.sweepGrowth
    ) {
      const [one, other] = yield* runTwo({ start, sweeps, work: 0 }, { start, sweeps, work: 0 });
      let plan = (other.failing < one.failing ? other : one).coloring;
      for (
        let passes = TUNING.firstRoundPasses, total = 0, gain = 1;
        ;
        passes = Math.min(1.5 * passes, mostPasses)
      ) {
        yield plan;
        yield 3 * pass;
        if (total >= sweeps && gain < TUNING.leastGain * passes) break;
        const half = randomHalf(question, random);
        const round = { start: plan, sweeps: 0, work: passes * pass };
        const [inner, outer] = yield* runTwo(
          { ...round, own: half },
          { ...round, own: half.map((mark) => 1 - mark) },
        );
        plan = inner.coloring.map((color, v) => (half[v] ? color : outer.coloring[v]));
        // The share of the failing weight that the two halves saved together.
        gain = 2 - (inner.failing + outer.failing) / (inner.before || 1);
        total += passes;
      }
    }
  } finally {
    pipeline.close();
  }
}

/** Marks up to half of the vertices, around a random one. */
function randomHalf(question: Question, random: () => number): Uint8Array {
  const half = new Uint8Array(question.hypergraph.vertexCount);
  const center = Math.floor(random() * half.length);
  for (const v of verticesAround(question, [center], half.length / 2, random)) half[v] = 1;
  return half;
}
